#include "core/steel/protection_design.h"

#include "core/base/round_numbers.h"

#include <cmath>

namespace mullion {
namespace {

double rounded_up(double value) {
    const double step = std::pow(10, std::floor(std::log10(value)) - 2);
    return round_to_digits(std::ceil(value / step - 1e-9) * step, 3);
}

} // namespace

NeededThickness needed_thickness(const Heating& member, bool passes_as_given, const Trial& passes,
                                 std::optional<double> guess_mm) {
    const Heating::Insulation given = member.insulation.value_or(Heating::Insulation());
    // The thinnest leaves the steel hotter than no protection would.
    const double thinnest_mm = 1000 * given.conductivity_w_mk / most_conductance_w_m2k;
    const double thickest_mm = std::max(given.thickness_mm, std::min(member_ranges::thickness_mm.max,
                                                                     given.thickness_mm * sound_heat_ratio /
                                                                         std::max(member.heat_ratio(ambient_c), 1e-9)));
    double failing_mm = passes_as_given ? 0 : given.thickness_mm;
    double passing_mm = passes_as_given ? given.thickness_mm : infinity;
    const auto attempt = [&](double thickness_mm) {
        if (thickness_mm > failing_mm && thickness_mm < passing_mm) {
            (passes({.thickness_factor = thickness_mm / given.thickness_mm}) ? passing_mm : failing_mm) = thickness_mm;
        }
    };
    constexpr double about = 1.08;
    if (guess_mm && *guess_mm > 0) {
        // Across the guess first, which closes the bracket and leaves few samples open.
        attempt(std::clamp(*guess_mm * (passes_as_given ? 1 / about : about), thinnest_mm,
                           std::max(thinnest_mm, thickest_mm)));
    }
    for (double stride = guess_mm ? about : 1.5; failing_mm == 0 || std::isinf(passing_mm); stride *= stride) {
        if (passing_mm <= thinnest_mm || failing_mm >= thickest_mm) {
            return {std::isinf(passing_mm) ? std::nullopt : std::optional(0.0), thickest_mm};
        }
        attempt(failing_mm == 0 ? std::max(passing_mm / stride, thinnest_mm)
                                : std::min(failing_mm * stride, thickest_mm));
    }
    attempt(guess_mm.value_or(0) * (passes_as_given ? about : 1 / about));
    while (true) {
        const double middle_mm = rounded_up(std::sqrt(failing_mm * passing_mm));
        const double trial_mm = middle_mm < passing_mm ? middle_mm : rounded_up(failing_mm * (1 + 1e-6));
        if (trial_mm >= passing_mm || trial_mm <= failing_mm) {
            return {rounded_up(passing_mm), thickest_mm};
        }
        attempt(trial_mm);
    }
}

std::optional<double> service_life_years(const Ageing& ageing, const std::function<bool(double factor)>& passes_with,
                                         const std::function<Trial(double passing, double failing)>& between) {
    if (!passes_with(ageing.factor_at(0))) {
        return 0;
    }
    const auto too_old = std::ranges::find_if_not(ageing.conductivity_factor, passes_with);
    if (too_old == ageing.conductivity_factor.end()) {
        return std::nullopt;
    }
    const auto row = too_old - ageing.conductivity_factor.begin();
    double passing = row == 0 ? 0 : ageing.years[row - 1];
    double failing = ageing.years[row];
    const Trial passes = between(row == 0 ? 1 : too_old[-1], *too_old);
    while (failing - passing > 0.01) {
        const double middle = (passing + failing) / 2;
        (passes({.conductivity_factor = ageing.factor_at(middle)}) ? passing : failing) = middle;
    }
    return passing;
}

Trial simulated_trial(const MemberSimulation& simulation, std::size_t most_failures,
                      const MemberSimulation::Outcome* passing, const MemberSimulation::Outcome* failing,
                      const Cancellation& cancellation) {
    std::vector<SampleIndex> open;
    for (SampleIndex sample = 0; sample < simulation.samples(); ++sample) {
        if ((passing == nullptr || !passing->fails[sample]) && (failing == nullptr || failing->fails[sample])) {
            open.push_back(sample);
        }
    }
    return [&simulation, &cancellation, open = std::move(open),
            room = most_failures - (passing != nullptr ? passing->failures : 0)](Treatment treatment) mutable {
        std::vector<SampleIndex> failed = simulation.failing_among(open, treatment, cancellation);
        if (failed.size() > room) {
            open = std::move(failed);
            return false;
        }
        room -= failed.size();
        std::vector<SampleIndex> held;
        std::ranges::set_difference(open, failed, std::back_inserter(held));
        open = std::move(held);
        return true;
    };
}

} // namespace mullion
