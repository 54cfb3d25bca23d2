#pragma once

#include "core/diagram/life_in_fire.h"
#include "core/project/project.h"
#include "core/working/math_text.h"

// The main steps of each study with its numbers put in, for a checker to follow by hand.
namespace mullion {

using Steps = std::vector<WorkedLine>;

Steps fire_steps(const Fire& fire);
Steps risk_steps(const Risk& risk);
/// With every property at its mean.
Steps pane_steps(const Pane& pane);

/// The share of a simulation's samples in which something happened.
WorkedLine share_step(std::string what, std::size_t count, std::size_t samples);

/// From the parts to the whole, by series and parallel groups as far as the network is made of them. The model has
/// compiled the diagram, in which no wall is left folded.
Steps diagram_steps(const Named<Component>& components, const Named<Diagram>& diagrams, const std::string& diagram,
                    LifeModel& model, const FireClock& clock, const Cancellation& cancellation);

} // namespace mullion
