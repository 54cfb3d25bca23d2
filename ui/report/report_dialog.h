#pragma once

#include "ui/document/live_results.h"

#include <QDialog>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QPushButton;

namespace mullion::ui {

class InputForm;
class PagePreview;

/// The report's cover and sections beside its pages. It follows the document, and does not block the window.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(QWidget& parent, Document& document, const LiveResults& results);

    void show_message(const QString& message);

signals:
    void save_requested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QCheckBox* add_choice(QBoxLayout& column, const QString& label, const std::string& key);
    void add_zoom(QBoxLayout& row);
    void choose_logo();
    void show_choices();
    void show_pages();

    Document& document_;
    const LiveResults& results_;
    InputForm* title_;
    InputForm* form_;
    QPushButton* logo_;
    QBoxLayout* studies_;
    PagePreview* preview_;
    QLabel* message_;
    std::map<std::string, QCheckBox*> choices_;
    std::vector<Place> listed_;
    std::shared_ptr<const Project> previewed_;
};

} // namespace mullion::ui
