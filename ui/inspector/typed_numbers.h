#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace mullion::ui {

/// With a decimal point or comma. Empty for "1,500", which one reader takes for 1.5 and another for 1500.
std::optional<double> typed_number(const QString& text);

/// Tells the user why this text was not taken.
QString refusal_of(const QString& text);

/// Numbers apart by semicolons, spaces, or commas that cannot be decimal commas. Empty if one is no number.
std::optional<std::vector<double>> parse_list(const QString& text);
QString list_text(const std::vector<double>& numbers);

} // namespace mullion::ui
