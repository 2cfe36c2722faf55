#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::projected_gradient {

/// The detail of a step: d = P(x − sg) − x.
struct Stride {
    Number s;
    std::optional<int> halvings; ///< Where s has been found by trials.
};

inline const Stride& strideOf(const Run& run, int k) {
    return *run.steps[k].details.find<Stride>();
}

/// x_k − sg.
inline Vector unprojected(const Run& run, int k) {
    return run.iterates[k].x + run.iterates[k].downhill() * strideOf(run, k).s;
}

/// The share of ‖d‖²/s by which f must fall, where s is halved.
inline Number demandedShare() {
    return Number(1) / 10000;
}

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);

} // namespace zigzag::projected_gradient
