#pragma once

#include <vector>

namespace mullion {

/// The heat in a kilogram of steel above that at 20 °C, both ways round. Straight lines go on beyond the ends.
struct EnthalpyTable {
    static constexpr double step_j_kg = 1000;

    std::vector<float> enthalpy_j_kg; ///< At each degree from 20 °C.
    std::vector<float> steel_c;       ///< At each step of the enthalpy.
    std::vector<float> rise_k;        ///< From each step to the next.
};

const EnthalpyTable& enthalpy_table();

} // namespace mullion
