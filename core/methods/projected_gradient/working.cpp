#include "core/formula/algebra.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/projected_gradient/parts.h"
#include "core/problem/diagnosis.h"
#include "core/working/step_lines.h"

namespace zigzag::projected_gradient {

using namespace formula;

namespace {

Formula projectionOf(Formula point) {
    return applied(symbol("P"), std::move(point));
}

Formula demandedFall(const Formula& d) {
    return value(demandedShare().inexact()) * sup(normOf(d), numeral(2)) / symbol("s");
}

Passage halving(const WorkingContext& context, int k) {
    const Stride& stride = strideOf(context.run, k);
    const Vector& d = context.run.steps[k].direction;
    const Number fall = context.asTyped(context.run.iterates[k].f - context.run.iterates[k + 1].f);
    Passage lines = passage(PHRASE("Working", "Step length"), Phase::StepLength);
    if (*stride.halvings > 0) {
        lines.say(PHRASE("Working", "From %1 down to %2, %3 fell too little."),
                  {equation({symbol("s"), value(1)}), value(2 * stride.s), context.minimised()});
    }
    lines.say(PHRASE("Working", "%1 falls by %2, so %3."),
              {context.minimised(),
               related(value(fall.inexact()), "≥",
                       equation({demandedFall(context.d(k)),
                                 value((demandedShare() * dot(d, d) / stride.s).inexact())})),
               equation({context.alpha(k), value(1)})});
    return lines;
}

} // namespace

Working working(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const Stride& stride = strideOf(context.run, k);
    const Formula y = indexed("y", k);
    const Vector out = unprojected(context.run, k);
    const Vector back = context.run.iterates[k].x + step.direction;
    Passage lines = passage(PHRASE("Working", "Step out, and project"), Phase::Direction);
    lines.add(beside(gradientLine(context, k), equation({symbol("s"), value(stride.s)})));
    lines.add(equation({y, context.x(k) - symbol("s") * gradientSymbol(k), context.tuple(out)}));
    if (norm(out - back) <= 1e-13 * norm(out)) {
        lines.say(PHRASE("Working", "That point is feasible, so %1."), {equation({projectionOf(y), y})});
    } else {
        lines.say(PHRASE("Working", "The nearest feasible point is %1."),
                  {equation({projectionOf(y), context.tuple(back)})});
    }
    lines.add(equation({context.d(k), projectionOf(y) - context.x(k), context.tuple(step.direction)}));
    Passage length = passage(PHRASE("Working", "Step length"), Phase::StepLength);
    length.add(equation({context.alpha(k), value(1)}));
    return {lines,
            step.ratioTest    ? cutSearch(context, k)
            : stride.halvings ? halving(context, k)
                              : length,
            moveAlongDirection(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Formula x = symbol("x");
    const Formula d = symbol("d");
    const bool isGiven = givenLength(context.settings(), 0).has_value();
    const bool searches = !isGiven && !context.solution.problem.hasCurvedConstraints();
    Working code{codeLine(
        Phase::Direction,
        assignment(d, projectionOf(x - (searches ? Formula() : symbol("s")) * gradientSymbol()) - x))};
    if (searches) {
        code.insert(code.end(), {cutSearchCode(context, value(1)), plainMoveCode(context)});
        return code;
    }
    if (!isGiven) {
        code.push_back({.phase = Phase::StepLength});
        code.back().say(PHRASE("Working", "halve %1 from 1 until %2 falls by %3"),
                        {symbol("s"), context.minimised(), demandedFall(d)});
    }
    code.push_back(codeLine(Phase::Move, assignment(x, x + d)));
    return code;
}

Working facts(const WorkingContext& context, int k) {
    if (k == 0) {
        return feasibleFacts(context, k, {});
    }
    const Vector& d = context.run.steps[k - 1].direction;
    const Iterate& before = context.run.iterates[k - 1];
    const Number slope = dot(before.downhill(), d).inexact();
    const Number bound = (dot(d, d) / strideOf(context.run, k - 1).s).inexact();
    const bool holds = slope >= bound - Number(1e-13 * norm(before.downhill()) * (norm(before.x) + norm(d)));
    Passage lines = fact(PHRASE("Working", "The projected step leads downhill"));
    lines.add(related(equation({slopeSymbol(k - 1), value(slope)}), holds ? "≥" : "<",
                      equation({sup(normOf(context.d(k - 1)), numeral(2)) / symbol("s"), value(bound)})),
              verdictOn(holds));
    if (!holds && !hasConvexRegion(context.solution.problem)) {
        lines.say(PHRASE("Working", "That holds where the region is convex."));
    }
    return feasibleFacts(context, k, {lines});
}

} // namespace zigzag::projected_gradient
