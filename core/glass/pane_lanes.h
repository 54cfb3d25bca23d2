// The heat balance of a vector of panes, once for each instruction set.
#if defined(MULLION_PANE_LANES_H) == defined(HWY_TARGET_TOGGLE)
#ifdef MULLION_PANE_LANES_H
#undef MULLION_PANE_LANES_H
#else
#define MULLION_PANE_LANES_H
#endif

#include "core/base/lanes.h"
#include "core/glass/vector_solver.h"

#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace mullion::HWY_NAMESPACE {

/// `ExposureStep`, for a vector of samples.
struct Steps {
    Vector start_s, length_s;
    Vector gas_k, gas_k4, added_convection_w_m2k;
    Vector first_gas_c, last_gas_c, hottest_gas_c, hottest_ahead_c;
    glass::Flame flame;
};

/// The heat that a face gains, and by how much that falls as the face warms.
struct Exchange {
    Vector gain;
    Vector stiffness;
};

struct Faces {
    Vector hot_convection, cold_convection, radiation;
    Vector heat_j_m2k;

    HWY_INLINE Faces(const glass::PaneBatch& panes, std::size_t i)
        : hot_convection(load(panes.hot_convection_w_m2k, i)), cold_convection(load(panes.cold_convection_w_m2k, i)),
          radiation(load(panes.emissivity, i) * all(stefan_boltzmann)),
          heat_j_m2k(load(panes.heat_capacity_j_m3k, i) * load(panes.thickness_m, i)) {}

    HWY_INLINE Exchange exchange(Vector convection, Vector gas_k, Vector gas_k4, Vector face_k) const {
        const Vector cube = face_k * face_k * face_k;
        return {hn::MulAdd(convection, gas_k - face_k, radiation * hn::NegMulAdd(cube, face_k, gas_k4)),
                hn::MulAdd(radiation * all(4), cube, convection)};
    }

    HWY_INLINE Exchange hot(const Steps& step, Vector face_k) const {
        return exchange(hot_convection + step.added_convection_w_m2k, step.gas_k, step.gas_k4, face_k);
    }

    HWY_INLINE Exchange cold(Vector face_k) const {
        return exchange(cold_convection, all(ambient_k), all(mullion::fourth_power(ambient_k)), face_k);
    }

    /// The rise of a pane that is one lump.
    HWY_INLINE Vector lump_rise(const Steps& step, Vector length_s, Vector glass_c) const {
        const Exchange front = hot(step, glass_c + all(kelvin_at_0_c));
        const Exchange back = cold(glass_c + all(kelvin_at_0_c));
        return length_s * (front.gain + back.gain) /
               hn::MulAdd(length_s * all(0.5), front.stiffness + back.stiffness, heat_j_m2k);
    }
};

/// Conduction through the thickness: the mean, a few cosine modes that lag behind the fluxes, and the remaining modes,
/// which follow them at once. The fluxes are those at the faces' mean temperatures over a step, linearised.
class Slab {
public:
    HWY_INLINE Slab(const glass::PaneBatch& panes, std::size_t i, const Faces& faces) {
        const Vector thickness = load(panes.thickness_m, i);
        resistance_ = all(2 / (std::numbers::pi * std::numbers::pi)) * thickness / load(panes.conductivity_w_mk, i);
        half_k_per_j_ = all(0.5) / faces.heat_j_m2k;
        rate_per_s_ = all(4) * half_k_per_j_ / resistance_;
        amplitudes_.fill(all(0));
        if (panes.has_flame) {
            absorb_flame(panes, i, thickness);
        }
    }

    /// The rise of the mean.
    template <bool HasFlame>
    HWY_INLINE Vector advance(const Faces& faces, const Steps& step, Vector mean_c) {
        const Vector flame = HasFlame ? flame_flux(step.flame) : all(0);
        const Vector absorbed = HasFlame ? flame * absorbed_ : all(0);
        const Vector half_rise_per_w = step.length_s * half_k_per_j_;
        // The faces lie at even ± odd. Each part is what is known, plus a response to the fluxes' sum or difference.
        std::array known{hn::MulAdd(half_rise_per_w, absorbed, mean_c + all(kelvin_at_0_c)), all(0)};
        std::array response{hn::MulAdd(resistance_, all(tail(0)), half_rise_per_w), resistance_ * all(tail(1))};
        std::array<Vector, modes> progress;
        for (int n = 1; n <= modes; ++n) {
            // With exp(−z) as 1/(1 + z + z²/2), which damps a mode that is far faster than the step.
            const Vector z = rate_per_s_ * step.length_s * all(n * n);
            const Vector half = hn::MulAdd(z, all(0.5), all(1));
            const Vector kept = half * hn::ApproximateReciprocal(hn::MulAdd(z, half, all(1)));
            const Vector followed = (all(1) - kept) * all(1.0 / (n * n)) * resistance_;
            progress[n - 1] = z * kept;
            known[n % 2] = hn::MulAdd(kept, amplitudes_[n - 1], known[n % 2]);
            response[n % 2] = response[n % 2] + followed;
            if constexpr (HasFlame) {
                known[n % 2] = hn::MulAdd(followed * flame_in_mode_[n - 1], flame, known[n % 2]);
            }
        }
        if constexpr (HasFlame) {
            known = {hn::MulAdd(flame_tail_[0], flame, known[0]), hn::MulAdd(flame_tail_[1], flame, known[1])};
        }
        const Exchange hot = faces.hot(step, hot_face_k_);
        const Exchange cold = faces.cold(cold_face_k_);
        const Vector own = response[0] + response[1];
        const Vector across = response[0] - response[1];
        const Vector hot_free = hn::NegMulAdd(hot.stiffness, known[0] + known[1] - hot_face_k_, hot.gain);
        const Vector cold_free = hn::NegMulAdd(cold.stiffness, known[0] - known[1] - cold_face_k_, cold.gain);
        const Vector hot_own = hn::MulAdd(hot.stiffness, own, all(1));
        const Vector cold_own = hn::MulAdd(cold.stiffness, own, all(1));
        const Vector hot_across = hot.stiffness * across;
        const Vector cold_across = cold.stiffness * across;
        const Vector inverse = all(1) / hn::MulSub(hot_own, cold_own, hot_across * cold_across);
        const Vector hot_flux = hn::MulSub(hot_free, cold_own, hot_across * cold_free) * inverse;
        const Vector cold_flux = hn::MulSub(cold_free, hot_own, cold_across * hot_free) * inverse;

        const std::array drive{hot_flux + cold_flux, hot_flux - cold_flux};
        const Vector even = hn::MulAdd(response[0], drive[0], known[0]);
        const Vector odd = hn::MulAdd(response[1], drive[1], known[1]);
        hot_face_k_ = even + odd;
        cold_face_k_ = even - odd;
        for (int n = 1; n <= modes; ++n) {
            const Vector flux = HasFlame ? hn::MulAdd(flame_in_mode_[n - 1], flame, drive[n % 2]) : drive[n % 2];
            const Vector lag = hn::MulSub(resistance_ * all(1.0 / (n * n)), flux, amplitudes_[n - 1]);
            amplitudes_[n - 1] = hn::MulAdd(progress[n - 1], lag, amplitudes_[n - 1]);
        }
        return (half_rise_per_w + half_rise_per_w) * (drive[0] + absorbed);
    }

    /// No layer is hotter than the mean by more than this.
    HWY_INLINE Vector unevenness_k() const {
        Vector sum = all(0);
        for (const Vector& amplitude : amplitudes_) {
            sum = sum + hn::Abs(amplitude);
        }
        return sum + sum;
    }

private:
    static constexpr int modes = 4;

    /// Σ 1/n² over the even (0) or the odd (1) modes that are not followed.
    static constexpr double tail(int parity) {
        double sum = std::numbers::pi * std::numbers::pi / (parity == 0 ? 24 : 8);
        for (int n = 2 - parity; n <= modes; n += 2) {
            sum -= 1.0 / (n * n);
        }
        return sum;
    }

    HWY_INLINE void absorb_flame(const glass::PaneBatch& panes, std::size_t i, Vector thickness) {
        const Vector depth = load(panes.absorption_length_m, i) / thickness;
        const Vector passing = decay(all(1) / depth);
        absorbed_ = all(1) - passing;
        constexpr int last_mode = 40;
        for (int n = 1; n <= last_mode; ++n) {
            const Vector wave = depth * all(n * std::numbers::pi);
            const Vector share = (n % 2 == 0 ? absorbed_ : all(1) + passing) / hn::MulAdd(wave, wave, all(1));
            if (n <= modes) {
                flame_in_mode_[n - 1] = share;
            } else {
                flame_tail_[n % 2] = hn::MulAdd(resistance_ * all(1.0 / (n * n)), share, flame_tail_[n % 2]);
            }
        }
        flame_factor_ = load(panes.flame_factor, i);
        const Vector excess = flame_factor_ - all(1);
        const Vector fading = hn::NegMulAdd(excess, hn::IfThenElse(excess < all(0), all(2), all(3)), all(1));
        fading_squared_ = fading * fading;
        distance_m_ = hn::Max(load(panes.flame_distance_m, i), all(1e-9));
        log_distance_ = hn::Log(floats, distance_m_);
    }

    /// `flame_flux_w_m2`
    HWY_INLINE Vector flame_flux(glass::Flame flame) const {
        if (flame.radius_m <= 0) {
            return all(0);
        }
        const Vector r = distance_m_ * all(1 / flame.radius_m);
        const Vector beyond = hn::MulAdd(all(1.7), log_distance_ - all(std::log(flame.radius_m)), fading_squared_);
        return all(flame.centre_flux_w_m2) * flame_factor_ *
               decay(hn::IfThenElse(r <= all(1), fading_squared_ * r * r, beyond));
    }

    Vector resistance_; ///< 2 L/(π² k): the first mode's steady amplitude for a unit flux.
    Vector half_k_per_j_;
    Vector rate_per_s_; ///< Of the first mode.
    Vector hot_face_k_ = all(ambient_k);
    Vector cold_face_k_ = all(ambient_k);
    std::array<Vector, modes> amplitudes_;

    Vector absorbed_{}, flame_factor_{}, fading_squared_{}, distance_m_{}, log_distance_{};
    std::array<Vector, modes> flame_in_mode_{};
    std::array<Vector, 2> flame_tail_{all(0), all(0)};
};

} // namespace mullion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
