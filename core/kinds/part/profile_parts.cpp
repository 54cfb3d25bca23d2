#include "core/kinds/part/profile_parts.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/kinds/profile/profile_run.h"
#include "core/kinds/profile/sections.h"
#include "core/probability/random_input.h"
#include "core/profile/lives.h"
#include "core/project/references.h"
#include "core/study/verdicts.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace mullion {
namespace {

using profile::Lives;

/// As high and as far apart as in the most demanding wall that has the part; otherwise as the profile says.
std::optional<Mullion> mullion_of(const Project& project, const std::string& part) {
    std::optional<Mullion> mullion =
        project.profiles.at(std::get<HeatedItem>(project.components.at(part)).name).structure;
    bool is_in_a_wall = false;
    for (const auto& [name, diagram] : project.diagrams) {
        if (mullion && diagram.wall &&
            std::ranges::count(dependencies_of(project, {Collection::diagrams, name}),
                               Place{Collection::components, part}) > 0) {
            mullion->height_m = std::max(is_in_a_wall ? mullion->height_m : 0, diagram.wall->height_m);
            mullion->spacing_m = std::max(is_in_a_wall ? mullion->spacing_m : 0, diagram.wall->module_width_m);
            is_in_a_wall = true;
        }
    }
    return mullion;
}

std::shared_ptr<const Lives> lives_of(const Project& project, const std::string& name,
                                      const std::optional<Mullion>& mullion, const FireScenario& fire, double until_s,
                                      const Cancellation& cancellation) {
    const Profile& given = project.profiles.at(name);
    try {
        return std::make_shared<const Lives>(section_of(project, given), given.fineness, mullion, fire, until_s,
                                             cancellation);
    } catch (const Unsupported& limit) {
        throw Unsupported("profile " + in_quotes(name) + ": " + limit.what());
    }
}

void note_clock(ItemResult& notes, const Place& diagram, const std::string& name, const Lives::Check& check) {
    if (check.fires == 0) {
        return;
    }
    const std::string error = percent_text(std::min(1.0, check.largest_error));
    notes.method.push_back(fmt::format(
        "The layers through the middle of {} serve as its clock, which is set by runs of the whole section in {}. {}",
        in_quotes(name), counted(check.fires, "sampled fire"),
        check.failures == 0 ? "It failed in none of them, so ISO 834 alone sets it."
                            : "Its lives in those differ from the clock's by at most " + error + '.'));
    constexpr double most_error = 0.15;
    if (check.largest_error > most_error) {
        notes.doubt(diagram, "fire",
                    fmt::format("the clock of the profile {} misses its lives in some sampled fires by {}; check it in "
                                "a known fire too",
                                in_quotes(name), error));
    }
}

} // namespace

HeatedPart profile_part(const Project& project, const std::string& part, const FireScenario& fire, double until_s,
                        Criterion criterion, std::uint64_t seed, const Cancellation& cancellation) {
    const std::string& name = std::get<HeatedItem>(project.components.at(part)).name;
    const std::optional<Mullion> mullion = mullion_of(project, part);
    const double cov = project.profiles.at(name).cov;
    return [lives = lives_of(project, name, mullion, fire, until_s, cancellation),
            scatter = std::make_shared<const RandomInput>(
                law_of(Law::lognormal_by_median, 1, std::sqrt(std::log1p(cov * cov))), Range(), seed, "profile_life"),
            must_insulate = criterion == Criterion::insulation || !mullion](const FireCurve& curve) -> LivesInFire {
        return [=, life_s = lives->in(curve)](const Batch<SampleIndex>& samples) {
            Batch<float> lives_s = (*scatter)(samples);
            for (float& factor : lives_s) {
                factor = static_cast<float>(std::min(life_s(factor, Lives::strength),
                                                     must_insulate ? life_s(factor, Lives::insulation) : infinity));
            }
            return lives_s;
        };
    };
}

HeatClock profile_clock(const Project& project, const std::string& name, const FireScenario& fire, double until_s,
                        const Cancellation& cancellation) {
    return [lives = lives_of(project, name, std::nullopt, fire, until_s, cancellation)](const FireCurve& curve) {
        return lives->worth_of(curve);
    };
}

ItemResult profile_notes(const Project& project, const Place& diagram, const FireScenario& fire, double until_s,
                         const Cancellation& cancellation) {
    ItemResult notes;
    Table table{.tab = "Profiles",
                .title = fire.is_uncertain() ? "Parts that are profiles, at the fire's means"
                                             : "Parts that are profiles, at their median life",
                .columns = {"Part", "Height (m)", "Insulation", "Strength", "Ended by", "Bow (mm)"}};
    for (const auto& [part, component] : project.components) {
        const auto* heated = std::get_if<HeatedItem>(&component);
        if (heated == nullptr || heated->sort != HeatedItem::profile) {
            continue;
        }
        const Profile& given = project.profiles.at(heated->name);
        const std::optional<Mullion> mullion = mullion_of(project, part);
        const auto lives = lives_of(project, heated->name, mullion, fire, until_s, cancellation);
        const ProfileRun run(*lives->at_means(), mullion);
        const auto held = [](double failure_s) {
            return std::isfinite(failure_s) ? duration_text(failure_s) : "holds";
        };
        const double judged_s = std::min(run.life_s(), 60 * project.diagrams.at(diagram.name).required_min());
        table.rows.push_back(
            {part, mullion ? short_text(mullion->height_m) : std::string(no_figure), held(run.history.insulation_s),
             mullion ? held(run.strength.failure_s) : "not checked",
             run.ended_by().empty() ? std::string(no_figure) : run.ended_by(),
             decimals_text(mullion ? std::optional(run.strength.largest_bow_mm(run.history, judged_s)) : std::nullopt,
                           0)});
        if (run.strength.bow_passed_s < judged_s) {
            notes.doubt(
                diagram, "",
                fmt::format("after {} the profile {} bows more than the glass's edge cover can take, so a gap may open",
                            duration_text(run.strength.bow_passed_s), in_quotes(heated->name)));
        }
        if (const double change = lives->change_in_life(); change > profile::most_change_in_life) {
            notes.doubt(
                diagram, "",
                fmt::format("the life of the profile {} differs by {} % on a mesh half as fine; raise its fineness",
                            in_quotes(heated->name), decimals_text(100 * change, 1)));
        }
        notes.method.push_back(fmt::format(
            "The life of {} is lognormal, with the computed one as its median and a coefficient of variation of {}.",
            in_quotes(part), short_text(given.cov)));
        notes.caveats.push_back(fmt::format("The life of {} is taken to scatter by {} about the computed one.",
                                            in_quotes(part), short_text(given.cov)));
        note_clock(notes, diagram, heated->name, lives->check());
    }
    if (!table.rows.empty()) {
        table.note = "The bow is the largest up to the required time. In a wall a profile has that wall's height and "
                     "spacing, which may differ from its own study's.";
        table.decides = true;
        notes.tables.push_back(std::move(table));
    }
    for (const ClockItem& clock : clocks_of(project.components)) {
        if (!clock.profile.empty() && fire.is_uncertain()) {
            note_clock(notes, diagram, clock.profile,
                       lives_of(project, clock.profile, std::nullopt, fire, until_s, cancellation)->check());
        }
    }
    return notes;
}

} // namespace mullion
