#include "core/base/narrow_name.h"
#include "core/base/words.h"
#include "core/tables/table_builder.h"
#include "core/tables/workbooks/sheets.h"

#include <fmt/core.h>
#include <freexl.h>

#include <fstream>
#include <random>

#if __has_include(<sys/wait.h>)
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace mullion {
namespace {

/// FreeXL crashes on some damaged files as it opens them, so a child process tries first, where there are such.
bool opens_safely([[maybe_unused]] const std::string& file) {
#if __has_include(<sys/wait.h>)
    const pid_t child = fork();
    if (child == 0) {
        constexpr unsigned int patience_s = 60;
        alarm(patience_s);
        const void* handle = nullptr;
        freexl_open(file.c_str(), &handle);
        freexl_close(handle);
        _exit(0);
    }
    int status = 0;
    return child < 0 || waitpid(child, &status, 0) != child || status == 0;
#else
    return true;
#endif
}

/// FreeXL reads only from a file, which goes with the book.
std::shared_ptr<const void> open_xls(std::string_view bytes) {
    std::random_device random;
    std::error_code failure;
    const std::filesystem::path folder =
        std::filesystem::temp_directory_path(failure) / fmt::format("mullion-{:08x}{:08x}", random(), random());
    if (failure || !std::filesystem::create_directory(folder, failure)) {
        throw FormatError("there is no temporary folder to read it in; save it as .xlsx or .csv");
    }
    std::filesystem::permissions(folder, std::filesystem::perms::owner_all, failure);
    std::ofstream(folder / "book.xls", std::ios::binary) << bytes;
    const void* handle = nullptr;
    const std::string file = narrow_name(folder / "book.xls");
    const int status = opens_safely(file) ? freexl_open(file.c_str(), &handle) : FREEXL_CFBF_READ_ERROR;
    std::shared_ptr<const void> book(handle, [folder](const void* opened) {
        freexl_close(opened);
        std::error_code ignored;
        std::filesystem::remove_all(folder, ignored);
    });
    unsigned int protection = 0;
    if (status != FREEXL_OK || freexl_get_info(handle, FREEXL_BIFF_PASSWORD, &protection) != FREEXL_OK ||
        protection == FREEXL_BIFF_OBFUSCATED) {
        throw FormatError("this Excel file is damaged or encrypted; save it as .xlsx or .csv");
    }
    return book;
}

std::string xls_content_of(const void* book, unsigned int row, unsigned short column) {
    FreeXL_CellValue cell{};
    if (freexl_get_cell_value(book, row, column, &cell) != FREEXL_OK || cell.type == FREEXL_CELL_NULL) {
        return "";
    }
    if (cell.type == FREEXL_CELL_INT || cell.type == FREEXL_CELL_DOUBLE) {
        return stored_number_text(
            fmt::format("{}", cell.type == FREEXL_CELL_INT ? cell.value.int_value : cell.value.double_value));
    }
    return cell.value.text_value != nullptr ? as_utf8(cell.value.text_value) : "";
}

DataTable read_xls_sheet(const void* book, unsigned short sheet, const ReadOptions& options) {
    constexpr unsigned int most_rows = 65'536;
    constexpr unsigned short most_columns = 256;
    unsigned int rows = 0;
    unsigned short columns = 0;
    if (freexl_select_active_worksheet(book, sheet) != FREEXL_OK ||
        freexl_worksheet_dimensions(book, &rows, &columns) != FREEXL_OK || rows > most_rows || columns > most_columns) {
        throw Unreadable("it is damaged");
    }
    const auto walk = [&](const RowVisitor& visit) {
        std::vector<std::string> contents(columns);
        for (unsigned int row = 0; row < rows; ++row) {
            for (unsigned short column = 0; column < columns; ++column) {
                contents[column] = xls_content_of(book, row, column);
            }
            if (!visit_row(visit, row + 1, contents)) {
                return;
            }
        }
    };
    DataTable table = build_table({walk, rows + 1}, options);
    table.hides_formats = true;
    table.notes.emplace_back("an .xls file's formulas read as empty cells, and its hidden sheets as any other");
    for (DataColumn& column : table.columns) {
        if (column.numbers <= 1 && column.words.empty() && table.rows() > 1) {
            column.doubt = Question("the column " + in_quotes(column.name) +
                                        " may hold formulas, which cannot be read from .xls; save it as .xlsx",
                                    "");
        }
    }
    return table;
}

} // namespace

std::vector<Sheet> xls_sheets(std::string_view bytes) {
    const std::shared_ptr<const void> book = open_xls(bytes);
    unsigned int count = 0;
    freexl_get_info(book.get(), FREEXL_BIFF_SHEET_COUNT, &count);
    std::vector<Sheet> sheets;
    for (unsigned int number = 0; number < std::min(count, 1000U); ++number) {
        const auto sheet = static_cast<unsigned short>(number);
        const char* name = nullptr;
        freexl_get_worksheet_name(book.get(), sheet, &name);
        sheets.push_back({name != nullptr ? as_utf8(name) : "", false, [book, sheet](const ReadOptions& options) {
                              return read_xls_sheet(book.get(), sheet, options);
                          }});
    }
    return sheets;
}

} // namespace mullion
