#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// How a project is shown. None of it changes a result.
namespace mullion {

enum class PaperSize : std::uint8_t { a4, letter };

struct ReportSection {
    std::string_view key;
    std::string_view label;
};
/// Those that may be left out. The verdicts, the warnings and the assumptions may not.
inline constexpr std::array<ReportSection, 8> report_sections = {{{"cover", "Cover"},
                                                                  {"contents", "Contents"},
                                                                  {"drawings", "Drawings"},
                                                                  {"inputs", "Inputs"},
                                                                  {"methods", "Methods"},
                                                                  {"steps", "Worked steps"},
                                                                  {"charts", "Charts"},
                                                                  {"tables", "Tables"}}};

struct ReportSettings {
    std::string client;
    std::string author;
    std::string checker;
    std::string approver;
    std::string revision;
    std::string logo; ///< A PNG file in Base64.
    PaperSize paper = PaperSize::a4;
    std::vector<std::string> left_out; ///< Sections by their keys, and items by their pointers.

    bool operator==(const ReportSettings&) const = default;
};

struct Lecture {
    std::string item; ///< A pointer.
    std::string chart;
    std::vector<std::string> sliders; ///< Pointers to numbers.
    std::string notes;
    std::string exercise;
    std::string solution;

    bool operator==(const Lecture&) const = default;
};

} // namespace mullion
