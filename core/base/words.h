#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mullion {

/// The name between quotation marks.
std::string in_quotes(std::string_view name);

/// "a", "a and b", "a, b and c"; a long list ends in "and 12 more".
std::string listed(const std::vector<std::string>& words, std::string_view conjunction = "and",
                   std::size_t longest_list = 10);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// With the full-width forms of an East Asian keyboard as plain ASCII.
std::string narrowed_letters(std::string_view text);

std::string capitalised(std::string_view text);
/// With a capital and a full stop.
std::string sentence(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);

/// The candidate that the fewest typing slips turn into `word`, if they are few enough.
std::optional<std::string> nearest_word(std::string_view word, const std::vector<std::string>& candidates,
                                        std::size_t most_slips = 1000);

/// `wish` if it is free, else the first free one of "wish 2", "wish 3", …
std::string unused_name(std::string_view wish, const std::function<bool(const std::string&)>& is_taken);

} // namespace mullion
