#pragma once

#include "core/study/result.h"

#include <QWidget>

class QComboBox;

namespace mullion::ui {

/// The tab that a chart is under.
const std::string& tab_of(const Chart& chart);

/// Boxes that pick one of the charts that share a tab. A choice holds from tab to tab.
class ChartChooser : public QWidget {
    Q_OBJECT

public:
    ChartChooser();

    /// Offers the tab's choices, and returns the index of the chart that is picked; empty if the tab has no chart.
    std::optional<std::size_t> choose(const std::vector<Chart>& charts, const std::string& tab);

signals:
    void chosen();

private:
    std::vector<QComboBox*> boxes_;
    std::vector<std::string> wishes_;
};

} // namespace mullion::ui
