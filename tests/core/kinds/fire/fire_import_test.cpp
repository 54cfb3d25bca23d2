#include "core/base/words.h"
#include "core/kinds/fire/fire_columns.h"
#include "core/kinds/fire/fire_import.h"
#include "tests/core/imports.h"
#include "tests/core/support.h"

#include <fstream>
#include <random>

namespace mullion::test {
namespace {

using testing::HasSubstr;
using namespace std::string_literals;

std::string utf16_of(const std::u16string& text, bool little_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += {static_cast<char>(little_endian ? unit % 256 : unit / 256),
                  static_cast<char>(little_endian ? unit / 256 : unit % 256)};
    }
    return bytes;
}

class TableFiles : public testing::Test {
protected:
    ~TableFiles() override {
        std::error_code ignored;
        std::filesystem::remove(file, ignored);
    }

    std::filesystem::path file =
        std::filesystem::temp_directory_path() / ("mullion-" + std::to_string(std::random_device()()));
};

} // namespace

TEST(FireImport, ReadsTheOutputOfFireModels) {
    const std::vector<double> heat = {0, 400, 2200};
    expect_the_curve("s,C,m\nTime,\"HGL Temp, room\",\"HGL Height\"\n 0.0E+000, 2.0E+001, 2.1\n 1.5E+002, 3.105E+002, "
                     "1.0\n 1.2E+003, 1.05E+003, 0.5\n");
    expect_the_curve(
        "Time,LLT_1,ULT_1,ULT_2,HRR_E1,HRR_1\nSimulation Time,Lower Layer Temperature,Upper Layer Temperature,Upper "
        "Layer Temperature,HRR Expected,HRR Actual\n"
        "Time,Room 1,Room 1,Room "
        "2,Fire,Fire\ns,C,C,C,W,W\n0,20,20,20,0,0\n150,25,310.5,30,5e5,4e5\n1200,90,1050,80,3e6,0.22E+07\n",
        heat);
    expect_the_curve("Time,ULT_1,PRS_1,HRR_1,\n.0E+00,.2E+02,-.14E-13,0,\n150,310.5,0,4e5,\n1200,1050,0,2.2D+06,\n",
                     heat);
    expect_the_curve("#TIME,#ROOM#TEMPERATURE#C#Lowerlayertemperature,#ROOM#TEMPERATURE#K#Upperlayertemperature\n0,20,"
                     "293.15\n150,22,583.65\n1200,50,1323.15\n");
}

TEST(FireImport, SeparatorsMarksEncodingsAndLineEndsChangeNothing) {
    for (const std::string& text :
         {"Versuch 3 \x96 B\xfcro;\r\nRaum;12\r\n;\r\nZeit [min];Temperatur [\xb0"s +
              "C]\r\n0;20\r\n\r\n2,5;310,5\r\n20;1.050\r\n",
          "\xef\xbb\xbfTIME (S),GAS (DEG C)\r0,20\r150,310.5\r1200,1050"s, "sep=|\nt|T\n0|20\n150|310.5\n1200|1050\n"s,
          "Furnace log\n\ntime_min   temp_K\n  0\t 293.15\n  2.5  583.65\n 20   1323.15\n"s,
          "\"Time\n(s)\",\"Gas \"\"mean\"\" (°C)\"\n\"0\",\"20\"\n\"150\",\"310,5\"\n\"1 200\",\"1 050\"\n"s,
          "Gas (℃)\tNote\tTime （min）\n２０\tstart\t0\n310.5\t\t2.5\n1,050.0\tend, cooled\t20\n"s,
          "0\t20\n150\t310,5\n1200\t1050\n"s, "Time,Gas\n1200,1050\n150,310.5\n0,20\n"s,
          "Scan,Time,Gas\n1,0,20\n2,150,310.5\n3,1200,1050\n"s,
          utf16_of(u"\ufeffTime (s)\tGas (°F)\r\n0\t68\r\n150\t590.9\r\n1200\t1922\r\n", true),
          utf16_of(u"Czas [h];T [°C]\n0;20\n0,041666666667;310,5\n0,333333333333;1050\n", false)}) {
        expect_the_curve(text);
    }
}

TEST(FireImport, HeadingsBetweenBlanksStayOverTheirColumns) {
    for (const std::string head :
         {"# Time(min) Gas(C)", "# Time (min) Gas (deg C)", "Elapsed time min   Gas temperature"}) {
        expect_the_curve(head + "\n0 20\n2.5 310.5\n10\n20 1050\n");
    }
    EXPECT_THAT(remarks_on("Elapsed time min Gas temperature\n0 20\n2.5 310.5\n20 1050\n"), HasSubstr("--time"));
}

TEST(FireImport, UnitsAreFoundInOddPlaces) {
    expect_the_curve("Temps (mn),TempF\n0,68\n2.5,590.9\n20,1922\n");
    expect_the_curve("Time,Gas (°F),Ratio\nmin,-,-\n0,68,1\n2.5,590.9,1\n20,1922,1\n");
    expect_the_curve(
        "Width,Height\n3,2.4\nTime (min from ignition),Temp (Type K)\n0,20\n2.5,310.5\n7,9.9E+37\n20,1050\n");
    expect_the_curve("Time (s),Furnace temperature rise (K)\n0,0\n150,290.5\n1200,1030\n");
    EXPECT_EQ(read_table("Time,Temperature (°F),,\n,TC1,TC2,TC3\n0,68,68,68\n").columns.back().unit.value().symbol,
              "°F");
    EXPECT_THAT(remarks_on("All times in minutes\nTime,Gas\n0,20\n5,600\n"), HasSubstr("the file mentions min"));
    EXPECT_THAT(remarks_on("Test of 60 min\nTime,Gas\n0,20\n500,600\n"), HasSubstr("so s is assumed"));
    EXPECT_THAT(remarks_on("Time,Gas,Q (kW)\n0,20,0\n500,600,900\n"), HasSubstr("no heat release is taken"));
    EXPECT_THAT(remarks_on("Time,ULT_1,HRR_1,HRR_2\n0,20,0,0\n500,600,9e5,9e5\n"),
                HasSubstr("leaves out the other fires"));
}

TEST(FireImport, ClockTimesBecomeSeconds) {
    expect_the_curve("Time,Gas (C)\n11:59:00 AM,20\n12:01:30 PM,310.5\n12:19:00 PM,1050\n");
    expect_the_curve("Time (mm:ss),Gas (C)\n0:00,20\n2:30,310.5\n20:00,1050\n");
    expect_the_curve("Time,Gas (C)\n00:00:00,20\n00:02:30,310.5\n00:20:00,1050\n");
    expect_the_curve("Time;Gas (C)\n31.12.2025 23:59:00;20\n01.01.2026 00:01:30;310,5\n01.01.2026 00:19:00;1050\n");
    expect_the_curve("Time,Gas (C)\n2026-03-01T10:00:00Z,20\n2026-03-01T10:02:30Z,310.5\n2026-03-01T10:20:00Z,1050\n");
    expect_the_curve("Time (min),Gas (C)\n0:00,20\n2:30,310.5\n20:00,1050\n");
    EXPECT_THAT(remarks_on("Time,Gas (C)\n0:00,20\n2:30,310.5\n20:00,1050\n"), HasSubstr("could be h:mm or m:ss"));
}

TEST(FireImport, WhatIsLeftOutIsCounted) {
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"Time,Gas (C)\n0,20\n60,NaN\n90,#DIV/0!\n150,310.5\n1200,1050\nMax,1050\n", "3 rows skipped"},
        {"Time,Gas (C)\nabout 0,19\n0,20\n150,310.5\n1200,1050\n", "1 row skipped"},
        {"Time,Gas (C)\n,19\n0,20\n150,310.5\n1200,1050\n", "1 row skipped"},
        {"Time,Gas (C)\n-60,18\n-30,19\n0,20\n150,310.5\n1200,1050\n", "2 rows before time zero"},
        {"s,C\nTime,TC\n0,20\n160,900\n200,990\n150,310.5\n1200,1050\n", "later rows replace 2 earlier ones"}};
    for (const auto& [text, remark] : cases) {
        expect_the_curve(text);
        EXPECT_THAT(remarks_on(text), HasSubstr(remark));
    }
}

TEST(FireImport, LoggersPreamblesAndStampsAreReadPast) {
    expect_the_curve(
        "Name:,Furnace\nDate:,4/21/2024 1:39:54 PM\nChannel,Name,Range\n101,a,100\n102,b,100\n103,c,100\nScan,Time,101 "
        "(C),Alarm 101 (-)\n"
        "1,4/21/2024 23:59:00:460,20,0\n2,4/22/2024 00:01:30:460,310.5,0\n3,4/22/2024 00:19:00:460,1050,0\n");
    expect_the_curve(
        "Sampling,1min\nCH,Input,Span\nCH1,TEMP,1200.0\nCH2,OFF,1200.0\nData\nNumber,Date&Time,ms,CH1\nNO.,Time,ms,"
        "degC\n"
        "1,2024/04/21 13:39:54,0,+20.0\n2,2024/04/21 13:42:24,0,+310.5\n3,2024/04/21 13:59:54,0,+1050.0\n");
    expect_the_curve("LabVIEW Measurement\t\nTime\t13:39:54.46\nSamples\t3\t\nY_Unit_Label\tDeg "
                     "F\t\nDelta_X\t60.0\t\n***End_of_Header***\t\t\n"
                     "X_Value\tTemperature\tComment\n0\t68\n150\t590.9\n1200\t1922\n");
    expect_the_curve(
        "Time,Gas\n2026-03-01T10:00:00+01:00,20\n2026-03-01T10:02:30+01:00,310.5\n2026-03-01T10:20:00+01:00,1050\n");
    // Only the preamble's rows end in a tab.
    expect_the_curve("Channels\t1\t\nSamples\t3\t\nX_Dimension\tTime\t\nX0\t0.0\t\nDelta_X\t60.0\t\n"
                     "X_Value\tTemperature\tComment\n0\t20\n150\t310.5\n1200\t1050\n");
    expect_the_curve("Time,Gas\n0 min,20 °C\n150 s,310.5 °C\n20 min,1050 °C\n");
    expect_the_curve("Time (mm:ss),Gas\n0:00:00,20\n2:30:00,310.5\n20:00:00,1050\n");
    // A remark between two shapes of row leaves the first rows in the table.
    expect_the_curve("Time,Gas (C),Load (kN)\n0,20,\nburners,on,now\n150,310.5,3\n1200,1050,4\n");
}

TEST(FireImport, TheFiresOwnColumnsAreTaken) {
    expect_the_curve("Time,ULT_1,ULT_2\n0,20,20\n150,21,310.5\n1200,60,1050\n");
    expect_the_curve("Time,Ambient,TC\n0,20,20\n150,21,310.5\n1200,22,1050\n");
    expect_the_curve("Time (s),Gas (C),Time (min),HRR (kW)\n0,20,0,0\n150,310.5,5,800\n1200,1050,20,2200\n",
                     {0, 400, 2200});
    for (const std::string head :
         {"HRR (kW),Time HRR (min),Gas (C),Time (s)", "HRR (kW),Time (min),Gas (C),Time (s)"}) {
        expect_the_curve(head + "\n0,0,20,0\n800,5,310.5,150\n2200,20,1050,1200\n", {0, 400, 2200});
    }
    expect_the_curve("Time,ULT_1,HRR_1\n0,20,0.512345-155\n150,310.5,4e5\n1200,1050,1e-999\n", {0, 400, 0});
    EXPECT_THAT(remarks_on("Time,TC\n0,20\n600,24\n"), HasSubstr("rises by only 4 K"));
}

TEST(FireImport, UnitsAndRisesAreFoundInOddHeadings) {
    expect_the_curve("Time (s),\"K-Type, °F (S/N: 123)\"\n0,68\n150,590.9\n1200,1922\n");
    expect_the_curve("Time (s),RECORD,Furnace\nTS,RN,Deg F\n0,1,68\n150,2,590.9\n1200,3,1922\n");
    for (const std::string head : {"ΔT (K)", "Temp above ambient (C)"}) {
        expect_the_curve("Time (s)," + head + "\n0,0\n150,290.5\n1200,1030\n");
    }
    EXPECT_THAT(remarks_on("Time,Channel,Temp\n0,Gas,20\n0,Air,20\n300,Gas,576\n300,Air,20\n"),
                HasSubstr("a column of its own"));
    EXPECT_THAT(remarks_on("Time,Gas\n0,20.0\n600,739.0\n1200,78"), HasSubstr("cut short"));
}

TEST(FireImport, AChannelThatLeapsAwayFromTheOthersIsLeftOutOfTheMean) {
    for (const std::string dead : {"22.1", "1372"}) {
        const DataTable table =
            read_table(replaced("Time (s),A,B\n0,20,20\n600,678,680\n900,739,#\n1200,781,#\n", "#", dead));
        EXPECT_EQ(import_fire({.gas = Channel{.table = &table, .columns = {1, 2}}}).fire.gas_c.get(),
                  (std::vector{20.0, 679.0, 739.0, 781.0}));
    }
}

TEST(FireImport, ADeadChannelIsLeftOutAndNamed) {
    for (const std::string dead : {"-999", "-99.9", "9999", "3276.7", "0"}) {
        const DataTable table = read_table("Time (s),A (C),B (C)\n0,20,20\n150,310,311\n1200,1050," + dead + '\n');
        const ImportedFire imported = import_fire({.gas = Channel{.table = &table, .columns = {1, 2}}});
        expect_the_curve(imported);
        EXPECT_THAT(imported.notes, testing::Contains(HasSubstr("“B (C)” reads"))) << dead;
    }
    const DataTable loose = read_table("Time (s),A (C),B (C)\n0,20,20\n600,800,25\n");
    EXPECT_THAT(import_fire({.gas = Channel{.table = &loose, .columns = {1, 2}}}).notes,
                testing::Contains(HasSubstr("pulls the mean down")));
}

TEST(FireImport, ALastLineIsDroppedOnlyIfItIsCut) {
    const std::string whole =
        "Time,Gas (C),Load (kN)\n0,2.000E+01,1.0E+00\n150,3.105E+02,1.0E+00\n1200,1.050E+03,1.0E+00";
    expect_the_curve(whole);
    for (const std::string cut : {"\n18", "\n1800,1.1", "\n1800,1.100E+03,1.", "\n1800,1.100E+03,1.0E+0"}) {
        expect_the_curve(whole + cut);
        EXPECT_THAT(remarks_on(whole + cut), HasSubstr("line 5 is cut short"));
    }
    expect_the_curve("Time,Gas\n0,20.0\n150,310.5\n1200,1050");
    expect_the_curve(
        import_of(read_table("Time,Gas\n0,20\n9,9\n150,310.5\n1200,1050\n0,20\n60,300\n", {.skipped_lines = "3, 6-"})));
    EXPECT_THROW(read_table(whole, {.skipped_lines = "3-x"}), FormatError);
}

TEST(FireImport, NoUnitIsAssumedInSilence) {
    EXPECT_THAT(remarks_on("Time,Gas,HRR\n0,293,0\n30,900,2e6\n60,1200,3e6\n"),
                testing::AllOf(HasSubstr("so s is assumed"), HasSubstr("so kW is assumed"),
                               HasSubstr("looks like kelvin"), HasSubstr("looks like minutes"),
                               HasSubstr("looks like watts")));
    EXPECT_EQ(remarks_on("Time (s),Gas (°C)\n0,20\n600,700\n"), "{}");
}

TEST(FireImport, WhatIsAmbiguousIsRefusedWithItsCause) {
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"Time;Gas\n0;20\n600;1.049\n", "line 3: “1.049” could have decimals or thousands"},
        {"Time,Gas\n0,20,5\n600,700,5\n", "decimal commas"},
        {"Time,TC1,TC2\n0,20,20\n600,700,710\n", "from “TC1” and “TC2” --gas"},

        {"Time,Gas (K)\n0,20\n600,700\n", "line 2: the gas temperature comes to −253.15 °C"},
        {"Time,Gas\n0,20\n60,300\n120,400\n180,500\n0,20\n60,250\n", "line 6: time runs back"},
        {"Time,Gas\nt0,20\nt5,600\n", "text such as “t0”"},
        {"Time,Ambient (C)\n0,20\n600,24\n",
         "no column looks like the gas; choose one from “Time” and “Ambient (C)” --gas"},
        {"Time (min),Gas\n0,20\n0.003472222222,600\n", "fractions of a day"},
        {"Time,Gas\n0:00:00,20\n5:00:00,500\n30:00:00,800\n", "may be minutes and seconds"},
        {"Time,Gas\n0,20\n60,300\n120,400\n180,500\nAverage\n90,305\n", "line 7: time runs back"},
        {"Time,Gas\n45356.5,20\n45356.51,600\n", "may be dates"},
        {"Time (ticks),Gas\n0,20\n500,600\n", "not a known unit of time"},
        {"Time,Gas\n0,20\n", "at least two rows"},
        {"Time,Gas\n", "no rows of numbers"},
        {"", "nothing in it"},
        {"\x89PNG\r\n\x1a\n\0\0"s, "not a text file"},
        {"\xd0\xcf\x11\xe0", "save it as .xlsx"},
        {"PK\x03\x04 cut short", "damaged"}};
    for (const auto& [text, cause] : cases) {
        EXPECT_THAT(remarks_on(text), HasSubstr(cause)) << text;
    }
    EXPECT_EQ(import_of(read_table("Time;Gas\n0;20\n600;1.049\n", {.decimal_mark = ','})).fire.gas_c.back(), 1049);
}

TEST(FireImport, AColumnIsFoundByAHeadingOrAUniquePartOfOne) {
    const DataTable table = read_table("C1,C2,C10\nTIME,TC 1 top,TC 10\n0,1,2\n");
    EXPECT_EQ(table.column_named("c1"), 0U);
    EXPECT_EQ(table.column_named("top"), 1U);
    EXPECT_EQ(table.column_named("#3"), 2U);
    EXPECT_THROW(table.column_named("TC"), FormatError);
    EXPECT_THROW(table.column_named("gas"), FormatError);
}

TEST(FireImport, ReadingReportsProgressAndCanBeCancelled) {
    std::string text = "Time,Gas\n";
    for (int row = 0; row < 5000; ++row) {
        text += std::to_string(row) + ",20\n";
    }
    Cancellation cancellation;
    double reached = 0;
    const auto stop_halfway = [&](double share) { (reached = share) > 0.5 ? cancellation.request() : void(); };
    EXPECT_THROW(read_table(text, {.cancellation = &cancellation, .progress = stop_halfway}), Cancelled);
    EXPECT_NEAR(reached, 0.55, 0.06);
}

TEST_F(TableFiles, OzonesTouchingColumnsAreTakenByPosition) {
    file += ".PRI";
    std::ofstream(file) << "Results of a run\nof some version\n"
                        << "       0.0       0.0      20.0      20.0       2.0       0.0       0.0       0.0\n"
                        << "     150.0       0.0     310.5      20.0       2.0       0.0       0.0  400000.0\n"
                        << "    1200.0       0.0    1050.0      20.0       2.0       0.0       0.018025000.0\n";
    expect_the_curve(import_of(load_table(file)), {0, 400, 18025});
}

TEST_F(TableFiles, AFileBeyondTheLimitIsRefusedUnread) {
    std::ofstream(file) << "Time,Gas\n";
    std::filesystem::resize_file(file, largest_table_bytes + 1);
    EXPECT_THAT([this] { load_table(file); }, testing::ThrowsMessage<FormatError>(HasSubstr("limit of 500 MB")));
}

} // namespace mullion::test
