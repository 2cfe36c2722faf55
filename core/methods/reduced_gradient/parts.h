#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/working_context.h"

namespace zigzag::reduced_gradient {

enum class DirectionRule { Wolfe, McCormick, ConvexSimplex, Conjugate };
enum class BasisRule { WhenBlocked, Largest };
extern const Setting directionRule, basisRule, firstBasis;

/// The detail of a step.
struct Change {
    Vector ofAll;            ///< Δx over all variables of the standard form.
    bool blandsRule = false; ///< Taken in a sequence of zero-length steps, so that only one variable moved.

    std::size_t vectorBytes() const { return bytesOf(ofAll); }
};

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Working preparation(const WorkingContext& context);
Figure figure(const FigureRequest& request);
std::optional<Problem> drawExercise(RandomIntegers& random, int size);

} // namespace zigzag::reduced_gradient
