#include "core/working/method_working.h"

namespace zigzag {
namespace {

using namespace formula;

Passage stepLength(const WorkingContext& context, int k) {
    if (context.settings().stepSize) {
        Passage lines = passage(Phrase::FixedStepLength, Phase::StepLength);
        lines.add(evaluation({context.alpha(k)}, context.run.steps[k].alpha));
        return lines;
    }
    return context.isQuadratic()
               ? exactStepLength(context, k, inner(context.r(k), context.z(k)), context.z(k))
               : searchedStepLength(context, k);
}

Working step(const WorkingContext& context, int k) {
    const Vector& d = context.run.steps[k].direction;
    Working working;
    Passage direction = passage(Phrase::Direction, Phase::Direction);
    if (context.isPreconditioned()) {
        working.push_back(preconditioning(context, k, d));
        direction.add(equation({context.d(k), context.z(k)}));
    } else {
        direction.add(
            equation({context.d(k), context.r(k), residualDefinition(context, k), context.column(d)}));
    }
    working.push_back(std::move(direction));
    working.push_back(stepLength(context, k));
    working.push_back(moveAlongDirection(context, k));
    working.push_back(newResidual(context, k));
    return working;
}

Working pseudocode(const WorkingContext& context) {
    const Formula r = symbol("r");
    const Formula d = symbol("d");
    Formula length = lineMinimiser(context, symbol("x"), d);
    if (context.settings().stepSize) {
        length = value(*context.settings().stepSize);
    } else if (context.isQuadratic()) {
        length = row({inner(r, d), op("/"), inner(d, symbol("A") * d)});
    }
    const Formula direction =
        context.isPreconditioned() ? row({r, op("/"), applied(upright("diag"), symbol("A"))}) : r;
    return {codeLine(Phase::Direction, assignment(d, direction)),
            codeLine(Phase::StepLength, assignment(context.alpha(), length)), moveCode(context)};
}

} // namespace

MethodWorking steepestDescentWorking() {
    return {step, pseudocode};
}

} // namespace zigzag
