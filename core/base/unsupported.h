#pragma once

#include <stdexcept>

namespace mullion {

/// An input that passes validation, but that no method here can compute. The message says why.
struct Unsupported : std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace mullion
