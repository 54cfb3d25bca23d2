#pragma once

#include "ui/document/live_results.h"
#include "ui/sketches/sketches.h"

#include <QWidget>

namespace mullion::ui {

/// Shows an item's sketch, which it draws anew only when it is seen and something has changed.
class SketchView : public QWidget {
    Q_OBJECT

public:
    SketchView(const Document& document, const LiveResults& results);

    void show_item(const Place& item, SketchMoment moment = {});

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Document& document_;
    const LiveResults& results_;
    Place item_;
    SketchMoment moment_;
    std::optional<Picture> picture_;
    /// What the picture was drawn from.
    std::tuple<Place, SketchMoment, QSize, std::shared_ptr<const Project>, std::shared_ptr<const ItemResult>,
               const Theme*>
        source_;
};

} // namespace mullion::ui
