#pragma once

#include "core/base/named.h"

#include <algorithm>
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
inline constexpr std::array<ReportSection, 10> report_sections = {{{"cover", "Cover"},
                                                                   {"contents", "Contents"},
                                                                   {"drawings", "Drawings"},
                                                                   {"charts", "Charts"},
                                                                   {"tables", "Tables"},
                                                                   {"project", "Project file"},
                                                                   {"appendices", "Appendices"},
                                                                   {"inputs", "Inputs"},
                                                                   {"methods", "Methods"},
                                                                   {"steps", "Worked steps"}}};

struct ReportSettings {
    std::string job_number;
    std::string address;
    std::string client;
    std::string author;
    std::string checker;
    std::string approver;
    std::string revision;
    std::string logo; ///< A PNG file in Base64.
    PaperSize paper = PaperSize::a4;
    std::vector<std::string> left_out; ///< Sections by their keys, and items by their pointers.

    bool operator==(const ReportSettings&) const = default;
    /// Whether it has this section, or the item with this pointer.
    bool has(std::string_view key) const { return std::ranges::count(left_out, key) == 0; }
};

/// The letters for the reliability and its complement: Gwóźdź's Q and F, or Rausand and Høyland's R and Q.
enum class Notation : std::uint8_t { q_and_f, r_and_q };

enum class StepKind : std::uint8_t { notes, exercise, solution };

/// One screen of a lesson. An empty item, view or list of sliders is the lecture's own.
struct LessonStep {
    std::string title;
    StepKind kind = StepKind::notes;
    std::string item;
    std::string view;
    Named<double> values; ///< By pointer. All other inputs are the project's, whichever step came before.
    std::vector<std::string> sliders;
    std::string notes; ///< A line between two $ is a formula.

    bool operator==(const LessonStep&) const = default;
};

struct Lecture {
    std::string item; ///< A pointer.
    std::string chart;
    std::vector<std::string> sliders; ///< Pointers to numbers.
    std::string notes;
    std::string exercise;
    std::string solution;
    std::vector<LessonStep> steps; ///< In place of the three texts above.

    bool operator==(const Lecture&) const = default;
};

} // namespace mullion
