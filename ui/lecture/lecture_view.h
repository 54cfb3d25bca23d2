#pragma once

#include "ui/document/live_results.h"
#include "ui/lecture/fire_player.h"

#include <QFrame>

class QBoxLayout;
class QComboBox;
class QGridLayout;
class QLabel;

namespace mullion::ui {

class PinnedSliders;
class Plot;
class Slate;

/// One item for a projector: its verdict, its drawing, one chart and the pinned sliders.
class LectureView : public QFrame {
    Q_OBJECT

public:
    LectureView(Document& document, const LiveResults& results);

    /// Starts afresh with this item.
    void present(const Place& item);

signals:
    void left();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class Panel : std::uint8_t { notes, exercise, solution, steps, none };

    void add_actions(QBoxLayout& bar);
    void toggle(Panel panel);
    void turn_page(int pages);
    void freeze();
    void burn(std::size_t fires);
    void remember_choice();
    void refresh();
    void show_title_or_warning();
    void show_chart(const ItemResult& result);
    void show_panel(const ItemResult& result);
    void arrange_stage(const ItemResult& result);

    Document& document_;
    const LiveResults& results_;
    QLabel* title_;
    QComboBox* items_;
    QComboBox* charts_;
    Slate* verdict_;
    Slate* drawing_;
    Slate* panel_;
    Plot* plot_;
    PinnedSliders* sliders_;
    QGridLayout* stage_;
    std::array<QAction*, 4> panel_actions_{};
    QAction* hide_ = nullptr;
    QAction* thaw_ = nullptr;
    std::array<QAction*, 2> burn_actions_{};
    FirePlayer player_;

    std::vector<Place> listed_;
    Place item_;
    std::string chart_;
    Panel shown_panel_ = Panel::none;
    int steps_shown_ = 1;
    std::optional<QSizeF> drawing_size_; ///< As first seen, so that a slider does not move the stage.
    /// Each frozen curve, with the sliders' settings when it was frozen.
    std::vector<std::pair<Series, QStringList>> frozen_;
};

} // namespace mullion::ui
