#pragma once

#include "core/methods/engine/stepper.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::coordinate_descent {

/// The detail of a step: the variable that it may change, from 0.
struct Axis {
    Index variable = 0;
};

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);

} // namespace zigzag::coordinate_descent
