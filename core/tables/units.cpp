#include "core/tables/units.h"

#include "core/base/words.h"

#include <algorithm>
#include <array>

namespace mullion {
namespace {

using enum Dimension;

constexpr std::array units = {Unit{"s", time},
                              Unit{"min", time, 60},
                              Unit{"h", time, 3600},
                              Unit{"ms", time, 1e-3},
                              Unit{"°C", temperature},
                              Unit{"K", temperature, 1, -273.15},
                              Unit{"°F", temperature, 5.0 / 9, -32},
                              Unit{"kW", power},
                              Unit{"W", power, 1e-3},
                              Unit{"MW", power, 1e3},
                              Unit{"Btu/s", power, 1.05505585262}};

/// For each of `units`, in lower case, without blanks and degree signs.
constexpr std::array<std::string_view, units.size()> spellings = {
    " s sec secs second seconds sek sekunde sekunden sekundy seconde secondes segundos ",
    " min mins minute minutes minuten minuty minut minutos minuti ",
    " h hr hrs hour hours std stunden godz heures ",
    " ms msec milliseconds ",
    " c oc degc degreec degreesc celsius degcelsius degreescelsius gradc grdc ℃ ",
    " k degk kelvin kelvins ",
    " f degf degreef degreesf fahrenheit degreesfahrenheit ℉ ",
    " kw kilowatt kilowatts kj/s ",
    " w watt watts j/s ",
    " mw megawatt megawatts mj/s ",
    " btu/s btu/sec "};

constexpr std::string_view other_spellings =
    " - % m mm cm ft pa kpa bar kg g ppm v mv kn m2 m3 m^2 m^3 mol% molfrac mj kj j d day days r rankine ";

bool lists(std::string_view list, const std::string& word) {
    return list.find(' ' + word + ' ') != std::string_view::npos;
}

bool is_word_character(char character) {
    return (character >= 'a' && character <= 'z') || (character >= '0' && character <= '9') ||
           static_cast<unsigned char>(character) >= 0x80;
}

} // namespace

std::span<const Unit> known_units() {
    return units;
}

std::optional<Unit> unit_named(std::string_view text) {
    std::string word = lower_case(text);
    // "Â" is what a degree sign leaves when UTF-8 has been taken for a code page.
    for (const std::string_view noise :
         {" ", "\u00a0", "Â", "°", "º", "˚", "\ufffd", "(", ")", "[", "]", "{", "}", ".", "_"}) {
        word = replaced(word, noise, "");
    }
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (lists(spellings.at(i), word)) {
            return units.at(i);
        }
    }
    const std::size_t slash = word.find('/');
    const bool is_ratio = slash != std::string::npos && slash <= 3 && slash > 0 && word.size() - slash <= 6 &&
                          word.substr(0, slash) != "t";
    return lists(other_spellings, word) || is_ratio ? std::optional(Unit{"", other}) : std::nullopt;
}

std::optional<Unit> unit_within(std::string_view heading) {
    for (std::size_t open = heading.find_last_of("(["); open != std::string_view::npos;
         open = heading.substr(0, open).find_last_of("([")) {
        if (const auto unit = unit_named(heading.substr(open + 1, heading.find_first_of(")]", open) - open - 1))) {
            return unit;
        }
    }
    if (heading.starts_with('#')) {
        for (const std::string& part : split(heading, '#')) {
            if (const auto unit = unit_named(part)) {
                return unit;
            }
        }
    }
    if (const std::size_t degree = heading.rfind("°"); degree != std::string_view::npos) {
        return unit_named(heading.substr(degree));
    }
    for (std::size_t gap = heading.find_first_of(" _/,-"); gap != std::string_view::npos;
         gap = heading.find_first_of(" _/,-", gap + 1)) {
        const std::string_view rest = heading.substr(gap + 1);
        const auto unit = unit_named(rest);
        // The C of "TC_C" or "HRR_C" may as well be a label, so a single letter needs a word before it that it suits.
        const std::string before = lower_case(heading.substr(0, gap));
        const auto follows = [&](std::string_view stem) { return before.find(stem) != std::string::npos; };
        const bool suits =
            unit &&
            ((unit->dimension == temperature && (follows("temp") || follows("gas") || before == "t")) ||
             (unit->dimension == time && (follows("time") || follows("zeit") || follows("czas") || before == "t")) ||
             (unit->dimension == power && (follows("hrr") || follows("rhr") || follows("heat") || before == "q")));
        if (unit && (suits || (trimmed(rest).size() > 1 && unit->dimension != other) ||
                     (unit->dimension == other && heading[gap] != '/' && rest.find('/') != std::string_view::npos))) {
            return unit;
        }
    }
    return std::nullopt;
}

std::vector<std::string> words_of(std::string_view heading) {
    std::vector<std::string> words(1);
    for (const char character : lower_case(replaced(heading, "\u00a0", " "))) {
        if (is_word_character(character)) {
            words.back() += character;
        } else {
            words.emplace_back();
        }
    }
    std::erase(words, "");
    return words;
}

} // namespace mullion
