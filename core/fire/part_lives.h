#pragma once

#include "core/base/cancellation.h"
#include "core/fire/fire_scenario.h"
#include "core/probability/tally.h"

#include <unordered_map>

// The lives of parts that the fire itself heats, such as panes and steel members.
namespace mullion {

inline constexpr std::size_t most_heated_parts = 8;

/// The probability that each heated part has failed.
using FailedShares = std::array<float, most_heated_parts>;

/// For some samples of a part, when each fails, in seconds; infinite if it does not.
using LivesInFire = std::function<Batch<float>(const Batch<SampleIndex>&)>;
/// Puts a part into a fire. Only the lives in a known fire are asked for on several threads.
using HeatedPart = std::function<LivesInFire(const FireCurve&)>;

/// Which end of a simulation's 95 % confidence interval of the reliability to use.
enum class Bound : std::uint8_t { estimate, low, high };

/// In a known fire, where the parts are independent.
class KnownLives {
public:
    KnownLives(const std::vector<HeatedPart>& parts, const FireCurve& fire);

    void extend_to(std::size_t samples, const Cancellation& cancellation);
    FailedShares at(double time_min, Bound bound) const;

private:
    std::vector<LivesInFire> sources_;
    std::vector<Tally> lives_s_;
    std::size_t samples_ = 0;
};

/// In an uncertain fire: each sampled fire heats a batch of every part. Fires that leave about the same dose and the
/// same shares failed are kept as one course, so that memory does not grow with the samples.
class CoupledLives {
public:
    CoupledLives(std::vector<HeatedPart> parts, std::size_t times) : parts_(std::move(parts)), cells_(times) {}

    /// What one fire has done by one of the times.
    struct Effect {
        double dose = 0;
        std::array<std::array<std::uint8_t, 2>, most_heated_parts> failures{}; ///< In each half of the part's batch.
    };
    /// Fills in the failures at each time.
    void heat(const FireCurve& fire, SampleIndex sample, const std::vector<double>& times_min,
              std::span<Effect> effects) const;
    /// Different times may be added to at once.
    void add(std::size_t time, const Effect& effect);

    struct Course {
        double dose = 0;
        FailedShares failed{};
        double fires = 0;
        /// A system's reliability is not straight in its parts', so a batch's own scatter biases it, and half a
        /// batch's twice as much. Twice the mean over whole batches less that over halves removes this (the jackknife).
        bool is_half_batch = false;
    };
    std::vector<Course> courses(std::size_t time) const;

private:
    struct Cell {
        double dose = 0;
        std::array<std::uint32_t, most_heated_parts> failures{};
        std::uint32_t count = 0;
    };

    void add(std::size_t time, double dose, const std::array<int, most_heated_parts>& failures, bool is_half_batch);

    std::vector<HeatedPart> parts_;
    std::vector<std::unordered_map<std::uint64_t, Cell>> cells_; ///< By time.
};

} // namespace mullion
