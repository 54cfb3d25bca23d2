#pragma once

#include <atomic>
#include <chrono>
#include <exception>

namespace mullion {

struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// Lets one thread stop another's computation, which calls `check` every millisecond or so.
class Cancellation {
public:
    using Clock = std::chrono::steady_clock;

    /// A clock that counts its readings lets a test cancel at any one check.
    explicit Cancellation(Clock::time_point (*now)()) : now_(now) {}
    Cancellation() = default;

    void request() { request_from(Clock::time_point::min()); }
    void request_from(Clock::time_point moment) { from_ = moment; }

    void check() const {
        const Clock::time_point from = from_;
        if (from != Clock::time_point::max() && now_() >= from) {
            throw Cancelled();
        }
    }

private:
    Clock::time_point (*now_)() = [] { return Clock::now(); };
    std::atomic<Clock::time_point> from_ = Clock::time_point::max();
};

} // namespace mullion
