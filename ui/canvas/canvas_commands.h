#pragma once

#include "ui/canvas/canvas.h"

class QMenu;

namespace mullion::ui {

/// The canvas's actions, with their shortcuts and their context menu.
class CanvasCommands : public QObject {
    Q_OBJECT

public:
    explicit CanvasCommands(Canvas& canvas);

    QList<QAction*> toolbar_actions() const { return {group_, lay_out_, zoom_out_, zoom_in_, fit_}; }
    void fill_export_menu(QMenu& menu);

signals:
    void enter_requested(const std::string& block);

private:
    void add_keyboard_actions();
    void update_actions();
    void show_menu(QPoint pixel);
    std::vector<std::string> selected_blocks() const;
    void copy();
    void paste(const QString& text, QPointF point);
    void remove();
    void group();
    void link_selection();
    void add_next_to_selection(BlockKind kind, bool in_parallel);
    void select_next(int step);
    QPointF below_selection() const;

    Canvas& canvas_;
    std::optional<QPointF> menu_point_;
    QAction *cut_, *copy_, *paste_, *duplicate_, *remove_, *rename_, *enter_, *group_, *link_;
    QAction *add_parallel_, *add_series_, *draw_again_, *lay_out_, *repair_, *zoom_in_, *zoom_out_, *fit_;
};

} // namespace mullion::ui
