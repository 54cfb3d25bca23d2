#include "ui/inspector/points_editor.h"

#include "core/base/number_text.h"
#include "core/fire/table_edits.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

#include <QAbstractTableModel>
#include <QCheckBox>
#include <QHeaderView>
#include <QTableView>

namespace mullion::ui {

class PointsModel : public QAbstractTableModel {
public:
    using Setter = std::function<void(const QModelIndex&, const QString&)>;

    PointsModel(QObject* parent, Setter setter) : QAbstractTableModel(parent), setter_(std::move(setter)) {}

    void show_table(const TableFire& table) {
        if (point_count(table) != point_count(table_) || table.hrr_kw.empty() != table_.hrr_kw.empty()) {
            beginResetModel();
            table_ = table;
            endResetModel();
        } else if (table != table_) {
            table_ = table;
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        }
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(point_count(table_)); }
    int columnCount(const QModelIndex& /*parent*/) const override { return table_.hrr_kw.empty() ? 2 : 3; }
    Qt::ItemFlags flags(const QModelIndex& cell) const override {
        return QAbstractTableModel::flags(cell) | Qt::ItemIsEditable;
    }

    QVariant data(const QModelIndex& cell, int role) const override {
        const std::vector<double>& column = table_.*table_columns.at(cell.column());
        if ((role == Qt::DisplayRole || role == Qt::EditRole) && cell.row() < std::ssize(column)) {
            return qt(exact_text(column[cell.row()]));
        }
        return role == Qt::TextAlignmentRole ? QVariant(static_cast<int>(Qt::AlignRight | Qt::AlignVCenter))
                                             : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role == Qt::DisplayRole && orientation == Qt::Horizontal) {
            return QStringList{PointsEditor::tr("Time (s)"), PointsEditor::tr("Gas (°C)"),
                               PointsEditor::tr("Heat (kW)")}
                .at(section);
        }
        return QAbstractTableModel::headerData(section, orientation, role);
    }

    bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override {
        setter_(cell, value.toString());
        return true;
    }

private:
    Setter setter_;
    TableFire table_;
};

PointsEditor::PointsEditor(Document& document, const Place& place, const InputSpec& spec)
    : InputEditor(document, place, spec),
      model_(new PointsModel(this,
                             [this](const QModelIndex& cell, const QString& text) {
                                 if (const auto number = parse_number(text.toStdString())) {
                                     change(tr("Change point"), [&](TableFire& table) {
                                         set_cell(table, cell.row(), cell.column(), *number);
                                     });
                                 } else {
                                     emit this->document().notice(
                                         tr("“%1” is not a number, so the earlier value stands.").arg(text),
                                         Severity::warning);
                                 }
                             })),
      view_(new QTableView), with_heat_release_(new QCheckBox(tr("Heat release"))) {
    setToolTip({});
    view_->setModel(model_);
    view_->setAccessibleName(tr("Points"));
    view_->setTabKeyNavigation(false);
    view_->setFixedHeight(270);
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view_->verticalHeader()->setDefaultSectionSize(24);
    setFocusProxy(view_);

    auto* buttons = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 2);
    buttons->addWidget(with_heat_release_, 1);
    buttons->addWidget(
        make_button(add_local_action(*view_, tr("Add a point"), Qt::Key_Insert, [this] { add_point(); }, icon("add"))));
    buttons->addWidget(make_button(add_local_action(
        *view_, tr("Remove the selected points"), QKeySequence::Delete, [this] { remove_points(); }, icon("delete"))));
    auto* column = make_layout(QBoxLayout::TopToBottom, this, {}, 4);
    column->addWidget(view_);
    column->addLayout(buttons);
    connect(with_heat_release_, &QCheckBox::clicked, this, [this](bool wanted) {
        change(tr("Change heat release"),
               [wanted](TableFire& table) { table.hrr_kw.assign(wanted ? table.time_s.size() : 0, 0); });
    });
}

void PointsEditor::change(const QString& text, const std::function<void(TableFire&)>& edit) {
    document().edit(text, [&](Project& project, Focus&) {
        if (auto* table = std::get_if<TableFire>(project.fires.find(place().name))) {
            edit(*table);
        }
    });
}

void PointsEditor::add_point() {
    const int row = view_->currentIndex().isValid() ? view_->currentIndex().row() + 1 : model_->rowCount({});
    change(tr("Add point"), [row](TableFire& table) { insert_point(table, row); });
    view_->setCurrentIndex(model_->index(row, 1));
}

void PointsEditor::remove_points() {
    std::vector<bool> selected(model_->rowCount({}));
    for (const QModelIndex& cell : view_->selectionModel()->selectedIndexes()) {
        selected[cell.row()] = true;
    }
    change(tr("Remove points"), [&](TableFire& table) { mullion::remove_points(table, selected); });
}

void PointsEditor::show_input(const Input& /*input*/) {
    const auto& table = std::get<TableFire>(document().project().fires.at(place().name));
    model_->show_table(table);
    with_heat_release_->setChecked(!table.hrr_kw.empty());
}

} // namespace mullion::ui
