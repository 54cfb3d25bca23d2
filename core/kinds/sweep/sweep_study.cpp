#include "core/base/number_text.h"
#include "core/base/unsupported.h"
#include "core/base/words.h"
#include "core/kinds/sweep/sweep_kind.h"
#include "core/kinds/sweep/sweeps.h"
#include "core/project/references.h"
#include "core/study/result_names.h"
#include "core/study/study.h"

#include <fmt/core.h>

#include <cmath>
#include <map>

namespace mullion {
namespace {

using NamedNumbers = std::vector<std::pair<std::string, std::optional<double>>>;

struct Reading {
    Target target;
    std::string label;
    std::string_view unit;
    Numbers values;
    bool exists = false; ///< Whether any run so far had such a key.
};

/// What went wrong at one value.
struct Remark {
    Place item;
    Problem problem;
};

/// What two messages share if they differ only in their numbers.
std::string letters_of(std::string message) {
    std::erase_if(message, [](char letter) { return letter < 'a' || letter > 'z'; });
    return message;
}

class SweepStudy {
public:
    SweepStudy(const Project& project, Place item)
        : project_(project), item_(std::move(item)), sweep_(project.sweeps.at(item_.name)),
          varied_(target_of_pointer(sweep_.vary)), input_(number_at(project, varied_).value_or(NumberInput())),
          values_(values_of(sweep_, input_.is_whole)), remarks_(values_.size()), is_final_(values_.size()) {
        const std::vector<Place> places = places_in(sweep_);
        const auto read_places = std::span(places).last(sweep_.results.size());
        const bool one_item = std::ranges::count(read_places, read_places.front()) == std::ssize(read_places);
        for (const std::string& pointer : sweep_.results) {
            const Target target = target_of_pointer(pointer);
            const ResultName name = name_of_result(target, project.settings);
            readings_.push_back({target, one_item ? name.label() : target.place.name + ": " + joined(name.words, ", "),
                                 name.unit, Numbers(values_.size())});
        }
    }

    /// First a preview of every value, then one value after another to its end.
    ItemResult advance(const Cancellation& cancellation) {
        if (std::exchange(previewed_, true)) {
            run(std::ranges::find(is_final_, false) - is_final_.begin(), true, cancellation);
        } else {
            for (std::size_t point = 0; point < values_.size(); ++point) {
                run(point, false, cancellation);
            }
        }
        const auto samples = static_cast<std::size_t>(project_.settings.samples);
        ItemResult result{
            .verdict = verdict(),
            .charts = charts(),
            .tables = {table()},
            .method =
                {"Each value is a whole study of its own, with all other inputs as they are. Simulations use "
                 "the same random numbers at every value, so that a curve shows the input's effect and not chance."},
            .samples_done = samples * std::ranges::count(is_final_, true),
            .samples_wanted = samples * values_.size()};
        refuse_unknown_results(result.is_final());
        add_warnings(result);
        result.publish("/values", Numbers(values_.begin(), values_.end()));
        for (std::size_t i = 0; i < readings_.size(); ++i) {
            result.publish("/results/" + std::to_string(i), readings_[i].values);
        }
        return result;
    }

private:
    void run(std::size_t point, bool to_the_end, const Cancellation& cancellation) {
        cancellation.check();
        Project changed = project_;
        set_number(changed, varied_, values_[point]);
        std::map<Place, NamedNumbers> numbers;
        remarks_[point].clear();
        is_final_[point] = true;
        for (Reading& reading : readings_) {
            const Place& item = reading.target.place;
            const auto [found, is_new] = numbers.try_emplace(item);
            if (is_new) {
                Study study(std::make_shared<const Project>(extract_for(changed, item)), item);
                ItemResult result = study.advance(cancellation);
                while (to_the_end && !result.is_final()) {
                    result = study.advance(cancellation);
                }
                is_final_[point] = is_final_[point] && result.is_final();
                found->second = numbers_in(result);
                remember(point, item, result);
            }
            const auto number = std::ranges::find(found->second, reading.target.key, &NamedNumbers::value_type::first);
            reading.exists = reading.exists || number != found->second.end();
            reading.values[point] = number != found->second.end() ? number->second : std::nullopt;
            qualify(point, reading, found->second);
        }
    }

    /// A bare number loses what the item's own page says beside it.
    void qualify(std::size_t point, Reading& reading, const NamedNumbers& numbers) {
        const std::string& key = reading.target.key;
        const auto beside = [&](const std::string& other) {
            const auto found = std::ranges::find(numbers, other, &NamedNumbers::value_type::first);
            return found != numbers.end() ? found->second : std::nullopt;
        };
        const auto bound_flag_of = kind_of(reading.target.place.collection).bound_flag_of;
        if (bound_flag_of != nullptr && beside(bound_flag_of(key)) == 1) {
            reading.values[point].reset();
            remarks_[point].push_back(
                {reading.target.place,
                 {.key = "bound", .message = "no sample fails, so there is only a bound, which is left out"}});
        }
        for (const char* quantity : {"/time_s/", "/gas_c/", "/glass_c/"}) {
            const std::optional<double> share = beside(key.substr(0, key.find(quantity)) + "/probability");
            if (share && *share < 0.99 && reading.values[point]) {
                remarks_[point].push_back({reading.target.place,
                                           {.key = "share",
                                            .message = "the figures cover only the " + percent_text(*share) +
                                                       " of the panes in which the event happens"}});
            }
        }
    }

    void remember(std::size_t point, const Place& item, const ItemResult& result) {
        if (result.verdict.status == Status::not_computed) {
            const std::string cause = result.verdict.detail.substr(0, result.verdict.detail.size() - 1);
            remarks_[point].push_back({item, {.message = "there is no result: " + cause}});
            return;
        }
        std::ranges::for_each(result.problems,
                              [&](const Problem& problem) { remarks_[point].push_back({item, problem}); });
        std::vector<std::string>& keys = known_keys_[item];
        keys.clear();
        std::ranges::for_each(numbers_in(result),
                              [&](const auto& number) { keys.push_back(item.pointer(number.first)); });
    }

    void refuse_unknown_results(bool is_final) const {
        for (const Reading& reading : readings_) {
            const auto known = known_keys_.find(reading.target.place);
            if (is_final && !reading.exists && known != known_keys_.end()) {
                const std::string pointer = reading.target.place.pointer(reading.target.key);
                throw Unsupported(fmt::format("{} is no number among the results; the nearest is {}",
                                              in_quotes(pointer),
                                              in_quotes(nearest_word(pointer, known->second).value_or(""))));
            }
        }
    }

    std::string value_text(double value) const {
        return std::string(trimmed(short_text(value) + ' ' + std::string(input_.unit)));
    }

    /// One for each kind that an item drew, with the first one's numbers.
    void add_warnings(ItemResult& result) const {
        std::map<std::tuple<Place, Severity, std::string>, std::pair<std::string, std::vector<double>>> groups;
        for (std::size_t point = 0; point < values_.size(); ++point) {
            for (const auto& [item, problem] : remarks_[point]) {
                auto& [message, values] =
                    groups[{item, problem.severity, problem.key + '/' + letters_of(problem.message)}];
                message = values.empty() ? problem.message : message;
                if (values.empty() || values.back() != values_[point]) {
                    values.push_back(values_[point]);
                }
            }
        }
        for (const auto& [cause, group] : groups) {
            const auto& [message, values] = group;
            const std::string more =
                values.size() == 1 ? ""
                                   : fmt::format(" (and so at {}, up to {})", counted(values.size() - 1, "more value"),
                                                 value_text(values.back()));
            result.warn(item_, "",
                        fmt::format("for {} at {}, {}{}", in_quotes(std::get<Place>(cause).name),
                                    value_text(values.front()), message, more));
        }
    }

    Verdict verdict() const {
        const Reading& first = readings_.front();
        const auto has_value = [](const std::optional<double>& value) { return value.has_value(); };
        const auto start = std::ranges::find_if(first.values, has_value);
        const auto end = std::find_if(first.values.rbegin(), first.values.rend(), has_value);
        const std::string varied =
            fmt::format("{} of {}", input_.label,
                        varied_.place.is_settings()
                            ? "the project"
                            : in_quotes(varied_.place.block.empty() ? varied_.place.name : varied_.place.block));
        if (start == first.values.end()) {
            return {.headline = first.label + ": no figure at any value", .detail = varied + " is varied."};
        }
        const auto gaps = static_cast<std::size_t>(std::ranges::count(first.values, std::optional<double>()));
        std::string headline(trimmed(
            fmt::format("{}: {} {}", first.label, from_to(rounded_text(*start), rounded_text(*end)), first.unit)));
        const std::optional<double> most = std::ranges::max(first.values);
        const std::optional<double> least =
            std::ranges::min(first.values, {}, [](std::optional<double> value) { return value.value_or(infinity); });
        const double slack = 0.02 * (most.value_or(0) - least.value_or(0));
        if (most.value_or(0) - slack > std::max(*start, *end)) {
            headline += ", with up to " + rounded_text(most) + " in between";
        } else if (least.value_or(0) + slack < std::min(*start, *end)) {
            headline += ", with down to " + rounded_text(least) + " in between";
        }
        return {.headline = headline,
                .detail =
                    fmt::format("{} goes from {} to {}.", varied, short_text(values_[start - first.values.begin()]),
                                value_text(values_[first.values.rend() - end - 1])) +
                    (gaps > 0 ? fmt::format(" At {} there is no such figure.", counted(gaps, "value")) : "")};
    }

    /// A little wider than the values, so that the frame cuts no point.
    Axis input_axis() const {
        const double margin = 0.02 * std::abs(sweep_.to - sweep_.from);
        return {input_.label, std::string(input_.unit), std::min(sweep_.from, sweep_.to) - margin,
                std::max(sweep_.from, sweep_.to) + margin};
    }

    static std::string quantity_in(std::string_view unit) {
        return unit == "°C" ? "Temperature" : (unit == "s" || unit == "min" || unit == "years" ? "Time" : "Value");
    }

    std::vector<Chart> charts() const {
        std::vector<Chart> all;
        std::vector<std::string> kinds;
        for (const Reading& reading : readings_) {
            // Pure numbers share a chart only with their like.
            const std::string kind = reading.unit.empty()
                                         ? capitalised(name_of_result(reading.target, project_.settings).words.front())
                                         : std::string(reading.unit);
            const auto place = static_cast<std::size_t>(std::ranges::find(kinds, kind) - kinds.begin());
            if (place == kinds.size()) {
                kinds.push_back(kind);
                all.push_back({.name = reading.unit.empty() ? kind : Axis{quantity_in(kind), kind}.title(),
                               .x = input_axis(),
                               .y = Axis{reading.label, std::string(reading.unit)},
                               .printed = true,
                               .decides = true});
                if (input_.value && *input_.value >= std::min(sweep_.from, sweep_.to) &&
                    *input_.value <= std::max(sweep_.from, sweep_.to)) {
                    all.back().markers = {{true, *input_.value, "Now " + value_text(*input_.value)}};
                }
            } else {
                all[place].y.label = reading.unit.empty() ? kind : quantity_in(kind);
            }
            all[place].title = all[place].y.label + " against " + lower_case(input_.label);
            add_curve(all[place], reading);
        }
        return all;
    }

    void add_curve(Chart& chart, const Reading& reading) const {
        Series line{.label = reading.label, .x = values_, .colour = chart.series.size() / 2};
        std::ranges::transform(reading.values, std::back_inserter(line.y),
                               [](std::optional<double> value) { return value.value_or(std::nan("")); });
        if (sweep_.from > sweep_.to) {
            std::ranges::reverse(line.x);
            std::ranges::reverse(line.y);
        }
        chart.series.push_back(line);
        // The points show what was computed, and what was not.
        chart.series.push_back({.x = line.x, .y = line.y, .style = SeriesStyle::points, .colour = line.colour});
    }

    Table table() const {
        Table table{.tab = "Table", .title = "Results at each value", .columns = {input_axis().title()}};
        std::ranges::for_each(readings_, [&](const Reading& reading) {
            table.columns.push_back(Axis{reading.label, std::string(reading.unit)}.title());
        });
        for (std::size_t point = 0; point < values_.size(); ++point) {
            std::vector<std::string>& row = table.rows.emplace_back(1, short_text(values_[point]));
            std::ranges::for_each(
                readings_, [&](const Reading& reading) { row.push_back(rounded_text(reading.values[point], 4)); });
        }
        return table;
    }

    const Project& project_;
    Place item_;
    const Sweep& sweep_;
    Target varied_;
    NumberInput input_;
    std::vector<double> values_;
    std::vector<Reading> readings_;
    std::vector<std::vector<Remark>> remarks_;
    std::vector<bool> is_final_;
    std::map<Place, std::vector<std::string>> known_keys_;
    bool previewed_ = false;
};

} // namespace

Stages study_sweep(const Project& project, const Place& item, const Cancellation& /*cancellation*/) {
    return stages_of(std::make_shared<SweepStudy>(project, item));
}

} // namespace mullion
