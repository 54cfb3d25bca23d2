#include "core/diagram/wall.h"

#include <algorithm>
#include <cmath>

namespace mullion {

int Wall::panes() const {
    // 4.2 m in modules of 1.4 m is three panes, whatever the division's last bit says.
    return static_cast<int>(std::clamp(std::ceil(glazed_length_m() / module_width_m - 1e-9), 1.0, 1e6));
}

std::vector<Bay> bays_of(const Wall& wall) {
    std::vector<Bay> bays(wall.panes() + wall.doors);
    for (int door = 0; door < wall.doors; ++door) {
        bays[static_cast<std::size_t>((door + 0.5) * static_cast<double>(bays.size()) / wall.doors)].is_door = true;
    }
    double left = 0;
    for (Bay& bay : bays) {
        bay.left_m = left;
        bay.width_m = bay.is_door ? wall.door_width_m : wall.glazed_length_m() / wall.panes();
        left += bay.width_m;
    }
    return bays;
}

} // namespace mullion
