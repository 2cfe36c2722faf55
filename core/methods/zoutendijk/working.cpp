#include "core/formula/algebra.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/zoutendijk/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::zoutendijk {

using namespace formula;

namespace {

Formula boxCondition() {
    return related(related(value(-1), "≤", sub(symbol("d"), symbol("j"))), "≤", value(1));
}

Passage directionProgram(const WorkingContext& context, int k) {
    const std::vector<Wall> walls = wallsOf(context.solution.problem);
    const std::vector<Index>& active = context.run.steps[k].details.find<Cone>()->walls;
    Passage lines = passage(PHRASE("Working", "Best feasible direction"), Phase::Direction);
    lines.add(gradientLine(context, k));
    lines.say(active.empty() ? PHRASE("Working", "No constraint is active. Minimise %1 with %2.")
                             : PHRASE("Working", "Minimise %1 with %2, and:"),
              {inner(gradientSymbol(k), symbol("d")), boxCondition()});
    for (const Index i : elidedIndices(std::ssize(active), context.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
            continue;
        }
        const Wall& wall = walls[active[i]];
        lines.add(related(equation({inner(upright("∇") * constraintSymbol(active[i]), symbol("d")),
                                    inner(context.tuple(wall.normal), symbol("d"))}),
                          wall.isEquality ? "=" : "≤", value(0)));
    }
    lines.add(beside(equation({context.d(k), context.tuple(context.run.steps[k].direction)}),
                     equation({slopeSymbol(k), value(context.run.iterates[k].measuredResidual()[0])})));
    return lines;
}

} // namespace

Working working(const WorkingContext& context, int k) {
    return {directionProgram(context, k), wallRatios(context, k), cutSearch(context, k),
            moveAlongDirection(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    Passage direction{.phase = Phase::Direction};
    direction.say(PHRASE("Working", "%1 ← the feasible direction with the least %2 and %3"),
                  {symbol("d"), inner(gradientSymbol(), symbol("d")), boxCondition()});
    return {direction, cutSearchCode(context, sub(context.alpha(), upright("max"))), plainMoveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    const Number& slope = context.run.iterates[k].measuredResidual()[0];
    Passage lines = fact(PHRASE("Working", "Either a way down, or a KKT point"), Overlay::Gradient);
    const Formula line = equation({slopeSymbol(k), value(slope)});
    lines.say(slope.isZero() ? PHRASE("Working", "%1: by Farkas’s lemma, the KKT conditions hold.")
                             : PHRASE("Working", "%1, so a feasible direction leads downhill."),
              {slope.isZero() ? line : related(line, ">", value(0))}, Verdict::Holds);
    return feasibleFacts(context, k, {lines});
}

} // namespace zigzag::zoutendijk
