#pragma once

#include <cstdint>

namespace mullion {

enum class Encasement : std::uint8_t { contour, box };

/// A doubly symmetric I-section with parallel flanges.
struct ISection {
    double height_mm = 300;
    double width_mm = 150;
    double web_mm = 7.1;
    double flange_mm = 10.7;
    double root_radius_mm = 15;

    double area_cm2() const;
    /// About the strong axis.
    double plastic_modulus_cm3() const;
    /// About the weak axis.
    double radius_of_gyration_cm() const;
    double mass_kg_m() const;

    /// The heated perimeter over the area. With three sides a slab covers the top flange.
    double section_factor_per_m(Encasement encasement, bool on_three_sides) const;

    /// From 1 to 4, in fire (EN 1993-1-2, 4.2.2).
    int section_class(double yield_mpa, bool in_compression) const;

    /// The web and the flanges between the fillets; a section has some of both.
    double flat_web_mm() const { return height_mm - 2 * (flange_mm + root_radius_mm); }
    double flat_outstand_mm() const { return (width_mm - web_mm) / 2 - root_radius_mm; }

    bool operator==(const ISection&) const = default;
};

} // namespace mullion
