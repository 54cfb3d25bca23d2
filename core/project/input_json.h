#pragma once

#include "core/project/input.h"
#include "core/project/json_text.h"

// One input's value to and from JSON. For source files only.
namespace mullion {

/// Throws FormatError with the pointer in front.
[[noreturn]] void refuse(const std::string& pointer, const std::string& cause);

[[noreturn]] void refuse_unknown_key(const std::string& object_pointer, const std::string& key,
                                     const std::vector<std::string>& known);

void expect_object(const Json& json, const std::string& pointer);

InputValue read_value(const Json& json, const InputSpec& spec, const std::string& pointer);

Json json_of(const InputValue& value);

} // namespace mullion
