#include "core/project/json_text.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/project/project_file.h"

#include <fmt/core.h>

#include <set>

namespace mullion {
namespace {

constexpr std::size_t line_width = 110;

/// Refuses what the library would accept in silence (the later of two equal names wins) or choke on.
class Inspection : public nlohmann::json_sax<Json> {
public:
    explicit Inspection(std::string_view text) : text_(text) {}

    bool null() override { return count(); }
    bool boolean(bool /*value*/) override { return count(); }
    bool number_integer(number_integer_t /*value*/) override { return count(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
    bool string(string_t& /*value*/) override { return count(); }
    bool binary(binary_t& /*value*/) override { return true; }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        constexpr std::size_t most_names = 10'000;
        Level& level = levels_.back();
        level.current = name;
        if (!level.names.insert(name).second) {
            throw FormatError(fmt::format("{}: the name {} is given twice", pointer(), in_quotes(name)));
        }
        if (level.names.size() > most_names) {
            throw FormatError(fmt::format("{}: more than {} names in one place", pointer(), count_text(most_names)));
        }
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) override {
        const std::string_view before = text_.substr(0, position > 0 ? position - 1 : 0);
        const std::string_view message = error.what();
        const std::size_t dash = message.find(" - ");
        std::string_view cause =
            dash != std::string_view::npos ? message.substr(dash + 3) : message.substr(message.find("] ") + 2);
        cause = cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 120));
        if (cause.ends_with("ill-formed UTF-8 byte")) {
            cause = "the text is not in UTF-8; save the file with that encoding";
        } else if (cause == "invalid literal") {
            cause = "a text needs double quotation marks, and there are no comments, NaN or Infinity";
        }
        throw FormatError(fmt::format("line {}, column {}: this is not valid JSON ({})",
                                      std::ranges::count(before, '\n') + 1,
                                      before.size() - (before.rfind('\n') + 1) + 1, cause));
    }

private:
    struct Level {
        std::set<std::string> names;
        std::string current;
        std::size_t values = 0;
    };

    bool count() {
        if (!levels_.empty() && ++levels_.back().values > most_table_points) {
            throw FormatError(
                fmt::format("{}: a list has at most {} entries", pointer(), count_text(most_table_points)));
        }
        return true;
    }

    bool open() {
        count();
        constexpr std::size_t deepest = 32;
        if (levels_.size() == deepest) {
            throw FormatError(fmt::format("brackets are nested more than {} deep, which no project needs", deepest));
        }
        levels_.emplace_back();
        return true;
    }

    bool close() {
        levels_.pop_back();
        return true;
    }

    std::string pointer() const {
        std::string path;
        for (const Level& level : levels_) {
            path += level.names.empty() ? "" : pointer_step(level.current);
        }
        return path;
    }

    std::string_view text_;
    std::vector<Level> levels_;
};

std::string scalar_text(const Json& value) {
    if (value.is_number_float()) {
        return std::isfinite(value.get<double>()) ? exact_text(value.get<double>()) : "null";
    }
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string member_prefix(const Json& container, const std::string& key) {
    return container.is_object() ? scalar_text(key) + ": " : "";
}

/// Gives up, with an overlong text, as soon as `room` is used.
std::string one_line(const Json& value, std::size_t room) {
    if (!value.is_structured()) {
        return scalar_text(value);
    }
    std::string text = value.is_object() ? "{" : "[";
    for (const auto& member : value.items()) {
        if (text.size() > room) {
            break;
        }
        text += (text.size() > 1 ? ", " : "") + member_prefix(value, member.key()) + one_line(member.value(), room);
    }
    return text + (value.is_object() ? '}' : ']');
}

void write(std::string& out, const Json& value, std::size_t indent) {
    const auto column = [&] { return out.size() - (out.rfind('\n') + 1); };
    const std::string line = one_line(value, line_width);
    // The file and its collections always open, so that each item has lines of its own.
    const bool always_open =
        indent == 0 || (indent == 2 && value.is_object() && !value.empty() && value.front().is_object());
    if (!value.is_structured() || value.empty() || (!always_open && column() + line.size() < line_width)) {
        out += line;
        return;
    }
    const bool flows = value.is_array() && !value.front().is_structured();
    out += value.is_object() ? '{' : '[';
    bool first = true;
    for (const auto& member : value.items()) {
        out += first ? "" : ",";
        const bool same_line = flows && !first && column() + scalar_text(member.value()).size() + 2 < line_width;
        out += same_line ? " " : '\n' + std::string(indent + 2, ' ');
        out += member_prefix(value, member.key());
        write(out, member.value(), indent + 2);
        first = false;
    }
    out += '\n' + std::string(indent, ' ') + (value.is_object() ? '}' : ']');
}

} // namespace

Json parse_json(std::string_view text) {
    Inspection inspection(text);
    Json::sax_parse(text, &inspection);
    return Json::parse(text);
}

std::string json_text(const Json& value) {
    std::string out;
    write(out, value, 0);
    return out + '\n';
}

} // namespace mullion
