#include "core/base/words.h"
#include "core/project/edits.h"
#include "tests/core/networks.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"
#include "ui/report/report.h"

namespace mullion::ui::test {
namespace {

class Report : public testing::Test {
protected:
    std::string text_of(Project project) {
        project.settings.samples = 3000;
        write_file(path, report_pages(run_project(project)).pdf());
        return poppler("pdftotext", {"-layout", path, "-"});
    }

    QTemporaryDir folder;
    QString path = folder.filePath("report.pdf");
};

} // namespace

TEST_F(Report, HoldsTheVerdictsTheInputsTheDiagramAndThreeVectorCharts) {
    const std::string text = text_of(example("office").value());
    for (const char* expected :
         {"Holds 60 min with 95.7", "Critical temperature 684 °C", "fall out within", "Normal: mean 12, sd 1.5",
          "19 in series", "Required 60 min", "Steel temperature θ (°C)", "Time of fallout", "Gwóźdź",
          "does not replace a classification test", "Page 1 of"}) {
        EXPECT_THAT(text, HasSubstr(expected));
    }
    // Only the two lines of the heading: no raster image.
    EXPECT_EQ(std::ranges::count(poppler("pdfimages", {"-list", path}), '\n'), 2);
}

TEST_F(Report, CarriesWarningsAndSaysWhatWasNotComputed) {
    Project project = example("furnace-pane").value();
    rename(project, {Collection::panes, "test pane"}, "<b>szyba</b> żółć");
    project.diagrams.add("unfinished", {});
    const std::string text = text_of(project);
    for (const char* expected : {"<b>szyba</b> żółć", "under twice the thickness", "Not computed", "no blocks yet"}) {
        EXPECT_THAT(text, HasSubstr(expected));
    }
}

TEST_F(Report, ALongTableRepeatsItsHeaderAndLosesNoRow) {
    const std::string text = text_of(mullion::test::vote_of(30, 90));
    int pages_with_blocks = 0;
    for (const std::string& page : split(text, '\f')) {
        if (page.find("part “c") != std::string::npos) {
            ++pages_with_blocks;
            EXPECT_THAT(page, HasSubstr("Stands for"));
        }
    }
    EXPECT_GT(pages_with_blocks, 1);
    for (int block = 0; block < 90; ++block) {
        EXPECT_THAT(text, HasSubstr("part “c" + std::to_string(block) + "”"));
    }
}

} // namespace mullion::ui::test
