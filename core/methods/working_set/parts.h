#pragma once

#include "core/methods/engine/stepper.h"
#include "core/region/pivot_rule.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::working_set {

/// The best step on the walls of a working set, which go by their places.
struct Face {
    std::vector<Index> walls; ///< In order.
    Vector direction;
    Vector multipliers;           ///< At its end, in the order of the walls.
    std::optional<Index> dropped; ///< The wall that is let go because the direction is zero.

    Number multiplierOf(Index wall) const;
};

/// The detail of a step: the faces that were tried at x_k, of which the last is in force.
struct Faces {
    std::vector<Face> tried;
    PivotRule pivotRule = PivotRule::Usual;

    std::size_t vectorBytes() const;
};

inline const Faces& facesOf(const Run& run, int k) {
    return *run.steps[k].details.find<Faces>();
}

std::unique_ptr<Stepper> startProjecting(const Task& task);
std::unique_ptr<Stepper> startActiveSet(const Task& task);
Working projectionWorking(const WorkingContext& context, int k);
Working activeSetWorking(const WorkingContext& context, int k);
Working projectionCode(const WorkingContext& context);
Working activeSetCode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure projectionFigure(const FigureRequest& request);
Figure activeSetFigure(const FigureRequest& request);

} // namespace zigzag::working_set
