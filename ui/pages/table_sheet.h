#pragma once

#include "core/study/result.h"

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace mullion::ui {

class FittedTable;
class TableModel;

/// The tables of one tab, one under the other.
class TableSheet : public QScrollArea {
    Q_OBJECT

public:
    TableSheet();

    void show_tables(const std::vector<Table>& tables);
    void fill_export_menu(QMenu& menu);

signals:
    void blocks_chosen(const std::vector<std::string>& blocks);
    void sets_requested();

private:
    struct Section {
        QWidget* frame;
        QLabel* title;
        FittedTable* view;
        TableModel* model;
        QLabel* note;
    };

    void add_section();
    std::string csv(char separator) const;

    std::vector<Section> sections_;
    std::size_t shown_ = 0;
    QPushButton* find_sets_;
};

} // namespace mullion::ui
