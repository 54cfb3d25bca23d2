#pragma once

#include "ui/charts/chart_view.h"
#include "ui/document/document.h"

namespace mullion::ui {

/// One chart of one item. A table fire's points can be dragged on it.
class ItemChart : public ChartView {
    Q_OBJECT

public:
    ItemChart(Document& document, Place item);

    /// Does nothing if it shows this chart of this result already.
    void show_result(const std::shared_ptr<const ItemResult>& result, std::size_t chart, bool dimmed);

private:
    void show_handles();

    Document& document_;
    Place item_;
    std::shared_ptr<const ItemResult> shown_;
};

} // namespace mullion::ui
