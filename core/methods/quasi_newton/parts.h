#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::quasi_newton {

enum class Update { Bfgs, Dfp, Sr1 };

extern const Setting firstHessian;

/// What a step has taught: s = x_{k+1} − x_k and y = g_{k+1} − g_k.
struct Secant {
    Vector s;
    Vector y;
    bool isSkipped = false;
};

/// The detail of a point.
struct Estimate {
    Update update;
    Matrix m;      ///< Of the inverse Hessian, as the last update has left it.
    Secant secant; ///< Empty at x_0.

    std::size_t vectorBytes() const { return bytesOf(m) + 2 * bytesOf(secant.s); }
};

/// The detail of a step that has set M back to M₀.
struct Reset {};

inline const Estimate& estimateAt(const Run& run, int k) {
    return *run.iterates[k].details.find<Estimate>();
}

inline bool isReset(const Run& run, int k) {
    return k < run.stepCount() && run.steps[k].details.find<Reset>() != nullptr;
}

/// M_k, as the step from x_k uses it.
inline const Matrix& inverseHessian(const Run& run, int k) {
    return estimateAt(run, isReset(run, k) ? 0 : k).m;
}

std::unique_ptr<Stepper> start(const Task& task, Update update);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working preparation(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);

} // namespace zigzag::quasi_newton
