#pragma once

#include "core/steel/member_check.h"
#include "tests/core/support.h"

namespace mullion::test {

/// The worked example of Maślak 2020.
inline Member maslak_beam() {
    return {.plastic_modulus_cm3 = 628, .target_beta = 1.4};
}

inline Member coated_column() {
    return {.type = MemberType::column,
            .buckling_length_m = fixed_value(3.5),
            .axial_load_kn = law_of(Law::normal, 1400, 140),
            .section = "HEB300",
            .yield_mpa = 355,
            .target_beta = 1.4,
            .method = Method::form,
            .protection = Protection{fixed_value(2), law_of(Law::lognormal, 0.02, 0.005)}};
}

inline NaturalFire uncertain_office(NaturalModel model = NaturalModel::parametric) {
    return {.model = model,
            .fire_load_mj_m2 = law_of(Law::gumbel, 600, 180),
            .floor_area_m2 = fixed_value(100),
            .total_area_m2 = fixed_value(360),
            .opening_area_m2 = fixed_value(14.4),
            .opening_height_m = fixed_value(1)};
}

inline Project project_with(Member member, const std::optional<Fire>& fire = std::nullopt, int samples = 20'000) {
    Project project{.settings = {.samples = samples}};
    if (fire) {
        project.fires.add(member.fire = "fire", *fire);
    }
    project.members.add("m", member);
    return project;
}

inline ItemResult study_of(const Member& member, const std::optional<Fire>& fire = std::nullopt, int samples = 20'000) {
    return result_of(project_with(member, fire, samples), Collection::members, "m");
}

inline MemberCheck check_of(const Member& member) {
    return {member, member.target_beta, Cancellation()};
}

} // namespace mullion::test
