#pragma once

#include "core/project/input.h"
#include "core/project/project.h"

// Single numbers of a project, named by JSON pointers.
namespace mullion {

/// Where a pointer leads. The place need not exist.
struct Target {
    Place place;
    std::string key; ///< The rest of the pointer, without its first slash.
};
Target target_of_pointer(std::string_view pointer);

/// A number, a parameter of a law, or one of some named numbers.
struct NumberInput {
    std::string key;
    std::string label;
    std::string_view unit;
    Range range;
    SliderSpan slider;
    std::optional<double> value; ///< A law's mean; empty if the input is unset.
    bool is_whole = false;
};

/// Those that apply at an existing place. A law is there as a whole too: a number then takes its place.
std::vector<NumberInput> numbers_at(const Project& project, const Place& place);

/// Also finds an entry of a list, which `numbers_at` leaves out.
std::optional<NumberInput> number_at(const Project& project, const Target& target);

void set_number(Project& project, const Target& target, double value);

/// Makes the sweeps, the lecture and the report follow an item or a block to its new place.
void move_pointers(Project& project, const Place& from, const Place& to);

/// Makes the sweeps and the lecture follow a room's openings when one is removed. What pointed at that one points at
/// nothing.
void follow_removed_opening(Project& project, const Place& room, std::size_t removed);

} // namespace mullion
