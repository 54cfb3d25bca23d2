#pragma once

#include "ui/document/live_results.h"

#include <QTreeWidget>

namespace mullion::ui {

/// The project's items under their headings, each with the sign of its verdict.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    ProjectTree(Document& document, const LiveResults& results);

    /// Rename, duplicate and delete, for the item whose page is shown.
    QList<QAction*> item_actions() const { return item_actions_; }

    /// Null if there is none.
    QTreeWidgetItem* row_of(const Place& place) const;

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void refresh();
    void rebuild();
    void add_heading(Collection collection);
    void show_verdicts();
    std::optional<Place> place_of(const QTreeWidgetItem* row) const;

    Document& document_;
    const LiveResults& results_;
    std::vector<Place> items_;
    std::map<Place, QTreeWidgetItem*> rows_;
    std::map<Collection, QTreeWidgetItem*> headings_;
    QList<QAction*> item_actions_;
    bool refreshing_ = false;
};

} // namespace mullion::ui
