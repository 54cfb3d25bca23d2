#include "ui/pages/overview_page.h"

#include "core/base/changed.h"
#include "core/project/references.h"
#include "ui/pages/overview_card.h"
#include "ui/style/widgets.h"

#include <QGridLayout>

#include <set>

namespace mullion::ui {
namespace {

constexpr int gap = 10;

std::vector<std::pair<Place, bool>> plan_for(const Project& project) {
    std::set<Place> inner;
    for (const std::string& name : project.diagrams.names()) {
        std::ranges::copy(references_of(project, {Collection::diagrams, name}), std::inserter(inner, inner.end()));
    }
    std::vector<std::pair<Place, bool>> plan;
    const auto add = [&](Collection collection, bool used_inside) {
        for (const std::string& name : names_in(project, collection)) {
            const Place item{collection, name};
            if (collection != Collection::diagrams || inner.contains(item) == used_inside) {
                plan.emplace_back(item, collection == Collection::diagrams && !used_inside);
            }
        }
    };
    for (const Collection collection : {Collection::diagrams, Collection::members, Collection::panes,
                                        Collection::sweeps, Collection::fires, Collection::risks}) {
        add(collection, false);
    }
    add(Collection::diagrams, true);
    add(Collection::components, true);
    return plan;
}

} // namespace

OverviewPage::OverviewPage(Document& document, const LiveResults& results) : document_(document), results_(results) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setFocusPolicy(Qt::NoFocus);
    connect(&document, &Document::replaced, this, [this] {
        plan_.clear();
        rebuild();
    });
    rebuild();
}

void OverviewPage::rebuild() {
    cards_.clear();
    auto* sheet = new QWidget;
    auto* grid = new QGridLayout(sheet);
    grid->setContentsMargins(gap, gap, 0, gap);
    grid->setSpacing(gap);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    int cell = 0;
    for (const auto& [item, wide] : plan_) {
        const bool alone_in_row = cell % 2 == 0 && cards_.size() + 1 == plan_.size();
        const int span = wide || alone_in_row ? 2 : 1;
        grid->addWidget(cards_.emplace_back(new OverviewCard(document_, results_, item, wide)), cell / 2, cell % 2, 1,
                        span);
        cell += span;
    }
    grid->setRowStretch(grid->rowCount(), 1);
    rows_ = (cell + 1) / 2;
    retire(takeWidget());
    setWidget(sheet);
    size_cards();
}

void OverviewPage::size_cards() {
    // Two rows fill the view: a diagram above a beam and a pane shows all three charts at once.
    const int rows = std::clamp(rows_, 1, 2);
    const int card_height = std::max(230, (viewport()->height() - (rows + 1) * gap - (rows_ > 2 ? 14 : gap)) / rows);
    for (OverviewCard* card : cards_) {
        card->setFixedHeight(card_height);
    }
}

void OverviewPage::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    size_cards();
}

void OverviewPage::refresh() {
    if (store_if_changed(planned_for_, document_.snapshot())) {
        if (const Plan plan = plan_for(*planned_for_); store_if_changed(plan_, plan)) {
            rebuild();
        }
    }
    std::ranges::for_each(cards_, &OverviewCard::refresh);
}

} // namespace mullion::ui
