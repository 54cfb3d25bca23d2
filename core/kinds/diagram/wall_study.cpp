#include "core/kinds/diagram/wall_study.h"

#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/kinds/diagram/diagram_verdict.h"
#include "core/kinds/diagram/wall_advice.h"
#include "core/kinds/diagram/walls.h"
#include "core/kinds/part/life_views.h"
#include "core/kinds/part/products.h"

#include <fmt/core.h>

#include <cmath>
#include <map>
#include <numeric>

namespace mullion {
namespace {

double hazard_of(const Survival& life) {
    return -(life.f < 0.5 ? std::log1p(-life.f) : std::log(std::max(life.q, 1e-300)));
}

std::string length_text(std::optional<double> metres) {
    return !metres ? "none" : (std::isinf(*metres) ? "any" : short_text(*metres) + " m");
}

class WallStudy {
public:
    WallStudy(const Diagram& diagram, const Wall& wall, const WallDesigner& designer, bool has_layers)
        : diagram_(diagram), wall_(wall), designer_(designer), minutes_(diagram.required_min()),
          has_layers_(has_layers) {}

    /// One element's survival, and its group's share of a row's cumulative hazard: shares that add up to 1.
    BlockFrames frames(const BlockFrames& like, const std::vector<WallGroup>& groups) const {
        BlockFrames frames{.times_min = like.times_min, .required_frame = like.required_frame};
        std::vector<double> totals(frames.times_min.size());
        for (const WallGroup& group : groups) {
            BlockFrames::States& states = frames.blocks.add(group.name, {});
            const LifeInFire one = designer_.life_of(group, 1);
            const LifeInFire all = designer_.life_of(group, group.count);
            for (std::size_t frame = 0; frame < totals.size(); ++frame) {
                const Survival alone = one.at(frames.times_min[frame]).value_or(Survival());
                const Survival together = all.at(frames.times_min[frame]).value_or(Survival());
                // Where the power underflows, it is left to the logarithm.
                const double hazard = together.q > 1e-300 ? hazard_of(together) : group.count * hazard_of(alone);
                states.reliability.push_back(alone.q);
                states.unreliability.push_back(alone.f);
                states.criticality.push_back(hazard);
                totals[frame] += hazard;
            }
        }
        for (auto& [name, states] : frames.blocks) {
            std::ranges::transform(states.criticality, totals, states.criticality.begin(), std::divides());
        }
        return frames;
    }

    void add_answers(ItemResult& result, ReliabilityTarget target, const WallFindings& found) const {
        const std::string& classes = found.classes;
        const std::optional<Wall> lightest = has_layers_ ? designer_.lightest(minutes_, target) : std::nullopt;
        const std::optional<double> longest = designer_.longest_m(wall_, minutes_, target);
        const std::optional<double> held = designer_.class_min(wall_, holding_target(diagram_, target));
        std::string build_up;
        if (lightest) {
            build_up = counted(lightest->layers, "layer") +
                       (wall_.is_framed() ? ", " + counted(lightest->chambers, "chamber") : "");
        }
        result.figures.push_back({found.in_standard_fire ? "Classes held" : "Held in this fire",
                                  classes.empty() ? (held ? "not shown" : "under 15 min") : classes});
        if (lightest) {
            result.figures.push_back({wall_.escape_route ? "Lightest, route aside" : "Lightest that passes", build_up});
        }
        result.figures.push_back(
            {wall_.escape_route ? "Longest, route aside" : "Longest that passes",
             length_text(longest) + (found.saw_few_failures && longest && std::isfinite(*longest) ? " or more" : "")});
        result.publish_number("/wall/lightest/layers",
                              lightest ? std::optional<double>(lightest->layers) : std::nullopt);
        result.publish_number("/wall/lightest/chambers",
                              lightest && wall_.is_framed() ? std::optional<double>(lightest->chambers) : std::nullopt);
        result.publish_number("/wall/longest_m", longest);
        result.publish("/wall/passes_at_any_length", longest == infinity);
        result.publish_number("/wall/class_time_min", held);
        result.publish("/wall/classes", replaced(classes, "\u00a0", " "));
        if (has_layers_ &&
            (wall_.layers > 4 || (lightest && lightest->layers > 4) || diagram_.required_time_min > 60)) {
            result.advice.emplace_back("Gwóźdź (2021) advises against more than four layers, which are heavy and "
                                       "costly for what they add, and for "
                                       "active protection instead where more than 60 min are needed.");
        }
    }

    void add_layers_table(ItemResult& result, std::optional<ReliabilityTarget> target, bool saw_few_failures) const {
        Table table{.tab = "Layers",
                    .title = fmt::format("What each further layer buys at {}", moment_text(minutes_)),
                    .columns = {"Layers", "Q", "F", "Gain in Q", "Passes", "Longest wall", "Class time (min)"},
                    .note = wall_.escape_route ? "All else stays as it is. The escape route is not judged here."
                                               : "All else stays as it is."};
        if (saw_few_failures) {
            table.note += " Q is the estimate; as too few samples fail, the verdict gives its lower limit instead.";
        }
        table.printed = wall_.layers > 1;
        Numbers reliabilities;
        Wall variant = wall_;
        Survival before;
        for (variant.layers = 1; variant.layers <= most_layers_tried; ++variant.layers) {
            const std::optional<Survival> known = designer_.survival(variant, minutes_);
            if (!known) {
                table.rows.emplace_back(table.columns.size(), std::string(no_figure)).front() =
                    std::to_string(variant.layers);
                reliabilities.emplace_back();

                continue;
            }
            const Survival life = *known;
            const double gain = advantage(life, before);
            table.rows.push_back({std::to_string(variant.layers), reliability_text(life),
                                  reliability_text({life.f, life.q, 0}),
                                  reliabilities.empty() || !reliabilities.back()
                                      ? std::string(no_figure)
                                      : (gain < 1e-6 ? "< 0.000001" : reliability_text({gain, 1 - gain, 0})),
                                  !target || designer_.passes(variant, minutes_, *target)
                                      ? (holding_target(diagram_, target).is_met_by(life) ? "yes" : "excused")
                                      : (target->is_met_by(life) ? "too close" : "no"),
                                  target ? length_text(designer_.longest_m(variant, minutes_, *target)) : "any",
                                  decimals_text(designer_.class_min(variant, holding_target(diagram_, target)), 0)});
            reliabilities.emplace_back(life.q);
            before = life;
        }
        result.tables.insert(result.tables.begin() + 1, std::move(table));
        result.publish("/wall/reliability_by_layers", reliabilities);
    }

    Chart design_chart(std::optional<ReliabilityTarget> target) const {
        const double longest = round_step(std::max(2.5 * wall_.length_m, 20.0));
        Chart chart{.name = "Design",
                    .title = fmt::format("Reliability at {} against length{}", moment_text(minutes_),
                                         has_layers_ ? " and layers" : ""),
                    .x = Axis{.label = "Wall length", .unit = "m", .min = 0, .max = longest},
                    .y = Axis{.label = "Reliability Q", .min = 0, .max = 1},
                    .markers = {{true, wall_.length_m, short_text(wall_.length_m) + " m"}},
                    .printed = true};
        // The wall's own build-up comes first, with its neighbours after it.
        std::vector<int> layers{wall_.layers};
        for (int count = std::max(1, wall_.layers - 2); has_layers_ && layers.size() < 5; ++count) {
            if (count != wall_.layers) {
                layers.push_back(count);
            }
        }
        const int most_panes = static_cast<int>(std::ceil(longest / wall_.module_width_m));
        const int stride = 1 + most_panes / 60;
        Wall variant = wall_;
        for (const int count : layers) {
            variant.layers = count;
            if (!designer_.survival(variant, minutes_)) {
                continue;
            }

            Series& steps = chart.series.emplace_back(
                Series{!has_layers_ ? "This wall, with more or fewer bays"
                                    : counted(count, "layer") + (count == wall_.layers ? " (this wall)" : "")});
            for (int panes = stride; panes < most_panes + stride; panes += stride) {
                steps.x.insert(steps.x.end(), {length_with_m(variant, panes - stride), length_with_m(variant, panes)});
                steps.y.insert(steps.y.end(), 2,
                               designer_.survival(variant, minutes_, panes).value_or(Survival{std::nan("")}).q);
            }
        }
        if (target) {
            chart.markers.push_back(target_marker(*target));
            // Close in on the target, as long as this wall stays in view.
            const double depth =
                std::max(3 * target->f, 1.3 * designer_.survival(wall_, minutes_).value_or(Survival()).f);
            chart.y.min = std::max(0.0, 1 - round_step(depth));
        }
        return chart;
    }

    /// JCSS gives flashover after ignition as 0.1 with a public brigade alone, and as 0.01 with sprinklers.
    void add_sprinkler_advice(ItemResult& result, Risk risk, ReliabilityTarget target) const {
        constexpr double sprinklers_fail = 0.1;
        auto sprinklers = std::ranges::find_if(risk.barriers, [](const auto& barrier) {
            return lower_case(barrier.first).find("sprinkler") != std::string::npos;
        });
        double& chance = sprinklers == risk.barriers.end() ? risk.barriers.add("sprinklers", 1) : sprinklers->second;
        if (chance <= sprinklers_fail) {
            return;
        }
        chance = sprinklers_fail;
        const double allowed =
            std::min(target_of(risk).allowed_conditional_probability, 1 - diagram_.minimum_reliability.value_or(0));
        if (allowed <= target.f) {
            return;
        }
        const std::string opening = "With sprinklers that fail one time in ten (an assumption, after JCSS), ";
        result.publish_number("/wall/target_reliability_with_sprinklers", 1 - allowed);
        if (allowed >= 1) {
            result.advice.push_back(opening +
                                    "the risk would set no target, though a prescribed rating would still apply.");
            return;
        }
        if (!has_layers_) {
            result.advice.push_back(opening + "the target would fall to " + percent_text(1 - allowed) + '.');
            return;
        }
        const std::optional<Wall> lightest = designer_.lightest(minutes_, {1 - allowed, allowed});
        const std::optional<double> layers_now = result.number("/wall/lightest/layers");
        const bool saves_layers = lightest && (!layers_now || lightest->layers < *layers_now);
        result.advice.push_back(opening + fmt::format("the target would fall to {}{}.", percent_text(1 - allowed),
                                                      saves_layers
                                                          ? ", and " + counted(lightest->layers, "layer") + " would do"
                                                          : ", which saves no layer"));
    }

private:
    const Diagram& diagram_;
    const Wall& wall_;
    const WallDesigner& designer_;
    double minutes_;
    bool has_layers_; ///< Otherwise its glass is a whole product.
};

/// What a checker compares with the drawings and the certificates.
Table elements_table(const Project& project, const Wall& wall, const BlockFrames& frames, double minutes,
                     bool knows_shares) {
    Table table{.tab = "Importance",
                .title = "The wall's elements at " + moment_text(minutes),
                .columns = {"Elements", "Number", "Part", "Largest (m)", "Q of one", "Share of failures"},
                .note = "The largest is the widest and the highest field; for profiles, the bay that they frame. The "
                        "share is that of −ln Q.",
                .decides = true};
    const std::vector<WallGroup> groups = groups_of(wall);
    std::map<std::string, std::pair<double, double>> largest{{"profiles", {widest_bay_m(wall), wall.height_m}}};
    for (const Bay& bay : bays_of(wall)) {
        for (const WallField& field : bay.fields) {
            auto& [width_m, height_m] = largest[group_of(groups, wall, field.infill).name];
            width_m = std::max(width_m, bay.width_m);
            height_m = std::max(height_m, field.top_m - field.bottom_m);
        }
    }
    for (const WallGroup& group : groups) {
        const BlockFrames::States& states = frames.blocks.at(group.name);
        const std::size_t frame = frames.required_frame;
        const std::string summary = short_summary_of(project.components.at(group.part));
        table.rows.push_back(
            {capitalised(split(group.name, ':').front()), count_text(group.count),
             group.part + (summary.empty() ? "" : " (" + summary + ')'),
             brief_text(largest[group.name].first, 4) + " × " + brief_text(largest[group.name].second, 4),
             reliability_text({states.reliability[frame], states.unreliability[frame], 0}),
             knows_shares && !std::isnan(states.criticality[frame])
                 ? decimals_text(100 * states.criticality[frame], 0) + "\u00a0%"
                 : std::string(no_figure)});
        table.row_blocks.push_back({group.name});
    }
    return table;
}

std::vector<WallGroup> weakest_first(std::vector<WallGroup> groups, const BlockFrames& frames) {
    std::ranges::stable_sort(groups, std::greater(), [&](const WallGroup& group) {
        const double share = frames.blocks.at(group.name).criticality[frames.required_frame];
        return std::isnan(share) ? 0 : share;
    });
    return groups;
}

void add_weakest(ItemResult& result, const std::vector<WallGroup>& groups, bool saw_few_failures) {
    const BlockFrames& frames = result.wall_frames;
    const auto never_failed = [&](const auto& kind) { return kind.second.unreliability[frames.required_frame] == 0; };
    if (saw_few_failures && std::ranges::any_of(frames.blocks, never_failed)) {
        // A simulated kind with no failure among its samples may still be weaker than one that is known exactly.
        result.figures.push_back({"Limited by", "too rare to tell"});
        result.publish("/wall/limited_by", ResultValue());
        result.weakest.clear();
        return;
    }
    const auto share = [&](const auto& kind) { return kind.second.criticality[frames.required_frame]; };
    const auto weakest = std::ranges::max_element(frames.blocks, {}, share);
    const bool exists = !std::isnan(share(*weakest));
    result.figures.push_back(
        {"Limited by",
         exists ? fmt::format("{} ({}\u00a0%)", weakest->first, decimals_text(100 * share(*weakest), 0)) : "nothing"});
    result.publish("/wall/limited_by", exists ? ResultValue(weakest->first) : ResultValue());
    result.weakest = exists ? std::ranges::find(groups, weakest->first, &WallGroup::name)->part : "";
}

} // namespace

void add_wall_design(ItemResult& result, const Project& project, const Diagram& diagram, const WallDesigner& designer,
                     const WallFindings& found) {
    if (!diagram.wall) {
        return;
    }
    const Wall& wall = *diagram.wall;
    const std::optional<ReliabilityTarget> target = target_for(project, diagram);
    const bool has_layers = !is_of_products(project, wall);
    const WallStudy study(diagram, wall, designer, has_layers);
    const std::vector<WallGroup> groups = groups_of(wall);
    result.wall_frames = study.frames(result.frames, groups);
    for (const WallGroup::Kind kind : WallGroup::all_kinds) {
        result.publish_number(fmt::format("/wall/{}s", WallGroup::noun_of(kind)), count_of(groups, kind));
    }
    result.method.push_back(fmt::format(
        "The wall has {} in series{}.{} “Limited by” is the kind of element with the largest share of −ln Q.",
        elements_text(groups), wall.rows() > 1 ? fmt::format(", in each of {} parallel walls", wall.rows()) : "",
        !has_layers ? ""
                    : (wall.layers_in_turn ? " A pane's layers are used up in turn, so their lives add."
                                           : " A pane's layers work in parallel, as in the paper.")));
    if (std::ranges::any_of(groups, [&](const WallGroup& group) {
            return group.kind == WallGroup::doors && project.components.at(group.part).defect_probability == 0;
        })) {
        result.verdict.basis += ' ' + result.caveats.emplace_back("A door is taken as always shut.");
    }
    if (!found.is_known) {
        return;
    }
    // The mean life and the Q needed of each part make room for the wall's own figures.
    result.figures.resize(result.figures.size() - 2);
    add_weakest(result, groups, found.saw_few_failures);
    // It says what the importance of the wall's blocks does, in the wall's terms.
    std::ranges::for_each(result.tables,
                          [](Table& table) { table.decides = table.decides && table.tab != "Importance"; });
    result.tables.push_back(
        elements_table(project, wall, result.wall_frames, diagram.required_min(), !result.weakest.empty()));
    if (found.what_if != nullptr) {
        add_wall_advice(result, *found.what_if, weakest_first(groups, result.wall_frames));
    }
    if (!designer.survival(wall, diagram.required_min())) {
        result.method.back() += " Since it is simulated, no other build-up, length or class time is tried.";
        result.publish("/wall/advice", result.advice);
        return;
    }
    result.charts.insert(result.charts.begin() + 1, study.design_chart(target))->note =
        found.saw_few_failures
            ? "An estimate. The longest wall takes the lower confidence limit, which more samples raise."
            : "";
    if (has_layers) {
        study.add_layers_table(result, target, found.saw_few_failures);
    }
    if (target) {
        study.add_answers(result, *target, found);
    }
    if (target && !diagram.risk.empty()) {
        study.add_sprinkler_advice(result, project.risks.at(diagram.risk), *target);
    }
    result.publish("/wall/advice", result.advice);
}

} // namespace mullion
