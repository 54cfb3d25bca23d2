#include "core/fire/occurrence.h"

#include "core/probability/special_functions.h"

#include <array>
#include <cmath>
#include <numeric>

namespace mullion {
namespace {

/// EN 1990, Table B2, and eq. C.3 for the periods that it does not list.
double class_beta(ReliabilityClass reliability_class, double years) {
    constexpr std::array one_year = {4.2, 4.7, 5.2};
    constexpr std::array fifty_years = {3.3, 3.8, 4.3};
    const auto row = static_cast<std::size_t>(reliability_class);
    if (years == 1 || years == 50) {
        return years == 1 ? one_year.at(row) : fifty_years.at(row);
    }
    return -normal_quantile(-std::expm1(years * std::log1p(-normal_cdf(-one_year.at(row)))));
}

double expected_fires(const Risk& risk) {
    return risk.expected_ignitions() * risk.all_barriers_fail();
}

} // namespace

double Risk::total_area_m2() const {
    return std::accumulate(sector_areas_m2.begin(), sector_areas_m2.end(), area_m2);
}

double Risk::expected_ignitions() const {
    return years * std::inner_product(sector_areas_m2.begin(), sector_areas_m2.end(),
                                      sector_ignitions_per_m2_year.begin(), ignition_per_m2_year * area_m2);
}

double Risk::all_barriers_fail() const {
    return std::accumulate(barriers.begin(), barriers.end(), 1.0,
                           [](double product, const auto& barrier) { return product * barrier.second; });
}

// The JCSS figures are those that Zhang, Li and Wang 2014 quote.
const std::vector<IgnitionPreset>& ignition_presets() {
    static const std::vector<IgnitionPreset> all = {{"Maślak, or JCSS industry at most", 1e-5},
                                                    {"JCSS industry, at least", 2e-6},
                                                    {"JCSS shop or office", 1e-6},
                                                    {"JCSS dwelling or school, at most", 4e-6},
                                                    {"JCSS dwelling or school, at least", 5e-7}};
    return all;
}

const std::vector<BarrierPreset>& barrier_presets() {
    static const std::vector<BarrierPreset> all = {
        {"Maślak: occupants and brigade", {{"occupants", 0.4}, {"sprinklers", 1.0}, {"brigade", 0.1}}},
        {"JCSS public brigade", {{"public brigade", 0.1}}},
        {"JCSS sprinklers", {{"sprinklers", 1e-2}}},
        {"JCSS site brigade, at worst", {{"site brigade with alarm", 1e-2}}},
        {"JCSS site brigade, at best", {{"site brigade with alarm", 1e-3}}},
        {"JCSS sprinklers and site brigade", {{"sprinklers and site brigade", 1e-4}}}};
    return all;
}

// Maślak 2020, section 2
FireTarget target_of(const Risk& risk) {
    FireTarget target{.fire_probability = -std::expm1(-expected_fires(risk)),
                      .class_beta = class_beta(risk.reliability_class, risk.years),
                      .allowed_conditional_probability = 1};
    target.allowed_probability = normal_cdf(-target.class_beta);
    if (target.allowed_probability < target.fire_probability) {
        target.allowed_conditional_probability = target.allowed_probability / target.fire_probability;
        target.target_beta = -normal_quantile(target.allowed_conditional_probability);
    }
    return target;
}

// Maślak and Domański 2007, eq. 8
double fire_count_probability(const Risk& risk, int fires) {
    return std::pow(expected_fires(risk), fires) * std::exp(-expected_fires(risk)) / std::tgamma(fires + 1);
}

// Eqs. 2 and 7
FailureRisk failure_risk(const Risk& risk, double failure_given_fire) {
    const FireTarget target = target_of(risk);
    const double annual_fire = -std::expm1(-expected_fires(risk) / risk.years);
    const double annual_share = target.fire_probability > 0 ? annual_fire / target.fire_probability : 1 / risk.years;
    FailureRisk found{annual_fire * failure_given_fire, annual_share * target.allowed_probability,
                      target.fire_probability * failure_given_fire};
    if (const std::optional<double> without_fire = risk.failure_probability_without_fire) {
        found.total = (1 - target.fire_probability) * *without_fire + found.in_period;
    }
    return found;
}

std::vector<ChainEvent> event_chain(const Risk& risk, std::size_t most_barriers) {
    double expected = risk.expected_ignitions();
    std::vector<ChainEvent> chain{{"ignition", -std::expm1(-expected), -std::expm1(-expected)}};
    for (const auto& [name, fails] : risk.barriers) {
        expected *= fails;
        if (chain.size() > most_barriers) {
            chain.back() = {std::to_string(risk.barriers.size() - most_barriers + 1) + " more barriers",
                            chain.back().probability * fails, -std::expm1(-expected)};
        } else {
            chain.push_back({name, fails, -std::expm1(-expected)});
        }
    }
    const double allowed = target_of(risk).allowed_conditional_probability;
    chain.push_back({"failure", allowed, allowed * chain.back().reached});
    return chain;
}

} // namespace mullion
