#include "tests/ui/window_fixture.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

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

TEST_F(CommandLine, CheckTurnsAFailedVerdictIntoStatusThree) {
    const QStringList longer = {"--set", "/diagrams/corridor wall/required_time_min=90"};
    EXPECT_EQ(run_office({"--check"}).status, 0);
    EXPECT_EQ(run_office(longer).status, 0);
    EXPECT_EQ(run_office(longer + QStringList{"--check"}).status, 3);
}

TEST_F(CommandLine, TheReportNeedsNoDisplayAndTheWindowSaysThatItDoes) {
    EXPECT_EQ(run({"report", "office.mullion", "--samples", "500", "-o", "out.pdf"}).status, 0);
    EXPECT_THAT(poppler("pdftotext", {folder.filePath("out.pdf"), "-"}), HasSubstr("Holds 60 min with 95.7"));
    const Outcome unwritable = run({"report", "office.mullion", "--samples", "500", "-o", "no/such/out.pdf"});
    EXPECT_EQ(unwritable.status, 1);
    EXPECT_THAT(unwritable.err, HasSubstr("no/such/out.pdf"));
    EXPECT_THAT(run({}).err, HasSubstr("no display"));
}

} // namespace mullion::ui::test
