#pragma once

#include "core/base/cancellation.h"
#include "core/project/project.h"

#include <functional>

namespace mullion {

/// A pane, or a member in a fire.
bool has_samples(const Project& project, const Place& item);

/// Gets the next piece of the text, and how many samples are written with it.
using SampleSink = std::function<void(std::string_view csv, std::size_t samples_done)>;

/// Every sample's uncertain inputs and outcomes, as CSV. They are computed again as they are written, so none is held
/// in memory. The item must be valid.
void write_samples(const Project& project, const Place& item, const SampleSink& sink, const Cancellation& cancellation);

} // namespace mullion
