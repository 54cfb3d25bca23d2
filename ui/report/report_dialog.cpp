#include "ui/report/report_dialog.h"

#include "core/base/changed.h"
#include "core/base/files.h"
#include "core/base/number_text.h"
#include "core/report/scope.h"
#include "ui/document/file_dialogs.h"
#include "ui/inspector/input_form.h"
#include "ui/report/logo.h"
#include "ui/report/page_preview.h"
#include "ui/report/report.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QCheckBox>
#include <QDir>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QToolButton>

namespace mullion::ui {

ReportDialog::ReportDialog(QWidget& parent, Document& document, const LiveResults& results)
    : QDialog(&parent), document_(document), results_(results),
      title_(new InputForm(document, results, {}, false, "title")),
      form_(new InputForm(document, results, {}, false, "report/")), logo_(new QPushButton),
      studies_(make_layout(QBoxLayout::TopToBottom, nullptr, {}, 4)), preview_(new PagePreview),
      message_(make_label({}, "muted", true)) {
    setWindowTitle(tr("Report"));
    auto* sheet = new QWidget;
    sheet->setObjectName("inspector_sheet");
    auto* column = make_layout(QBoxLayout::TopToBottom, sheet, {14, 10, 8, 10}, 6);
    column->addWidget(make_label(tr("Cover"), "kind"));
    column->addWidget(title_);
    column->addWidget(form_);
    column->addWidget(logo_, 0, Qt::AlignLeft);
    column->addWidget(make_label(tr("Sections"), "group"));
    for (std::size_t i = 0; i < report_sections.size(); i += 2) {
        auto* pair = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 4);
        for (const ReportSection& section : std::span(report_sections).subspan(i, 2)) {
            add_choice(*pair, tr_core(section.label), std::string(section.key));
        }
        column->addLayout(pair);
    }
    column->addWidget(make_label(tr("Studies"), "group"));
    column->addLayout(studies_);
    column->addStretch();
    auto* side = new QScrollArea;
    side->setFrameShape(QFrame::NoFrame);
    side->setWidgetResizable(true);
    side->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    side->setFixedWidth(290);
    side->setWidget(sheet);

    auto* save = new QPushButton(tr("Save as PDF…"));
    auto* close = new QPushButton(tr("Close"));
    auto* footer = new QFrame;
    footer->setProperty("role", "footer");
    auto* buttons = make_layout(QBoxLayout::LeftToRight, footer, {14, 8, 14, 8}, 8);
    buttons->addWidget(message_, 1);
    add_zoom(*buttons);
    buttons->addWidget(save);
    buttons->addWidget(close);
    auto* row = make_layout(QBoxLayout::LeftToRight, nullptr, {}, 0);
    row->addWidget(side);
    row->addWidget(preview_, 1);
    auto* all = make_layout(QBoxLayout::TopToBottom, this, {}, 0);
    all->addLayout(row, 1);
    all->addWidget(footer);
    // Enter belongs to the field that is being typed in.
    std::ranges::for_each(std::array{logo_, save, close}, [](QPushButton* button) { button->setAutoDefault(false); });

    connect(logo_, &QPushButton::clicked, this, &ReportDialog::choose_logo);
    connect(save, &QPushButton::clicked, this, &ReportDialog::save_requested);
    connect(close, &QPushButton::clicked, this, &QDialog::close);
    connect(&document, &Document::changed, this, &ReportDialog::show_choices);
    connect(&results, &LiveResults::updated, this, &ReportDialog::show_pages);
    resize(QSize(1100, 900).boundedTo(screen()->availableSize() - QSize(60, 70)));
}

void ReportDialog::add_zoom(QBoxLayout& row) {
    constexpr double step = 1.25;
    const auto add = [&](const QString& text, const QString& name, const QList<QKeySequence>& keys,
                         const std::function<void()>& act) {
        auto* action = new QAction(text, this);
        action->setShortcuts(keys);
        connect(action, &QAction::triggered, this, act);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(name);
        button->setMinimumWidth(28);
        action->setToolTip(tr("%1 (%2)").arg(name, keys.front().toString(QKeySequence::NativeText)));
        row.addWidget(button);
        return action;
    };
    add("−", tr("Zoom out"), {Qt::CTRL | Qt::Key_Minus}, [this] { preview_->zoom_by(1 / step); });
    QAction* fit =
        add(tr("100 %"), tr("Fit the width"), {Qt::CTRL | Qt::Key_0}, [this] { preview_->set_zoom(std::nullopt); });
    add("+", tr("Zoom in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, [this] { preview_->zoom_by(step); });
    row.addSpacing(16);
    connect(preview_, &PagePreview::zoom_changed, fit,
            [this, fit] { fit->setText(tr("%1 %").arg(qRound(100 * preview_->zoom()))); });
}

void ReportDialog::show_message(const QString& message) {
    message_->setText(message);
}

void ReportDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    show_choices();
    show_pages();
}

QCheckBox* ReportDialog::add_choice(QBoxLayout& column, const QString& label, const std::string& key) {
    auto* box = choices_[key] = new QCheckBox(without_mnemonic(label));
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    column.addWidget(box);
    connect(box, &QCheckBox::clicked, this, [this, key](bool wanted) {
        document_.edit(tr("Choose the report's sections"), [&](Project& project, Focus&) {
            std::vector<std::string>& left_out = project.settings.report.left_out;
            std::erase(left_out, key);
            left_out.resize(left_out.size() + (wanted ? 0 : 1), key);
        });
    });
    return box;
}

void ReportDialog::choose_logo() {
    std::string logo;
    if (document_.project().settings.report.logo.empty()) {
        const QString path = ask_open_path(this, tr("Choose a logo"), tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
        try {
            logo = path.isEmpty() ? "" : logo_from(path);
        } catch (const FormatError& error) {
            show_message(tr("%1 cannot be the logo: %2.").arg(QDir::toNativeSeparators(path), qt(error.what())));
            return;
        }
    }
    document_.set_input({}, {.key = "report/logo", .label = "Logo"}, logo);
}

void ReportDialog::show_choices() {
    if (!isVisible()) {
        return;
    }
    const Project& project = document_.project();
    if (const std::vector<Place> items = items_of(project); items != listed_) {
        for (const Place& gone : std::exchange(listed_, items)) {
            retire(choices_.extract(gone.pointer()).mapped());
        }
        std::ranges::for_each(items,
                              [this](const Place& item) { add_choice(*studies_, qt(item.text()), item.pointer()); });
    }
    for (const auto& [key, box] : choices_) {
        box->setChecked(project.settings.report.has(key));
        box->setEnabled(project.settings.report.has("appendices") ||
                        (key != "inputs" && key != "methods" && key != "steps"));
    }
    title_->show_inputs();
    form_->show_inputs();
    logo_->setText(project.settings.report.logo.empty() ? tr("Add a logo…") : tr("Remove the logo"));
}

void ReportDialog::show_pages() {
    const Results& results = results_.whole();
    if (!isVisible()) {
        return;
    }
    if (!results.is_complete()) {
        previewed_.reset();
        preview_->show_pages(std::nullopt, tr("The pages follow as soon as the results are final."));
        show_message(tr("Computing…"));
    } else if (store_if_changed(previewed_, results.project)) {
        preview_->show_pages(report_pages(results), {});
        const std::optional<QString> fault = fault_in_logo(results.project->settings.report);
        show_message(qt(counted(preview_->page_count(), "page")) + (fault ? "; " + *fault : QString()));
        // Whether an item is used follows from the results.
        const std::vector<Place> unused = ReportScope(results).unused;
        for (const Place& item : listed_) {
            choices_.at(item.pointer())->setVisible(std::ranges::count(unused, item) == 0);
        }
    }
}

} // namespace mullion::ui
