#pragma once

#include "core/project/project.h"

#include <QStringList>

namespace mullion::ui {

/// The built-in projects; the first is the one that a first launch shows.
QStringList example_names();

/// Empty if there is no such example.
std::optional<Project> example(const QString& name);

inline bool is_lesson(const QString& name) {
    return name.startsWith("lesson-");
}

} // namespace mullion::ui
