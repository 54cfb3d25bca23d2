#include "ui/report/views.h"

#include "core/base/words.h"
#include "ui/charts/plot.h"
#include "ui/style/text.h"

#include <cmath>
#include <numeric>

namespace mullion::ui {
namespace {

/// By the length of their cells.
std::vector<double> shares_for_numbers(const std::vector<QStringList>& rows) {
    std::vector<double> shares;
    for (const QString& title : rows.front()) {
        shares.push_back(std::max(10.0, static_cast<double>(title.size()) + 1));
    }
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            shares[i] = std::clamp(static_cast<double>(row[i].size()) + 1, shares[i], std::max(shares[i], 28.0));
        }
    }
    return shares;
}

/// Short columns stay on one line. The long ones share the rest, by a power of their longest text that keeps rows low.
std::vector<double> shares_for_words(const std::vector<QStringList>& rows, double room) {
    constexpr double padding = 16;
    constexpr double short_column = 100;
    const std::array metrics = {QFontMetricsF(font_of(11, QFont::DemiBold)), QFontMetricsF(font_of(11))};
    std::vector<double> longest_line(rows.front().size());
    std::vector<double> longest_text(rows.front().size());
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            double text = 0;
            for (const QString& line : row[i].split('\n')) {
                const double width =
                    metrics.at(&row == rows.data() ? 0 : 1).horizontalAdvance(line.left(300)) + padding;
                longest_line[i] = std::max(longest_line[i], width);
                text += width;
            }
            longest_text[i] = std::max(longest_text[i], text);
        }
    }
    std::vector<double> widths = longest_line;
    for (int step = 0; step < 150 && std::reduce(widths.begin(), widths.end()) > room; ++step) {
        std::ranges::transform(longest_line, longest_text, widths.begin(), [&](double line, double text) {
            return std::min(line, std::max(short_column, 12 * std::pow(0.97, step) * std::pow(text, 0.7)));
        });
    }
    return widths;
}

} // namespace

void add_table(PageFlow& flow, const Table& table, const std::vector<Status>& signs) {
    if (table.rows.empty()) {
        return;
    }
    std::vector<QStringList> rows;
    const auto add_row = [&](const std::vector<std::string>& cells) {
        std::ranges::transform(cells, std::back_inserter(rows.emplace_back()),
                               [](const std::string& cell) { return qt(cell); });
    };
    add_row(table.columns);
    std::ranges::for_each(table.rows, add_row);
    std::vector<PageFlow::Column> columns;
    for (const double share :
         table.is_prose ? shares_for_words(rows, text_width - (signs.empty() ? 0 : 20)) : shares_for_numbers(rows)) {
        columns.push_back({rows.front().at(std::ssize(columns)), share, !columns.empty() && !table.is_prose});
    }
    rows.erase(rows.begin());
    flow.text(qt(table.title), PageFlow::Style::subheading);
    flow.table(columns, rows, signs);
    flow.text(qt(table.note), PageFlow::Style::note, Paragraph::Symbols::known);
}

void add_chart(PageFlow& flow, const Chart& chart) {
    flow.figure(printed_chart(chart, {static_cast<int>(text_width), chart.true_angles ? 340 : 230}),
                qt(sentence(chart.title)));
}

} // namespace mullion::ui
