#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// What explains one run's steps: the arrow of the next one, its method's figure, the move from an infeasible
/// start and the ray of an unbounded end. Labels that should give way to the points' names go to `lesser`.
void addStepMarks(Scene& scene, const SceneContext& context, std::size_t run, std::vector<Label>& lesser);

} // namespace zigzag
