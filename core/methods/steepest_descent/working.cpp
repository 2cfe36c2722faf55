#include "core/methods/common/descent_facts.h"
#include "core/methods/engine/convergence.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/steepest_descent/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::steepest_descent {

using namespace formula;

Working working(const WorkingContext& context, int k) {
    const Vector& d = context.run.steps[k].direction;
    Working passages;
    Passage direction = passage(PHRASE("Working", "Direction"), Phase::Direction);
    if (context.isPreconditioned()) {
        passages.push_back(preconditioning(context, k));
        direction.add(equation({context.d(k), context.z(k)}));
    } else {
        direction.add(
            equation({context.d(k), context.r(k), residualDefinition(context, k), context.column(d)}));
    }
    passages.push_back(std::move(direction));
    passages.push_back(stepLengthLines(context, k, context.z(k)));
    passages.push_back(moveAlongDirection(context, k));
    passages.push_back(newResidual(context, k));
    return passages;
}

Working pseudocode(const WorkingContext& context) {
    const Formula r = symbol("r");
    const Formula d = symbol("d");
    const Formula direction = context.isPreconditioned() ? context.preconditionedResidual() : r;
    return {codeLine(Phase::Direction, assignment(d, direction)), stepLengthCode(context), moveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    Working own;
    if (k > 0 && !context.isLarge() && !takesTrials(searchOf(context.settings()))) {
        own.push_back(perpendicularResiduals(context, k, k - 1));
    }
    if (const auto theorem = rateTheoremOf(context.run); theorem && hasErrorBound(context)) {
        own.push_back(errorBound(context, k, *theorem));
    }
    return descentFacts(context, k, std::move(own));
}

} // namespace zigzag::steepest_descent
