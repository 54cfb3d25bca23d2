#pragma once

#include <type_traits>

namespace mullion {

/// Stores the value, and returns whether it differs from what was there.
template <class T>
bool store_if_changed(T& stored, const std::type_identity_t<T>& value) {
    if (stored == value) {
        return false;
    }
    stored = value;
    return true;
}

} // namespace mullion
