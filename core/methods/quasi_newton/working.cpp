#include "core/methods/quasi_newton/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::quasi_newton {
namespace {

using namespace formula;

/// The right side of the update, in which `m` is the old estimate.
Formula updateFormula(Update update, const Formula& m) {
    const Formula s = symbol("s");
    const Formula y = symbol("y");
    const Formula v = symbol("v");
    const auto overSy = [&](const Formula& left, const Formula& right) {
        return left * transposed(right) / inner(s, y);
    };
    switch (update) {
    case Update::Bfgs:
        return fenced(symbol("I") - overSy(s, y)) * m * fenced(symbol("I") - overSy(y, s)) + overSy(s, s);
    case Update::Dfp:
        return m + overSy(s, s) - m * y * transposed(y) * m / inner(y, m * y);
    case Update::Sr1:
        break;
    }
    return m + v * transposed(v) / inner(v, y);
}

Passage direction(const WorkingContext& context, int k) {
    const Formula m = indexed("M", k);
    const Vector gradient = -context.run.iterates[k].residual;
    const bool putsIn =
        context.size() > 1 && context.putsIn(context.size(), context.size()) && !context.style.brief;
    Passage lines = passage(PHRASE("Working", "Direction"), Phase::Direction);
    if (isReset(context.run, k)) {
        lines.say(PHRASE("Working", "%1 would not lead downhill, so the method starts again with %2."),
                  {context.d(k), equation({m, indexed("M", 0)})});
    }
    lines.add(equation(
        {context.d(k), -m * context.gradientAt(k),
         putsIn ? -context.grid(inverseHessian(context.run, k)) * context.column(gradient) : Formula(),
         context.column(context.run.steps[k].direction)}));
    return lines;
}

Passage updateLines(const WorkingContext& context, int k) {
    const auto& [update, next, secant] = estimateAt(context.run, k + 1);
    const Formula m = indexed("M", k);
    const Formula s = symbol("s");
    const Formula y = symbol("y");
    Passage lines = passage(PHRASE("Working", "Update of the inverse Hessian"), Phase::Test);
    lines.add(equation({s, context.x(k + 1) - context.x(k), context.column(secant.s)}));
    lines.add(equation({y, context.gradientAt(k + 1) - context.gradientAt(k), context.column(secant.y)}));
    const Vector my = product(inverseHessian(context.run, k), secant.y);
    Formula denominator = equation({inner(s, y), value(dot(secant.s, secant.y))});
    if (update == Update::Sr1) {
        lines.add(equation({symbol("v"), s - m * y, context.column(secant.s - my)}));
        denominator = equation({inner(symbol("v"), y), value(dot(secant.s - my, secant.y))});
    }
    if (secant.isSkipped) {
        lines.say(PHRASE("Working", "%1 is too small, so the update is skipped: %2."),
                  {denominator, equation({indexed("M", k + 1), m})});
        return lines;
    }
    lines.add(update == Update::Dfp
                  ? beside(denominator, equation({inner(y, m * y), value(dot(secant.y, my))}))
                  : denominator);
    lines.add(equation({indexed("M", k + 1), updateFormula(update, m), context.grid(next)}));
    return lines;
}

} // namespace

Working preparation(const WorkingContext& context) {
    const auto rows = context.settings().vectors(firstHessian);
    Passage lines = passage(PHRASE("Working", "First estimate of the inverse Hessian"));
    lines.add(equation({indexed("M", 0), rows ? inverse(context.grid(matrixOfRows(*rows))) : symbol("I"),
                        context.grid(estimateAt(context.run, 0).m)}));
    return {lines};
}

Working working(const WorkingContext& context, int k) {
    return {direction(context, k), stepLengthLines(context, k, context.d(k)), moveAlongDirection(context, k),
            newResidual(context, k), updateLines(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Update update = estimateAt(context.run, 0).update;
    const Formula m = symbol("M");
    const Formula r = symbol("r");
    Formula changes = beside(assignment(symbol("s"), context.alpha() * symbol("d")),
                             assignment(symbol("y"), sub(r, upright("old")) - r));
    if (update == Update::Sr1) {
        changes = beside(changes, assignment(symbol("v"), symbol("s") - m * symbol("y")));
    }
    Passage learning = codeLine(Phase::Test, changes);
    learning.add(assignment(m, updateFormula(update, m)));
    return {codeLine(Phase::Direction, assignment(symbol("d"), m * r)), stepLengthCode(context),
            moveCode(context), learning};
}

} // namespace zigzag::quasi_newton
