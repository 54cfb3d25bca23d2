#pragma once

#include "core/glass/pane_trials.h"
#include "core/project/project.h"
#include "core/room/room_sampler.h"

// A project's fires, ready to compute with. The project must be valid.
namespace mullion {

room::RoomSampler::Inputs room_inputs_of(const Project& project, const RoomFire& fire);

/// No name stands for ISO 834.
FireScenario scenario_of(const Project& project, const std::string& fire);

/// A pane that glazes its own room is, sample by sample, the one in the first such opening.
glass::PaneTrials trials_of(const Project& project, const std::string& pane);

} // namespace mullion
