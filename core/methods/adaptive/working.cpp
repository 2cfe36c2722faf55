#include "core/math/vector_of.h"
#include "core/methods/adaptive/parts.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/working/step_lines.h"

#include <cmath>

namespace zigzag::adaptive {
namespace {

using namespace formula;

/// The letters of one step, or of the pseudocode.
struct Letters {
    Formula g = symbol("g");
    Formula m = symbol("m");
    Formula v = symbol("v");
    Formula oldM = m;
    Formula oldV = v;
    Formula power = symbol("k") + value(1);

    Formula newM() const { return symbol("β") * oldM + fenced(value(1) - symbol("β")) * g; }
    Formula newV(Kind kind) const {
        const Formula square = sup(g, numeral(2));
        return kind == Kind::AdaGrad ? oldV + square
                                     : symbol("γ") * oldV + fenced(value(1) - symbol("γ")) * square;
    }
    Formula corrected(const Formula& moment, std::string_view weight) const {
        return moment / (value(1) - sup(symbol(weight), power));
    }
    Formula direction(Kind kind) const {
        const Formula tiny = sup(numeral(10), upright("−8"));
        return kind == Kind::Adam ? -(primed("m") / (root(primed("v")) + tiny)) : -(g / (root(v) + tiny));
    }
    /// With its bias corrected.
    static Formula primed(std::string_view letter) { return symbol(letter) * upright("′"); }
};

Passage direction(const WorkingContext& context, int k) {
    const Kind kind = kindOf(context.run);
    const Moments& moments = momentsOf(context.run, k);
    const Letters letters{indexed("g", k), indexed("m", k + 1), indexed("v", k + 1),
                          indexed("m", k), indexed("v", k),     numeral(k + 1)};
    Passage lines = passage(PHRASE("Working", "Direction, entry by entry"), Phase::Direction);
    lines.add(
        equation({letters.g, context.gradientAt(k), context.column(-context.run.iterates[k].residual)}));
    if (kind == Kind::Adam) {
        lines.add(equation({letters.m, letters.newM(), context.column(moments.m)}));
    }
    lines.add(equation({letters.v, letters.newV(kind), context.column(moments.v)}));
    if (kind == Kind::Adam) {
        lines.add(equation(
            {Letters::primed("m"), letters.corrected(letters.m, "β"), context.column(moments.mean)}));
        lines.add(equation(
            {Letters::primed("v"), letters.corrected(letters.v, "γ"), context.column(moments.square)}));
    }
    lines.add(
        equation({context.d(k), letters.direction(kind), context.column(context.run.steps[k].direction)}));
    return lines;
}

Passage ownStepSizes(const WorkingContext& context, int k) {
    const Moments& moments = momentsOf(context.run, k - 1);
    const Number& alpha = context.run.steps[k - 1].alpha;
    const Formula square = kindOf(context.run) == Kind::Adam ? Letters::primed("v") : indexed("v", k);
    Passage lines = fact(PHRASE("Working", "Each variable has a step size of its own"));
    lines.add(equation({context.alpha() / (root(square) + sup(numeral(10), upright("−8"))),
                        context.tuple(vectorOf(context.size(), [&](Index i) {
                            return (alpha / moments.divisor(i)).inexact();
                        }))}));
    lines.say(kindOf(context.run) == Kind::AdaGrad
                  ? PHRASE("Working", "It only shrinks, and most where the slopes have been steep.")
                  : PHRASE("Working", "It is least where the slopes have been steep of late."));
    return lines;
}

/// v holds at least its share of the newest g², which bounds each entry of d. For Adam that is so only at
/// first.
Passage boundedStep(const WorkingContext& context, int k) {
    const bool decays = kindOf(context.run) == Kind::RmsProp;
    const double most = decays ? 1 / std::sqrt(1 - context.settings().number(decay)->toDouble()) : 1;
    const double largest = norm(context.run.steps[k - 1].direction, Norm::Maximum);
    const bool holds = largest <= most * (1 + 1e-12);
    Passage lines = fact(PHRASE("Working", "The step does not grow with the gradient"));
    lines.add(
        related(equation({sub(normOf(context.d(k - 1)), upright("∞")), value(Number(largest))}),
                holds ? "≤" : ">",
                decays ? equation({value(1) / root(value(1) - symbol("γ")), value(Number(most))}) : value(1)),
        verdictOn(holds));
    return lines;
}

} // namespace

Working working(const WorkingContext& context, int k) {
    return {direction(context, k), stepLengthLines(context, k, context.d(k)), moveAlongDirection(context, k),
            newResidual(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Kind kind = kindOf(context.run);
    const Letters letters;
    Passage scaling = codeLine(Phase::Direction, beside(assignment(letters.g, -symbol("r")),
                                                        assignment(letters.v, letters.newV(kind))));
    if (kind == Kind::Adam) {
        scaling.add(assignment(letters.m, letters.newM()));
        scaling.add(beside(assignment(Letters::primed("m"), letters.corrected(letters.m, "β")),
                           assignment(Letters::primed("v"), letters.corrected(letters.v, "γ"))));
    }
    scaling.add(assignment(symbol("d"), letters.direction(kind)));
    return {scaling, stepLengthCode(context), moveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    if (k == 0) {
        return descentFacts(context, k);
    }
    if (kindOf(context.run) == Kind::Adam && k > 1) {
        return {ownStepSizes(context, k), costSoFar(context, k)};
    }
    return {ownStepSizes(context, k), boundedStep(context, k), costSoFar(context, k)};
}

} // namespace zigzag::adaptive
