#pragma once

#include "core/base/range.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mullion {

/// A distribution together with the parameters that the user chose to give it by.
enum class Law : std::uint8_t {
    fixed,
    normal,
    lognormal,
    lognormal_by_median,
    gumbel,
    uniform,
    triangular,
    exponential,
    exponential_by_rate,
    weibull,
    weibull_by_rate,
    gamma,
    discrete
};

/// A number or a distribution, as the user wrote it. `Distribution` computes with it.
struct Uncertain {
    Law law = Law::fixed;
    std::array<double, 3> parameters{}; ///< In the order of the law's description.
    std::optional<double> min;
    std::optional<double> max;
    std::vector<double> values; ///< Of a discrete law.
    std::vector<double> weights;

    bool is_fixed() const { return law == Law::fixed; }
    bool operator==(const Uncertain&) const = default;
};

Uncertain fixed_value(double value);
Uncertain law_of(Law law, double first, double second = 0, double third = 0);
Uncertain discrete_law(std::vector<double> values, std::vector<double> weights);

struct LawParameter {
    std::string_view key;
    std::string_view label;
    Range range;
    bool has_unit = true;  ///< The input's own unit; otherwise a shape or a rate.
    bool optional = false; ///< Zero unless given.
};

struct LawDescription {
    Law law;
    std::string_view distribution; ///< Its name in the project file.
    std::string_view label;
    std::vector<LawParameter> parameters;
    bool truncatable = true;
};

std::span<const LawDescription> law_descriptions();
const LawDescription& description_of(Law law);

/// Why the parameters make no distribution, if they make none.
std::optional<std::string> fault_in(const Uncertain& value);

/// "0.8", "normal: mean 5, sd 0.3"
std::string text_of(const Uncertain& value);

/// Another law with about the same mean and scatter, as a start for editing. A number gets 10 % scatter.
Uncertain converted(const Uncertain& value, Law law);

} // namespace mullion
