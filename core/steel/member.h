#pragma once

#include "core/probability/uncertain.h"

#include <cstdint>
#include <optional>
#include <string>

namespace mullion {

enum class MemberType : std::uint8_t { beam };
enum class Method : std::uint8_t { standard, normal };

/// A simply supported steel beam, restrained against buckling. A new one is the IPE300 of Maślak 2020.
struct Member {
    MemberType type = MemberType::beam;
    Uncertain span_m = fixed_value(6);
    Uncertain permanent_kn_m = law_of(Law::normal, 5, 0.3);
    Uncertain variable_kn_m = law_of(Law::normal, 12, 1.5);
    double psi = 0.3;
    double plastic_modulus_cm3 = 628;
    double yield_mpa = 235;
    double yield_log_sd = 0.08;
    double geometry_log_sd = 0.06;
    std::string risk;
    std::optional<double> target_beta;
    Method method = Method::normal;

    bool operator==(const Member&) const = default;
};

} // namespace mullion
