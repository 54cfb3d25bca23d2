#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// Numbers as people read and type them. Nothing here depends on the locale.
namespace mullion {

/// Stands for a figure that does not exist.
inline constexpr std::string_view no_figure = "–";

/// The shortest text that reads back as the same number: 0.95, 100000, 9e-6.
std::string exact_text(double value);

/// Rounded to significant digits, as a power of ten when tiny or huge: 0.0155, 752, 1.60 × 10⁻⁵.
std::string rounded_text(std::optional<double> value, int digits = 3);

/// No model here is known well enough to tell smaller probabilities apart.
inline constexpr double least_probability_shown = 1e-9;

/// Rounded, or "< 10⁻⁹". Also for a rate or a ratio of probabilities, which may be "> 10⁹".
std::string probability_text(std::optional<double> value, int digits = 3);

/// For a sentence: "less than 10⁻⁹", also for zero; with `is_upper_bound`, "below 0.003".
std::string probability_words(double value, int digits = 3, bool is_upper_bound = false);

/// Up to six significant digits without trailing zeros, for inputs: 0.8, 2500, 9 × 10⁻⁶.
std::string short_text(double value);

/// The same, first rounded to fewer digits.
std::string brief_text(double value, int digits);

std::string decimals_text(std::optional<double> value, int decimals);

/// 10⁻⁶
std::string power_of_ten_text(int exponent);

/// 100,000
std::string count_text(std::size_t count);

/// "1 block", "3 blocks"
std::string counted(std::size_t count, std::string_view noun);

/// A probability in per cent that reads 0 or 100 only when it is, and differs from `rival` when it does.
std::string percent_text(double probability, std::optional<double> rival = std::nullopt);

/// "0.0123 to 0.0124", with as many digits as tell the ends apart; one figure if six do not.
std::string span_text(double low, double high);
/// The same for probabilities, in per cent.
std::string percent_span_text(double low, double high);
/// "from 3 to 4", or "around 3" for ends that read alike.
std::string from_to(const std::string& low, const std::string& high);

/// Accepts a decimal point or comma, an exponent and a typographic minus.
std::optional<double> parse_number(std::string_view text);

} // namespace mullion
