#include "core/project/form.h"
#include "core/project/input_json.h"
#include "core/project/project_file.h"

namespace mullion {
namespace {

/// Whether reading a file without the key gives this value back. For that, quiet inputs start as nothing, no, 0
/// or the first choice, and counts as their least value.
bool is_default(const Input& input) {
    const InputSpec& spec = input.spec;
    switch (spec.kind) {
    case InputKind::choice:
        return input.value == InputValue(std::string(spec.choices.front().key));
    case InputKind::whole_number:
        return input.value == InputValue(spec.range.min);
    case InputKind::number:
        return input.value == (spec.optional ? InputValue() : InputValue(0.0));
    default:
        return std::visit([](const auto& value) { return value == std::decay_t<decltype(value)>(); }, input.value) &&
               !std::holds_alternative<Uncertain>(input.value);
    }
}

void write_inputs(const Project& project, const auto& item, Json& json) {
    for (const Input& input : inputs_of(project, item)) {
        if (input.spec.has_own_key() && (input.spec.presence != Presence::quiet || !is_default(input))) {
            json[Json::json_pointer('/' + std::string(input.spec.key))] = json_of(input.value);
        }
    }
}

template <class Item>
Json json_of_items(const Project& project, const Named<Item>& items) {
    Json all = Json::object();
    for (const auto& [name, item] : items) {
        Json json = Json::object();
        write_inputs(project, item, json);
        if constexpr (std::is_same_v<Item, Diagram>) {
            if (!item.wall) {
                json["blocks"] = json_of_items(project, item.blocks);
                json["links"] = Json::array();
            }
            for (const Link& link : item.links) {
                json["links"].push_back(Json::array({link.from, link.to}));
            }
        }
        all[name] = std::move(json);
    }
    return all;
}

} // namespace

std::string write_fire(const Fire& fire) {
    Json json = Json::object();
    write_inputs(Project(), fire, json);
    return json_text(json);
}

std::string write_project(const Project& project) {
    Json json = {{"format", "mullion"}, {"version", format_version}};
    write_inputs(project, project.settings, json);
    for (const Collection collection : item_collections) {
        Json items = with_collection(collection, [&](auto member) { return json_of_items(project, project.*member); });
        if (!items.empty()) {
            json[std::string(key_of(collection))] = std::move(items);
        }
    }
    return json_text(json);
}

} // namespace mullion
