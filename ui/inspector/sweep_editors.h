#pragma once

#include "ui/document/live_results.h"
#include "ui/inspector/input_editor.h"

namespace mullion::ui {

class LiveResults;

/// Picks the number that a sweep varies: first its item, then the input.
InputEditor* make_varied_editor(Document& document, const Place& place, const InputSpec& spec);

/// Lists a sweep's results, and offers those of the items that its input can change.
InputEditor* make_results_editor(Document& document, const LiveResults& results, const Place& place,
                                 const InputSpec& spec);

} // namespace mullion::ui
