#pragma once

#include "core/base/falling_root.h"
#include "core/room/flows.h"
#include "core/room/lining_heat.h"

namespace mullion::room {

/// What has come and gone since ignition, and what the gas holds. Heat counts from 20 °C.
struct Ledger {
    double mass_in_kg = 0;
    double mass_out_kg = 0;
    double gas_kg = 0;
    double released_j = 0;
    double vented_j = 0; ///< Carried and radiated through the openings.
    double into_linings_j = 0;
    double gas_j = 0;
};

/// The gas in a room at one atmosphere: a hot layer over a cold one, or one mixed zone. Steps are backward Euler's.
class Zones {
public:
    /// The room must outlive it. All its openings start shut.
    explicit Zones(const Room& room);

    void open(const Opening& opening);
    /// Makes one zone of the two, for good.
    void mix();

    struct Step {
        double length_s = 0;
        double plume_kg_s = 0;
        VentFlows vents;
        double burning_w = 0;
        double hot_k = 0;
        double cold_k = 0;
        double hot_kg = 0;
        double cold_kg = 0;
        double interface_m = 0;
    };
    /// The next step, in which the fuel would give this much with enough oxygen. Empty if its search fails.
    std::optional<Step> try_step(double length_s, double fuel_w);
    /// Only the one last tried.
    void take(const Step& step);

    const Step& now() const { return now_; }
    bool is_mixed() const { return is_mixed_; }
    Ledger ledger() const;

private:
    /// A lining's share of one layer. During a step its flux is `flux_w_m2` + `per_k` × the hot layer's rise.
    struct Surface {
        LiningHeat heat;
        double area_m2 = 0;
        double flux_w_m2 = 0;
        double per_k = 0;
        double per_burning_w = 0; ///< And this × the heat release.
        double to_cold_w_m2k = 0; ///< Less this × (its face − the cold layer).
    };
    enum Side : std::uint8_t { ceiling, upper_walls, lower_walls, floor };

    /// Sums over the surfaces and the openings, as straight functions of the layers' temperatures.
    struct Losses {
        double hot_w = 0;
        double hot_w_k = 0;
        double share_of_burning = 0;
        double openings_w = 0;
        double openings_w_k = 0;
        double cold_w_k = 0;
        double cold_at_0_k_w = 0;
    };

    void prepare_surfaces(double length_s);
    Step balance(double length_s, double fuel_w, double plume_kg_s, const VentFlows& vents) const;
    VentFlows vents_at(double interface_m, double pressure) const;
    double flow_height_m(double interface_m) const;

    const Room& room_;
    std::array<Surface, 4> surfaces_;
    std::vector<Opening> open_;
    bool is_mixed_ = false;
    Step now_;
    double oxygen_share_; ///< By mass, in the hot layer. Only fresh air enters the cold one.

    Losses losses_;
    FallingRoot pressure_;
    FallingRoot interface_;
    Ledger ledger_;
};

} // namespace mullion::room
