#pragma once

#include "core/methods/engine/stepper.h"
#include "core/working/working_context.h"

namespace zigzag::steepest_descent {

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);

} // namespace zigzag::steepest_descent
