#include "ui/lecture/lecture_view.h"

#include "core/base/changed.h"
#include "ui/charts/plot.h"
#include "ui/lecture/pinned_sliders.h"
#include "ui/lecture/slate.h"
#include "ui/sketches/sketches.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

#include <QAction>

#include <cmath>
#include <ranges>

namespace mullion::ui {
namespace {

constexpr std::size_t many_fires = 500;

/// The axes stay, with what is required; all that answers the question goes.
Chart without_answer(Chart chart) {
    Range xs{infinity, -infinity};
    Range ys = xs;
    for (const Series& series : chart.series) {
        std::ranges::for_each(series.x, [&](double x) { xs = {std::fmin(xs.min, x), std::fmax(xs.max, x)}; });
        std::ranges::for_each(series.y, [&](double y) { ys = {std::fmin(ys.min, y), std::fmax(ys.max, y)}; });
    }
    for (const auto& [axis, span] : {std::pair(&chart.x, xs), std::pair(&chart.y, ys)}) {
        if (std::isfinite(span.max - span.min)) {
            axis->min = axis->min.value_or(span.min);
            axis->max = axis->max.value_or(span.max);
        }
    }
    std::erase_if(chart.markers, [](const Marker& marker) {
        return !marker.label.starts_with("Required") && !marker.label.starts_with("Target");
    });
    chart.series.clear();
    chart.y.categories.clear();
    chart.note.clear();
    return chart;
}

} // namespace

LectureView::LectureView(Document& document, const LiveResults& results)
    : document_(document), results_(results), title_(make_label({}, "muted")), items_(new QComboBox),
      charts_(new QComboBox), verdict_(new Slate(tr("Verdict"))), drawing_(new Slate(tr("Drawing"))),
      panel_(new Slate(tr("Text"))), plot_(new Plot), sliders_(new PinnedSliders(document)),
      stage_(make_layout(QBoxLayout::TopToBottom, nullptr, {}, 10)) {
    setProperty("role", "sheet");
    setObjectName("lecture");
    setFocusPolicy(Qt::StrongFocus);
    plot_->setFocusPolicy(Qt::NoFocus);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    items_->setAccessibleName(tr("Item"));
    charts_->setAccessibleName(tr("Chart"));
    auto* top = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 8);
    top->addWidget(title_, 1);
    for (QComboBox* box : {items_, charts_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        top->addWidget(box);
    }
    stage_->addWidget(drawing_, 4);
    stage_->addWidget(panel_, 5);
    auto* middle = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 20);
    middle->addLayout(stage_, 1);
    middle->addWidget(plot_, 1);
    plot_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* bar = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 4);
    add_actions(*bar);
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {26, 10, 26, 8}, 8);
    column->addLayout(top);
    column->addWidget(verdict_);
    column->addLayout(middle, 1);
    column->addWidget(sliders_);
    column->addLayout(bar);
    // Large type must not keep the window from shrinking again.
    column->setSizeConstraint(QLayout::SetNoConstraint);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(items_, &QComboBox::activated, this, [this](int index) {
        present(items_of(document_.project()).at(index));
        remember_choice();
    });
    connect(charts_, &QComboBox::activated, this, [this] {
        chart_ = charts_->currentData().toString().toStdString();
        frozen_.clear();
        player_.stop();
        remember_choice();
    });
    connect(&document, &Document::changed, this, [this] {
        player_.stop();
        refresh();
    });
    connect(&results, &LiveResults::updated, this, &LectureView::refresh);
    connect(&player_, &FirePlayer::advanced, this, &LectureView::refresh);
    connect(&player_, &FirePlayer::failed, this, [this](const QString& reason) {
        verdict_->show_verdict({Status::not_computed, tr("It cannot be burnt").toStdString(), reason.toStdString()},
                               false);
    });
}

void LectureView::add_actions(QBoxLayout& bar) {
    const auto add = [&](const QString& text, const QKeySequence& key, const std::function<void()>& run,
                         bool is_switch = false) {
        QAction* action = add_local_action(*this, text, key, run);
        action->setCheckable(is_switch);
        action->setIconText(QString("%1  %2").arg(text, key.toString(QKeySequence::NativeText)));
        QToolButton* button = make_button(action);
        button->setAccessibleName(text);
        button->setFocusPolicy(Qt::NoFocus);
        bar.addWidget(button);
        connect(action, &QAction::visibleChanged, button, [=] { button->setVisible(action->isVisible()); });
        return action;
    };
    const std::array panels = {std::pair(tr("Notes"), Qt::Key_N), std::pair(tr("Exercise"), Qt::Key_E),
                               std::pair(tr("Solution"), Qt::Key_S), std::pair(tr("Working"), Qt::Key_W)};
    for (std::size_t i = 0; i < panels.size(); ++i) {
        panel_actions_.at(i) =
            add(panels.at(i).first, panels.at(i).second, [this, i] { toggle(static_cast<Panel>(i)); }, true);
    }
    bar.addStretch();
    hide_ = add(tr("Hide answer"), Qt::Key_H, [this] { refresh(); }, true);
    add(tr("Freeze"), Qt::Key_F, [this] { freeze(); });
    burn_actions_ = {add(tr("Burn it"), Qt::Key_B, [this] { burn(1); }),
                     add(tr("Burn %1").arg(many_fires), Qt::Key_M, [this] { burn(many_fires); })};
    thaw_ = add(tr("Clear"), Qt::Key_C, [this] {
        frozen_.clear();
        player_.stop();
        refresh();
    });
    bar.addStretch();
    add(tr("Leave"), Qt::Key_Escape, [this] { emit left(); });
    // A presenter's remote control sends the last two.
    add_local_action(*this, tr("Next step"), Qt::Key_Space, [this] { turn_page(1); });
    add_local_action(*this, tr("Next step"), Qt::Key_PageDown, [this] { turn_page(1); });
    add_local_action(*this, tr("Previous step"), Qt::Key_PageUp, [this] { turn_page(-1); });
}

void LectureView::present(const Place& item) {
    const Project& project = document_.project();
    const Lecture& lecture = project.settings.lecture;
    item_ = item;
    chart_ = lecture.item == item.pointer() ? lecture.chart : "";
    shown_panel_ = lecture.notes.empty() ? Panel::none : Panel::notes;
    steps_shown_ = 1;
    frozen_.clear();
    player_.stop();
    hide_->setChecked(false);
    items_->clear();
    std::ranges::for_each(items_of(project), [this](const Place& other) { items_->addItem(qt(other.text())); });
    items_->setCurrentText(qt(item.text()));
    sliders_->set_sliders(lecture_sliders(project, item));
    refresh();
}

void LectureView::remember_choice() {
    document_.edit(tr("Choose the lecture's chart"), [this](Project& project, Focus&) {
        project.settings.lecture.item = item_.pointer();
        project.settings.lecture.chart = chart_;
    });
    setFocus();
    refresh();
}

void LectureView::toggle(Panel panel) {
    shown_panel_ = shown_panel_ == panel ? Panel::none : panel;
    if (shown_panel_ == Panel::exercise || shown_panel_ == Panel::solution) {
        hide_->setChecked(shown_panel_ == Panel::exercise);
    }
    refresh();
}

void LectureView::turn_page(int pages) {
    if (!player_.skip_to_end()) {
        steps_shown_ =
            std::exchange(shown_panel_, Panel::steps) == Panel::steps ? std::max(1, steps_shown_ + pages) : 1;
        refresh();
    }
}

void LectureView::freeze() {
    if (const std::optional<Series> curve = plot_->main_curve()) {
        frozen_.emplace_back(*curve, sliders_->settings());
        refresh();
    }
}

void LectureView::burn(std::size_t fires) {
    const Results& results = results_.results();
    const ItemResult* result = results.find(item_);
    if (result != nullptr && !result->charts.empty() && !results.items.at(item_).stale) {
        if (store_if_changed(chart_, result->charts.front().name) && charts_->currentIndex() != 0) {
            frozen_.clear();
        }
        player_.play(results.project, item_.name, result->charts.front().x.max.value_or(0), fires);
    }
}

void LectureView::refresh() {
    if (!isVisible()) {
        return;
    }
    if (!exists(document_.project(), item_)) {
        emit left();
        return;
    }
    const std::shared_ptr<const ItemResult> known = results_.result_of(item_);
    const auto result =
        known ? known
              : std::make_shared<const ItemResult>(ItemResult{.verdict = {.headline = tr("Computing…").toStdString()}});
    const bool is_hidden = hide_->isChecked();
    title_->setText(qt(document_.project().settings.title));
    sliders_->show_values();
    verdict_->show_verdict(player_.has_fires() ? player_.verdict()
                           : is_hidden && result->verdict.status != Status::not_computed
                               ? Verdict{Status::undecided, tr("What do you expect?").toStdString(),
                                         tr("H shows the answer.").toStdString()}
                               : result->verdict,
                           results_.is_dimmed(item_));
    drawing_->show_drawing(
        [this, project = document_.snapshot(), item = item_, shown = is_hidden ? nullptr : result](QSizeF room) {
            const std::optional<Picture> burning = player_.has_fires() ? player_.drawing(room) : std::nullopt;
            // A risk's chain of events ends in its answer.
            return burning || (!shown && item.collection == Collection::risks)
                       ? burning
                       : sketch_of(*project, item, shown.get(), theme(), room);
        });
    show_chart(*result);
    show_panel(*result);
    std::ranges::for_each(burn_actions_,
                          [this](QAction* action) { action->setVisible(item_.collection == Collection::diagrams); });
    thaw_->setEnabled(!frozen_.empty() || player_.has_fires());
}

void LectureView::show_chart(const ItemResult& result) {
    const auto name_at = [this](int index) { return charts_->itemData(index).toString().toStdString(); };
    if (!std::ranges::equal(result.charts, std::views::iota(0, charts_->count()), {}, &Chart::name, name_at)) {
        charts_->clear();
        std::ranges::for_each(result.charts,
                              [this](const Chart& chart) { charts_->addItem(tr_core(chart.name), qt(chart.name)); });
    }
    charts_->setCurrentIndex(std::max(0, charts_->findData(qt(chart_))));
    Chart chart = result.charts.empty() ? Chart() : result.charts[charts_->currentIndex()];
    chart = hide_->isChecked() ? without_answer(chart) : chart;
    if (player_.has_fires()) {
        player_.add_to(chart);
    }
    std::vector<Series> curves;
    for (const auto& [curve, settings] : frozen_) {
        QStringList other = settings;
        other.removeIf([now = sliders_->settings()](const QString& setting) { return now.contains(setting); });
        curves.push_back(curve);
        curves.back().label = (other.isEmpty() ? tr("Frozen") : other.join(", ")).toStdString();
    }
    if (!curves.empty() || !plot_->pinned().empty()) {
        plot_->set_pinned(std::move(curves));
    }
    plot_->set_dimmed(results_.is_dimmed(item_) || result.charts.empty());
    plot_->show_chart(std::move(chart));
}

void LectureView::show_panel(const ItemResult& result) {
    const Lecture& lecture = document_.project().settings.lecture;
    const std::array texts = {&lecture.notes, &lecture.exercise, &lecture.solution};
    const auto shown = static_cast<std::size_t>(shown_panel_);
    for (std::size_t i = 0; i < panel_actions_.size(); ++i) {
        panel_actions_.at(i)->setVisible(i < texts.size() ? !texts.at(i)->empty()
                                                          : !result.steps.empty() || i == shown);
        panel_actions_.at(i)->setChecked(i == shown);
    }
    if (shown < texts.size()) {
        panel_->show_text(qt(*texts.at(shown)));
    } else if (result.steps.empty() || hide_->isChecked()) {
        panel_->show_text(result.steps.empty() ? tr("There are no steps to show.")
                                               : tr("The working is hidden with the answer."));
    } else {
        steps_shown_ = std::min(steps_shown_, static_cast<int>(result.steps.size()));
        std::vector steps(result.steps.begin(), result.steps.begin() + steps_shown_);
        const QString place = steps.size() < result.steps.size() ? tr(" (%1 of %2; Space goes on)") : tr(" (%1 of %2)");
        steps.back().what += place.arg(steps.size()).arg(result.steps.size()).toStdString();
        panel_->show_steps(std::move(steps));
    }
    const bool has_drawing = has_sketch(document_.project(), item_);
    drawing_->setVisible(has_drawing);
    panel_->setVisible(shown_panel_ != Panel::none);
    static_cast<QBoxLayout*>(stage_->parent())->setStretch(0, has_drawing || shown_panel_ != Panel::none ? 1 : 0);
}

void LectureView::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    const double factor = std::max(1.0, std::min(width() / 880.0, height() / 495.0));
    std::ranges::for_each(std::array{verdict_, drawing_, panel_},
                          [=](Slate* slate) { slate->set_magnification(factor); });
    plot_->set_magnification(factor);
    verdict_->setFixedHeight(qRound(50 * factor));
    const int knob = qRound(8 * factor);
    setStyleSheet(
        QString(
            "QLabel { font-size: %1px; } QToolButton, QComboBox { font-size: %2px; } QToolButton { padding: 3px 5px; }"
            "QSlider { min-height: %3px; max-height: %3px; } QSlider::groove:horizontal { height: 6px; }"
            "QSlider::handle:horizontal { width: %4px; margin: -%5px 0; border-radius: %6px; }")
            .arg(qRound(12.5 * factor))
            .arg(qRound(9.5 * factor))
            .arg(2 * knob + 4)
            .arg(2 * knob - 4)
            .arg(knob - 3)
            .arg(knob));
}

void LectureView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void LectureView::hideEvent(QHideEvent* /*event*/) {
    player_.stop();
}

} // namespace mullion::ui
