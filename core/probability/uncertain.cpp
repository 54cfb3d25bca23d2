#include "core/probability/uncertain.h"

#include "core/base/number_text.h"
#include "core/base/round_numbers.h"
#include "core/base/words.h"
#include "core/probability/distribution.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mullion {
namespace {

std::optional<std::string> fault_in_discrete(const Uncertain& value) {
    if (value.values.empty()) {
        return "the discrete law has no values";
    }
    if (value.values.size() != value.weights.size()) {
        return fmt::format("the discrete law has {} but {}", counted(value.values.size(), "value"),
                           counted(value.weights.size(), "weight"));
    }
    const double total = std::accumulate(value.weights.begin(), value.weights.end(), 0.0);
    if (std::ranges::min(value.weights) < 0 || !(total > 0) || !std::isfinite(total)) {
        return "the weights must be at least 0, and not all 0";
    }
    return std::nullopt;
}

std::optional<std::string> fault_in_order(const Uncertain& value) {
    const auto [first, second, third] = value.parameters;
    if ((value.law == Law::uniform && first >= second) || (value.law == Law::triangular && first >= third) ||
        (value.min && value.max && *value.min >= *value.max)) {
        return "min must be below max";
    }
    if (value.law == Law::triangular && (second < first || second > third)) {
        return "the mode must lie from min to max";
    }
    return std::nullopt;
}

std::string list_text(const std::vector<double>& numbers) {
    std::vector<std::string> parts(numbers.size());
    std::ranges::transform(numbers, parts.begin(), short_text);
    return joined(parts, ", ");
}

Uncertain with_moments(Law law, double mean, double sd) {
    const double positive_mean = mean > 0 ? mean : sd;
    const double cov = sd / positive_mean;
    const double weibull_shape = std::clamp(std::pow(cov, -1.086), 0.2, 50.0); // Justus's approximation
    const double weibull_scale = positive_mean / std::tgamma(1 + 1 / weibull_shape);
    switch (law) {
    case Law::fixed:
        return fixed_value(mean);
    case Law::normal:
    case Law::gumbel:
        return law_of(law, mean, sd);
    case Law::lognormal:
        return law_of(law, positive_mean, sd);
    case Law::lognormal_by_median:
        return law_of(law, positive_mean / std::hypot(1, cov), std::sqrt(std::log1p(cov * cov)));
    case Law::uniform:
        return law_of(law, mean - std::sqrt(3) * sd, mean + std::sqrt(3) * sd);
    case Law::triangular:
        return law_of(law, mean - std::sqrt(6) * sd, mean, mean + std::sqrt(6) * sd);
    case Law::exponential:
        return law_of(law, positive_mean);
    case Law::exponential_by_rate:
        return law_of(law, 1 / positive_mean);
    case Law::weibull:
        return law_of(law, weibull_shape, weibull_scale);
    case Law::weibull_by_rate: {
        // The rate is so sensitive to the shape that it must come from the rounded one.
        const double shape = round_to_digits(weibull_shape, 4);
        return law_of(law, shape, std::pow(weibull_scale, -shape));
    }
    case Law::gamma:
        return law_of(law, 1 / (cov * cov), cov * sd);
    case Law::discrete:
        break;
    }
    return discrete_law({round_to_digits(mean - sd, 4), round_to_digits(mean + sd, 4)}, {1, 1});
}

} // namespace

Uncertain fixed_value(double value) {
    return law_of(Law::fixed, value);
}

Uncertain law_of(Law law, double first, double second, double third) {
    return {.law = law, .parameters = {first, second, third}};
}

Uncertain discrete_law(std::vector<double> values, std::vector<double> weights) {
    return {.law = Law::discrete, .values = std::move(values), .weights = std::move(weights)};
}

std::span<const LawDescription> law_descriptions() {
    constexpr Range real = between(-1e100, 1e100);
    constexpr Range positive = above(0);
    constexpr LawParameter mean{"mean", "Mean", real};
    constexpr LawParameter positive_mean{"mean", "Mean", positive};
    constexpr LawParameter sd{"sd", "Standard deviation", positive};
    constexpr LawParameter min{"min", "Minimum", real};
    constexpr LawParameter max{"max", "Maximum", real};
    constexpr LawParameter shape{"shape", "Shape", between(0.05, 1e5), false};
    constexpr LawParameter scale{"scale", "Scale", positive};
    constexpr LawParameter rate{"rate", "Rate", positive, false};
    constexpr LawParameter location{"location", "Location", real, true, true};
    static const std::vector<LawDescription> descriptions = {
        {Law::fixed, "", "Fixed value", {{"value", "Value", real}}, false},
        {Law::normal, "normal", "Normal", {mean, sd}},
        {Law::lognormal, "lognormal", "Lognormal", {positive_mean, sd}},
        {Law::lognormal_by_median,
         "lognormal",
         "Lognormal by median",
         {{"median", "Median", positive}, {"log_sd", "Log deviation", above(0, 10), false}}},
        {Law::gumbel, "gumbel", "Gumbel", {mean, sd}},
        {Law::uniform, "uniform", "Uniform", {min, max}, false},
        {Law::triangular, "triangular", "Triangular", {min, {"mode", "Mode", real}, max}, false},
        {Law::exponential, "exponential", "Exponential", {positive_mean}},
        {Law::exponential_by_rate, "exponential", "Exponential by rate", {rate}},
        {Law::weibull, "weibull", "Weibull", {shape, scale, location}},
        {Law::weibull_by_rate, "weibull", "Weibull by rate", {shape, rate, location}},
        {Law::gamma, "gamma", "Gamma", {shape, scale}},
        {Law::discrete, "discrete", "Discrete", {}},
    };
    return descriptions;
}

const LawDescription& description_of(Law law) {
    return law_descriptions()[static_cast<std::size_t>(law)];
}

std::optional<std::string> fault_in(const Uncertain& value) {
    const std::vector<LawParameter>& parameters = description_of(value.law).parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (!parameters[i].range.contains(value.parameters.at(i))) {
            return fmt::format("{} must be {}, not {}", parameters[i].key, parameters[i].range.text(),
                               exact_text(value.parameters.at(i)));
        }
    }
    if (auto fault = value.law == Law::discrete ? fault_in_discrete(value) : std::nullopt) {
        return fault;
    }
    if (auto fault = fault_in_order(value)) {
        return fault;
    }
    if (!Distribution::is_computable(value)) {
        return value.min || value.max ? "the law gives no values between its min and max"
                                      : "the law's parameters are too extreme to compute with";
    }
    return std::nullopt;
}

std::string text_of(const Uncertain& value) {
    if (value.is_fixed()) {
        return short_text(value.parameters[0]);
    }
    const LawDescription& description = description_of(value.law);
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < description.parameters.size(); ++i) {
        if (!description.parameters[i].optional || value.parameters.at(i) != 0) {
            parts.push_back(replaced(description.parameters[i].key, "_", " ") + ' ' +
                            short_text(value.parameters.at(i)));
        }
    }
    if (value.law == Law::discrete) {
        parts.push_back(list_text(value.values) + " with weights " + list_text(value.weights));
    }
    if (value.min) {
        parts.push_back("cut below " + short_text(*value.min));
    }
    if (value.max) {
        parts.push_back("cut above " + short_text(*value.max));
    }
    return fmt::format("{}: {}", description.label.substr(0, description.label.find(' ')), joined(parts, ", "));
}

Uncertain converted(const Uncertain& value, Law law) {
    if (law == value.law) {
        return value;
    }
    double mean = value.values.empty() ? value.parameters[0] : value.values.front();
    double sd = 0;
    if (!fault_in(value)) {
        const Distribution distribution(value);
        mean = distribution.mean();
        sd = distribution.sd();
    }
    if (!(sd > 0) || !std::isfinite(sd)) {
        sd = mean == 0 ? 1 : 0.1 * std::abs(mean);
    }
    Uncertain result = with_moments(law, mean, sd);
    for (double& parameter : result.parameters) {
        parameter = std::isfinite(parameter) ? round_to_digits(parameter, 4) : 1;
    }
    return result;
}

} // namespace mullion
