#pragma once

#include "core/methods/engine/stepper.h"
#include "core/working/working_context.h"

namespace zigzag::conjugate_gradient {

enum class BetaRule { PolakRibiere, FletcherReeves };
extern const Setting betaRule;

/// ‖e_k‖_A ≤ 2((√κ − 1)/(√κ + 1))ᵏ‖e₀‖_A, from the Chebyshev polynomials.
inline constexpr RateTheorem chebyshevBound{.factor = 2, .takesRoot = true};

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
/// What rounding has done to the recurrence by x_k. Nothing while the run is exact.
std::optional<Passage> driftLines(const WorkingContext& context, int k);
Working facts(const WorkingContext& context, int k);

} // namespace zigzag::conjugate_gradient
