#include "tests/ui/window_fixture.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStringEncoder>

namespace mullion::ui::test {
namespace {

class CommandLine : public testing::Test {
protected:
    struct Outcome {
        int status;
        std::string out;
        std::string err;

        QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)); }
    };

    CommandLine() {
        write_file(folder.filePath("office.mullion"), QByteArray::fromStdString(run({"example", "office"}).out));
    }

    /// Without a display, and in a locale that writes decimal commas.
    Outcome run(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        environment.insert("LC_ALL", "pl_PL.UTF-8");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path());
        process.start(MULLION_PROGRAM, arguments);
        EXPECT_TRUE(process.waitForFinished(120'000));
        EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
        return {process.exitCode(), process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }

    Outcome run_office(const QStringList& options) {
        return run(QStringList{"run", "office.mullion", "--samples", "3000"} + options);
    }

    QTemporaryDir folder;
};

} // namespace

TEST_F(CommandLine, EveryListedExampleRuns) {
    const QStringList lines = QString::fromStdString(run({"example"}).out).split('\n', Qt::SkipEmptyParts);
    EXPECT_GE(lines.size(), 4);
    for (const QString& line : lines) {
        write_file(folder.filePath("żółć.mullion"),
                   QByteArray::fromStdString(run({"example", line.section(' ', 0, 0)}).out));
        const Outcome outcome = run({"run", "żółć.mullion", "--samples", "500"});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_THAT(outcome.out, HasSubstr(line.section(' ', 1).trimmed().toStdString()));
    }
    EXPECT_EQ(run({"example", "ofice"}).status, 2);
}

TEST_F(CommandLine, JsonHasTheProjectsShapeAndItsWarnings) {
    const Outcome outcome = run_office(
        {"--json", "--seed", "7", "--set", "/panes/window/shading_mm=10", "--set", "/fires/design fire/type=iso834"});
    const QJsonDocument json = outcome.json();
    EXPECT_NEAR(json["diagrams"]["corridor wall"]["reliability"][3].toDouble(), 0.9574, 1e-4);
    EXPECT_NEAR(json["members"]["floor beam"]["critical_temperature_c"]["normal"].toDouble(), 683.9, 0.1);
    EXPECT_TRUE(json["members"]["floor beam"]["passes"].isNull());
    EXPECT_EQ(json["simulation"].toObject(), (QJsonObject{{"samples", 3000}, {"seed", 7}}));
    EXPECT_EQ(json["warnings"][0]["item"].toString(), "/panes/window");
    EXPECT_THAT(outcome.err, HasSubstr("warning: office.mullion: /panes/window/shading_mm"));
}

TEST_F(CommandLine, TheSameSeedGivesTheSameBytesOnAnyNumberOfThreads) {
    const std::string one = run_office({"--json", "--threads", "1"}).out;
    EXPECT_EQ(run_office({"--json", "--threads", "4"}).out, one);
    EXPECT_NE(run_office({"--json", "--seed", "2"}).json()["panes"],
              QJsonDocument::fromJson(QByteArray::fromStdString(one))["panes"]);
}

TEST_F(CommandLine, BadInputIsStatusTwoWithTheFileThePlaceAndTheCause) {
    const std::vector<std::pair<QString, std::string>> cases = {
        {"/panes/window/thickness_mm=-6", "/panes/window/thickness_mm: Thickness must be"},
        {"/panes/window/thikness_mm=6", "/panes/window/thikness_mm: unknown key"},
        {"/panes/window/fire=none", "/panes/window/fire: there is no fire"},
        {"/simulation/duration_min=0", "/simulation/duration_min: Duration must be"},
        {"/version=2", "/version: the file has format version 2"}};
    for (const auto& [change, message] : cases) {
        const Outcome outcome = run_office({"--json", "--set", change});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err, HasSubstr("office.mullion: " + message));
    }
    for (const QStringList& arguments : {QStringList{"run", "missing.mullion"},
                                         {"run", "."},
                                         {"run"},
                                         {"run", "office.mullion", "--samples", "0"},
                                         {"run", "office.mullion", "--jsn"},
                                         {"rnu", "office.mullion"},
                                         {"report", "office.mullion", "-o", "office.mullion"}}) {
        EXPECT_EQ(run(arguments).status, 2) << arguments.join(' ').toStdString();
    }
}

TEST_F(CommandLine, CsvHoldsEveryCurveAndKeepsNamesAsText) {
    write_file(folder.filePath("p.mullion"),
               R"({"format": "mullion", "version": 1, "components": {"c": {"life_min": 50}, "C": {"life_min": 70}},
        "diagrams": {"=../x": {"blocks": {"@b": {"component": "c"}}, "links": [["start", "@b"], ["@b", "end"]]}}})");
    ASSERT_EQ(run({"run", "p.mullion", "--csv", "out/put"}).status, 0);
    const auto text_of = [this](const QString& name) {
        return contents_of(folder.filePath("out/put/" + name + ".csv")).toStdString();
    };
    EXPECT_THAT(text_of("diagram_x_survival"), HasSubstr("Time (min),Reliability Q\r\n0,1\r\n"));
    EXPECT_THAT(text_of("diagram_x_importance"), HasSubstr("\r\n'@b,"));
    EXPECT_THAT(text_of("verdicts"), HasSubstr(",'=../x,"));
    EXPECT_NE(text_of("part_c_survival 2"), text_of("part_c_survival"));
    EXPECT_EQ(run({"run", "p.mullion", "--csv", "p.mullion/out"}).status, 1);
}

TEST_F(CommandLine, ScramReadsAFaultTreeToTheSameProbability) {
    const QStringList odd_name{
        "--set",
        R"(/diagrams/vote={"blocks": {"<a> & b": {"component": "a"}, "b": {"component": "b"}, "c": {"component": "c"}, "v": {"inputs_needed": 2}},)"
        R"( "links": [["start", "<a> & b"], ["start", "b"], ["start", "c"], ["<a> & b", "v"], ["b", "v"], ["c", "v"], ["v", "end"]]})"};
    for (const auto& [example, diagram, more] : {std::tuple("office", "corridor wall", QStringList()),
                                                 {"lesson-7-bridge", "bridge", {}},
                                                 {"lesson-7-bridge", "vote", odd_name},
                                                 {"lesson-2-hazard", "one seal", {}}}) {
        write_file(folder.filePath("p.mullion"), QByteArray::fromStdString(run({"example", example}).out));
        write_file(folder.filePath("tree.xml"),
                   QByteArray::fromStdString(run(QStringList{"fault-tree", "p.mullion", diagram} + more).out));
        QProcess scram;
        scram.start("scram", {"--probability", "true", folder.filePath("tree.xml")});
        ASSERT_TRUE(scram.waitForFinished(60'000) && scram.exitCode() == 0)
            << "this test needs scram: " << scram.readAllStandardError().toStdString();
        const double found = QString(scram.readAllStandardOutput())
                                 .section("<sum-of-products", 1)
                                 .section("probability=\"", 1)
                                 .section('"', 0, 0)
                                 .toDouble();
        const double own = 1 - run(QStringList{"run", "p.mullion", "--json", "--samples", "100"} + more)
                                   .json()["diagrams"][diagram]["reliability_at_required_time"]
                                   .toDouble();
        EXPECT_NEAR(found, own, 1e-5 * own) << diagram;
    }
    EXPECT_THAT(run({"fault-tree", "p.mullion", "none"}).err, HasSubstr("no diagram named “none”"));
}

TEST_F(CommandLine, ALessonIsWrittenUnlessAStepNamesNothing) {
    write_file(folder.filePath("p.mullion"), QByteArray::fromStdString(run({"example", "lesson-1-series"}).out));
    EXPECT_EQ(run({"lesson", "p.mullion", "-o", "h.pdf", "--handout"}).status, 0);
    EXPECT_THAT(poppler("pdftotext", {folder.filePath("h.pdf"), "-"}), HasSubstr("Solution: Mend the frame"));
    const Outcome refused =
        run({"lesson", "p.mullion", "-o", "s.pdf", "--set", "/lecture/steps/1/item=/diagrams/gone"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("step 2: there is no item “/diagrams/gone”"));
}

TEST_F(CommandLine, ImportFireAsksForAColumnAveragesAndTakesASecondFile) {
    write_file(folder.filePath("devc.csv"), "s,C,C\nTime,\"TC a\",\"TC b\"\n0,20,20\n30,20,22\n630,500,700\n");
    write_file(folder.filePath("hrr.csv"), "s,kW,kW\nTime,HRR,Q_RADI\n0,0,0\n30,0,0\n1230,2400,-9\n");
    const Outcome asking = run({"import-fire", "devc.csv"});
    EXPECT_EQ(asking.status, 2);
    EXPECT_THAT(asking.err, HasSubstr("“TC a” and “TC b” (with --gas)"));
    const Outcome read =
        run({"import-fire", "devc.csv", "--gas", "tc a", "--gas", "b", "--hrr-file", "hrr.csv", "--time-zero", "30"});
    EXPECT_EQ(read.json()["time_s"].toArray(), (QJsonArray{0, 600}));
    EXPECT_EQ(read.json()["gas_c"].toArray(), (QJsonArray{21, 600}));
    EXPECT_EQ(read.json()["hrr_kw"].toArray(), (QJsonArray{0, 1200}));
    EXPECT_EQ(run_office({"--set", "/fires/design fire=" + QString::fromStdString(read.out)}).status, 0);
    EXPECT_EQ(run({"import-fire", "devc.csv", "--gas", "b", "--gas-unit", "kW"}).status, 2);
}

TEST_F(CommandLine, FitPrintsALawOrSaysThatThereIsTooLittleData) {
    write_file(folder.filePath("tests.csv"), "time,status\n60,failed\n70,failed\n50,survived\n");
    const Outcome fitted = run({"fit", "tests.csv", "--distribution", "Exponential"});
    EXPECT_NEAR(fitted.json()["mean"].toDouble(), 90, 1e-4);
    EXPECT_THAT(fitted.err, HasSubstr("only 2 failures"));
    write_file(folder.filePath("tests.csv"), "time\n60\n");
    EXPECT_THAT(run({"fit", "tests.csv"}).err, HasSubstr("tests.csv: too little data"));
}

TEST_F(CommandLine, AProjectSavedByNotepadOpens) {
    const QString text = QString::fromUtf8(contents_of(folder.filePath("office.mullion")))
                             .replace("\n", "\r\n")
                             .prepend(QChar::ByteOrderMark);
    const std::string expected = run_office({"--json"}).out;
    for (const QByteArray& bytes : {text.toUtf8(), QByteArray(QStringEncoder(QStringEncoder::Utf16LE).encode(text))}) {
        write_file(folder.filePath("office.mullion"), bytes);
        EXPECT_EQ(run_office({"--json"}).out, expected);
    }
}

TEST_F(CommandLine, CheckTurnsAFailedVerdictIntoStatusThree) {
    const QStringList longer = {"--set", "/diagrams/corridor wall/required_time_min=90"};
    EXPECT_EQ(run_office({"--check"}).status, 0);
    EXPECT_EQ(run_office(longer).status, 0);
    EXPECT_EQ(run_office(longer + QStringList{"--check"}).status, 3);
}

TEST_F(CommandLine, TheReportNeedsNoDisplayAndTheWindowSaysThatItDoes) {
    EXPECT_EQ(run({"report", "office.mullion", "--samples", "500", "-o", "out.pdf"}).status, 0);
    EXPECT_THAT(poppler("pdftotext", {folder.filePath("out.pdf"), "-"}),
                HasSubstr("Holds 60 min of “design fire” with 95.7"));
    const Outcome unwritable = run({"report", "office.mullion", "--samples", "500", "-o", "no/such/out.pdf"});
    EXPECT_EQ(unwritable.status, 1);
    EXPECT_THAT(unwritable.err, HasSubstr("no/such/out.pdf"));
    EXPECT_THAT(run({}).err, HasSubstr("no display"));
}

TEST_F(CommandLine, TheReportTakesItsOptionsAndCarriesTheFilesFingerprint) {
    const QStringList report{"report", "office.mullion", "--samples", "500", "-o", "out.pdf"};
    ASSERT_EQ(run(report + QStringList{"--paper", "letter", "--without", "/panes/window", "--without", "steps"}).status,
              0);
    const std::string hash = run({"fingerprint", "office.mullion", "--samples", "500"}).out;
    ASSERT_EQ(hash.size(), 65);
    EXPECT_THAT(poppler("pdftotext", {folder.filePath("out.pdf"), "-"}),
                testing::AllOf(HasSubstr(hash), testing::Not(HasSubstr("Time of fallout"))));
    EXPECT_THAT(poppler("pdfinfo", {folder.filePath("out.pdf")}), HasSubstr("(letter)"));

    const QByteArray earlier = contents_of(folder.filePath("out.pdf"));
    EXPECT_THAT(run(report + QStringList{"--without", "step"}).err, HasSubstr("the nearest is “steps”"));
    EXPECT_THAT(run(report + QStringList{"--logo", "office.mullion"}).err, HasSubstr("PNG, JPEG and SVG will do"));
    EXPECT_EQ(contents_of(folder.filePath("out.pdf")), earlier);
}

TEST_F(CommandLine, AReportServesAsItsProject) {
    ASSERT_EQ(run({"report", "office.mullion", "-o", "out.pdf", "--samples", "3000"}).status, 0);
    EXPECT_EQ(run({"run", "out.pdf", "--json"}).out, run_office({"--json"}).out);
    EXPECT_THAT(poppler("pdftotext", {folder.filePath("out.pdf"), "-"}),
                HasSubstr(run({"fingerprint", "out.pdf"}).out));
    EXPECT_EQ(run({"report", "out.pdf", "-o", "out.pdf"}).status, 2);
    ASSERT_EQ(run({"report", "out.pdf", "-o", "bare.pdf", "--without", "project"}).status, 0);
    const Outcome refused = run({"run", "bare.pdf"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("bare.pdf: this PDF holds no Mullion project"));
}

TEST_F(CommandLine, ASweepIsCsvUnderItsPointers) {
    const QStringList asked{"sweep",    "office.mullion",           "--vary", "/risks/office/area_m2=1:79:3",
                            "--result", "/risks/office/target_beta"};
    const Outcome outcome = run(asked + QStringList{"/members/floor beam/critical_temperature_c/normal"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_THAT(
        outcome.out,
        testing::MatchesRegex(
            "/risks/office/area_m2,/risks/office/target_beta,/members/floor beam/critical_temperature_c/normal\n"
            "1,,\n40,1\\.396[0-9]*,683\\.9[0-9]*\n79,1\\.737[0-9]*,678\\.[0-9]*\n"));
    for (const auto& [vary, message] : {std::pair("/risks/office/area_m2=1:79", "FROM:TO:COUNT"),
                                        {"/risks/office/area_m2=1:79:1", "--vary: Values must be"},
                                        {"/risks/ofice/area_m2=1:79:3", "did you mean “office”"}}) {
        const Outcome refused = run(QStringList(asked).replaceInStrings(asked[3], vary));
        EXPECT_EQ(refused.status, 2);
        EXPECT_THAT(refused.err, HasSubstr(message));
    }
}

TEST_F(CommandLine, SamplesAreWrittenAndTheirLimitIsStated) {
    EXPECT_EQ(run_office({"--samples-csv", "out"}).status, 0);
    EXPECT_EQ(contents_of(folder.filePath("out/pane_window_samples.csv")).count('\n'), 3001);
    const Outcome refused = run({"run", "office.mullion", "--samples", "10000001"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("10,000,000"));
}

} // namespace mullion::ui::test
