#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::zoutendijk {

/// The detail of a step.
struct Cone {
    std::vector<Index> walls; ///< The places of the active ones.

    std::size_t vectorBytes() const { return walls.size() * sizeof(Index); }
};

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);

} // namespace zigzag::zoutendijk
