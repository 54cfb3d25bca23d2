#include "ui/pages/item_chart.h"

#include "core/base/changed.h"
#include "core/fire/table_edits.h"
#include "ui/style/text.h"

namespace mullion::ui {

ItemChart::ItemChart(Document& document, Place item) : document_(document), item_(std::move(item)) {
    setObjectName(qt(item_.pointer()));
    connect(this, &ChartView::handle_grabbed, &document, &Document::begin_gesture);
    connect(this, &ChartView::handle_released, this,
            [this](bool kept) { kept ? document_.end_gesture() : document_.abort_gesture(); });
    connect(this, &ChartView::handle_moved, this, [this](std::size_t point, QPointF value) {
        document_.edit(tr("Move point"), [&](Project& project, Focus&) {
            if (auto* table = std::get_if<TableFire>(project.fires.find(item_.name))) {
                drag_point(*table, point, 60 * value.x(), value.y());
            }
        });
    });
}

void ItemChart::show_result(const std::shared_ptr<const ItemResult>& result, std::size_t chart, bool dimmed) {
    set_dimmed(dimmed);
    if (store_if_changed(shown_, result)) {
        show_chart(result->charts.at(chart));
        if (item_.collection == Collection::fires && chart == 0) {
            show_handles();
        }
    }
}

void ItemChart::show_handles() {
    constexpr std::size_t most_handles = 40;
    const auto* table = std::get_if<TableFire>(document_.project().fires.find(item_.name));
    std::vector<QPointF> handles;
    if (table != nullptr && point_count(*table) <= most_handles) {
        for (std::size_t i = 0; i < std::min(table->time_s.size(), table->gas_c.size()); ++i) {
            handles.emplace_back(table->time_s[i] / 60, table->gas_c[i]);
        }
    }
    set_handles(std::move(handles));
}

} // namespace mullion::ui
