#include "core/formula/algebra.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/conjugate_gradient/parts.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/working/step_lines.h"

#include <cmath>

namespace zigzag::conjugate_gradient {
namespace {

using namespace formula;

std::optional<Drift> driftAt(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    if (context.isLarge()) {
        const auto* kept = point.details.find<Drift>();
        return kept != nullptr ? std::optional(*kept) : std::nullopt;
    }
    if (isExact(point.x) || context.settings().decimals()) {
        return std::nullopt;
    }
    const auto* replaced = point.details.find<Recurred>();
    const Vector& r = replaced != nullptr ? replaced->residual : point.residual;
    const Vector& z = preconditionedAt(context.run, 0);
    const Quadratic& f = *context.solution.problem.objective.quadratic();
    const bool asTyped = context.solution.hasSymmetricMatrix() || !context.runsOnSymmetricMatrix();
    return Drift{norm(r), norm(asTyped ? f.residual(point.x) : f.symmetrised().residual(point.x)),
                 std::abs((toDoubles(r) / norm(r)).dot(toDoubles(z) / norm(z)))};
}

} // namespace

std::optional<Passage> driftLines(const WorkingContext& context, int k) {
    // A big system is looked at only every few steps.
    while (k > 0 && context.isLarge() && !driftAt(context, k)) {
        --k;
    }
    const auto drift = k > 0 ? driftAt(context, k) : std::nullopt;
    if (!drift) {
        return std::nullopt;
    }
    Passage lines = fact(PHRASE("Working", "What rounding has done"));
    lines.say(
        PHRASE("Working", "The recurrence has %1, and the true residual is %2."),
        {equation({normOf(context.r(k)), value(Number(drift->recurredResidual))}),
         equation({normOf(symbol("b") - symbol("A") * context.x(k)), value(Number(drift->trueResidual))})});
    // A residual that is all rounding has no direction to speak of.
    if (context.runsOnSymmetricMatrix() && std::isfinite(drift->cosineWithFirst) &&
        drift->recurredResidual > 1e-13 * context.run.iterates.front().residualNorm) {
        const Formula overlap = fenced(inner(context.r(k), context.z(0)), Formula::Fence::Bars);
        lines.add(equation({overlap / (normOf(context.r(k)) * normOf(context.z(0))),
                            value(Number(drift->cosineWithFirst))}));
        // Up to the root of the rounding unit the Ritz values are still right; Simon (1984).
        const bool holds = drift->cosineWithFirst < 1e-8;
        lines.say(holds ? PHRASE("Working", "This cosine is 0 in exact arithmetic. Here it is still tiny.")
                        : PHRASE("Working", "This cosine is 0 in exact arithmetic. Orthogonality is being "
                                            "lost, which costs extra steps."),
                  {}, verdictOn(holds));
    }
    return lines;
}

} // namespace zigzag::conjugate_gradient
