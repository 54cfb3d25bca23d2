#include "ui/report/input_tables.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/project/form.h"
#include "ui/canvas/diagram_painter.h"
#include "ui/report/views.h"
#include "ui/style/text.h"

#include <cmath>

namespace mullion::ui {
namespace {

using Style = PageFlow::Style;

void add_columns(PageFlow& flow, std::vector<Input> columns) {
    constexpr std::size_t most_rows = 70;
    const auto numbers = [](const Input& column) -> const SharedList& { return std::get<SharedList>(column.value); };
    std::erase_if(columns, [&](const Input& column) { return numbers(column).empty(); });
    if (columns.empty()) {
        return;
    }
    const std::size_t count = numbers(columns.front()).size();
    if (count > most_rows) {
        flow.text(QObject::tr("The table has %1 rows, which the project file holds.").arg(qt(count_text(count))),
                  Style::note);
        return;
    }
    Table table{.rows = std::vector<std::vector<std::string>>(count)};
    for (const Input& column : columns) {
        table.columns.push_back(Axis{std::string(column.spec.label), std::string(column.spec.unit)}.title());
        for (std::size_t row = 0; row < count; ++row) {
            const bool is_given = row < numbers(column).size();
            table.rows[row].push_back(!is_given
                                          ? ""
                                          : (std::isinf(numbers(column)[row]) ? std::string(column.spec.when_infinite)
                                                                              : short_text(numbers(column)[row])));
        }
    }
    add_table(flow, table);
}

/// An input that may be left out of a file, and is: a zero, a no or the first choice.
bool says_nothing(const Input& input) {
    return input.spec.presence == Presence::quiet &&
           (input.value == InputValue(0.0) || input.value == InputValue(false) ||
            (input.spec.kind == InputKind::choice &&
             input.value == InputValue(std::string(input.spec.choices.front().key))));
}

void add_blocks(PageFlow& flow, const Diagram& diagram) {
    std::map<std::string, std::vector<std::string>> sources;
    std::ranges::for_each(diagram.links, [&](const Link& link) { sources[link.to].push_back(link.from); });
    std::vector<QStringList> rows;
    for (const auto& [name, block] : diagram.blocks) {
        const QString kind = QStringList{QObject::tr("part %1"), QObject::tr("diagram %1"),
                                         QObject::tr("the same item as %1"), QObject::tr("junction%1")}
                                 .at(static_cast<int>(block.kind));
        const QString from = qt(joined(sources[name], ", "));
        rows.push_back({qt(name), kind.arg(block.refers_to.empty() ? QString() : qt(in_quotes(block.refers_to))),
                        copies_text(block),
                        block.inputs_needed > 1 ? QObject::tr("%1 of: %2").arg(block.inputs_needed).arg(from) : from});
    }
    if (!rows.empty()) {
        rows.push_back({QObject::tr("end"), {}, {}, qt(joined(sources[end_name], ", "))});
        flow.table({{QObject::tr("Block"), 2},
                    {QObject::tr("Stands for"), 3},
                    {QObject::tr("Copies"), 2},
                    {QObject::tr("Linked from"), 3}},
                   rows);
    }
}

} // namespace

void add_inputs(PageFlow& flow, const Project& project, const Place& item, std::string_view prefix) {
    std::vector<QStringList> rows;
    std::vector<Input> columns;
    for (const Input& input : inputs_at(project, item)) {
        const InputSpec& spec = input.spec;
        const bool is_unset = std::holds_alternative<std::monostate>(input.value);
        if (spec.widget == Widget::column) {
            columns.push_back(input);
        } else if (spec.widget != Widget::none && spec.printed && spec.key.starts_with(prefix) &&
                   text_of(input) != "None" && !text_of(input).empty() && !(spec.is_folded && says_nothing(input))) {
            rows.push_back(
                {tr_core(distinct_label(spec)), qt(spec.symbol),
                 is_unset && !spec.default_law ? QString() : qt(spec.unit),
                 qt(text_of(input)) + (is_unset && spec.default_law ? QObject::tr(" (default)") : QString())});
        }
    }

    flow.table({{QObject::tr("Input"), 2.6},
                {QObject::tr("Symbol"), 0.9, false, Paragraph::Symbols::whole},
                {QObject::tr("Unit"), 1.0},
                {QObject::tr("Value"), 6.2}},
               rows);
    add_columns(flow, columns);
    if (item.collection == Collection::diagrams) {
        add_blocks(flow, project.diagrams.at(item.name));
    }
}

QString inputs_text(const Project& project, const Place& item) {
    QStringList lines;
    for (const Input& input : inputs_at(project, item)) {
        const bool is_unset = input.value == InputValue() || input.value == InputValue(std::string());
        if (input.spec.has_own_key() && input.spec.widget == Widget::usual && !is_unset && !says_nothing(input)) {
            lines << QString("%1: %2 %3")
                         .arg(tr_core(input.spec.label), qt(text_of(input)), qt(input.spec.unit))
                         .trimmed();
        }
    }
    return lines.join('\n');
}

} // namespace mullion::ui
