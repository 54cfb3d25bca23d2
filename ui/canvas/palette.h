#pragma once

#include "core/project/project.h"

#include <QListWidget>

namespace mullion::ui {

class Canvas;

/// What can be put into a diagram. Drag an entry onto the canvas, or activate it to add it before the end.
class Palette : public QListWidget {
    Q_OBJECT

public:
    explicit Palette(Canvas& canvas);

    void show_entries(const Project& project, const std::string& diagram);

    /// The entry last used, or else the first.
    const Block& current_block() const { return blocks_.at(std::max(0, currentRow())); }

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    Canvas& canvas_;
    std::vector<Block> blocks_;
    bool may_drag_ = false;
};

} // namespace mullion::ui
