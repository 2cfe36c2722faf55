#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/coordinate_descent/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::coordinate_descent {
namespace {

using namespace formula;

Index axisOf(const WorkingContext& context, int k) {
    return context.run.steps[k].details.find<Axis>()->variable;
}

/// Entry i of r_k.
Formula residualEntry(const WorkingContext& context, int k, Index i) {
    return sub(fenced(context.r(k)), numeral(i + 1));
}

Passage direction(const WorkingContext& context, int k) {
    const Index i = axisOf(context, k);
    const Vector& d = context.run.steps[k].direction;
    const Number& entry = context.run.iterates[k].residual[i];
    const Formula slope = equation({residualEntry(context, k, i), value(entry)});
    Passage lines{Message{PHRASE("Working", "Direction: only %1 moves"), {context.userVariable(i)}},
                  Phase::Direction};
    if (entry.isZero()) {
        lines.add(beside(slope, equation({context.d(k), context.column(d)})));
        lines.say(PHRASE("Working", "The slope along this axis is zero, so the point stays."));
    } else {
        const Formula unit = indexed("e", i + 1);
        lines.add(beside(compared(slope, entry, 0, value(0)),
                         equation({context.d(k), entry.sign() > 0 ? unit : -unit, context.column(d)})));
    }
    return lines;
}

/// On a quadratic the step solves equation i for variable i, so that a sweep is one of Gauss and Seidel's.
Passage solvedEquation(const WorkingContext& context, int k) {
    const Index i = axisOf(context, k - 1);
    const InnerProduct entry(context.run.iterates[k].residual, Vector::Unit(context.size(), i),
                             residualNoise(context, k));
    Passage lines = fact(PHRASE("Working", "One equation at a time"));
    lines.add(entry.statement(residualEntry(context, k, i)), verdictOn(entry.vanishes));
    lines.say(PHRASE("Working", "The step solves row %1 of %2 for %3, as Gauss–Seidel does."),
              {numeral(i + 1), equation({symbol("A") * symbol("x"), symbol("b")}), context.userVariable(i)});
    return explained(context, std::move(lines));
}

} // namespace

Working working(const WorkingContext& context, int k) {
    return {direction(context, k), stepLengthLines(context, k, context.d(k)), moveAlongDirection(context, k),
            newResidual(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Formula i = symbol("i");
    const Formula remainder = fenced(row({symbol("k"), words(" mod "), symbol("n")}));
    const Formula downhill = applied(upright("sign"), sub(symbol("r"), i)) * sub(symbol("e"), i);
    return {codeLine(Phase::Direction,
                     beside(assignment(i, remainder + value(1)), assignment(symbol("d"), downhill))),
            stepLengthCode(context), moveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    return descentFacts(context, k,
                        k > 0 && context.isQuadratic() ? Working{solvedEquation(context, k)} : Working());
}

} // namespace zigzag::coordinate_descent
