#include "core/base/words.h"
#include "tests/ui/window_fixture.h"
#include "ui/lecture/slate.h"
#include "ui/report/page_preview.h"
#include "ui/report/report_dialog.h"
#include "ui/window/notice_bar.h"

#include <QComboBox>
#include <QFile>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QToolButton>

namespace mullion::ui::test {
namespace {

/// Follows the manual, and takes its screenshots when MULLION_SCREENSHOTS names a folder.
class Tutorial : public Window {
protected:
    void shoot(const QString& name, QWidget* shown = nullptr) {
        settle();
        window.findChild<NoticeBar*>()->hide();
        if (const QString images = qEnvironmentVariable("MULLION_SCREENSHOTS"); !images.isEmpty()) {
            QTest::mouseMove(window.windowHandle(), {700, 5});
            QTest::qWait(300);
            EXPECT_TRUE((shown != nullptr ? shown : &window)->grab().save(images + '/' + name + ".png"));
        }
    }

    void expect_as_told(const std::string& figure, const QString& page = "first-diagram") {
        EXPECT_THAT(headline(), HasSubstr(figure));
        EXPECT_THAT(contents_of(":/manual/docs/" + page + ".md").toStdString(), HasSubstr(figure));
    }

    void add(const QString& kind) {
        answer_menu(kind);
        click(at(find<QToolButton>("Add")));
    }
};

} // namespace

TEST_F(Tutorial, TheCorridorWallGoesFromAnEmptyProjectToItsReport) {
    const Place wall{Collection::diagrams, "wall"};
    const auto new_option = [this](const QString& name, const QString& cost) {
        project().options.empty() ? add("Option to compare") : click(at(find<QToolButton>("New option")));
        enter(find<QLineEdit>("Name"), name);
        enter(field("/options/" + name + "/cost"), cost);
        show_page({Collection::diagrams, "wall"});
    };
    click(at(find<QToolButton>("Wall from its sizes")));
    enter(field("/diagrams/wall/wall/length_m"), "14.4");
    enter(field("/diagrams/wall/wall/transoms_m"), "2.1");
    click(at_wall(3, 1));
    click(at_wall(11.4, 1), Qt::ShiftModifier);
    key(Qt::Key_D);
    EXPECT_THAT(notice(), HasSubstr("How often does this door stand open?"));
    type("0.01");
    key(Qt::Key_Return);
    EXPECT_EQ(result(wall).number("/wall/panes"), 22);
    expect_as_told("2.3", "tutorial");
    shoot("tutorial-wall");

    click(at_wall(0.6, 1));
    choose("/components/glass/kind", "Furnace tests");
    click(at(find<QToolButton>("Add a row")));
    for (const char* minutes : {"68", "74", "71", "80"}) {
        type(minutes);
        key(Qt::Key_Return);
    }
    expect_as_told("5.0", "tutorial");
    EXPECT_THAT(result(wall).advice.at(0), HasSubstr("“glass” of class EI\u00a090"));

    for (const auto& [name, cost, better] : {std::tuple("better frame", "31000", "EI 90"),
                                             {"all EI 90", "39000", "EI 90"},
                                             {"all EI 120", "52000", "EI 120"}}) {
        new_option(name, cost);
        choose("/components/frame/class", better);
        choose("/components/door/class", better);
        if (project().options.size() == 1) {
            expect_as_told("68.2", "tutorial");
            show_tab("Evidence");
            shoot("tutorial-evidence");
            click(at(find<QToolButton>("Library")));
        } else {
            drag(at_entry("Library", QString(better) + " glass"), at_wall(-0.5, 1));
        }
    }
    click(at(find<QToolButton>("Library")));
    pick(find<QComboBox>("Design that is edited"), "all EI 90");
    expect_as_told("98.0", "tutorial");
    click(at(find<QToolButton>("Compare")));
    expect_as_told("is the cheapest that does", "tutorial");
    shoot("tutorial-options");

    click(at(find<QToolButton>("Adopt as the base")));
    EXPECT_EQ(document().whole()->diagrams.at("wall").wall->glass, "EI 90 glass");
    key(Qt::Key_P, Qt::ControlModifier);
    auto& dialog = find<ReportDialog>();
    dialog.resize(1100, 700);
    for (const auto& [name, text] : {std::pair("Title", "Corridor wall, second floor\r"), {"Job number", "26/117\r"}}) {
        QTest::keyClicks(&find<QLineEdit>(name, &dialog), text);
    }
    settle();
    QScrollBar& pages = *find<PagePreview>().verticalScrollBar();
    pages.setValue(2 * (pages.maximum() + pages.pageStep()) / static_cast<int>(find<PagePreview>().page_count()));
    shoot("report", &dialog);
    const QString path = folder.filePath("wall.pdf");
    answer_file_dialog(path);
    QTest::mouseClick(&find<QPushButton>("Save as PDF…"), Qt::LeftButton);
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFile::exists(path); }, 60'000));
    const std::string text = poppler("pdftotext", {path, "-"});
    for (const char* told : {"The options compared", "22 panes", "98.0", "68.2", "39,000", "Job 26/117"}) {
        EXPECT_THAT(text, HasSubstr(told));
    }
    EXPECT_THAT(text, HasSubstr("“all EI 90”, which is the base, is recommended"));
    const std::vector<std::string> sheets = split(poppler("pdftotext", {"-raw", path, "-"}), '\f');
    EXPECT_GT(std::ranges::count(sheets.at(sheets.size() - 2), '\n'), 14) << "The last page is nearly blank.";
    // The contents name the appendices by their letters alone.
    EXPECT_LT(std::ranges::count(text.substr(0, text.find("Appendix A")), '\f'), 12);
}

TEST_F(Tutorial, EachStepOfTheFirstDiagramGivesWhatThePageSays) {
    const Place diagram{Collection::diagrams, "diagram"};
    click(at(find<QToolButton>("Block diagram")));
    drag(at_entry("Parts to add", "New part"), at(canvas()));
    enter(field("/diagrams/diagram/blocks/part/count"), "6");

    expect_as_told("73.5");
    shoot("tutorial-panes");

    enter(field("/components/part/rating_min"), "72");
    expect_as_told("98.8");

    drag(at_entry("Parts to add", "New part"), at_link({"part", end_name}));
    expect_as_told("93.8");
    show_tab("Importance");
    EXPECT_NEAR(result(diagram).number("/importance/part 2/criticality").value(), 0.8, 0.01);
    shoot("tutorial-door");

    add("Fire risk");
    expect_as_told("1.40");
    shoot("tutorial-risk");
    show_page(diagram);
    choose("/diagrams/diagram/risk", "risk");
    EXPECT_EQ(result(diagram).verdict.status, Status::fail);
    enter(field("/diagrams/diagram/minimum_reliability"), "0.9");
    expect_as_told("91.87");
    EXPECT_EQ(result(diagram).verdict.status, Status::pass);

    add("Float glass pane");
    enter(field("/panes/pane/shading_mm"), "15");
    expect_as_told("within 8.1 min");
    shoot("tutorial-glass");

    click(at(find<QToolButton>("Report…")));
    find<ReportDialog>().resize(1100, 700);
    shoot("tutorial-report", &find<ReportDialog>());
}

TEST_F(Tutorial, TheOtherPagesPicturesShowWhatTheirCaptionsSay) {
    open_example("office");
    EXPECT_THAT(headline(), HasSubstr("Holds 60 min"));
    shoot("overview");
    show_page({Collection::diagrams, "corridor wall"});
    EXPECT_EQ(find<ChartView>().chart().name, "Survival");
    shoot("editor");
    open_example("wall-design");
    show_page({Collection::diagrams, "corridor wall"});
    show_tab("Design");
    shoot("wall");
    open_example("screen-ei30");
    show_page({Collection::glazings, "15 mm laminate"});
    EXPECT_THAT(headline(), HasSubstr("46.0 min"));
    shoot("glazing");

    open_example("aluminium-mullion");
    show_page({Collection::profiles, "with inserts"});
    EXPECT_THAT(headline(), HasSubstr("Insulates for"));
    shoot("profile");

    open_example("lesson-1-series");
    key(Qt::Key_F5);
    window.showNormal();
    window.resize(1366, 768);
    for (const Qt::Key pressed : {Qt::Key_Space, Qt::Key_Space, Qt::Key_M}) {
        key(pressed);
        settle();
    }
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return find<Slate>("Verdict").accessibleDescription().contains(" fire"); }, 60'000));
    key(Qt::Key_Space);
    EXPECT_EQ(find<Plot>().chart().series.front().label, "500 random fires");
    shoot("lecture");
}

} // namespace mullion::ui::test
