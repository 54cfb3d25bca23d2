#include "ui/pages/chart_chooser.h"

#include "ui/style/text.h"
#include "ui/style/widgets.h"

namespace mullion::ui {

const std::string& tab_of(const Chart& chart) {
    return chart.tab.empty() ? chart.name : chart.tab;
}

ChartChooser::ChartChooser() {
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {0, 0, 6, 8}, 4);
    for (const QString& name : {tr("Event"), tr("Quantity")}) {
        auto* box = boxes_.emplace_back(new WheelProof<QComboBox>);
        box->setAccessibleName(name);
        box->setFocusPolicy(Qt::StrongFocus);
        box->setMaxVisibleItems(16);
        column->addWidget(box);
        connect(box, &QComboBox::activated, this, [this, box, level = wishes_.size()](int index) {
            wishes_[level] = box->itemData(index).toString().toStdString();
            emit chosen();
        });
        wishes_.emplace_back();
    }
}

std::optional<std::size_t> ChartChooser::choose(const std::vector<Chart>& charts, const std::string& tab) {
    std::vector<std::size_t> left;
    for (std::size_t i = 0; i < charts.size(); ++i) {
        if (tab_of(charts[i]) == tab) {
            left.push_back(i);
        }
    }
    const std::size_t levels = left.empty() ? 0 : charts[left.front()].choices.size();
    setVisible(levels > 0);
    for (std::size_t level = 0; level < boxes_.size(); ++level) {
        QComboBox& box = *boxes_[level];
        box.setVisible(level < levels);
        if (level >= levels) {
            continue;
        }
        QStringList offered;
        std::ranges::for_each(left, [&](std::size_t i) { offered << qt(charts[i].choices[level]); });
        offered.removeDuplicates();
        if (box.property("offered") != offered) {
            box.setProperty("offered", offered);
            box.clear();
            std::ranges::for_each(offered,
                                  [&](const QString& choice) { box.addItem(tr_core(choice.toStdString()), choice); });
        }
        box.setCurrentIndex(std::max(0, static_cast<int>(offered.indexOf(qt(wishes_[level])))));
        std::erase_if(left, [&](std::size_t i) { return qt(charts[i].choices[level]) != offered[box.currentIndex()]; });
    }
    return left.empty() ? std::nullopt : std::optional(left.front());
}

} // namespace mullion::ui
