#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::momentum {

/// Where the gradient is taken.
enum class Kind {
    HeavyBall, ///< At x.
    Nesterov,  ///< At the point to which the momentum leads.
};

/// The detail of a run: α and β, as given or as the Hessian at the start suggests.
struct Tuning {
    Kind kind;
    Number smallest; ///< μ
    Number largest;  ///< L
    bool isDefinite = false;
    Number usualAlpha;
    Number usualBeta;
    Number beta;
};

/// The detail of a step, which is carried + α · downhill.
struct Push {
    Vector carried;  ///< β(x_k − x_{k−1})
    Vector downhill; ///< −∇f, where it was taken.

    std::size_t vectorBytes() const { return 2 * bytesOf(carried); }
};

inline const Tuning& tuningOf(const Run& run) {
    return *run.details.find<Tuning>();
}

inline const Push& pushOf(const Run& run, int k) {
    static const Push notKept; // Of a large system.
    const Push* push = run.steps[k].details.find<Push>();
    return push != nullptr ? *push : notKept;
}

/// The α and β that are best on a quadratic with the Hessian of the start.
Tuning tuned(const Task& task, Kind kind);

std::unique_ptr<Stepper> start(const Task& task, Kind kind);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);
Working preparation(const WorkingContext& context);
std::optional<Problem> drawExercise(RandomIntegers& random, int size);

} // namespace zigzag::momentum
