#include "core/base/files.h"
#include "core/base/words.h"
#include "core/tables/cell.h"
#include "core/tables/rows.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <deque>
#include <map>
#include <utility>

namespace mullion {
namespace {

/// From the start of one piece of a text to the end of a later one. Iterators of two views make no range.
std::string_view spanning(std::string_view first, std::string_view last) {
    const char* start = first.data();
    return {start, static_cast<std::size_t>(last.data() + last.size() - start)};
}

constexpr char blanks = ' ';
constexpr char fixed_width = 0;
constexpr std::size_t fixed_cell_width = 10; // OZone's
constexpr std::size_t most_cells_in_a_row = 20'000;

/// Cuts text into rows of cells, as RFC 4180 says and as spreadsheets stretch it.
class Splitter {
public:
    Splitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

    void walk(const RowVisitor& visit) {
        while (at_ < text_.size()) {
            const std::size_t first_line = line_;
            cells_.clear();
            unquoted_.clear();
            do {
                if (cells_.size() == most_cells_in_a_row) {
                    throw FormatError(fmt::format("line {} has more than {} cells", line_, most_cells_in_a_row));
                }
                cells_.push_back(next_cell());
            } while (another_cell());
            at_ += text_.substr(at_).starts_with("\r\n") ? 2 : 1;
            ++line_;
            if (!visit(first_line, cells_)) {
                return;
            }
        }
    }

private:
    bool at_line_end() const { return at_ >= text_.size() || text_[at_] == '\n' || text_[at_] == '\r'; }
    bool at_separator() const { return text_[at_] == separator_ || (separator_ == blanks && text_[at_] == '\t'); }

    void skip_blanks() {
        while (at_ < text_.size() && (text_[at_] == ' ' || (text_[at_] == '\t' && separator_ != '\t'))) {
            ++at_;
        }
    }

    bool another_cell() {
        if (separator_ == blanks) {
            skip_blanks();
        }
        if (at_line_end()) {
            return false;
        }
        at_ += separator_ == blanks || separator_ == fixed_width ? 0 : 1;
        return true;
    }

    std::string_view next_cell() {
        const std::size_t cell_start = at_;
        if (separator_ == fixed_width) {
            while (at_ < cell_start + fixed_cell_width && !at_line_end()) {
                ++at_;
            }
            return trimmed(text_.substr(cell_start, at_ - cell_start));
        }
        skip_blanks();
        if (const auto content = at_ < text_.size() && text_[at_] == '"' ? quoted_cell() : std::nullopt) {
            return trimmed(*content);
        }
        const std::size_t start = at_;
        while (!at_line_end() && !at_separator()) {
            ++at_;
        }
        return trimmed(text_.substr(start, at_ - start));
    }

    /// A quotation mark that is not closed at the end of a cell, and soon, is only a character.
    std::optional<std::string_view> quoted_cell() {
        constexpr std::size_t longest_quotation = 2000;
        const std::string_view rest = text_.substr(at_ + 1, longest_quotation);
        std::size_t close = rest.find('"');
        while (close != std::string_view::npos && rest.substr(close).starts_with("\"\"")) {
            close = rest.find('"', close + 2);
        }
        if (close == std::string_view::npos) {
            return std::nullopt;
        }
        const std::size_t opening = std::exchange(at_, at_ + close + 2);
        if (separator_ != blanks) {
            skip_blanks();
        }
        if (!at_line_end() && !at_separator()) {
            at_ = opening;
            return std::nullopt;
        }
        const std::string_view content = rest.substr(0, close);
        line_ += static_cast<std::size_t>(std::ranges::count(content, '\n'));
        return content.find('"') == std::string_view::npos ? content
                                                           : unquoted_.emplace_back(replaced(content, "\"\"", "\""));
    }

    std::string_view text_;
    char separator_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
    std::vector<std::string_view> cells_;
    std::deque<std::string> unquoted_;
};

/// How well a separator explains the first lines.
struct Fit {
    std::size_t rows = 0;         ///< With a number, and with the commonest number of cells.
    std::size_t width = 0;        ///< That number of cells.
    std::size_t header_width = 0; ///< The most filled cells in a row without numbers.
    std::size_t torn_cells = 0;   ///< Cells that hold several numbers.
};

bool holds_several_numbers(std::string_view cell) {
    return cell.find_first_of("0123456789") != std::string_view::npos &&
           cell.find_first_not_of("0123456789.,;|+-eE \t") == std::string_view::npos &&
           cell.find_first_of(",;| \t") != std::string_view::npos;
}

Fit fit_of(std::string_view text, char separator) {
    constexpr std::size_t rows_tried = 200;
    Fit fit;
    std::map<std::size_t, std::size_t> rows_by_width;
    std::map<std::size_t, std::size_t> rows_by_filled_width; // Some programs end only some rows with a separator.
    std::size_t seen = 0;
    try {
        Splitter(text, separator).walk([&](std::size_t, Cells cells) {
            const auto is_number = [](std::string_view cell) { return read_cell(cell).is_number(); };
            if (std::ranges::any_of(cells, is_number)) {
                ++rows_by_width[cells.size()];
                const auto last = std::find_if_not(cells.rbegin(), cells.rend(), std::mem_fn(&std::string_view::empty));
                ++rows_by_filled_width[static_cast<std::size_t>(cells.rend() - last)];
            } else {
                fit.header_width =
                    std::max<std::size_t>(fit.header_width, cells.size() - std::ranges::count(cells, ""));
            }
            fit.torn_cells += std::ranges::count_if(
                cells, [&](std::string_view cell) { return holds_several_numbers(cell) && !is_number(cell); });
            return ++seen < rows_tried;
        });
    } catch (const FormatError&) {
        return {};
    }
    for (const auto& [width, rows] : rows_by_width) {
        if (rows >= fit.rows) {
            fit.rows = rows;
            fit.width = width;
        }
    }
    for (const auto& [width, rows] : rows_by_filled_width) {
        fit.rows = width > 1 ? std::max(fit.rows, rows) : fit.rows;
    }
    return fit;
}

/// Whether the rows of numbers are whole cells of the fixed width, set to the right, of which some touch.
/// Where none touch, blanks tell them apart, and their headings too.
bool needs_fixed_width(std::string_view text) {
    constexpr int most_other_lines = 10;
    int other_lines = 0;
    bool touching = false;
    while (!text.empty() && other_lines <= most_other_lines) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), line.size() + 1));
        const std::string_view row = line.substr(0, line.find_last_not_of(" \r") + 1);
        bool fits = row.size() > fixed_cell_width && row.size() % fixed_cell_width == 0;
        bool touches = false;
        for (std::size_t at = 0; fits && at < row.size(); at += fixed_cell_width) {
            const std::string_view cell = trimmed(row.substr(at, fixed_cell_width));
            fits = row[at + fixed_cell_width - 1] != ' ' && cell.find(' ') == std::string_view::npos &&
                   read_cell(cell).kind != Cell::Kind::text;
            touches = touches || (at > 0 && cell.size() == fixed_cell_width);
        }
        touching = touching || (fits && touches);
        other_lines += fits || row.empty() ? 0 : 1;
    }
    return touching && other_lines <= most_other_lines;
}

/// Blanks also part the words of a heading, and leave no trace of an empty cell. So a row that does not have one cell
/// for each column is tried with its wider gaps alone, and is otherwise left whole, as text.
void walk_between_blanks(std::string_view text, std::size_t width, const RowVisitor& visit) {
    Splitter(text, blanks).walk([&](std::size_t line, Cells cells) {
        cells = cells.subspan(cells.size() > 1 && (cells.front() == "#" || cells.front() == "%") ? 1 : 0);
        const auto is_in_text = [&](std::string_view cell) {
            return std::less_equal()(text.data(), cell.data()) && std::less()(cell.data(), text.data() + text.size());
        };
        if (cells.size() == width || !std::ranges::all_of(cells, is_in_text)) {
            return visit(line, cells.size() == width ? cells : cells.first(1));
        }
        const auto joined_where = [&](const auto& belongs) {
            std::vector<std::string_view> groups;
            for (const std::string_view cell : cells) {
                if (!groups.empty() && belongs(groups.back(), cell)) {
                    groups.back() = spanning(groups.back(), cell);
                } else {
                    groups.push_back(cell);
                }
            }
            return groups;
        };
        const auto is_its_unit = [](std::string_view name, std::string_view next) {
            return next.starts_with('(') || next.starts_with('[') ||
                   (name.find_first_of("([") != std::string_view::npos &&
                    name.find_first_of(")]") == std::string_view::npos);
        };
        const auto is_close = [](std::string_view name, std::string_view next) {
            return next.data() == name.data() + name.size() + 1 && *(next.data() - 1) == ' ';
        };
        for (const std::vector<std::string_view>& groups : {joined_where(is_its_unit), joined_where(is_close)}) {
            if (groups.size() == width) {
                return visit(line, groups);
            }
        }
        const std::string whole = '(' + std::string(spanning(cells.front(), cells.back())) + ')';
        const std::array<std::string_view, 1> as_text = {cells.front().empty() ? std::string_view() : whole};
        return visit(line, as_text);
    });
}

char separator_of(std::string_view text) {
    if (needs_fixed_width(text)) {
        return fixed_width;
    }
    // Tabs and semicolons first: where they separate, a comma is a decimal mark.
    char best = ',';
    double best_score = -1e9;
    for (const char separator : {'\t', ';', '|', ',', blanks}) {
        const Fit fit = fit_of(text, separator);

        // One column of decimal commas under one name is not two columns.
        const bool splits_decimals =
            separator == ',' && fit.width == 2 && fit.header_width == 1 && fit_of(text, '\t').torn_cells == 0;
        double score = static_cast<double>(fit.rows) * (fit.width > 1 && !splits_decimals ? 1 : 0.6) -
                       static_cast<double>(fit.torn_cells) * 0.5;
        score *= separator == blanks && score > 0 ? 0.9 : 1;
        if (score > best_score) {
            best = separator;
            best_score = score;
        }
    }
    return best;
}

} // namespace

RowSource rows_of_text(std::string_view text) {
    // Excel's own hint, which it hides.
    const bool is_declared = text.size() > 5 && text.starts_with("sep=") && (text[5] == '\r' || text[5] == '\n');
    const char separator = is_declared ? text[4] : separator_of(text);
    const auto lines =
        static_cast<std::size_t>(std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r')));
    const std::size_t width = separator == blanks ? fit_of(text, blanks).width : 0;
    return {[=](const RowVisitor& visit) {
                separator == blanks ? walk_between_blanks(text, width, visit) : Splitter(text, separator).walk(visit);
            },
            lines + 1, separator == ',' || separator == blanks || separator == fixed_width, separator == ',',
            !text.ends_with('\n') && !text.ends_with('\r')};
}

} // namespace mullion
