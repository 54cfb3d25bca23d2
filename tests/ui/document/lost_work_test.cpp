#include "core/project/project_file.h"
#include "tests/core/support.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"
#include "ui/document/files.h"
#include "ui/window/file_commands.h"

#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProcess>
#include <QScopeGuard>

#include <iostream>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#endif

namespace mullion::ui::test {
namespace {

/// Large, so that a kill can land inside a save, and the same throughout, so that half of one would show.
Project generation(int number) {
    static const Project every_kind = mullion::test::project_with_every_new_key();
    Project project = every_kind;
    project.settings.title = std::to_string(number);
    project.settings.lecture.chart = std::string(400'000, static_cast<char>('a' + number % 26));
    return project;
}

class Safety : public Window {
protected:
    /// Another window, in a process of its own, is killed so long after it has said that it is at work.
    void kill_a_child_that(const QString& task, int after_ms) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("MULLION_TEST_CHILD", task + path);
        QProcess child;
        child.setProcessEnvironment(environment);
        child.start(QCoreApplication::applicationFilePath(),
                    {"--gtest_also_run_disabled_tests", "--gtest_filter=Safety.DISABLED_Child"});
        QByteArray said;
        while (!said.contains("at work") && child.waitForReadyRead(60'000)) {
            said += child.readAllStandardOutput();
        }
        ASSERT_TRUE(said.contains("at work")) << said.toStdString();
        EXPECT_TRUE(task != "edit" || Autosave::lost_work().empty()) << "A living window's work is not lost.";
        QTest::qSleep(after_ms);
        child.kill();
        child.waitForFinished();
    }

    void open_saved_beam() {
        write_file(path, QByteArray::fromStdString(write_project(example("steel-beam").value())));
        window.files().open_path(path);
        show_page({Collection::members, "IPE300"});
        enter(field("/members/IPE300/span_m"), "7");
    }

    void expect_a_refused_save(const std::string& cause) {
        const QByteArray before = contents_of(path);
        key(Qt::Key_S, Qt::ControlModifier);
        EXPECT_THAT(notice(), testing::AllOf(HasSubstr(cause), HasSubstr("still here")));
        EXPECT_EQ(contents_of(path), before);
        EXPECT_EQ(project().members.at("IPE300").span_m, fixed_value(7));
        EXPECT_TRUE(window.isWindowModified());
        enter(field("/members/IPE300/span_m"), "8");
        EXPECT_THAT(notice(), HasSubstr(cause)) << "An edit must not hide that the work is unsaved.";
    }

    QString path = folder.filePath("ściana β.mullion");
};

} // namespace

// What the killed process runs.
TEST_F(Safety, DISABLED_Child) {
    const QString task = qEnvironmentVariable("MULLION_TEST_CHILD");
    window.files().open_path(task.mid(4));
    for (int number = 1; number < 100'000; ++number) {
        document().edit({}, [&](Project& project, Focus&) { project = generation(number); });
        if (task.startsWith("save")) {
            window.files().save();
        } else {
            QTest::qWait(10);
        }
        if (task.startsWith("save") || !QDir(data_folder() + "/recovery").entryList({"*.mullion"}).isEmpty()) {
            std::cout << "at work\n" << std::flush;
        }
    }
}

TEST_F(Safety, AKillDuringSavesLeavesTheOldFileOrTheNew) {
    write_file(path, QByteArray::fromStdString(write_project(generation(0))));
    for (int round = 0; round < 12; ++round) {
        kill_a_child_that("save", 3 * round);
        const Project left = read_project(contents_of(path).toStdString());
        ASSERT_TRUE(left == generation(std::stoi(left.settings.title))) << round;
    }
}

TEST_F(Safety, AKillDuringEditsLeavesTheFileAloneAndTheWorkToRecover) {
    const QByteArray saved = QByteArray::fromStdString(write_project(generation(0)));
    write_file(path, saved);
    kill_a_child_that("edit", 30);
    EXPECT_TRUE(contents_of(path) == saved);

    answer_question(QMessageBox::Cancel);
    window.files().offer_recovery();
    EXPECT_EQ(project(), Project());
    answer_question(QMessageBox::Open);
    window.files().offer_recovery();
    const int number = std::stoi(project().settings.title);
    EXPECT_TRUE(number > 0 && project() == generation(number));
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_EQ(QDir(data_folder() + "/recovery").entryList({"*.mullion"}).size(), 1)
        << "It must survive a second crash.";

    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(read_project(contents_of(path).toStdString()) == generation(number));
    EXPECT_THAT(QDir(data_folder() + "/recovery").entryList({"*.mullion"}), testing::IsEmpty());
}

TEST_F(Safety, WorkThatIsGivenUpIsNotOfferedAgain) {
    open_saved_beam();
    const auto copies = [] { return QDir(data_folder() + "/recovery").entryList({"*.mullion"}).size(); };
    ASSERT_TRUE(QTest::qWaitFor([&] { return copies() == 1; }, 60'000));
    answer_question(QMessageBox::Discard);
    EXPECT_TRUE(window.close());
    EXPECT_EQ(copies(), 0);
}

TEST_F(Safety, NotesAreKeptWhileTheyAreBeingWritten) {
    open({});
    show_page({});
    click(at(find<QPlainTextEdit>("Notes")));
    type("Loads from");
    const QDir copies(data_folder() + "/recovery", "*.mullion");
    EXPECT_TRUE(QTest::qWaitFor(
        [&] {
            copies.refresh();
            return copies.count() > 0 && contents_of(copies.filePath(copies[0])).contains("Loads from");
        },
        60'000));
    type(" the drawings");
    key(Qt::Key_Tab);
    EXPECT_EQ(project().settings.notes, "Loads from the drawings");
}

TEST_F(Safety, AFileThatAnotherProgramChangedIsNotOverwrittenUnasked) {
    open_saved_beam();
    key(Qt::Key_S, Qt::ControlModifier);
    enter(field("/members/IPE300/span_m"), "8");
    const QByteArray theirs = contents_of(path).replace("235", "355");
    write_atomically(path, theirs);
    EXPECT_TRUE(QTest::qWaitFor([&] { return notice().starts_with("Another program has changed"); }, 60'000));
    answer_question(QMessageBox::Cancel);
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contents_of(path), theirs);
    EXPECT_TRUE(window.isWindowModified());
    answer_question(QMessageBox::Yes);
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(read_project(contents_of(path).toStdString()), project());
}

#ifdef Q_OS_UNIX
TEST_F(Safety, AFullDiskLeavesTheFileWholeAndTheWorkInTheWindow) {
    open_saved_beam();
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit nearly_full{100, usual.rlim_max};
    const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &nearly_full);
    expect_a_refused_save("too large");
}

TEST_F(Safety, AReadOnlyFolderLeavesTheFileWholeAndTheWorkInTheWindow) {
    open_saved_beam();
    const QFile::Permissions usual = QFile::permissions(folder.path());
    QFile::setPermissions(path, QFile::Permissions(0x6666));
    QFile::setPermissions(folder.path(), QFile::Permissions(0x5555));
    // Root may write anywhere.
    const bool is_root = geteuid() == 0 && seteuid(65534) == 0;
    const auto restore = qScopeGuard([&] {
        EXPECT_TRUE(!is_root || seteuid(0) == 0);
        QFile::setPermissions(folder.path(), usual);
    });
    expect_a_refused_save("Permission denied");
}
#endif

TEST_F(Safety, AnotherProjectReplacesOneThatIsStillComputing) {
    for (const QString& name : example_names()) {
        Project slow = example(name).value();
        slow.settings.samples = 10'000'000;
        document().replace(slow, {});
        QTest::qWait(200);
    }
    open_example("steel-beam");
    EXPECT_THAT(headline(), HasSubstr("684 °C"));
    EXPECT_EQ(window.results().results().items.size(), 2);
}

TEST_F(Safety, TheProgramKeepsALogThatTheHelpMenuOpens) {
    QProcess program;
    program.start(MULLION_PROGRAM, {path});
    const QString log = qEnvironmentVariable("XDG_DATA_HOME") + "/Mullion/Mullion/mullion.log";
    EXPECT_TRUE(QTest::qWaitFor([&] { return contents_of(log).contains("ściana β.mullion was not opened"); }, 60'000));
    program.kill();
    program.waitForFinished();

    QDir().mkpath(data_folder());
    write_file(log_path(), contents_of(log));
    answer_menu("Open the &log");
    key(Qt::Key_H, Qt::AltModifier);
    ASSERT_TRUE(QTest::qWaitFor([&] { return window.findChild<QDialog*>() != nullptr; }));
    EXPECT_THAT(find<QPlainTextEdit>("Mullion's log").toPlainText().toStdString(),
                HasSubstr("Mullion " MULLION_VERSION " starts"));
}

} // namespace mullion::ui::test
