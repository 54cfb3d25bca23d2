#include "core/base/files.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"
#include "ui/report/logo.h"
#include "ui/report/report.h"
#include "ui/window/file_commands.h"

#include <QRegularExpression>

#include <random>

namespace mullion::ui::test {
namespace {

class PdfFile : public Window {
protected:
    PdfFile() {
        rename(job, {Collection::diagrams, "corridor wall"}, "<i>ściana</i> (β\\");
        write_file(path, report_pages(run_project(job)).pdf());
    }

    /// The message when the window opens these bytes, which must leave its project alone.
    std::string refusal_of(const QByteArray& bytes) {
        const Project before = project();
        write_file(folder.filePath("other.pdf"), bytes);
        window.files().open_path(folder.filePath("other.pdf"));
        EXPECT_TRUE(project() == before);
        return notice();
    }

    Project job = example("corridor-options").value();
    QString path = folder.filePath("żółć.pdf");
};

std::string logo_refusal(const QString& path) {
    try {
        return "accepted " + logo_from(path);
    } catch (const FormatError& error) {
        return error.what();
    }
}

} // namespace

// Poppler reads what qpdf has written.
TEST_F(PdfFile, BookmarksAndContentsLeadToTheirHeadings) {
    const QString xml = QString::fromStdString(poppler("pdftohtml", {"-xml", "-stdout", "-i", path}));
    std::map<QString, int> bookmarks;
    for (const QRegularExpressionMatch& item :
         QRegularExpression(R"re(<item page="(\d+)">(.*)</item>)re").globalMatch(xml)) {
        const QString title = item.captured(2).replace("&lt;", "<").replace("&gt;", ">");
        const QString page = QString::fromStdString(
            poppler("pdftotext", {"-raw", "-f", item.captured(1), "-l", item.captured(1), path, "-"}));
        EXPECT_TRUE(page.simplified().contains(title)) << title.toStdString();
        bookmarks[title] = item.captured(1).toInt();
    }
    EXPECT_EQ(bookmarks.at("1 Decision"), 3);
    EXPECT_TRUE(bookmarks.contains("3 Wall “<i>ściana</i> (β\\”") && bookmarks.contains("Option “all EI 120”"));
    for (const auto& [entry, bookmark] : {std::pair("1 Decision", "1 Decision"),
                                          {"7 Assumptions", "7 Assumptions"},
                                          {"A Inputs", "Appendix A Inputs"}}) {
        EXPECT_TRUE(xml.contains(QString("#%1\">%2</a>").arg(bookmarks.at(bookmark)).arg(entry))) << entry;
    }
}

TEST_F(PdfFile, TheWindowOpensTheProjectInsideAndNeverSavesOverTheReport) {
    const QString detached = folder.filePath("detached.mullion");
    poppler("pdfdetach", {"-savefile", "project.mullion", "-o", detached, path});
    EXPECT_EQ(contents_of(detached).toStdString(), write_project(job));

    const QByteArray report = contents_of(path);
    answer_file_dialog(path);
    key(Qt::Key_O, Qt::ControlModifier);
    EXPECT_EQ(write_project(project()), write_project(job));
    EXPECT_THAT(notice(), HasSubstr("project of the report żółć.pdf"));
    answer_file_dialog(folder.filePath("again.mullion"));
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contents_of(folder.filePath("again.mullion")), contents_of(detached));
    EXPECT_TRUE(contents_of(path) == report);
}

TEST_F(PdfFile, OneWithoutAProjectOrWithADamagedOneIsRefused) {
    open_example("steel-beam");
    const QByteArray whole = contents_of(path);
    job.settings.report.left_out = {"project"};
    const QByteArray bare = report_pages(run_project(job)).pdf();
    EXPECT_THAT(refusal_of(bare), HasSubstr("holds no Mullion project"));
    EXPECT_THAT(refusal_of(whole.left(600)), HasSubstr("damaged"));
    EXPECT_THAT(refusal_of("{}"), HasSubstr("no PDF"));
    EXPECT_THAT(refusal_of(with_extras(bare, {.project = "{\"format\": 3"})), HasSubstr("the project in this PDF: "));
    QByteArray changed = whole;
    changed[whole.indexOf("stream", whole.indexOf("/EmbeddedFile ", whole.indexOf("/CheckSum"))) + 200] ^= 1;
    EXPECT_THAT(refusal_of(changed), HasSubstr("does not match its checksum"));
}

TEST_F(PdfFile, RandomDamageGivesTheVeryProjectOrAMessage) {
    const std::string whole = contents_of(path).toStdString();
    const std::string text = write_project(job);
    std::mt19937 random(qEnvironmentVariableIntValue("MULLION_SEED"));
    EXPECT_THROW(project_in_pdf(whole, text.size() - 1), PdfError);
    int refused = 0;
    for (int round = 0; round < 300; ++round) {
        std::string bytes = whole.substr(0, round % 5 == 0 ? random() % whole.size() + 1 : whole.size());
        // Half the damage falls on the start, where the catalogue and the attachment are.
        for (int hit = 0; hit < 6; ++hit) {
            bytes[random() % (hit % 2 == 0 ? bytes.size() : std::min<std::size_t>(bytes.size(), 8000))] =
                static_cast<char>(random());
        }
        try {
            EXPECT_TRUE(project_in_pdf(bytes, text.size()) == text) << round;
        } catch (const PdfError&) {
            ++refused;
        }
    }
    EXPECT_THAT(refused, testing::AllOf(testing::Gt(20), testing::Lt(300)));
}

TEST(Logo, OneThatIsMissingHugeOrDamagedSaysSo) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("logo.png");
    EXPECT_THAT(logo_refusal(path), testing::ContainsRegex("[Nn]o such file"));
    QImage huge(20'000, 2000, QImage::Format_Mono);
    huge.fill(0);
    huge.save(path);
    EXPECT_THAT(logo_refusal(path), HasSubstr("20,000 × 2,000 pixels"));
    const ReportSettings kept{.logo = contents_of(path).toBase64().toStdString()};
    EXPECT_THAT(fault_in_logo(kept).value().toStdString(), HasSubstr("20,000 × 2,000 pixels"));
    EXPECT_TRUE(logo_of(kept).isNull());
    huge.copy(0, 0, 3000, 2000).save(path);
    write_file(path, contents_of(path).left(300));
    EXPECT_THAT(logo_refusal(path), HasSubstr("damaged"));
    write_file(path, QByteArray(33 << 20, ' '));
    EXPECT_THAT(logo_refusal(path), HasSubstr("MB"));
    write_file(
        path,
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="90000" height="9000"><rect width="50" height="50"/></svg>)");
    EXPECT_EQ(logo_of({.logo = logo_from(path)}).size(), QSize(720, 72));
}

} // namespace mullion::ui::test
