#include "core/base/words.h"
#include "core/project/edits.h"
#include "core/project/kind.h"
#include "core/report/scope.h"
#include "tests/core/networks.h"
#include "tests/core/support.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"
#include "ui/report/report.h"

#include <QRegularExpression>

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
         {"Holds 60 min of “design fire” with 95.7", "Critical temperature 684 °C", "fall out within",
          "Normal: mean 12, sd 1.5", "19 in series", "Required 60 min", "Steel temperature θ (°C)", "Time of fallout",
          "Gwóźdź", "does not replace a classification test", "Page 2 of", "Approved", "= 44.23 kNm",
          "the scatter of 0.15 is Mullion's"}) {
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
    EXPECT_THAT(text, HasSubstr("the first 15 of 90"));
    for (int block = 0; block < 90; ++block) {
        EXPECT_THAT(text, HasSubstr("part “c" + std::to_string(block) + "”"));
    }
}

TEST_F(Report, EveryFigureOfEveryExampleIsInItsText) {
    for (const QString& name : example_names()) {
        Project project = example(name).value();
        project.settings.samples = 300;
        const Results results = run_project(project);
        write_file(path, report_pages(results).pdf());
        const auto squeezed = [](const std::string& text) {
            return QString::fromStdString(text).simplified().remove(' ');
        };
        const QString text = squeezed(poppler("pdftotext", {"-raw", path, "-"}));
        for (const Chapter& chapter :
             ReportScope(results).chapters_as({Role::judged, Role::supporting, Role::study, Role::further})) {
            std::vector<std::string> expected{chapter.result().verdict.headline};
            std::ranges::transform(chapter.result().figures, std::back_inserter(expected), &Figure::text);
            std::ranges::for_each(chapter.result().problems,
                                  [&](const Problem& problem) { expected.push_back(sentence(problem.message)); });
            for (const std::string& words : expected) {
                EXPECT_TRUE(text.contains(squeezed(words))) << name.toStdString() << ": " << words;
            }
        }
        const QString prose = QString::fromStdString(poppler("pdftotext", {"-raw", path, "-"}));
        for (const char* fault :
             {R"((?<![\d.,−×] |[\d.,−])(\d[\d.]*(?: %)?) (?:to|and) \1(?![\d.,]| ×))", R"(\s/[a-z]+/\w)", "= [<>≈]"}) {
            EXPECT_EQ(QRegularExpression(fault).match(prose).captured().toStdString(), "") << name.toStdString();
        }
        std::vector<std::string> pages = split(prose.toStdString(), '\f');
        for (std::size_t page = 1; page + 1 < pages.size(); ++page) {
            EXPECT_GT(std::ranges::count(pages[page], '\n'), 8) << name.toStdString() << ": page " << page + 1;
        }
    }
}

TEST_F(Report, TheThirdPageDecidesAndTheAppendicesCanBeLeftOut) {
    Project project = example("corridor-options").value();
    project.settings.report = {
        .job_number = "26/117", .address = "1 Quay Street\n2\n3\n4\n5\n6\n7\n8\nAB1 2CD", .revision = "B"};
    const std::string whole = text_of(project);
    const std::vector<std::string> pages = split(whole, '\f');
    EXPECT_THAT(pages.at(0), testing::AllOf(HasSubstr("26/117"), HasSubstr("1 Quay Street"), HasSubstr("AB1 2CD")));
    for (const char* expected : {"The base design fails", "EI for 60 min", "is recommended", "39,000", "Weakest",
                                 "What could turn a verdict", "Job 26/117 · Revision B"}) {
        EXPECT_THAT(pages.at(2), HasSubstr(expected));
    }
    EXPECT_THAT(whole, testing::AllOf(HasSubstr("Worked steps"), testing::Not(HasSubstr("each further layer"))));
    project.settings.report.left_out = {"appendices"};
    const std::string body = text_of(project);
    EXPECT_THAT(body, testing::AllOf(HasSubstr("Schedule of fields"),
                                     testing::Not(testing::AnyOf(HasSubstr("Appendix"), HasSubstr("Worked steps")))));
    EXPECT_LE(std::ranges::count(body, '\f'), 12);
}

TEST_F(Report, ASubDiagramHasOneValueAndNoVerdict) {
    const std::string text = text_of(mullion::test::project_of(R"("fires": {"hot": {"type": "hydrocarbon"}},
        "components": {"chamber": {"rating_min": 60, "cov": 0.15}},
        "diagrams": {
          "helper": {"blocks": {"c": {"component": "chamber", "count": 2, "needed": 1}}, "links": [["start", "c"], ["c", "end"]]},
          "wall": {"fire": "hot", "required_time_min": 35, "blocks": {"h": {"diagram": "helper"}}, "links": [["start", "h"], ["h", "end"]]}})"));
    EXPECT_THAT(text, testing::AllOf(HasSubstr("The sub-diagram “helper” in the same fire"),
                                     testing::Not(testing::AnyOf(HasSubstr("Holds"), HasSubstr("0.9975")))));
}

TEST_F(Report, TheContentsGiveTheTruePagesOnBothPapersAndNoHeadingEndsAPage) {
    for (const auto& [paper, size] : {std::pair(PaperSize::a4, "(A4)"), std::pair(PaperSize::letter, "(letter)")}) {
        Project project = example("office").value();
        project.settings.report = {.client = "Zakład <i>Szkła</i> %1", .revision = "C", .paper = paper};
        std::vector<std::string> pages = split(text_of(project), '\f');
        pages.pop_back();
        EXPECT_THAT(poppler("pdfinfo", {path}), HasSubstr(size));
        EXPECT_THAT(pages.at(0), HasSubstr("Zakład <i>Szkła</i> %1"));
        int entries = 0;
        const QString contents = QString::fromStdString(pages.at(1)).section("About this report", 0, 0);
        for (const QRegularExpressionMatch& entry :
             QRegularExpression(R"(^ *(\d+|[A-D]) +(\S.*?)  +(\d+)$)", QRegularExpression::MultilineOption)
                 .globalMatch(contents)) {
            const QString page = QString::fromStdString(pages.at(entry.captured(3).toInt() - 1));
            EXPECT_TRUE(page.contains(
                QRegularExpression("\n *(Appendix )?" + entry.captured(1) + " +" + entry.captured(2) + '\n')))
                << entry.captured().toStdString();
            ++entries;
        }
        EXPECT_EQ(entries, 10);
        for (std::size_t page = 1; page < pages.size(); ++page) {
            EXPECT_THAT(pages[page],
                        HasSubstr("Page " + std::to_string(page + 1) + " of " + std::to_string(pages.size())));
            EXPECT_THAT(pages[page], testing::Not(testing::ContainsRegex(
                                         "\n *(Inputs|Method|Worked steps|Results)[\n ]+Mullion 0")));
        }
    }
}

TEST_F(Report, WhatIsLeftOutIsNamedAndKeepsItsWarnings) {
    Project project = example("open-office").value();
    project.settings.report.left_out = {"cover", "steps", "/fires/fallout law"};
    rename(project, {Collection::fires, "fallout law"}, "law");
    const std::string text = text_of(project);
    EXPECT_THAT(text,
                testing::Not(testing::AnyOf(HasSubstr("Worked steps"), testing::ContainsRegex("[0-9] +Fire “law”"))));
    EXPECT_THAT(text.substr(0, text.find('\f')), HasSubstr("not in this report: Fire “law”"));
    EXPECT_THAT(text, testing::AllOf(HasSubstr("cover, worked steps and fire “law”"),
                                     testing::ContainsRegex("Fire “law” +Over a floor"), HasSubstr("Approved")));
}

TEST_F(Report, TheFingerprintFollowsTheInputsAloneAndAPreviewIsRefused) {
    const Project project = example("office").value();
    Project changed = project;
    changed.settings.title = changed.settings.report.client = changed.settings.lecture.notes = "other";
    changed.diagrams.at("corridor wall").blocks.at("door").position = Point{5, 5};
    EXPECT_EQ(fingerprint_of(changed), fingerprint_of(project));
    changed.settings.seed = 2;
    EXPECT_NE(fingerprint_of(changed), fingerprint_of(project));

    Results results = run_project(example("steel-beam").value());
    results.items.begin()->second.stale = true;
    EXPECT_THROW(report_pages(results), std::logic_error);
}

TEST_F(Report, ALargeDiagramIsCutIntoLegibleSheetsThatLoseNoBlock) {
    for (const Diagram& diagram : {mullion::test::chain_of(std::vector(40, mullion::test::block_of("c"))),
                                   mullion::test::vote_of(2, 60).diagrams.at("d")}) {
        const Drawing drawing(diagram);
        const std::vector<DiagramSheet> sheets = diagram_sheets(drawing, {}, Theme::light(), {text_width, 800});
        EXPECT_GT(sheets.size(), 3);
        QByteArray all;
        for (const DiagramSheet& sheet : sheets) {
            EXPECT_LE(sheet.picture.size.width(), text_width + 1e-6);
            EXPECT_GT(std::max(sheet.picture.size.width() / text_width, sheet.picture.size.height() / 800), 0.75);
            EXPECT_TRUE(sheet.picture.svg().contains(">c") || sheet.picture.svg().contains(">b"))
                << "A sheet without a block.";
            all += sheet.picture.svg();
        }
        for (const auto& [name, block] : diagram.blocks) {
            EXPECT_TRUE(!block.is_item() || all.contains(QByteArray::fromStdString('>' + name + "</text>"))) << name;
        }
    }
}

} // namespace mullion::ui::test
