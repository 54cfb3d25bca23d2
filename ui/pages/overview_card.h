#pragma once

#include "ui/document/live_results.h"

#include <QFrame>

class QBoxLayout;
class QLabel;

namespace mullion::ui {

class ItemChart;
class SketchView;
class VerdictStrip;

/// An item's verdict and main chart. A click hands it to the inspector, and leaves the overview in sight.
class OverviewCard : public QFrame {
    Q_OBJECT

public:
    /// A wide card has the item's drawing beside its chart.
    OverviewCard(Document& document, const LiveResults& results, Place item, bool wide);

    void refresh();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Document& document_;
    const LiveResults& results_;
    Place item_;
    VerdictStrip* verdict_;
    QLabel* caption_;
    QLabel* reason_;
    QBoxLayout* content_;
    SketchView* sketch_ = nullptr;
    ItemChart* chart_ = nullptr; ///< Made when the card is first seen, so that a large project opens at once.
    bool seen_ = false;
};

} // namespace mullion::ui
