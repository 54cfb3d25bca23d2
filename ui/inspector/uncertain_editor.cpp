#include "ui/inspector/uncertain_editor.h"

#include "core/base/round_numbers.h"
#include "ui/inspector/law_plot.h"
#include "ui/inspector/number_row.h"
#include "ui/inspector/typed_numbers.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

#include <QApplication>
#include <QMenu>

namespace mullion::ui {
namespace {

SliderSpan span_for(const LawParameter& parameter, const InputSpec& input, double value) {
    const double width = input.slider.high - input.slider.low;
    if (parameter.key == "shape") {
        return {0.5, 10};
    }
    if (parameter.key == "log_sd") {
        return {0, 1};
    }
    if (parameter.key == "rate") {
        return {0, value > 0 ? round_step(3 * value) : 1};
    }
    if (parameter.key == "sd" || parameter.key == "scale") {
        return {0, parameter.key == "sd" ? width / 5 : width};
    }
    return parameter.optional ? SliderSpan{0, input.slider.high} : input.slider;
}

bool has_cut_off(const std::optional<Uncertain>& value) {
    return value && (value->min || value->max);
}

} // namespace

UncertainEditor::UncertainEditor(Document& document, const Place& place, const InputSpec& spec)
    : InputEditor(document, place, spec) {
    make_layout(QBoxLayout::TopToBottom, this, {}, 0);
}

void UncertainEditor::change(const std::function<void(Uncertain&)>& edit) {
    Uncertain law = value_.value_or(default_law_.value_or(Uncertain()));
    edit(law);
    commit(law);
}

QToolButton* UncertainEditor::make_law_button() {
    auto* button = make_button(icon("law", &Theme::muted), tr("Choose a distribution"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    open_menu_on_press(*button, *menu);
    const auto add_option = [menu, this](const QString& text, bool current, const std::function<void()>& choose) {
        QAction* action = menu->addAction(text, this, choose);
        action->setCheckable(current);
        action->setChecked(current);
    };
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        menu->clear();
        if (spec().optional) {
            add_option(default_law_ ? tr("Default") : tr_core(spec().when_unset), !value_, [this] { commit({}); });
            menu->addSeparator();
        }
        const Uncertain start =
            value_.value_or(default_law_.value_or(fixed_value((spec().slider.low + spec().slider.high) / 2)));
        for (const LawDescription& law : law_descriptions()) {
            add_option(tr_core(law.label), value_ && value_->law == law.law,
                       [this, start, chosen = law.law] { commit(converted(start, chosen)); });
        }
        if (value_ && description_of(value_->law).truncatable && !cut_offs_wanted_) {
            menu->addSeparator();
            add_option(tr("Cut off the tails"), false, [this] {
                cut_offs_wanted_ = true;
                rebuild();
            });
        }
    });
    return button;
}

void UncertainEditor::add_header(QBoxLayout& column) {
    QToolButton* button = make_law_button();
    const QString unset = default_law_ ? tr("Default") : tr_core(spec().when_unset);
    button->setText(value_ ? tr_core(description_of(value_->law).label).section(' ', 0, 0) : unset);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setProperty("role", "choice");
    auto* line = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 4);
    line->addWidget(make_title(spec()), 1);
    line->addWidget(button);
    column.addLayout(line);
    setFocusProxy(button);
}

NumberRow* UncertainEditor::add_parameter(QBoxLayout& column, std::size_t index, const InputSpec& row_spec) {
    auto* row = new NumberRow(row_spec);
    column.addWidget(row);
    merge_drags_of(*row);
    connect(row, &NumberRow::edited, this, [this, index](std::optional<double> number) {
        if (number) {
            change([&](Uncertain& law) { law.parameters.at(index) = *number; });
        } else {
            commit({});
        }
    });
    refreshers_.emplace_back([row, index](const Uncertain& law) { row->show_value(law.parameters.at(index)); });
    return row;
}

void UncertainEditor::add_lists(QBoxLayout& column) {
    for (const auto& [label, member] :
         {std::pair(tr("Values"), &Uncertain::values), std::pair(tr("Weights"), &Uncertain::weights)}) {
        auto* field = new Field(label);
        auto* line = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 4);
        line->addWidget(make_label(label), 1);
        line->addWidget(field, 3);
        column.addLayout(line);
        connect(field, &Field::entered, this, [this, field, list = member](const QString& text) {
            if (const auto numbers = parse_list(text)) {
                change([&](Uncertain& law) { law.*list = *numbers; });
            } else {
                emit document().notice(tr("“%1” is not a list of numbers, such as 4; 5; 6.").arg(text),
                                       Severity::warning);
                field->revert();
            }
        });
        refreshers_.emplace_back(
            [field, list = member](const Uncertain& law) { field->show_text(list_text(law.*list)); });
    }
}

void UncertainEditor::add_cut_offs(QBoxLayout& column) {
    for (const auto& [label, member] :
         {std::pair("Cut below", &Uncertain::min), std::pair("Cut above", &Uncertain::max)}) {
        auto* row = new NumberRow({.label = label, .unit = spec().unit, .when_unset = "None", .optional = true});
        column.addWidget(row);
        connect(row, &NumberRow::edited, this, [this, limit = member](std::optional<double> number) {
            change([&](Uncertain& law) { law.*limit = number; });
        });
        refreshers_.emplace_back([row, limit = member](const Uncertain& law) { row->show_value(law.*limit); });
    }
}

void UncertainEditor::rebuild() {
    const bool had_focus = body_ != nullptr && body_->isAncestorOf(QApplication::focusWidget());
    refreshers_.clear();
    retire(std::exchange(body_, new QWidget));
    layout()->addWidget(body_);
    auto* column = make_layout(QBoxLayout::TopToBottom, body_, {}, 3);
    const std::optional<Uncertain>& law = value_ ? value_ : default_law_;
    if (law && law->is_fixed()) {
        NumberRow* row = add_parameter(*column, 0, spec());
        row->add_button(make_law_button());
        setFocusProxy(row);
    } else {
        add_header(*column);
    }
    if (law && !law->is_fixed()) {
        auto* details = make_layout(QBoxLayout::TopToBottom, nullptr, {12, 0, 0, 0}, 3);
        column->addLayout(details);
        auto* plot = new LawPlot(qt(spec().unit));
        details->addWidget(plot);
        refreshers_.emplace_back([plot](const Uncertain& shown) { plot->show_law(shown); });
        const LawDescription& description = description_of(law->law);
        for (std::size_t i = 0; value_ && i < description.parameters.size(); ++i) {
            const LawParameter& parameter = description.parameters[i];
            add_parameter(*details, i,
                          {.label = parameter.label,
                           .unit = parameter.has_unit ? spec().unit : "",
                           .range = parameter.range,
                           .slider = span_for(parameter, spec(), law->parameters.at(i))});
        }
        if (value_ && law->law == Law::discrete) {
            add_lists(*details);
        }
        if (value_ && cut_offs_wanted_) {
            add_cut_offs(*details);
        }
    }
    std::ranges::for_each(refreshers_, [&](const auto& refresh) { refresh(law.value_or(Uncertain())); });
    if (had_focus) {
        setFocus();
    }
}

void UncertainEditor::show_input(const Input& input) {
    // A default that is one number looks the same once the user sets it, so that its slider survives the drag.
    const auto form = [this] {
        const std::optional<Uncertain>& law = value_ ? value_ : default_law_;
        return std::pair(law ? std::optional(law->law) : std::nullopt, law && !law->is_fixed() && value_.has_value());
    };
    const auto before = form();
    const auto* given = std::get_if<Uncertain>(&input.value);
    value_ = given != nullptr ? std::optional(*given) : std::nullopt;
    default_law_ = input.spec.default_law;
    if (body_ == nullptr || form() != before || (has_cut_off(value_) && !cut_offs_wanted_)) {
        cut_offs_wanted_ = has_cut_off(value_);
        rebuild();
    } else {
        std::ranges::for_each(
            refreshers_, [this](const auto& refresh) { refresh(value_.value_or(default_law_.value_or(Uncertain()))); });
    }
}

} // namespace mullion::ui
