#include "core/project/project_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/report/report.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace mullion::ui::test {
namespace {

class OptionsPage : public Window {
protected:
    OptionsPage() {
        open_example("corridor-options");
        show_page(wall);
    }

    void edit_in(const QString& design) { pick(find<QComboBox>("Design that is edited"), design); }
    const Project& base() { return *document().whole(); }

    const Place wall{Collection::diagrams, "corridor wall"};
};

} // namespace

TEST_F(OptionsPage, AnEditStaysInThePickedOptionAndIsMarkedUntilResetOrAdopted) {
    const QString length = "/diagrams/corridor wall/wall/length_m";
    const Project opened = base();
    edit_in("all EI 90");
    EXPECT_THAT(headline(), HasSubstr("Holds 60 min"));
    enter(field(length), "18");
    EXPECT_EQ(base().diagrams, opened.diagrams);
    EXPECT_EQ(find<QLabel>({}, &find<QWidget>("difference " + length)).text(), "● Base: 14.4 m");
    click(at(find<QToolButton>("Reset", &find<QWidget>("difference " + length))));
    EXPECT_EQ(project().diagrams.at(wall.name).wall->length_m, 14.4);
    EXPECT_EQ(base().options.at("all EI 90").set.size(), 3U);

    edit_in("Base");
    EXPECT_THAT(headline(), HasSubstr("Fails"));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().focus().option, "all EI 90");
    click(at(find<QToolButton>("Adopt", &find<QWidget>("difference " + length))));
    edit_in("better frame");
    EXPECT_EQ(project().diagrams.at(wall.name).wall->length_m, 18);
}

TEST_F(OptionsPage, SavingKeepsTheBaseWhicheverOptionIsPicked) {
    const Project opened = base();
    edit_in("all EI 120");
    const QString path = folder.filePath("options.mullion");
    answer_file_dialog(path);
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(read_project(contents_of(path).toStdString()), opened);
}

TEST_F(OptionsPage, ADoorPlacedInAnOptionIsOnlyThereAndFollowsARename) {
    edit_in("all EI 90");
    click(at_wall(6.6, 1));
    key(Qt::Key_D);
    enter(find<QLineEdit>("Name"), "exit");
    settle();
    EXPECT_EQ(result(wall).number("/wall/doors"), 3);
    EXPECT_EQ(window.results().whole().find(wall)->number("/wall/doors"), 2);
    EXPECT_TRUE(base().components.contains("exit"));
    const QString path = folder.filePath("options.pdf");
    write_file(path, report_pages(window.results().whole()).pdf());
    EXPECT_THAT(poppler("pdftotext", {path, "-"}),
                testing::AllOf(HasSubstr("“corridor wall” in the option “all EI 90”"), HasSubstr("3 doors")));
    // One that is not recommended has no chapter, but still its drawing.
    Project dear = base();
    dear.options.at("all EI 90").cost = 1e6;
    write_file(path, report_pages(run_project(dear)).pdf());
    EXPECT_THAT(poppler("pdftotext", {path, "-"}),
                testing::AllOf(HasSubstr("The wall “corridor wall” in the option “all EI 90”"), HasSubstr("3 doors")));
    EXPECT_THAT(problems(), testing::Not(HasSubstr("door")));
    click(at_wall(-0.5, 1));
    click(at(find<QToolButton>("Reset", &find<QWidget>("difference /diagrams/corridor wall/wall/fields"))));
    settle();
    EXPECT_EQ(result(wall).number("/wall/doors"), 2);
}

TEST_F(OptionsPage, AnOptionThatPointsAtNothingSaysSoAndCanBeMended) {
    Project broken = base();
    broken.options.at("all EI 90").set.push_back({"/components/glas/cov", "0.2"});
    open(broken);
    show_page({Collection::options, "all EI 90"});
    EXPECT_EQ(headline(), "Not computed");
    EXPECT_THAT(problems(), HasSubstr("/components/glas"));
    click(at(find<QToolButton>("Drop faulty changes")));
    EXPECT_THAT(headline(), HasSubstr("passes"));
}

} // namespace mullion::ui::test
