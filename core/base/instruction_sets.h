#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace mullion {

/// The one that vector code uses: the widest that this processor has.
std::string instruction_set();

/// Runs `work` once with each instruction set that this processor has. Nothing else may compute meanwhile.
void for_each_instruction_set(const std::function<void(std::string_view name)>& work);

} // namespace mullion
