#pragma once

#include "ui/document/live_results.h"
#include "ui/style/picture.h"

#include <QWidget>

namespace mullion::ui {

/// Shows an item's sketch, which it draws anew only when it is seen and something has changed.
class SketchView : public QWidget {
    Q_OBJECT

public:
    SketchView(const Document& document, const LiveResults& results);

    void show_item(const Place& item);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Document& document_;
    const LiveResults& results_;
    Place item_;
    std::optional<Picture> picture_;
    /// What the picture was drawn from.
    std::tuple<Place, std::shared_ptr<const Project>, std::shared_ptr<const ItemResult>, const void*> source_;
};

} // namespace mullion::ui
