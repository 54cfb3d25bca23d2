#pragma once

#include "core/project/pointers.h"

namespace mullion {

inline constexpr std::size_t most_lecture_sliders = 6;

/// The item that the lecture names, or else the most telling one. Empty in an empty project.
std::optional<Place> lecture_item(const Project& project);

struct LectureSlider {
    Target target;
    std::string label;
    NumberInput input; ///< It has a value and a span.
};
/// The pinned inputs that exist. If none is pinned, the first few of the item and of what it uses.
std::vector<LectureSlider> lecture_sliders(const Project& project, const Place& item);

/// Pins the input, or unpins it. One too many takes the place of the oldest.
void toggle_lecture_slider(Project& project, const std::string& pointer);

} // namespace mullion
