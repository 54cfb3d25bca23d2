#include "core/base/number_text.h"

#include "core/base/round_numbers.h"
#include "core/base/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace mullion {
namespace {

constexpr std::string_view minus = "−";

int decade_of(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-12));
}

bool needs_power_of_ten(int decade) {
    return decade < -3 || decade > 7;
}

std::string scientific_text(double value, const std::string& mantissa_format, int digits) {
    const std::string text = fmt::format("{:.{}e}", value, digits - 1);
    const std::size_t mark = text.find('e');
    const double mantissa = parse_number(text.substr(0, mark)).value_or(0);
    return replaced(fmt::format(fmt::runtime(mantissa_format), mantissa), "-", minus) + " × " +
           power_of_ten_text(std::stoi(text.substr(mark + 1)));
}

} // namespace

std::string exact_text(double value) {
    return replaced(replaced(fmt::format("{}", value == 0 ? 0.0 : value), "e-0", "e-"), "e+", "e");
}

std::string decimals_text(std::optional<double> value, int decimals) {
    if (!value || !std::isfinite(*value)) {
        return std::string(no_figure);
    }
    const std::string digits = fmt::format("{:.{}f}", std::abs(*value), decimals);
    const bool negative = *value < 0 && digits.find_first_of("123456789") != std::string::npos;
    return negative ? std::string(minus) + digits : digits;
}

std::string rounded_text(std::optional<double> value, int digits) {
    if (!value || std::isnan(*value)) {
        return std::string(no_figure);
    }
    if (std::isinf(*value)) {
        return *value > 0 ? "∞" : "−∞";
    }
    if (*value == 0) {
        return "0";
    }
    const int decade = decade_of(round_to_digits(*value, digits));
    if (needs_power_of_ten(decade)) {
        return scientific_text(*value, fmt::format("{{:.{}f}}", digits - 1), digits);
    }
    return decimals_text(value, std::max(0, digits - 1 - decade));
}

std::string probability_text(std::optional<double> value, int digits) {
    if (value && *value > 0 && *value < least_probability_shown) {
        return "< 10⁻⁹";
    }
    return value && std::isfinite(*value) && *value > 1 / least_probability_shown ? "> 10⁹"
                                                                                  : rounded_text(value, digits);
}

std::string probability_words(double value, int digits, bool is_upper_bound) {
    return value < least_probability_shown ? "less than 10⁻⁹"
                                           : (is_upper_bound ? "below " : "") + rounded_text(value, digits);
}

std::string short_text(double value) {
    if (value == 0 || !std::isfinite(value)) {
        return rounded_text(value);
    }
    // Twelve digits keep the nines of a reliability, which six would round to 1.
    const int digits = (value > 0.999 && value < 1) || (value > 99.9 && value < 100) ? 12 : 6;
    if (needs_power_of_ten(decade_of(value))) {
        return scientific_text(value, "{}", digits);
    }
    return replaced(exact_text(round_to_digits(value, digits)), "-", minus);
}

std::string brief_text(double value, int digits) {
    return short_text(round_to_digits(value, digits));
}

std::string power_of_ten_text(int exponent) {
    constexpr std::array raised = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text = "10";
    for (const char character : std::to_string(exponent)) {
        text += character == '-' ? "⁻" : raised.at(character - '0');
    }
    return text;
}

std::string count_text(std::size_t count) {
    std::string text = std::to_string(count);
    for (std::size_t end = text.size(); end > 3; end -= 3) {
        text.insert(end - 3, 1, ',');
    }
    return text;
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count_text(count), noun, count == 1 ? "" : "s");
}

std::string percent_text(double probability, std::optional<double> rival) {
    constexpr int most_decimals = 8;
    const std::string unit = "\u00a0%";
    const double percent = 100 * probability;
    if (probability <= 0 || probability >= 1) {
        return decimals_text(percent, 0) + unit;
    }
    if (percent < 1) {
        int digits = 2;
        while (rival && std::abs(*rival - probability) > 1e-10 && digits < most_decimals &&
               rounded_text(percent, digits) == rounded_text(100 * *rival, digits)) {
            ++digits;
        }
        return (probability < least_probability_shown ? "less than 10⁻⁷" : rounded_text(percent, digits)) + unit;
    }
    // Two digits of the shortfall from 100 %.
    int decimals = std::max(1, 1 - decade_of(round_to_digits(100 - percent, 2) + 1e-300));
    if (decimals > most_decimals) {
        return "over 99.9999999" + unit;
    }
    while (rival && std::abs(*rival - probability) > 1e-10 && decimals < most_decimals &&
           decimals_text(percent, decimals) == decimals_text(100 * *rival, decimals)) {
        ++decimals;
    }
    return decimals_text(percent, decimals) + unit;
}

std::string span_text(double low, double high) {
    for (int digits = 3; digits <= 6; ++digits) {
        if (rounded_text(low, digits) != rounded_text(high, digits)) {
            return rounded_text(low, digits) + " to " + rounded_text(high, digits);
        }
    }
    return rounded_text(low);
}

std::string percent_span_text(double low, double high) {
    const std::string first = percent_text(low, high);
    const std::string last = percent_text(high, low);
    return first == last ? first : first + " to " + last;
}

std::string from_to(const std::string& low, const std::string& high) {
    return low == high ? "around " + low : fmt::format("from {} to {}", low, high);
}

std::optional<double> parse_number(std::string_view text) {
    std::string plain = replaced(replaced(trimmed(text), minus, "-"), ",", ".");
    if (plain.starts_with('+')) {
        plain.erase(0, 1);
    }
    double value = 0;
    const char* end = plain.data() + plain.size();
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

} // namespace mullion
