#include "core/tables/workbook.h"

#include "core/base/words.h"
#include "core/tables/table_builder.h"

#include <fmt/chrono.h>
#include <pugixml.hpp>
#include <zip.h>

#include <array>
#include <cmath>
#include <memory>

namespace mullion {
namespace {

/// A sheet's tree in memory takes about five times its text.
constexpr std::size_t largest_part_bytes = std::size_t{256} << 20U;
constexpr std::size_t most_columns = 16'384;

class Archive {
public:
    explicit Archive(std::string_view bytes) {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        zip_.reset(source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!zip_) {
            zip_source_free(source);
            throw FormatError("the workbook is damaged");
        }
    }

    /// The document stays empty if there is no such part.
    void load(const std::string& name, pugi::xml_document& document) const {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen(zip_.get(), name.c_str(), ZIP_FL_NOCASE), zip_fclose);
        zip_stat_t facts{};
        if (!file || zip_stat(zip_.get(), name.c_str(), ZIP_FL_NOCASE, &facts) != 0) {
            return;
        }
        if (facts.size > largest_part_bytes) {
            throw FormatError(fmt::format("a sheet unpacks to more than the limit of {} MB; save it as CSV",
                                          largest_part_bytes >> 20U));
        }
        // One byte more makes the library check the part's sum.
        std::string text(facts.size + 1, '\0');
        if (zip_fread(file.get(), text.data(), text.size()) != static_cast<zip_int64_t>(facts.size) ||
            !document.load_buffer(text.data(), facts.size, pugi::parse_default | pugi::parse_ws_pcdata_single)) {
            throw FormatError("the workbook is damaged in " + name);
        }
    }

private:
    std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, zip_discard};
};

/// Some programs put a prefix on every name.
bool is_named(std::string_view name, std::string_view wanted) {
    return name.substr(name.find(':') + 1) == wanted;
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node node) { return is_named(node.name(), name); });
}

/// Plain or in runs, but without its phonetic guide.
std::string text_of(pugi::xml_node item) {
    std::string text = child(item, "t").text().get();
    for (const pugi::xml_node run : item.children()) {
        text += is_named(run.name(), "r") ? child(run, "t").text().get() : "";
    }
    return text;
}

bool shows_a_clock(pugi::xml_node formats, int id) {
    std::string code = lower_case(
        formats.find_child_by_attribute("numFmtId", std::to_string(id).c_str()).attribute("formatCode").value());
    return (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || code.find(":mm") != std::string::npos ||
           code.find(":ss") != std::string::npos;
}

/// A spreadsheet keeps a time as a fraction of a day.
std::string clock_text(double days) {
    const double seconds = std::round(days * 86'400'000) / 1000;
    return fmt::format("{:.0f}:{:02.0f}:{:06.3f}", std::floor(seconds / 3600),
                       std::floor(std::fmod(seconds, 3600) / 60), std::fmod(seconds, 60));
}

std::size_t column_of(std::string_view reference, std::size_t otherwise) {
    std::size_t column = 0;
    for (const char letter :
         reference.substr(0, std::min<std::size_t>(4, reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ")))) {
        column = 26 * column + static_cast<std::size_t>(letter - 'A' + 1);
    }
    return column == 0 ? otherwise : column - 1;
}

class Workbook {
public:
    explicit Workbook(std::string_view bytes) : archive_(bytes) {
        pugi::xml_document book;
        pugi::xml_document relations;
        archive_.load("xl/workbook.xml", book);
        archive_.load("xl/_rels/workbook.xml.rels", relations);
        for (const pugi::xml_node sheet : child(book.document_element(), "sheets").children()) {
            const char* id =
                sheet.find_attribute([](pugi::xml_attribute attribute) { return is_named(attribute.name(), "id"); })
                    .value();
            const std::string target =
                relations.document_element().find_child_by_attribute("Id", id).attribute("Target").value();
            sheets_.emplace_back(sheet.attribute("name").value(),
                                 target.starts_with('/') ? target.substr(1) : "xl/" + target);
        }
        if (sheets_.empty()) {
            throw FormatError("this is not an .xlsx workbook; save it as .xlsx or .csv");
        }
        pugi::xml_document part;
        archive_.load("xl/sharedStrings.xml", part);
        for (const pugi::xml_node item : part.document_element().children()) {
            strings_.push_back(text_of(item));
        }
        part.reset();
        archive_.load("xl/styles.xml", part);
        for (const pugi::xml_node style : child(part.document_element(), "cellXfs").children()) {
            is_clock_style_.push_back(
                shows_a_clock(child(part.document_element(), "numFmts"), style.attribute("numFmtId").as_int()));
        }
    }

    std::vector<std::string> sheet_names() const {
        std::vector<std::string> names(sheets_.size());
        std::ranges::transform(sheets_, names.begin(), &decltype(sheets_)::value_type::first);
        return names;
    }

    DataTable read(std::size_t sheet, const ReadOptions& options) const {
        pugi::xml_document document;
        archive_.load(sheets_[sheet].second, document);
        const pugi::xml_node rows = child(document.document_element(), "sheetData");
        const auto count = static_cast<std::size_t>(std::distance(rows.begin(), rows.end()));
        return build_table({[&](const RowVisitor& visit) { walk(rows, visit); }, count + 1}, options);
    }

private:
    std::string content_of(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").value();
        const pugi::xml_text value = child(cell, "v").text();
        if (type == "s") {
            return value.as_ullong() < strings_.size() ? strings_[value.as_ullong()] : "";
        }
        if (type == "inlineStr" || type == "b") {
            return type == "b" ? (value.as_bool() ? "true" : "false") : text_of(child(cell, "is"));
        }
        const Cell number = type.empty() || type == "n" ? read_cell(value.get()) : Cell();
        if (const auto style = cell.attribute("s").as_ullong(); number.is_number() && number.value >= 0 &&
                                                                number.value < 1e6 && style < is_clock_style_.size() &&
                                                                is_clock_style_[style]) {
            return clock_text(number.value);
        }
        // A stored number has a decimal point, whatever the user's language.
        return std::string(value.get()) + (number.doubtful_mark != 0 ? "0" : "");
    }

    void walk(pugi::xml_node rows, const RowVisitor& visit) const {
        std::size_t line = 0;
        for (const pugi::xml_node row : rows.children()) {
            line = std::max<std::size_t>(line + 1, row.attribute("r").as_uint());
            std::vector<std::string> contents;
            for (const pugi::xml_node cell : row.children()) {
                const std::size_t column = column_of(cell.attribute("r").value(), contents.size());
                if (std::string content = content_of(cell);
                    column < most_columns && (!content.empty() || !cell.attribute("r"))) {
                    contents.resize(std::max(contents.size(), column + 1));
                    contents[column] = std::move(content);
                }
            }
            std::vector<std::string_view> cells(contents.size());
            std::ranges::transform(contents, cells.begin(), trimmed);
            if (!visit(line, cells)) {
                return;
            }
        }
    }

    Archive archive_;
    std::vector<std::pair<std::string, std::string>> sheets_; ///< Names and parts.
    std::vector<std::string> strings_;
    std::vector<bool> is_clock_style_;
};

} // namespace

DataTable read_workbook(std::string_view bytes, const ReadOptions& options) {
    const Workbook workbook(bytes);
    const std::vector<std::string> names = workbook.sheet_names();
    std::string failure =
        fmt::format("there is no sheet named {}; there are {}", in_quotes(options.sheet), listed(names));
    std::optional<DataTable> best;
    for (std::size_t sheet = 0; sheet < names.size(); ++sheet) {
        if (!options.sheet.empty() && lower_case(options.sheet) != lower_case(names[sheet])) {
            continue;
        }
        try {
            // A cover sheet may hold a few numbers too.
            if (DataTable table = workbook.read(sheet, options); !best || table.rows() > best->rows()) {
                table.sheets = names;
                table.sheet = names[sheet];
                best = std::move(table);
            }
        } catch (const FormatError& error) {
            failure = fmt::format("sheet {}: {}", in_quotes(names[sheet]), error.what());
        }
    }
    if (!best) {
        throw FormatError(failure);
    }
    if (names.size() > 1 && options.sheet.empty()) {
        best->notes.push_back(
            fmt::format("of the {} sheets, {} has the most rows and is read", names.size(), in_quotes(best->sheet)));
    }
    return std::move(*best);
}

} // namespace mullion
