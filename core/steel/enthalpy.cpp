#include "core/steel/enthalpy.h"

#include "core/base/interpolation.h"
#include "core/base/numerics.h"
#include "core/fire/fire.h"
#include "core/steel/material.h"

namespace mullion {
namespace {

EnthalpyTable make_table() {
    std::vector<double> temperatures{ambient_c};
    std::vector<double> enthalpies{0};
    while (temperatures.back() < hottest_steel_c) {
        const double from = temperatures.back();
        temperatures.push_back(from + 1);
        enthalpies.push_back(enthalpies.back() + smooth_integral(steel_specific_heat_j_kgk, from, from + 1));
    }
    EnthalpyTable table{.enthalpy_j_kg = {enthalpies.begin(), enthalpies.end()}};
    const auto steel_c = [&](int step) { return interpolated(enthalpies, temperatures, step * table.step_j_kg); };
    for (int step = 0; (step + 1) * EnthalpyTable::step_j_kg <= enthalpies.back(); ++step) {
        table.steel_c.push_back(static_cast<float>(steel_c(step)));
        table.rise_k.push_back(static_cast<float>(steel_c(step + 1) - steel_c(step)));
    }
    return table;
}

} // namespace

const EnthalpyTable& enthalpy_table() {
    static const EnthalpyTable table = make_table();
    return table;
}

} // namespace mullion
