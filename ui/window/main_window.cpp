#include "ui/window/main_window.h"

#include "core/project/lecture.h"
#include "ui/document/examples.h"
#include "ui/inspector/inspector.h"
#include "ui/lecture/lecture_view.h"
#include "ui/library/library_panel.h"
#include "ui/pages/item_page.h"
#include "ui/pages/overview_page.h"
#include "ui/pages/start_page.h"
#include "ui/report/report_dialog.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"
#include "ui/window/file_commands.h"
#include "ui/window/focus_ring.h"
#include "ui/window/help_menu.h"
#include "ui/window/item_commands.h"
#include "ui/window/notice_bar.h"
#include "ui/window/option_bar.h"
#include "ui/window/project_tree.h"
#include "ui/window/status_area.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace mullion::ui {
namespace {

QString dropped_path(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

void add_to_toolbar(QToolBar& toolbar, QMenu& menu) {
    toolbar.addAction(menu.menuAction());
    open_menu_on_press(*qobject_cast<QToolButton*>(toolbar.widgetForAction(menu.menuAction())), menu);
}

} // namespace

MainWindow::MainWindow()
    : files_(new FileCommands(*this, document_, results_)), tree_(new ProjectTree(document_, results_)),
      library_(new LibraryPanel(document_)), pages_(new QStackedWidget),
      overview_(new OverviewPage(document_, results_)), item_page_(new ItemPage(document_, results_)),
      start_page_(new StartPage(document_)), workspace_(new QWidget), toolbar_(addToolBar(tr("Main"))) {
    pages_->addWidget(start_page_);
    pages_->addWidget(overview_);
    pages_->addWidget(item_page_);
    auto* centre = new QWidget;
    auto* middle = make_layout(QBoxLayout::TopToBottom, centre, {}, 0);
    middle->addWidget(new OptionBar(document_));
    middle->addWidget(pages_, 1);

    auto* left = new QSplitter(Qt::Vertical);
    left->setHandleWidth(1);
    left->setChildrenCollapsible(false);
    left->addWidget(tree_);
    left->addWidget(library_);
    left->setSizes({600, 400});
    library_->hide();
    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(left);
    splitter->addWidget(centre);
    splitter->addWidget(new Inspector(document_, results_));
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({176, 800, 316});
    setCentralWidget(new QWidget);
    make_layout(QBoxLayout::TopToBottom, centralWidget(), {}, 0)->addWidget(workspace_);
    auto* column = make_layout(QBoxLayout::TopToBottom, workspace_, {}, 0);
    column->addWidget(splitter, 1);
    auto* status = new StatusArea(document_, results_);
    column->addWidget(status);
    notice_ = new NoticeBar(*status);

    toolbar_->setMovable(false);
    toolbar_->setIconSize({18, 18});
    toolbar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolbar_->toggleViewAction()->setVisible(false);
    add_file_actions(*toolbar_);
    add_edit_actions(*toolbar_);
    add_view_actions(*toolbar_);

    toolbar_->addWidget(make_button(fill_help_menu(*menuBar()->addMenu(tr("&Help")), *this, document_)));

    connect(start_page_, &StartPage::example_chosen, files_, &FileCommands::open_example);
    connect(&document_, &Document::replaced, this, [this] { wants_start_page_ = false; });
    connect(&document_, &Document::focus_changed, this, [this] {
        wants_start_page_ = wants_start_page_ && document_.focus().page.is_settings();
        show_page();
    });
    connect(&results_, &LiveResults::updated, this, &MainWindow::show_page);
    connect(&document_, &Document::changed, this, &MainWindow::show_title);
    connect(&document_, &Document::file_changed, this, &MainWindow::show_title);
    connect(&document_, &Document::changed, notice_, &NoticeBar::drop_remark);
    connect(&document_, &Document::replaced, notice_, &QWidget::hide);
    connect(&document_, &Document::notice, notice_, &NoticeBar::show_notice);
    connect(&document_, &Document::news, this,
            [this](const QString& message) { notice_->show_notice(message, std::nullopt); });
    for (const auto news : {&FileCommands::done, &FileCommands::report_progressed}) {
        connect(files_, news, this, [this](const QString& message) { notice_->show_notice(message, std::nullopt); });
    }

    new FocusRing(*this);
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(QSize(1440, 860).boundedTo(screen()->availableSize() - QSize(0, 30)));
    }
    show_title();
    tree_->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets refer to the document, which would otherwise go first.
    document_.disconnect();
    results_.disconnect();
    hide();
    delete report_;
    delete files_;
    delete takeCentralWidget();
}

void MainWindow::add_file_actions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    toolbar.addAction(menu->addAction(icon("new"), tr("&New"), QKeySequence::New, files_, &FileCommands::create));
    toolbar.addAction(menu->addAction(icon("open"), tr("&Open…"), QKeySequence::Open, files_, &FileCommands::open));
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { files_->fill_recent_menu(*recent); });
    QMenu* examples = menu->addMenu(icon("project"), tr("E&xamples"));
    examples->addAction(tr("&Start page"), Qt::CTRL | Qt::Key_0, this, [this] {
        document_.go_to({});
        wants_start_page_ = true;
        show_page();
    });
    QMenu* lessons = examples->addMenu(icon("lecture"), tr("&Lessons"));
    examples->addSeparator();
    for (const QString& name : example_names()) {
        (is_lesson(name) ? lessons : examples)
            ->addAction(qt(example(name).value_or(Project()).settings.title), this,
                        [this, name] { files_->open_example(name); });
    }
    add_to_toolbar(toolbar, *examples);
    toolbar.addAction(menu->addAction(icon("import"), tr("&Import fire…"), Qt::CTRL | Qt::Key_I, this,
                                      [this] { emit document_.import_requested({}, {}, {}); }));
    menu->addSeparator();
    toolbar.addAction(menu->addAction(icon("save"), tr("&Save"), QKeySequence::Save, files_, &FileCommands::save));
    menu->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, files_, &FileCommands::save_as);
    toolbar.addAction(
        menu->addAction(icon("report"), tr("Re&port…"), Qt::CTRL | Qt::Key_P, this, &MainWindow::show_report));
    menu->addAction(tr("&Export PDF…"), Qt::CTRL | Qt::Key_E, this, [this] { files_->export_report(*this); });
    files_->fill_lesson_menu(*menu->addMenu(icon("lecture"), tr("Export the &lesson")));
    menu->addAction(tr("Export all as &CSV…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, files_, &FileCommands::export_csv);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::add_edit_actions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undo_stack().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.undo_stack().createRedoAction(this, tr("&Redo"));
    undo->setIcon(icon("undo"));
    undo->setIconText(tr("Undo"));
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    redo->setIcon(icon("redo"));
    redo->setIconText(tr("Redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    // A lecture hides the menus, and their shortcuts with them.
    addActions({undo, redo});
    menu->addSeparator();
    QMenu* add = menu->addMenu(icon("add"), tr("&Add"));
    fill_add_menu(*add, document_, Collection::settings);
    // The tree's shortcuts work only there; on the canvas the same keys act on blocks.
    for (QAction* action : tree_->item_actions()) {
        QAction* entry =
            menu->addAction(action->icon(), tr("%1 this item").arg(action->text()), action, &QAction::trigger);
        connect(menu, &QMenu::aboutToShow, entry, [entry, action] { entry->setEnabled(action->isEnabled()); });
    }
    toolbar.addSeparator();
    toolbar.addActions({undo, redo});
    toolbar.addSeparator();
    add_to_toolbar(toolbar, *add);
}

void MainWindow::add_view_actions(QToolBar& toolbar) {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    menu->addAction(icon("project"), tr("&Overview"), Qt::CTRL | Qt::Key_1, this, [this] {
        wants_start_page_ = false;
        document_.go_to({});
        show_page();
    });
    QAction* library =
        menu->addAction(icon("library"), tr("Li&brary"), Qt::CTRL | Qt::Key_B, library_, &QWidget::setVisible);
    library->setCheckable(true);
    toolbar.addAction(library);
    QAction* lecture = menu->addAction(icon("lecture"), tr("&Lecture"), Qt::Key_F5, this, &MainWindow::toggle_lecture);
    lecture->setToolTip(tr("Present this item on the whole screen (F5)"));
    addAction(lecture);
    QAction* dark = menu->addAction(icon("theme"), tr("&Dark colours"));
    dark->setCheckable(true);
    dark->setChecked(&theme() == &Theme::dark());
    connect(dark, &QAction::toggled, this, [](bool wanted) {
        QSettings().setValue("dark", wanted);
        apply_theme(wanted ? Theme::dark() : Theme::light());
    });
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolbar.addWidget(spacer);
    toolbar.addAction(lecture);
    toolbar.addWidget(make_button(dark));
}

void MainWindow::show_report() {
    if (report_ == nullptr) {
        report_ = new ReportDialog(*this, document_, results_);
        connect(report_, &ReportDialog::save_requested, this, [this] { files_->export_report(*report_); });
        connect(files_, &FileCommands::done, report_, &ReportDialog::show_message);
        connect(files_, &FileCommands::report_progressed, report_, &ReportDialog::show_message);
        connect(&document_, &Document::notice, report_, &ReportDialog::show_message);
        connect(&document_, &Document::news, report_, &ReportDialog::show_message);
    }
    // Taking the focus makes a field hand over what was typed in it.
    report_->show();
    report_->raise();
    report_->activateWindow();
}

void MainWindow::toggle_lecture() {
    const bool starts = !workspace_->isHidden();
    const Place& page = document_.focus().page;
    const std::optional<Place> item = page.is_settings() ? lecture_item(document_.project()) : page;
    if (starts && !item) {
        notice_->show_notice(tr("There is nothing to present yet. Add an item, or open a lesson."), std::nullopt);
        return;
    }
    if (lecture_ == nullptr) {
        lecture_ = new LectureView(document_, results_);
        centralWidget()->layout()->addWidget(lecture_);
        connect(lecture_, &LectureView::left, this, &MainWindow::toggle_lecture);
    }
    std::ranges::for_each(std::array<QWidget*, 3>{workspace_, toolbar_, menuBar()},
                          [=](QWidget* part) { part->setVisible(!starts); });
    if (starts && item) {
        lecture_->present(*item);
        state_before_lecture_ = windowState();
    }
    lecture_->setVisible(starts);
    if (!starts) {
        lecture_->finish();
    }
    notice_->float_over(starts ? lecture_ : nullptr);
    setWindowState(starts ? Qt::WindowFullScreen : state_before_lecture_);
    (starts ? static_cast<QWidget*>(lecture_) : tree_)->setFocus();
    show_page();
}

void MainWindow::show_page() {
    const Place& page = document_.focus().page;
    if (workspace_->isHidden()) {
        return;
    }
    if (page.is_settings() && (wants_start_page_ || items_of(document_.project()).empty())) {
        pages_->setCurrentWidget(start_page_);
        return;
    }
    if (page.is_settings()) {
        overview_->refresh();
    } else {
        item_page_->show_item(page);
    }
    pages_->setCurrentWidget(page.is_settings() ? static_cast<QWidget*>(overview_) : item_page_);
}

void MainWindow::show_title() {
    setWindowTitle(tr("%1[*] – Mullion").arg(files_->project_name()));
    setWindowModified(document_.is_modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (workspace_->isHidden()) {
        toggle_lecture();
    }
    event->setAccepted(files_->close());
    QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!dropped_path(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // The program that the file came from waits until this returns.
    QMetaObject::invokeMethod(
        this, [this, path = dropped_path(*event)] { files_->take_dropped(path); }, Qt::QueuedConnection);
}

} // namespace mullion::ui
