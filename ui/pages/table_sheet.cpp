#include "ui/pages/table_sheet.h"

#include "core/tables/csv.h"
#include "ui/document/files.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

#include <QAbstractTableModel>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

namespace mullion::ui {

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    const Table& table() const { return table_; }

    /// Returns whether the table's shape changed.
    bool show_table(const Table& table) {
        const bool reshaped = table.columns != table_.columns || table.rows.size() != table_.rows.size() ||
                              table.row_blocks != table_.row_blocks;
        if (reshaped) {
            beginResetModel();
            table_ = table;
            endResetModel();
        } else {
            table_ = table;
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
        return reshaped;
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(table_.rows.size()); }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(table_.columns.size()); }

    QVariant data(const QModelIndex& cell, int role) const override {
        const QString text = qt(table_.rows[cell.row()][cell.column()]);
        if (role == Qt::ToolTipRole && cell.column() == 0) {
            return plain_tooltip(text);
        }
        return role == Qt::DisplayRole ? text : alignment(cell.column(), role);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical) {
            return {};
        }
        return role == Qt::DisplayRole ? qt(table_.columns[section]) : alignment(section, role);
    }

private:
    static QVariant alignment(int column, int role) {
        return role == Qt::TextAlignmentRole
                   ? QVariant(static_cast<int>((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter))
                   : QVariant();
    }

    Table table_;
};

TableSheet::TableSheet()
    : find_sets_(new QPushButton(tr("List the most likely cut and path sets, here and in the report"))) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    auto* sheet = new QFrame;
    sheet->setProperty("role", "sheet");
    setProperty("role", "sheet");
    setWidget(sheet);
    auto* column = make_layout(QBoxLayout::TopToBottom, sheet, {12, 8, 8, 8}, 12);
    column->addWidget(find_sets_, 0, Qt::AlignLeft);
    column->addStretch();
    connect(find_sets_, &QPushButton::clicked, this, &TableSheet::sets_requested);
}

void TableSheet::add_section() {
    auto* view = new QTableView;
    const Section section{new QWidget, make_label({}, "strong"), view, new TableModel(view),
                          make_label({}, "small", true)};
    view->setModel(section.model);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setAlternatingRowColors(true);
    view->setTabKeyNavigation(false);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->verticalHeader()->hide();
    view->verticalHeader()->setDefaultSectionSize(23);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setResizeContentsPrecision(50);
    connect(view->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, model = section.model](const QModelIndex& row) {
                const auto& blocks = model->table().row_blocks;
                emit blocks_chosen(row.isValid() && row.row() < std::ssize(blocks) ? blocks[row.row()]
                                                                                   : std::vector<std::string>());
            });
    auto* column = make_layout(QBoxLayout::TopToBottom, section.frame, {}, 4);
    column->addWidget(section.title);
    column->addWidget(view);
    column->addWidget(section.note);
    static_cast<QBoxLayout*>(widget()->layout())->insertWidget(static_cast<int>(sections_.size()), section.frame);
    sections_.push_back(section);
}

void TableSheet::show_tables(const std::vector<Table>& tables) {
    const bool offers_sets = !tables.empty() && tables.front().tab == sets_tab && !tables.front().printed;
    find_sets_->setVisible(offers_sets);
    shown_ = offers_sets ? 0 : tables.size();
    while (sections_.size() < shown_) {
        add_section();
    }
    for (std::size_t i = 0; i < sections_.size(); ++i) {
        const Section& section = sections_[i];
        section.frame->setVisible(i < shown_);
        if (i >= shown_) {
            continue;
        }
        section.title->setText(qt(tables[i].title));
        section.note->setText(qt(tables[i].note));
        section.note->setVisible(!tables[i].note.empty());
        section.view->setVisible(!tables[i].rows.empty());
        section.view->setAccessibleName(qt(tables[i].title));
        QHeaderView* header = section.view->horizontalHeader();
        if (section.model->show_table(tables[i])) {
            const bool names_first = !tables[i].row_blocks.empty() || tables[i].columns.size() < 6;
            header->setSectionResizeMode(names_first && tables[i].columns.size() > 2 ? QHeaderView::ResizeToContents
                                                                                     : QHeaderView::Stretch);
            header->setSectionResizeMode(0, QHeaderView::Stretch);
            section.view->setFixedHeight(header->sizeHint().height() + section.view->verticalHeader()->length() + 2);
        }
        // The sheet scrolls sideways rather than cut a number short.
        int width = std::clamp(header->sectionSizeHint(0), 90, 160);
        for (int column = 1; column < header->count(); ++column) {
            width += std::max(header->sectionSizeHint(column),
                              static_cast<QAbstractItemView*>(section.view)->sizeHintForColumn(column));
        }
        section.view->setMinimumWidth(width);
    }
}

std::string TableSheet::csv(char separator) const {
    std::string text;
    for (std::size_t i = 0; i < shown_; ++i) {
        text += (i > 0 ? "\r\n" : "") + csv_of(sections_[i].model->table(), separator);
    }
    return text;
}

void TableSheet::fill_export_menu(QMenu& menu) {
    menu.addAction(tr("Copy table"), this, [this] { QGuiApplication::clipboard()->setText(qt(csv('\t'))); });
    menu.addAction(tr("Export as CSV…"), this, [this] {
        export_file(this, tr("CSV table"), shown_ > 0 ? sections_.front().title->text() : tr("table"), "csv",
                    [this] { return QByteArray::fromStdString(csv_file(csv(','))); });
    });
}

} // namespace mullion::ui
