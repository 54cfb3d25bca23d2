#pragma once

#include "ui/inspector/input_editor.h"

namespace mullion::ui {

class LiveResults;

/// The editor that suits the input.
InputEditor* make_editor(Document& document, const LiveResults& results, const Place& place, const InputSpec& spec);

/// A section from the catalogue, by typing or from a list.
InputEditor* make_section_editor(Document& document, const Place& place, const InputSpec& spec);

} // namespace mullion::ui
