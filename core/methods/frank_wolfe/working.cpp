#include "core/formula/algebra.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/frank_wolfe/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::frank_wolfe {

using namespace formula;

Working working(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const Formula v = indexed("v", k);
    Passage vertex = passage(PHRASE("Working", "Best vertex of the linear model"), Phase::Direction);
    vertex.add(gradientLine(context, k));
    vertex.add(equation({v, upright("argmin") * fenced(inner(gradientSymbol(k), symbol("v"))),
                         context.tuple(step.details.find<BestVertex>()->v)}));
    vertex.add(equation({context.d(k), v - context.x(k), context.tuple(step.direction)}));
    vertex.say(PHRASE("Working", "The gap is %1."),
               {equation({slopeSymbol(k), value(context.run.iterates[k].measuredResidual()[0])})});
    if (step.ratioTest) {
        return {vertex, cutSearch(context, k), moveAlongDirection(context, k)};
    }
    Passage length = stepLengthLines(context, k, context.d(k));
    if (*givenLength(context.settings(), k) > 1) {
        length.statements.clear();
        length.add(equation(
            {context.alpha(k), minimum({value(*givenLength(context.settings(), k)), value(1)}), value(1)}));
    }
    return {vertex, length, moveAlongDirection(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Formula v = symbol("v");
    Passage direction{.phase = Phase::Direction};
    direction.say(PHRASE("Working", "%1 ← the point of the region with the least %2"),
                  {v, inner(gradientSymbol(), v)});
    direction.add(assignment(symbol("d"), v - symbol("x")));
    return {direction,
            givenLength(context.settings(), 0) ? stepLengthCode(context) : cutSearchCode(context, value(1)),
            plainMoveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    const bool hasGap = k < context.run.stepCount() || context.run.outcome.reason != StopReason::NoVertex;
    Passage bound = fact(PHRASE("Working", "The gap bounds what is left to gain"));
    if (const auto excess = excessOverOptimum(context, k); excess && hasGap) {
        const Number& gap = context.run.iterates[k].measuredResidual()[0];
        const bool holds = *excess <= gap + Number(1e-12) * abs(context.run.iterates[k].f);
        bound.add(related(equation({excessSymbol(context, k), value(excess->inexact())}), holds ? "≤" : ">",
                          equation({slopeSymbol(k), value(gap.inexact())})),
                  verdictOn(holds));
    } else {
        bound.say(PHRASE("Working", "That holds where the problem is convex and has a minimum."));
    }
    return feasibleFacts(context, k, {bound});
}

} // namespace zigzag::frank_wolfe
