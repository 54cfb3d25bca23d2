#include "core/study/result.h"

#include <cmath>

namespace mullion {

std::size_t frame_at(const std::vector<double>& times_min, double minutes) {
    return std::min<std::size_t>(std::ranges::lower_bound(times_min, minutes) - times_min.begin(),
                                 times_min.size() - 1);
}

void ItemResult::publish_number(std::string pointer, std::optional<double> number) {
    publish(std::move(pointer), number && std::isfinite(*number) ? ResultValue(*number) : ResultValue());
}

void ItemResult::publish_verdict() {
    publish("/passes",
            verdict.passes() || verdict.status == Status::fail ? ResultValue(verdict.passes()) : ResultValue());
    publish("/excused", verdict.status == Status::excused);
}

void ItemResult::warn(const Place& place, std::string key, std::string message) {
    problems.push_back({Severity::warning, place, std::move(key), std::move(message), true});
}

void ItemResult::doubt(const Place& place, std::string key, std::string message) {
    warn(place, std::move(key), std::move(message));
    problems.back().doubts_input = true;
}

void ItemResult::append(const ItemResult& part) {
    charts.insert(charts.end(), part.charts.begin(), part.charts.end());
    tables.insert(tables.end(), part.tables.begin(), part.tables.end());
    problems.insert(problems.end(), part.problems.begin(), part.problems.end());
    values.insert(values.end(), part.values.begin(), part.values.end());
    caveats.insert(caveats.end(), part.caveats.begin(), part.caveats.end());
}

std::optional<double> ItemResult::number(std::string_view pointer) const {
    const auto found = std::ranges::find_if(values, [pointer](const auto& entry) { return entry.first == pointer; });
    const double* value = found == values.end() ? nullptr : std::get_if<double>(&found->second);
    return value != nullptr ? std::optional(*value) : std::nullopt;
}

} // namespace mullion
