#pragma once

// For source files only: the JSON library stays out of the headers that others include.
#include <nlohmann/json.hpp>

#include <string>
#include <string_view>

namespace mullion {

using Json = nlohmann::ordered_json;

/// Strict JSON without repeated names or deep nesting. Throws FormatError.
Json parse_json(std::string_view text);

/// Indented for people and diffs: what fits on a line stays on one.
std::string json_text(const Json& value);

} // namespace mullion
