#include "core/project/input_json.h"

#include "core/base/overloaded.h"
#include "core/base/words.h"
#include "core/project/project_file.h"

#include <fmt/core.h>

namespace mullion {
namespace {

[[noreturn]] void refuse_type(const Json& json, const std::string& pointer, std::string_view wanted) {
    std::string found = json.is_array() ? "a list" : "an object";
    if (json.is_string()) {
        constexpr std::size_t longest_quote = 60;
        const auto& text = json.get_ref<const std::string&>();
        found = text.size() > longest_quote ? "a long text" : "the text " + in_quotes(text);
    } else if (!json.is_structured()) {
        found = json.dump();
    }
    refuse(pointer, fmt::format("expected {}, found {}", wanted, found));
}

double read_number(const Json& json, const std::string& pointer) {
    if (!json.is_number()) {
        refuse_type(json, pointer, json.is_string() ? "a number without quotation marks" : "a number");
    }
    return json.get<double>();
}

std::vector<double> read_numbers(const Json& json, const std::string& pointer, bool null_is_infinite = false) {
    if (!json.is_array()) {
        refuse_type(json, pointer, "a list of numbers");
    }
    std::vector<double> numbers;
    for (const Json& entry : json) {
        if (entry.is_null() && null_is_infinite) {
            numbers.push_back(infinity);
        } else {
            numbers.push_back(entry.is_number() ? entry.get<double>()
                                                : read_number(entry, fmt::format("{}/{}", pointer, numbers.size())));
        }
    }
    return numbers;
}

std::string read_text(const Json& json, const std::string& pointer) {
    if (!json.is_string()) {
        refuse_type(json, pointer, "a text in quotation marks");
    }
    return json.get<std::string>();
}

std::string read_one_of(const Json& json, const std::string& pointer, std::vector<std::string> known) {
    std::string word = read_text(json, pointer);
    if (std::ranges::find(known, word) == known.end()) {
        known.erase(std::ranges::unique(known).begin(), known.end());
        refuse(pointer, fmt::format("{} is not known; use {}", in_quotes(word), listed(known, "or")));
    }
    return word;
}

std::vector<std::string> keys_of(const LawDescription& law) {
    std::vector<std::string> keys =
        law.law == Law::discrete ? std::vector<std::string>{"values", "weights"} : std::vector<std::string>();
    for (const LawParameter& parameter : law.parameters) {
        keys.emplace_back(parameter.key);
    }
    return keys;
}

/// Of the ways to give this distribution, the one that matches most keys.
const LawDescription& law_for(const Json& json, const std::string& pointer) {
    if (!json.contains("distribution")) {
        refuse(pointer, "expected a number, or an object with the key “distribution”");
    }
    std::vector<std::string> names;
    for (const LawDescription& law : law_descriptions().subspan(1)) {
        names.emplace_back(law.distribution);
    }
    const std::string name = read_one_of(json["distribution"], pointer + "/distribution", names);
    const auto matches = [&](const LawDescription& law) {
        return law.distribution != name
                   ? -1
                   : std::ranges::count_if(keys_of(law), [&](const std::string& key) { return json.contains(key); });
    };
    return *std::ranges::max_element(law_descriptions(), {}, matches);
}

Uncertain read_uncertain(const Json& json, const std::string& pointer) {
    if (!json.is_object()) {
        return fixed_value(read_number(json, pointer));
    }
    const LawDescription& law = law_for(json, pointer);
    std::vector<std::string> known = keys_of(law);
    const std::string parameter_list = listed(known);
    // What `mullion fit` prints beside a law is passed over, so that its output can be pasted as it is.
    known.insert(known.end(), {"distribution", "min", "max", "log_likelihood", "fit"});
    for (const auto& member : json.items()) {
        const auto has_it_instead = [&](const LawDescription& other) {
            return other.distribution == law.distribution && std::ranges::count(keys_of(other), member.key()) > 0;
        };
        const auto other_form = std::ranges::find_if(law_descriptions(), has_it_instead);
        if (std::ranges::count(known, member.key()) == 0 && other_form != law_descriptions().end()) {
            refuse(pointer + pointer_step(member.key()),
                   fmt::format("give this {} law either by {}, or by {}", law.distribution, parameter_list,
                               listed(keys_of(*other_form))));
        }
        if (std::ranges::find(known, member.key()) == known.end()) {
            refuse(pointer + pointer_step(member.key()),
                   fmt::format("unknown key {}; the nearest known key is {} (this {} law is given by {})",
                               in_quotes(member.key()), in_quotes(nearest_word(member.key(), known).value_or("")),
                               law.distribution, parameter_list));
        }
    }
    const auto required = [&](const std::string& key) -> const Json& {
        if (!json.contains(key)) {
            refuse(pointer, fmt::format("the {} law needs the key {}", law.distribution, in_quotes(key)));
        }
        return json[key];
    };
    Uncertain value{.law = law.law};
    for (std::size_t i = 0; i < law.parameters.size(); ++i) {
        if (const std::string key(law.parameters[i].key); !law.parameters[i].optional || json.contains(key)) {
            value.parameters.at(i) = read_number(required(key), pointer + pointer_step(key));
        }
    }
    if (law.law == Law::discrete) {
        value.values = read_numbers(required("values"), pointer + "/values");
        value.weights = read_numbers(required("weights"), pointer + "/weights");
    }
    for (const auto& [key, limit] : {std::pair("min", &value.min), std::pair("max", &value.max)}) {
        if (law.truncatable && json.contains(key)) {
            *limit = read_number(json[key], pointer + pointer_step(key));
        }
    }
    return value;
}

Json json_of_uncertain(const Uncertain& value) {
    if (value.is_fixed()) {
        return value.parameters[0];
    }
    const LawDescription& law = description_of(value.law);
    Json json = {{"distribution", law.distribution}};
    for (std::size_t i = 0; i < law.parameters.size(); ++i) {
        if (!law.parameters[i].optional || value.parameters.at(i) != 0) {
            json[std::string(law.parameters[i].key)] = value.parameters.at(i);
        }
    }
    if (value.law == Law::discrete) {
        json["values"] = value.values;
        json["weights"] = value.weights;
    }
    if (value.min) {
        json["min"] = *value.min;
    }
    if (value.max) {
        json["max"] = *value.max;
    }
    return json;
}

} // namespace

void refuse(const std::string& pointer, const std::string& cause) {
    throw FormatError(pointer.empty() ? cause : pointer + ": " + cause);
}

void refuse_unknown_key(const std::string& object_pointer, const std::string& key,
                        const std::vector<std::string>& known) {
    refuse(object_pointer + pointer_step(key),
           fmt::format("unknown key {}; the nearest known key is {}", in_quotes(key),
                       in_quotes(nearest_word(key, known).value_or(""))));
}

void expect_object(const Json& json, const std::string& pointer) {
    if (!json.is_object()) {
        refuse_type(json, pointer, "an object in braces");
    }
}

InputValue read_value(const Json& json, const InputSpec& spec, const std::string& pointer) {
    if (json.is_null() && spec.optional) {
        return spec.kind == InputKind::reference ? InputValue(std::string()) : InputValue();
    }
    switch (spec.kind) {
    case InputKind::number:
        if (json.is_object()) {
            refuse(pointer, fmt::format("expected a number: this input cannot be uncertain. {}", spec.help));
        }
        return read_number(json, pointer);
    case InputKind::whole_number: {
        const double number = read_number(json, pointer);
        if (number != std::floor(number)) {
            refuse_type(json, pointer, "a whole number");
        }
        // Anything else is kept and marked later, but this would not survive being stored.
        if (std::abs(number) > std::max<double>(spec.range.max, std::numeric_limits<int>::max())) {
            refuse_type(json, pointer, "a whole number " + spec.range.text());
        }
        return number;
    }
    case InputKind::uncertain:
        return read_uncertain(json, pointer);
    case InputKind::flag:
        if (!json.is_boolean()) {
            refuse_type(json, pointer, "true or false");
        }
        return json.get<bool>();
    case InputKind::choice: {
        std::vector<std::string> keys(spec.choices.size());
        std::ranges::transform(spec.choices, keys.begin(), &Choice::key);
        return read_one_of(json, pointer, keys);
    }
    case InputKind::numbers:
        if (spec.is_point && (!json.is_array() || json.size() != 2)) {
            refuse(pointer, "expected two numbers, [x, y]");
        }
        return SharedList(read_numbers(json, pointer, !spec.when_infinite.empty()));
    case InputKind::named_numbers: {
        expect_object(json, pointer);
        Named<double> numbers;
        for (const auto& member : json.items()) {
            numbers.add(member.key(), read_number(member.value(), pointer + pointer_step(member.key())));
        }
        return numbers;
    }
    case InputKind::texts: {
        if (!json.is_array()) {
            refuse_type(json, pointer, "a list of texts");
        }
        std::vector<std::string> texts;
        for (const Json& entry : json) {
            texts.push_back(read_text(entry, fmt::format("{}/{}", pointer, texts.size())));
        }
        return texts;
    }
    case InputKind::text:
    case InputKind::reference:
        break;
    }
    return read_text(json, pointer);
}

Json json_of(const InputValue& value) {
    return std::visit(Overloaded{
                          [](std::monostate) { return Json(); },
                          [](const Uncertain& law) { return json_of_uncertain(law); },
                          [](const SharedList& numbers) { return Json(numbers.get()); },
                          [](const Named<double>& numbers) {
                              Json json = Json::object();
                              for (const auto& [name, number] : numbers) {
                                  json[name] = number;
                              }
                              return json;
                          },
                          [](const auto& plain) { return Json(plain); },
                      },
                      value);
}

} // namespace mullion
