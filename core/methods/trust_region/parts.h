#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::trust_region {

extern const Setting firstRadius;

/// The way along which the model is followed: to the Cauchy point, and on towards Newton's.
struct Dogleg {
    enum class End { Cauchy, Between, Newton };

    Matrix hessian;
    Vector cauchy;                ///< p_C
    std::optional<Vector> newton; ///< If H is positive definite.
    End end = End::Cauchy;

    std::size_t vectorBytes() const { return bytesOf(hessian) + 2 * bytesOf(cauchy); }
};

/// How far the model could be trusted in one step.
struct Trust {
    Number radius;
    Number predicted; ///< m(0) − m(p)
    Number actual;    ///< f(x) − f(x + p), or −∞.
    Number ratio;
    Number nextRadius;
};

inline const Trust& trustOf(const Run& run, int k) {
    return *run.steps[k].details.find<Trust>();
}

/// The ratio above which x moves.
inline Number leastRatio() {
    return Number(15) / 100;
}

/// The minimiser of the model along r = −g, within the radius.
Vector cauchyStep(const Vector& r, const Matrix& h, const Number& radius);
/// Where the line from a point within the radius to one beyond it reaches the radius.
Vector crossing(const Vector& inside, const Vector& outside, const Number& radius);

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);
std::optional<Problem> drawExercise(RandomIntegers& random, int size);

} // namespace zigzag::trust_region
