#include "core/methods/common/beta.h"
#include "core/methods/conjugate_gradient/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::conjugate_gradient {
namespace {

using namespace formula;

bool isPolakRibiere(const WorkingContext& context) {
    return !context.isQuadratic() && context.settings().choice<BetaRule>(betaRule) == BetaRule::PolakRibiere;
}

bool usesRecurrence(const WorkingContext& context) {
    return context.isQuadratic() && !context.settings().decimals();
}

/// δ_k = r_kᵀr_k, or r_kᵀz_k.
Formula deltaEquation(const WorkingContext& context, int k) {
    return equation(
        {indexed("δ", k), inner(context.r(k), context.z(k)), value(context.run.steps[k].exactLength->slope)});
}

Passage betaLines(const WorkingContext& context, int k) {
    if (context.isQuadratic()) {
        Passage lines = weight(context, k, indexed("δ", k) / indexed("δ", k - 1), false);
        lines.statements.insert(lines.statements.begin(), {deltaEquation(context, k)});
        return lines;
    }
    const Formula partner = isPolakRibiere(context) ? fenced(context.r(k) - context.r(k - 1)) : context.r(k);
    return weight(context, k, inner(context.r(k), partner) / inner(context.r(k - 1), context.r(k - 1)),
                  isPolakRibiere(context));
}

Passage direction(const WorkingContext& context, int k) {
    const Vector& z = preconditionedAt(context.run, k);
    const Formula d = context.column(context.run.steps[k].direction);
    Passage lines = passage(PHRASE("Working", "Direction"), Phase::Direction);
    if (k == 0) {
        lines.add(equation({context.d(0), context.z(0),
                            context.isPreconditioned() ? Formula() : residualDefinition(context, 0), d}));
        return lines;
    }
    const Step& last = context.run.steps[k - 1];
    const Formula numbers =
        plusMultiple(context.column(z), betaOf(context.run, k - 1)->value, context.column(last.direction));
    lines.add(equation({context.d(k), context.z(k) + indexed("β", k - 1) * context.d(k - 1),
                        context.inNumbers(numbers), d}));
    return lines;
}

Passage stepLength(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const ExactLength& length = *step.exactLength;
    const Formula h = indexed("h", k);
    Passage lines = passage(PHRASE("Working", "Step length"), Phase::StepLength);
    if (k == 0) {
        lines.add(deltaEquation(context, k));
    }
    lines.add(equation({h, symbol("A") * context.d(k), context.productPutIn(step.direction),
                        context.column(context.productOfStep(k))}));
    lines.add(evaluation({context.alpha(k), indexed("δ", k) / inner(context.d(k), h),
                          value(length.slope) / value(length.curvature)},
                         step.alpha));
    return lines;
}

Passage residualByRecurrence(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const Formula numbers = plusMultiple(context.column(context.run.iterates[k].residual), -step.alpha,
                                         context.column(context.productOfStep(k)));
    Passage lines = passage(PHRASE("Working", "Residual"), Phase::Test);
    lines.add(withResidualSize(
        context, k + 1,
        equation({context.r(k + 1), context.r(k) - context.alpha(k) * indexed("h", k),
                  context.inNumbers(numbers), context.column(context.run.iterates[k + 1].residual)})));
    return lines;
}

} // namespace

Working working(const WorkingContext& context, int k) {
    Working passages;
    if (context.isPreconditioned()) {
        passages.push_back(preconditioning(context, k));
    }
    if (k > 0) {
        passages.push_back(betaLines(context, k));
    }
    passages.push_back(direction(context, k));
    passages.push_back(context.isQuadratic() ? stepLength(context, k)
                                             : stepLengthLines(context, k, context.d(k)));
    passages.push_back(moveAlongDirection(context, k));
    passages.push_back(usesRecurrence(context) ? residualByRecurrence(context, k) : newResidual(context, k));
    return passages;
}

Working pseudocode(const WorkingContext& context) {
    const Formula x = symbol("x");
    const Formula r = symbol("r");
    const Formula z = context.isPreconditioned() ? symbol("z") : r;
    const Formula d = symbol("d");
    const Formula h = symbol("h");
    const Formula beta = symbol("β");
    const Formula delta = symbol("δ");
    Passage turn{.phase = Phase::Direction};
    if (context.isPreconditioned()) {
        turn.add(assignment(z, context.preconditionedResidual()));
    }
    const Formula oldR = sub(r, upright("old"));
    if (isPolakRibiere(context)) {
        const Formula quotient = row({inner(r, fenced(r - oldR)), op("/"), sup(normOf(oldR), numeral(2))});
        turn.add(assignment(beta, applied(upright("max"), list({value(0), quotient}))));
    } else {
        turn.add(beside(assignment(delta, inner(r, z)),
                        assignment(beta, row({delta, op("/"), sub(delta, upright("old"))}))));
    }
    turn.add(assignment(d, z + beta * d));
    if (!context.isQuadratic()) {
        return {turn, stepLengthCode(context), moveCode(context)};
    }
    return {
        turn,
        codeLine(Phase::StepLength, beside(assignment(h, symbol("A") * d),
                                           assignment(context.alpha(), row({delta, op("/"), inner(d, h)})))),
        usesRecurrence(context) ? codeLine(Phase::Move, beside(assignment(x, x + context.alpha() * d),
                                                               assignment(r, r - context.alpha() * h)))
                                : moveCode(context)};
}

} // namespace zigzag::conjugate_gradient
