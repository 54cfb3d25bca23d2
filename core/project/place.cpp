#include "core/project/place.h"

#include "core/base/words.h"

namespace mullion {

std::string_view key_of(Collection collection) {
    constexpr std::array keys = {"", "fires", "components", "diagrams", "panes", "members", "risks", "sweeps"};
    return keys.at(static_cast<std::size_t>(collection));
}

std::string_view noun_of(Collection collection) {
    constexpr std::array nouns = {"project", "fire", "part", "diagram", "pane", "member", "risk", "sweep"};
    return nouns.at(static_cast<std::size_t>(collection));
}

std::string pointer_step(std::string_view name) {
    return '/' + replaced(replaced(name, "~", "~0"), "/", "~1");
}

std::string name_in_step(std::string_view step) {
    return replaced(replaced(step, "~1", "/"), "~0", "~");
}

std::string Place::pointer(std::string_view key) const {
    std::string path = is_settings() ? "" : pointer_step(key_of(collection)) + pointer_step(name);
    if (!block.empty()) {
        path += "/blocks" + pointer_step(block);
    }
    return key.empty() ? path : path + '/' + std::string(key);
}

std::string Place::text() const {
    std::string words = capitalised(noun_of(collection));
    if (!is_settings()) {
        words += ' ' + in_quotes(name);
    }
    return block.empty() ? words : words + ", block " + in_quotes(block);
}

} // namespace mullion
