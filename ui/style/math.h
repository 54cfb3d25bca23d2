#pragma once

#include "ui/style/picture.h"

namespace mullion::ui {

/// Sets the notation of core/working/math_text.h as text and strokes. It breaks lines before relations and at wide
/// spaces, and shrinks what is still wider than `width`.
Picture math_picture(const QString& math, double width, int pixels, const QColor& colour);

} // namespace mullion::ui
