#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/fire/burnout.h"
#include "core/kinds/fire/fire_views.h"
#include "core/kinds/fire/scenarios.h"
#include "core/kinds/glazing/build_up.h"
#include "core/kinds/glazing/glazing_views.h"
#include "core/kinds/profile/profile_kind.h"
#include "core/kinds/profile/profile_views.h"
#include "core/kinds/profile/sections.h"
#include "core/profile/lives.h"
#include "core/study/study.h"
#include "core/study/verdicts.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace mullion {
namespace {

std::vector<double> frame_times_min(double until_min, int frames) {
    const double step_min = round_step(until_min / frames);
    std::vector<double> times_min(static_cast<std::size_t>(until_min / step_min * (1 + 1e-12)) + 1);
    for (std::size_t i = 0; i < times_min.size(); ++i) {
        times_min[i] = round_to_digits(static_cast<double>(i) * step_min, 9);
    }
    return times_min;
}

/// First on a mesh half as fine, which is the preview and the check of convergence; then on the one asked for.
class ProfileStudy {
public:
    ProfileStudy(const Project& project, Place item)
        : project_(project), item_(std::move(item)), given_(project.profiles.at(item_.name)),
          fire_(scenario_of(project, given_.fire)), section_(section_of(project, given_)) {}

    ItemResult advance(const Cancellation& cancellation) {
        if (!coarse_) {
            start(given_.fineness / 2, infinity);
            follow(cancellation, infinity);
            coarse_.emplace(heating_->history(), given_.structure);
            preview_ = result_of(*coarse_);
            preview_.verdict.detail = "A preview on a coarse mesh. " + preview_.verdict.detail;
            preview_.share_done = 0;
            start(given_.fineness, shown_min(*coarse_));
            return preview_;
        }
        constexpr double nodes_per_stage = 1e6;
        if (!follow(cancellation, nodes_per_stage)) {
            preview_.share_done = std::min(0.99, heating_->history().time_s.back() / coarse_->history.time_s.back());
            return preview_;
        }
        const ProfileRun run(heating_->history(), given_.structure);
        ItemResult result = result_of(run);
        add_convergence(result, *coarse_, run);
        return result;
    }

private:
    double last_report_s() const {
        const std::vector<double>& times_min = project_.settings.report_times_min;
        return times_min.empty() ? 0 : 60 * std::ranges::max(times_min);
    }

    void start(double fineness, double shown_min) {
        const double duration_s = 60 * project_.settings.duration_min;
        heating_ = std::make_unique<profile::Heating>(section_, fineness, fire_.mean(), duration_s, last_report_s());
        // The fine mesh may show somewhat more than the coarse one did.
        const double until_min =
            std::min({heat::followed_until_s(fire_.mean(), duration_s) / 60, 1.5 * shown_min, 1440.0});
        heating_->record_field(frame_times_min(until_min, 180));
    }

    /// Returns whether all is known. What follows the last failure and the last report time bears on nothing.
    bool follow(const Cancellation& cancellation, double work) {
        const double steps_at_once = 10.0 * heating_->network().nodes * heating_->grid().substeps;
        for (double done = 0; done < work; done += steps_at_once) {
            if (heating_->advance(cancellation, steps_at_once)) {
                return true;
            }
            if (const profile::History& history = heating_->history();
                std::isfinite(history.insulation_s) && history.time_s.back() >= last_report_s()) {
                const ProfileRun run(history, given_.structure);
                if ((!given_.structure || std::isfinite(run.strength.failure_s)) && wanted_min(run) <= run.end_min()) {
                    return true;
                }
            }
        }
        return false;
    }

    /// A round time that shows the failures, or the whole fire. It moves in large steps, so that the axis keeps still
    /// under a slider.
    double wanted_min(const ProfileRun& run) const {
        double wanted_s = std::isfinite(cold_s(fire_.mean())) ? 1.5 * cold_s(fire_.mean()) : infinity;
        if (std::isfinite(run.life_s())) {
            const double last_s = std::max(run.history.insulation_s, given_.structure ? run.strength.failure_s : 0);
            wanted_s = 1.15 * (std::isfinite(last_s) ? last_s : 2 * run.life_s());
        }
        const double step_min = wanted_s > 3600 ? 30 : 15;
        return step_min * std::max(1.0, std::ceil(wanted_s / 60 / step_min));
    }

    double shown_min(const ProfileRun& run) const { return std::min(run.end_min(), wanted_min(run)); }

    bool is_over(const ProfileRun& run) const { return run.history.is_settled && burnout_s(fire_.mean()); }

    ItemResult result_of(const ProfileRun& run) const {
        if (given_.structure && run.history.pieces.empty()) {
            throw Unsupported("the section has no aluminium that carries load; set its strength to “Not checked”");
        }
        ItemResult result;
        add_temperatures(result, run, given_, project_.settings, shown_min(run));
        add_strength(result, run, given_.structure, project_.settings, shown_min(run));
        add_section(result, project_, item_, section_, run);
        add_verdict(result, run);
        add_warnings(result, run);
        auto field = std::make_shared<profile::Field>(heating_->field());
        const std::size_t frames = std::max<std::ptrdiff_t>(
            1, std::ranges::upper_bound(field->times_min, shown_min(run) * (1 + 1e-9)) - field->times_min.begin());
        field->times_min.resize(frames);
        field->frames.resize(frames);
        field->first_shown =
            frame_at(field->times_min, std::isfinite(run.life_s()) ? run.life_s() / 60 : shown_min(run) / 2);
        result.field = std::move(field);
        result.method = {
            fmt::format("Heat is conducted through the section in two dimensions, on {} that follow its edges. Both "
                        "sides convect and radiate, and a cavity's walls radiate to each other by their view factors. "
                        "Water takes its heat once. The solution is implicit and steps on enthalpy. Insulation ends "
                        "when any point that the room touches has risen by 180 K.",
                        counted(heating_->grid().cells.size(), "rectangular cell"))};
        if (given_.structure) {
            result.method.emplace_back(
                "Each connected piece of aluminium keeps the share ko of its strength that belongs to the hottest that "
                "it has been. The mullion fails when the pieces together no longer carry the weight and the pressure, "
                "with the moment that its thermal bow adds.");
        }
        return result;
    }

    std::string headline(const ProfileRun& run) const {
        const std::string fire = fire_text(given_.fire);
        const bool is_judged = !run.history.unexposed_max_c.empty();
        if (run.strength.failure_s == 0) {
            return "Does not carry its load even when cold";
        }
        if (std::isfinite(run.life_s())) {
            return fmt::format("{} for {} of {}", run.ended_by() == "insulation" ? "Insulates" : "Carries the glass",
                               duration_text(run.life_s()), fire);
        }
        if (!is_judged && !given_.structure) {
            return fmt::format("Temperatures in {} min of {}", rounded_text(run.end_min()), fire);
        }
        const std::string does = is_judged ? (given_.structure ? "insulates and stands" : "insulates") : "stands";
        return is_over(run) ? capitalised(does) + " throughout " + fire
                            : fmt::format("Still {} after {} min of {}, which is not over by then", does,
                                          rounded_text(run.end_min()), fire);
    }

    void add_verdict(ItemResult& result, const ProfileRun& run) const {
        const auto held = [&](double failure_s) { return held_text(failure_s, run.end_min(), is_over(run)); };
        const bool is_judged = !run.history.unexposed_max_c.empty();
        result.verdict.headline = headline(run);
        if (!given_.structure) {
            result.verdict.detail = "Its strength is not checked.";
        } else if (std::isfinite(run.life_s())) {
            result.verdict.detail = fmt::format("{} ends its life as a mullion of {} m.", capitalised(run.ended_by()),
                                                short_text(given_.structure->height_m));
        } else {
            result.verdict.detail = fmt::format("As a mullion of {} m.", short_text(given_.structure->height_m));
        }
        result.verdict.basis =
            result.caveats.emplace_back(
                "Computed, not tested: inserts that fall out, seals that swell and gaps that open are not modelled.") +
            std::string(given_.lacks_glass() ? " Without the glass's edge, it lasts longer than in a wall." : "") +
            stretched_fire_text(project_, given_.fire);
        result.figures = {{"Insulation, I", is_judged ? held(run.history.insulation_s) : "no room side"},
                          {"Strength", given_.structure ? held(run.strength.failure_s) : "not checked"}};
        const double bow_mm = run.strength.largest_bow_mm(run.history, run.life_s());
        if (given_.structure) {
            result.figures.push_back({"Largest bow in its life", decimals_text(bow_mm, 0) + " mm"});
        }
        result.publish_number("/insulation_min", run.history.insulation_s / 60);
        result.publish_number("/strength_min", run.strength.failure_s / 60);
        result.publish_number("/life_min", run.life_s() / 60);
        result.publish("/ended_by", run.ended_by().empty() ? ResultValue() : ResultValue(run.ended_by()));
        result.publish_number("/largest_bow_mm", given_.structure ? std::optional(bow_mm) : std::nullopt);
        result.publish("/may_fail_later", std::isinf(run.life_s()) && !is_over(run));
    }

    void add_warnings(ItemResult& result, const ProfileRun& run) const {
        if (run.strength.bow_passed_s < run.life_s()) {
            result.verdict.detail +=
                fmt::format(" It bows more than allowed after {}.", duration_text(run.strength.bow_passed_s));
            result.warn(
                item_, "structure/allowed_bow_mm",
                fmt::format("after {} the mullion bows more than the glass's edge cover can take, so a gap may open",
                            duration_text(run.strength.bow_passed_s)));
        }
        if (std::isinf(run.life_s()) && !is_over(run) && !is_endless(fire_.mean())) {
            result.verdict.status = Status::undecided;
            result.warn(
                item_, "fire",
                fmt::format(
                    "the fire's data end at {} min, when the profile may still fail; nothing is known after that",
                    rounded_text(run.end_min())));
        }
        if (fire_.is_uncertain()) {
            result.verdict.headline += ", at the fire's means";
            result.warn(item_, "fire",
                        "the fire is uncertain, and this page has it at its means; a part that is this profile counts "
                        "every sampled fire");
        }
        for (const auto& [name, material] : section_.materials) {
            if (has_law(project_, {Collection::materials, name})) {
                result.warn(
                    item_, "cov",
                    fmt::format("the laws of {} count with their means; a profile's scatter is that of its life",
                                in_quotes(name)));
            }
        }
        const Glazing* glass = given_.system ? project_.glazings.find(given_.system->glazing) : nullptr;
        if (glass != nullptr && glass->calibration.evidence != Calibration::none) {
            result.method.emplace_back(
                "The edge of the glass has its materials as they are, without the glazing's calibration.");
        }
    }

    void add_convergence(ItemResult& result, const ProfileRun& coarse, const ProfileRun& run) const {
        // A life that one mesh does not reach is at least the time that it was followed.
        const double life_s = std::min(run.life_s(), 60 * run.end_min());
        const double change =
            std::isinf(run.life_s()) && std::isinf(coarse.life_s())
                ? 0
                : std::abs(std::min(coarse.life_s(), 60 * coarse.end_min()) - life_s) / std::max(life_s, 1.0);
        const std::vector<double>& cold_c = run.history.unexposed_max_c;
        double change_k = 0;
        for (std::size_t i = 0; i < cold_c.size() && run.history.time_s[i] <= life_s; ++i) {
            change_k = std::max(
                change_k,
                std::abs(coarse.at(coarse.history.unexposed_max_c, run.history.time_s[i] / 60).value_or(cold_c[i]) -
                         cold_c[i]));
        }
        const bool has_life = std::isfinite(std::min(run.life_s(), coarse.life_s()));
        const std::string text =
            has_life ? decimals_text(100 * change, 1) + " % in life" : decimals_text(change_k, 1) + " K";
        if (has_life || !cold_c.empty()) {
            result.figures.push_back({"Half as fine differs by", text});
        }
        result.publish_number("/mesh/cells", static_cast<double>(heating_->grid().cells.size()));
        result.publish_number("/mesh/change_in_life", has_life ? std::optional(change) : std::nullopt);
        result.publish_number("/mesh/change_in_cold_side_k", cold_c.empty() ? std::nullopt : std::optional(change_k));
        if (has_life ? change > profile::most_change_in_life
                     : change_k > profile::most_change_in_life * hot_spot_limit_k) {
            result.verdict.basis += " The mesh is too coarse to be sure.";
            result.warn(item_, "fineness",
                        "a mesh half as fine differs by " + text +
                            ", so this one may not have converged; raise the fineness");
        }
    }

    const Project& project_;
    Place item_;
    const Profile& given_;
    FireScenario fire_;
    profile::Section section_;
    std::unique_ptr<profile::Heating> heating_;
    std::optional<ProfileRun> coarse_;
    ItemResult preview_;
};

} // namespace

Stages study_profile(const Project& project, const Place& item, const Cancellation& /*cancellation*/) {
    return stages_of(std::make_shared<ProfileStudy>(project, item));
}

} // namespace mullion
