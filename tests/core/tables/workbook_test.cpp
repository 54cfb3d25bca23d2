#include "core/profile/dxf_import.h"
#include "tests/core/drawings.h"
#include "tests/core/imports.h"
#include "tests/core/support.h"

#include <fmt/core.h>
#include <zip.h>

#include <cstdlib>
#include <fstream>
#include <random>

namespace mullion::test {
namespace {

std::string zipped(const std::map<std::string, std::string>& parts) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* zip = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, text] : parts) {
        zip_file_add(zip, name.c_str(), zip_source_buffer(zip, text.data(), text.size(), 0), 0);
    }
    EXPECT_EQ(zip_close(zip), 0);
    std::string bytes(100'000, '\0');
    zip_source_open(memory);
    bytes.resize(zip_source_read(memory, bytes.data(), bytes.size()));
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

/// Sheets are named S0, S1 and so on; one that starts with "hidden" is.
std::string xlsx_of(const std::vector<std::string>& sheets, const std::string& time_format = "[h]:mm:ss") {
    std::map<std::string, std::string> parts = {
        {"xl/sharedStrings.xml",
         "<sst><si><t>Time</t></si><si><r><t>Gas </t></r><r><t>(°C)</t></r><rPh><t>x</t></rPh></si></sst>"},
        {"xl/styles.xml",
         fmt::format(
             R"(<styleSheet><numFmts><numFmt numFmtId="170" formatCode="{}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="170"/></cellXfs></styleSheet>)",
             time_format)}};
    std::string list;
    std::string relations;
    for (std::size_t i = 0; i < sheets.size(); ++i) {
        const bool is_hidden = sheets[i].starts_with("hidden");
        list += fmt::format(R"(<sheet name="S{0}" state="{1}" r:id="r{0}"/>)", i, is_hidden ? "hidden" : "visible");
        relations += fmt::format(R"(<Relationship Id="r{0}" Target="worksheets/{0}.xml"/>)", i);
        parts[fmt::format("xl/worksheets/{}.xml", i)] =
            "<x:worksheet><x:sheetData>" + sheets[i].substr(is_hidden ? 6 : 0) + "</x:sheetData></x:worksheet>";
    }
    parts["xl/workbook.xml"] = "<workbook><sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
    return zipped(parts);
}

std::string sheet_with_gas(const std::array<std::string, 3>& gas = {"20", "310.5", "1050"}) {
    const auto row = [&](int number, const char* days) {
        return fmt::format(R"(<row r="{0}"><c r="B{0}" s="1"><v>{1}</v></c><c r="D{0}"><f>X</f><v>{2}</v></c></row>)",
                           number, days, gas.at(number - 3));
    };
    return R"(<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="s"><v>1</v></c></row>)" + row(3, "0") +
           row(4, "1.736111111111111E-3") + row(5, "0.01388888888888889");
}

ImportedFire fire_in(const std::string& bytes, const std::string& sheet = "") {
    return import_of(read_table(bytes, {.sheet = sheet, .suitability = suitability_for_a_fire}));
}

testing::Matcher<std::function<void()>> asks(const char* words) {
    return testing::ThrowsMessage<Question>(testing::HasSubstr(words));
}

TEST(Workbook, ATimeIsTheSameInAnyFormat) {
    for (const char* format : {"[h]:mm:ss", "mm:ss", "[m]", "[mm]:ss", "[s]", "[h]", "h:m"}) {
        SCOPED_TRACE(format);
        expect_the_curve(fire_in(xlsx_of({sheet_with_gas()}, format)));
    }
}

TEST(Workbook, TheSheetWithTheFireIsReadAndTheOthersAreNamed) {
    const std::string cover = R"(<row><c t="inlineStr"><is><t>Job</t></is></c><c><v>1.234</v></c></row>)";
    const std::string book = xlsx_of({cover, sheet_with_gas({"20", "21", "22"}),
                                      "hidden" + sheet_with_gas({"20", "900", "900"}), sheet_with_gas(), ""});
    expect_the_curve(fire_in(book));
    EXPECT_THAT(fire_in(book).notes,
                testing::Contains("the sheet “S3” is read, and not “S0”, “S1”, “S2” (hidden) or “S4” (no numbers)"));
    EXPECT_EQ(read_table(book, {.sheet = "s0"}).columns.back().values, std::vector{1.234});
    EXPECT_THAT([&] { fire_in(book, "S9"); }, asks("no sheet named"));
}

TEST(Workbook, NoSheetOrFormulaIsChosenInSilence) {
    const std::string rooms = xlsx_of({sheet_with_gas({"20", "100", "200"}), sheet_with_gas()});
    EXPECT_THAT([&] { fire_in(rooms); }, asks("“S0” and “S1” could each be the one"));
    expect_the_curve(fire_in(rooms, "S1"));
    EXPECT_THAT([] { fire_in(xlsx_of({"hidden" + sheet_with_gas()})); }, asks("is hidden"));
    EXPECT_THAT([] { fire_in(xlsx_of({sheet_with_gas(), "<row>"})); }, asks("but not sheet “S1”"));
    EXPECT_THAT([] { fire_in(xlsx_of({sheet_with_gas({"20", "", "1050"})})); }, asks("line 4: the formula"));
    EXPECT_THAT([] { fire_in(xlsx_of({sheet_with_gas({"", "", ""})})); }, asks("saved without a value"));
}

std::string ods_of(const std::string& rows, const std::string& style = "shown") {
    return zipped({{"content.xml", fmt::format(R"(<office:document-content><office:automatic-styles>
        <style:style style:name="gone"><style:table-properties table:display="false"/></style:style></office:automatic-styles>
        <office:body><office:spreadsheet><table:table table:name="Log" table:style-name="{}">{}</table:table>
        </office:spreadsheet></office:body></office:document-content>)",
                                               style, rows)}});
}

TEST(Workbook, AnOdsSheetIsReadWithItsRepeats) {
    std::string rows = R"(<table:table-row table:number-rows-repeated="3"><table:table-cell/></table:table-row>
        <table:table-header-rows><table:table-row><table:table-cell><text:p>Time</text:p></table:table-cell><table:table-cell table:number-columns-repeated="2"/>
        <table:table-cell><office:annotation><text:p>in K</text:p></office:annotation><text:p>Gas <text:span>(°C)</text:span></text:p></table:table-cell></table:table-row></table:table-header-rows>)";
    for (const auto& [time, gas] : {std::pair("PT00H00M00S", "20"), {"PT00H02M30S", "310.5"}, {"PT20M", "1050"}}) {
        rows += fmt::format(
            R"(<table:table-row><table:table-cell office:time-value="{}"/><table:table-cell table:number-columns-repeated="2"/>
            <table:table-cell office:value="{}"><text:p>1</text:p></table:table-cell><table:table-cell table:number-columns-repeated="16380"/></table:table-row>)",
            time, gas);
    }
    rows += R"(<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>)";
    expect_the_curve(fire_in(ods_of(rows)));
    EXPECT_EQ(read_table(ods_of(rows)).lines.front(), 5);
    EXPECT_THAT([&] { fire_in(ods_of(rows, "gone")); }, asks("is hidden"));
    EXPECT_THROW(
        read_table(ods_of(
            R"(<table:table-row table:number-rows-repeated="4000000000"><table:table-cell office:value="1"/></table:table-row>)")),
        FormatError);
}

TEST(Workbook, AnXlsFileThatCrashesItsLibraryIsRefused) {
#ifdef _WIN32
    GTEST_SKIP() << "The guard needs fork, so on Windows this file does crash the program.";
#endif
    std::string bytes = test_data("three-sheets.xls");
    bytes.at(987) = '\xff';
    bytes.at(2028) = '\xff';
    bytes.at(2373) = '\x7f';
    EXPECT_THROW(read_table(bytes), FormatError);
}

TEST(Workbook, AnXlsSheetIsReadOrSaysWhatItHides) {
    const std::string book = test_data("three-sheets.xls");
    expect_the_curve(fire_in(book, "clock"));
    EXPECT_THAT([&] { fire_in(book, "elapsed"); }, asks("fractions of a day"));
    EXPECT_THAT([&] { fire_in(book, "formulas"); }, asks("may hold formulas"));
    EXPECT_THROW(read_table(book.substr(0, 700)), FormatError);
}

/// A folder with letters that no code page but UTF-8 has together. It is also the temporary one, where .xls is read.
class ForeignFolder : public testing::Test {
protected:
    ForeignFolder() {
        std::filesystem::create_directory(folder_);
        set_temporary_folder(folder_);
    }

    ~ForeignFolder() override {
        set_temporary_folder(usual_);
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }

    std::filesystem::path file_with(const std::string& bytes, const std::string& extension) const {
        std::filesystem::path file = folder_ / path_of("próba θ 試験" + extension);
        std::ofstream(file, std::ios::binary) << bytes;
        return file;
    }

    bool is_the_temporary_folder() const { return std::filesystem::temp_directory_path() / "" == folder_ / ""; }

private:
    static void set_temporary_folder(const std::filesystem::path& folder) {
#ifdef _WIN32
        _wputenv_s(L"TMP", folder.c_str());
#else
        setenv("TMPDIR", folder.c_str(), 1);
#endif
    }

    std::filesystem::path usual_ = std::filesystem::temp_directory_path();
    std::filesystem::path folder_ = usual_ / path_of("Zażółć пожар 防火 🔥 " + std::to_string(std::random_device()()));
};

TEST_F(ForeignFolder, EveryKindOfFileIsReadFromIt) {
    ASSERT_TRUE(is_the_temporary_folder());
    const std::string project = test_data("version-1.mullion");
    EXPECT_EQ(write_project(load_project(file_with(project, ".mullion"))), write_project(read_project(project)));
    expect_the_curve(
        import_of(load_table(file_with("Time (s),Gas (°C)\r\n0,20\r\n150,310.5\r\n1200,1050\r\n", ".csv"))));
    expect_the_curve(import_of(load_table(file_with(xlsx_of({sheet_with_gas()}), ".xlsx"))));
    expect_the_curve(import_of(load_table(file_with(test_data("three-sheets.xls"), ".xls"), {.sheet = "clock"})));
    const std::filesystem::path drawing = file_with(dxf_of(dxf_box(0, 0, 50, 20)), ".dxf");
    EXPECT_EQ(profile::import_dxf(read_file(drawing, profile::largest_dxf_bytes), {"aluminium"}).regions.size(), 1);
}

} // namespace
} // namespace mullion::test
