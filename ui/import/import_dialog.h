#pragma once

#include "core/fire/fire.h"
#include "ui/import/table_loader.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;
class QTableWidget;

namespace mullion::ui {

class ChartView;
class ColumnPicker;

/// Reads a fire from a file or from pasted cells, and shows the table and the curve before anything is taken.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Reads the file, or the text if the path is empty.
    ImportDialog(QWidget& parent, const QString& path, const QString& text);

    /// Empty while the choices give no curve.
    const std::optional<TableFire>& fire() const { return fire_; }
    bool is_reading() const { return loader_.is_busy() || heat_release_loader_.is_busy(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* make_file_row();
    void read();
    void show_table(const std::shared_ptr<const DataTable>& table);
    void show_preview(const DataTable& table);
    void show_curve();
    void show_outcome(std::optional<TableFire> fire, const QString& message);
    void choose_heat_release_file();

    QString name_;
    QString heat_release_name_;
    TableLoader::Reader reader_;
    std::optional<TableFire> fire_;
    QComboBox* sheet_;
    QComboBox* decimal_mark_;
    QProgressBar* progress_;
    QLabel* summary_;
    ColumnPicker* picker_;
    QTableWidget* preview_;
    ChartView* chart_;
    QLabel* message_;
    QPushButton* accept_;
    TableLoader loader_;
    TableLoader heat_release_loader_;
};

} // namespace mullion::ui
