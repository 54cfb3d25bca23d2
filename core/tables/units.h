#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mullion {

enum class Dimension : std::uint8_t { time, temperature, power, other };

struct Unit {
    std::string_view symbol;
    Dimension dimension = Dimension::other;
    double factor = 1; ///< To s, °C or kW.
    double offset = 0;

    double to_base(double value) const { return (value + offset) * factor; }
};

/// The base unit of each dimension comes first among its own.
std::span<const Unit> known_units();

/// A whole text as a unit, however it is spelt: "[min]", "deg C", "℉", "Sekunden". A unit of something that Mullion
/// does not read, such as kW/m², has the dimension `other`.
std::optional<Unit> unit_named(std::string_view text);

/// The unit that a heading names among other words: "Time (min)", "T_gas_K", "Zeit in s", "…#C#Upper layer".
std::optional<Unit> unit_within(std::string_view heading);

/// A unit other than the base one that a free text names by itself, as in "All times in minutes", but not "60 min".
std::optional<Unit> unusual_unit_mentioned(std::string_view text, Dimension dimension);

/// The heading's runs of letters and digits, in lower case.
std::vector<std::string> words_of(std::string_view heading);

/// Whether the text has one of the wanted words, which are in lower case and apart by blanks.
bool has_word(std::string_view text, std::string_view wanted);

} // namespace mullion
