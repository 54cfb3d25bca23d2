#include "ui/inspector/barriers_editor.h"

#include "core/base/words.h"
#include "ui/inspector/number_row.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

BarriersEditor::BarriersEditor(Document& document, const Place& place, const InputSpec& spec)
    : InputEditor(document, place, spec), new_name_(new Field(tr("New barrier"))) {
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {}, 6);
    column->addWidget(make_title(spec));
    column->addWidget(new_name_);
    new_name_->setPlaceholderText(tr("Type a name to add a barrier"));
    setFocusProxy(new_name_);
    connect(new_name_, &Field::entered, this, &BarriersEditor::add_barrier);
}

void BarriersEditor::change(const std::function<void(Named<double>&)>& edit) {
    Named<double> changed = barriers_;
    edit(changed);
    commit(changed);
}

void BarriersEditor::add_barrier(const QString& name) {
    const std::string wish = name.simplified().toStdString();
    new_name_->clear();
    if (!wish.empty()) {
        // It changes nothing until the user says how well it works.
        change([&](Named<double>& all) {
            all.add(unused_name(wish, [&](const std::string& other) { return all.contains(other); }), 1);
        });
    }
}

void BarriersEditor::rebuild() {
    rows_.clear();
    retire(std::exchange(body_, new QWidget));
    static_cast<QBoxLayout*>(layout())->insertWidget(1, body_);
    auto* column = make_layout(QBoxLayout::TopToBottom, body_, {}, 6);
    for (const std::string& name : barriers_.names()) {
        auto* row = new NumberRow({.label = name, .range = spec().range, .slider = {0, 1}});
        auto* remove = make_button(icon("close", &Theme::muted), tr("Remove this barrier"));
        row->add_button(remove);
        column->addWidget(row);
        rows_.push_back(row);
        merge_drags_of(*row);
        connect(remove, &QToolButton::clicked, this,
                [this, name] { change([&](Named<double>& all) { all.erase(name); }); });
        connect(row, &NumberRow::edited, this, [this, name](std::optional<double> value) {
            change([&](Named<double>& all) {
                if (double* probability = all.find(name)) {
                    *probability = value.value_or(1);
                }
            });
        });
    }
}

void BarriersEditor::show_input(const Input& input) {
    const std::vector<std::string> names_before = barriers_.names();
    barriers_ = std::get<Named<double>>(input.value);
    if (barriers_.names() != names_before) {
        rebuild();
    }
    auto row = rows_.begin();
    for (const auto& [name, probability] : barriers_) {
        (*row++)->show_value(probability);
    }
}

} // namespace mullion::ui
