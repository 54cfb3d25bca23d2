#pragma once

#include "core/fire/fire_scenario.h"
#include "core/steel/heating.h"
#include "core/steel/vector_heating.h"
#include "core/steel/vector_strength.h"

namespace mullion {

/// Draws members in their fires. A stream is named by the input's key alone, so two members are compared on the same
/// random numbers.
class MemberSampler {
public:
    MemberSampler(const Member& member, FireScenario fire, std::uint64_t seed);

    struct Draw {
        Batch<float> critical_c;
        HeatingBatch heating;
        FireBatch fires;
    };
    Draw draw(const Batch<SampleIndex>& samples, const Cancellation& cancellation = {}) const;
    /// All but the fires.
    Draw draw_members(const Batch<SampleIndex>& samples) const;

    /// One sample at the laws' exact values, for the scalar solver.
    Heating heating(SampleIndex sample) const;
    FireCurve fire(SampleIndex sample) const;
    std::vector<double> strength_values(SampleIndex sample) const;

    /// Whether the steel's temperature differs from sample to sample.
    bool is_heating_uncertain() const;

    /// With those of the fire.
    std::vector<KeyedInput> inputs() const;

private:
    enum Slot : std::uint8_t { section_factor, shadow, thickness, conductivity, density, specific_heat };

    FireScenario fire_;
    Heating mean_heating_;
    Strength::Constants constants_;
    std::vector<KeyedInput> strength_;
    std::vector<KeyedInput> heating_;
};

} // namespace mullion
