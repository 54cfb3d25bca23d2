#pragma once

#include "ui/document/live_results.h"

#include <QScrollArea>

namespace mullion::ui {

class OverviewCard;

/// A card for each item, the main studies first.
class OverviewPage : public QScrollArea {
    Q_OBJECT

public:
    OverviewPage(Document& document, const LiveResults& results);

    /// Called again after every change of the project or the results.
    void refresh();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Each item, and whether its card is wide.
    using Plan = std::vector<std::pair<Place, bool>>;

    void rebuild();
    void size_cards();

    Document& document_;
    const LiveResults& results_;
    std::shared_ptr<const Project> planned_for_;
    Plan plan_;
    int rows_ = 0;
    std::vector<OverviewCard*> cards_;
};

} // namespace mullion::ui
