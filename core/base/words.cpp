#include "core/base/words.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mullion {
namespace {

/// Levenshtein's distance.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char character : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t substitution = diagonal + (character == to[j - 1] ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({substitution, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::string in_quotes(std::string_view name) {
    return "“" + std::string(name) + "”";
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(&part == parts.data() ? "" : separator).append(part);
    }
    return text;
}

std::string listed(const std::vector<std::string>& words, std::string_view conjunction, std::size_t longest_list) {
    if (words.size() < 2) {
        return joined(words, "");
    }
    const bool shortened = words.size() > longest_list;
    std::vector<std::string> leading = words;
    leading.resize(shortened ? longest_list - 2 : words.size() - 1);
    const std::string last = shortened ? std::to_string(words.size() - leading.size()) + " more" : words.back();
    return joined(leading, ", ") + ' ' + std::string(conjunction) + ' ' + last;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& character : lower) {
        if (character >= 'A' && character <= 'Z') {
            character = static_cast<char>(character - 'A' + 'a');
        }
    }
    return lower;
}

std::string narrowed_letters(std::string_view text) {
    std::string narrow;
    for (std::size_t i = 0; i < text.size(); ++i) {
        // U+FF01 to U+FF5E, in UTF-8.
        const bool low = text.substr(i).starts_with("\xef\xbc");
        if (i + 2 < text.size() &&
            (low || (text.substr(i).starts_with("\xef\xbd") && static_cast<unsigned char>(text[i + 2]) < 0x9f))) {
            narrow += static_cast<char>(static_cast<unsigned char>(text[i + 2]) - (low ? 0x60 : 0x20));
            i += 2;
        } else {
            narrow += text[i];
        }
    }
    return narrow;
}

std::string capitalised(std::string_view text) {
    std::string result(text);
    if (!result.empty() && result.front() >= 'a' && result.front() <= 'z') {
        result.front() = static_cast<char>(result.front() - 'a' + 'A');
    }
    return result;
}

std::string sentence(std::string_view text) {
    return capitalised(text) + (text.ends_with('.') || text.ends_with('?') ? "" : ".");
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts(1);
    for (const char character : text) {
        if (character == separator) {
            parts.emplace_back();
        } else {
            parts.back() += character;
        }
    }
    return parts;
}

std::optional<std::string> nearest_word(std::string_view word, const std::vector<std::string>& candidates,
                                        std::size_t most_slips) {
    constexpr std::size_t compared_length = 64;
    const std::string typed = lower_case(word.substr(0, compared_length));
    std::optional<std::string> nearest;
    std::size_t least = most_slips + 1;
    for (const std::string& candidate : candidates) {
        const std::string known = lower_case(candidate.substr(0, compared_length));
        // A key without its unit, such as "thickness", is the commonest slip.
        const std::size_t distance = known.starts_with(typed + '_') ? 1 : edit_distance(typed, known);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

std::string unused_name(std::string_view wish, const std::function<bool(const std::string&)>& is_taken) {
    std::string name(wish);
    const std::size_t last_word = wish.find_last_not_of("0123456789");
    const bool numbered = last_word != std::string_view::npos && last_word + 1 < wish.size() && wish[last_word] == ' ';
    // "pane 2" goes on to "pane 3", but the 60 of "EI 60" is part of the name.
    const bool counts_on = numbered && is_taken(std::string(wish.substr(0, last_word)));
    const std::string stem(counts_on ? wish.substr(0, last_word) : wish);
    for (int number = 2; is_taken(name); ++number) {
        name =
            numbered && !counts_on ? stem + " (" + std::to_string(number) + ')' : stem + ' ' + std::to_string(number);
    }
    return name;
}

} // namespace mullion
