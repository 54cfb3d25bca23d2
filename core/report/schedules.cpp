#include "core/report/schedules.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/fire/fire_curve.h"
#include "core/kinds/diagram/criteria.h"
#include "core/kinds/diagram/diagram_fire.h"
#include "core/kinds/diagram/wall_checks.h"
#include "core/kinds/part/heated_parts.h"
#include "core/kinds/part/part_summary.h"
#include "core/kinds/part/products.h"

#include <fmt/core.h>

namespace mullion {
namespace {

/// "1, 2, 4–9", of rising numbers.
std::string runs_text(const std::vector<std::size_t>& numbers) {
    constexpr std::size_t most_runs = 12;
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) {
            ++last;
        }
        runs.push_back(last == first ? std::to_string(numbers[first])
                                     : fmt::format("{}–{}", numbers[first], numbers[last]));
    }
    const bool is_cut = runs.size() > most_runs;
    runs.resize(std::min(runs.size(), most_runs));
    return joined(runs, ", ") + (is_cut ? ", …" : "");
}

std::string pieces_text(const WallGroup& group, std::string_view noun) {
    return group.part + (group.pieces > 1 ? ", " + counted(group.pieces, noun) : "");
}

std::string product_text(const Product& product) {
    std::vector<std::string> facts{product.maker, product.name,
                                   product.thickness_mm ? short_text(*product.thickness_mm) + "\u00a0mm" : "",
                                   product.mass_kg_m2 ? short_text(*product.mass_kg_m2) + "\u00a0kg/m²" : ""};
    std::erase(facts, "");
    return facts.empty() ? std::string(no_figure) : joined(facts, ", ");
}

bool has_tested_size(const Product& product) {
    return product.tested_width_m || product.tested_height_m;
}

/// A column of nothing but dashes says nothing.
void drop_empty_columns(Table& table) {
    for (std::size_t column = table.columns.size(); column-- > 0;) {
        if (std::ranges::all_of(table.rows, [&](const auto& row) { return row[column] == no_figure; })) {
            const auto drop = [&](std::vector<std::string>& cells) {
                cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(column));
            };
            drop(table.columns);
            std::ranges::for_each(table.rows, drop);
        }
    }
}

} // namespace

Table fields_table(const Project& project, const Wall& wall) {
    const std::vector<Bay> bays = bays_of(wall);
    const std::vector<WallGroup> groups = groups_of(wall);
    const std::vector<FieldPlace> oversized = oversized_fields(project, wall);
    std::vector<std::pair<std::vector<std::string>, std::vector<std::size_t>>> kinds;
    for (FieldPlace place; place.bay < bays.size(); ++place.bay) {
        for (place.row = 0; place.row < bays[place.bay].fields.size(); ++place.row) {
            const WallField& field = bays[place.bay].fields[place.row];
            const WallGroup& group = group_of(groups, wall, field.infill);
            const Component* part = project.components.find(group.part);
            const std::vector<std::string> cells{
                std::string(label_of(field.infill.type)), pieces_text(group, "layer"),
                fmt::format("{} × {}", brief_text(bays[place.bay].width_m, 4),
                            brief_text(field.top_m - field.bottom_m, 4)),
                brief_text(field.bottom_m, 4),
                part == nullptr || !has_tested_size(part->product)
                    ? std::string(no_figure)
                    : (std::ranges::count(oversized, place) > 0 ? "NO: larger" : "yes")};
            auto kind = std::ranges::find(kinds, cells, &decltype(kinds)::value_type::first);
            kind = kind == kinds.end() ? kinds.insert(kind, {cells, {}}) : kind;
            kind->second.push_back(place.bay + 1);
        }
    }
    Table table{
        .title = "Schedule of fields",
        .columns = {"Field", "Part", "Number", "Width × height (m)", "Sill (m)", "In bays", "Within its tested size"},
        .note = "Bays count from the left. Sizes are between the axes of the frame." +
                (wall.rows() > 1 ? fmt::format(" The numbers are those of each of the {} walls.", wall.rows()) : ""),
        .is_prose = true};
    for (const auto& [cells, in_bays] : kinds) {
        table.rows.push_back(
            {cells[0], cells[1], count_text(in_bays.size()), cells[2], cells[3], runs_text(in_bays), cells[4]});
    }
    if (const auto frame = std::ranges::find(groups, WallGroup::profiles, &WallGroup::kind); frame != groups.end()) {
        table.rows.push_back({"Profile", pieces_text(*frame, "chamber"), count_text(frame->count)});
        table.rows.back().resize(table.columns.size(), std::string(no_figure));
    }
    drop_empty_columns(table);
    return table;
}

Table products_table(const Project& project, const Place& diagram) {
    Table table{.title = "Products and their tests",
                .columns = {"Part", "Product", "Its life rests on", "Largest tested", "Test report"},
                .is_prose = true};
    for (const auto& [name, part] : parts_of(project, diagram)) {
        const Product& product = part->product;
        const auto* heated = std::get_if<HeatedItem>(part);
        const auto* rated = std::get_if<Rating>(part);
        table.rows.push_back({name, product_text(product),
                              (heated != nullptr ? item_of(*heated).text() + ": " : "") + summary_of(project, *part) +
                                  (rated != nullptr ? "; scatter " + short_text(rated->cov) : ""),
                              has_tested_size(product) ? tested_size_text(product) : std::string(no_figure),
                              trimmed(product.test_report).empty()
                                  ? (heated != nullptr ? "None: computed" : "None named")
                                  : product.test_report});
    }
    drop_empty_columns(table);
    return table;
}

std::string fire_summary(const Chapter& chapter) {
    const Project& project = chapter.project();
    const Diagram* diagram =
        chapter.item.collection == Collection::diagrams ? &project.diagrams.at(chapter.item.name) : nullptr;
    const Member* member =
        chapter.item.collection == Collection::members ? &project.members.at(chapter.item.name) : nullptr;
    if (diagram == nullptr && (member == nullptr || member->fire.empty())) {
        return "";
    }
    const std::string name = diagram != nullptr ? fire_of_diagram(project, chapter.item.name) : member->fire;
    if (!name.empty() && !std::holds_alternative<Iso834Fire>(project.fires.at(name))) {
        const Verdict& fire = chapter.results->find({Collection::fires, name})->verdict;
        const bool has_section = project.settings.report.has(Place{Collection::fires, name}.pointer());
        return fmt::format("{}: {}. {}", in_quotes(name), fire.headline,
                           has_section ? "It has a section of its own." : fire.detail);
    }
    const std::optional<double> minutes = diagram != nullptr ? diagram->required_time_min : member->required_time_min;
    return fmt::format("{}he standard fire of ISO 834 (EN 1991-1-2, 3.2.1){}.",
                       name.empty() ? "T" : in_quotes(name) + " is t",
                       minutes ? fmt::format(", whose gas reaches {} °C after {} min",
                                             decimals_text(gas_c(Iso834Fire(), 60 * *minutes), 0), short_text(*minutes))
                               : "");
}

} // namespace mullion
