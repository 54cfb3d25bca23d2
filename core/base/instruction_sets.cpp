#include "core/base/instruction_sets.h"

#include <hwy/targets.h>

namespace mullion {

std::string instruction_set() {
    return hwy::TargetName(hwy::SupportedAndGeneratedTargets().front());
}

void for_each_instruction_set(const std::function<void(std::string_view name)>& work) {
    struct Restore {
        ~Restore() { hwy::SetSupportedTargetsForTest(0); }
    } const restore;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        work(hwy::TargetName(target));
    }
}

} // namespace mullion
