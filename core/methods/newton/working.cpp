#include "core/math/spectrum.h"
#include "core/methods/common/conjugate_facts.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/common/speed_facts.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/newton/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::newton {
namespace {

using namespace formula;

Passage direction(const WorkingContext& context, int k) {
    const auto& [hessian, shift] = systemOf(context.run, k);
    const Formula h = indexed("H", k);
    const Formula tau = symbol("τ");
    Passage lines = passage(PHRASE("Working", "Newton’s direction"), Phase::Direction);
    lines.add(
        equation({h, context.isQuadratic() ? symbol("A") : applied(context.secondDerivatives(), context.x(k)),
                  context.grid(hessian)}));
    if (!shift.isZero()) {
        lines.say(PHRASE("Working", "It is not positive definite. With %1, %2 is."),
                  {equation({tau, value(shift)}), h + tau * symbol("I")});
    }
    lines.add(equation({(shift.isZero() ? h : fenced(h + tau * symbol("I"))) * context.d(k),
                        -context.gradientAt(k), context.column(context.run.iterates[k].residual)}));
    lines.add(evaluation(context, {context.d(k)}, context.run.steps[k].direction));
    return lines;
}

/// What the centre of the last step's model is to that model.
Passage kindOfModel(const WorkingContext& context, int k) {
    const auto& [hessian, shift] = systemOf(context.run, k - 1);
    const Formula h = indexed("H", k - 1);
    Passage lines = fact(PHRASE("Working", "The step leads to the centre of the model"));
    if (!shift.isZero()) {
        lines.say(PHRASE("Working", "%1 is not positive definite, so the model has %2 in its place."),
                  {h, h + value(shift) * symbol("I")});
    } else if (isPositiveDefinite(hessian)) {
        lines.say(PHRASE("Working", "%1 is positive definite, so that is its minimum."), {h}, Verdict::Holds);
    } else {
        lines.say(PHRASE("Working", "%1 is not positive definite, so that is a saddle or a maximum."), {h},
                  Verdict::Fails);
    }
    return lines;
}

} // namespace

Working working(const WorkingContext& context, int k) {
    return {direction(context, k), stepLengthLines(context, k, context.d(k)), moveAlongDirection(context, k),
            newResidual(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Formula h = symbol("H");
    const Formula second = applied(context.secondDerivatives(), symbol("x"));
    const bool shifts = searchOf(context.settings()) != Search::None;
    return {
        codeLine(Phase::Direction, beside(assignment(h, shifts ? second + symbol("τ") * symbol("I") : second),
                                          assignment(symbol("d"), inverse(h) * symbol("r")))),
        stepLengthCode(context), moveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    Working own;
    if (context.isQuadratic()) {
        Passage promise;
        promise.say(PHRASE("Working", "A quadratic is its own model, so one step is enough."));
        own.push_back(stepsNeeded(context, k, 1, std::move(promise.statements)));
    } else {
        own.push_back(correctDigits(
            context, k,
            PHRASE("Working",
                   "They do so under full steps, close to a point where the Hessian is invertible.")));
    }
    if (k > 0) {
        own.push_back(kindOfModel(context, k));
    }
    return descentFacts(context, k, std::move(own));
}

} // namespace zigzag::newton
