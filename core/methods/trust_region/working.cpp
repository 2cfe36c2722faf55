#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/common/speed_facts.h"
#include "core/methods/trust_region/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::trust_region {
namespace {

using namespace formula;

Formula stepNamed(std::string_view letter) {
    return sub(symbol("p"), upright(letter));
}

Formula model(Formula p) {
    return applied(symbol("m"), std::move(p));
}

Passage dogleg(const WorkingContext& context, int k) {
    const Dogleg& way = *context.run.steps[k].details.find<Dogleg>();
    const Formula h = indexed("H", k);
    const auto withLength = [&](const Formula& name, Formula definition, const Vector& p) {
        return beside(equation({name, std::move(definition), context.column(p)}),
                      equation({normOf(name), value(length(p))}));
    };
    Passage lines = passage(PHRASE("Working", "Dogleg"), Phase::Direction);
    lines.add(beside(equation({sub(upright("Δ"), numeral(k)), value(trustOf(context.run, k).radius)}),
                     equation({h, context.grid(way.hessian)})));
    if (way.newton) {
        lines.add(withLength(stepNamed("N"), -inverse(h) * context.gradientAt(k), *way.newton));
    }
    if (way.end != Dogleg::End::Newton) {
        lines.add(withLength(stepNamed("C"), {}, way.cauchy));
    }
    lines.say(way.end == Dogleg::End::Newton ? PHRASE("Working", "Newton’s step lies within the radius.")
              : way.end == Dogleg::End::Between
                  ? PHRASE("Working", "The step ends where the line from %1 to %2 reaches the radius.")
              : way.newton
                  ? PHRASE("Working", "Already %1, the best step straight downhill, reaches the radius.")
                  : PHRASE("Working",
                           "%3 is not positive definite, so the step is %1, the best one straight downhill."),
              {stepNamed("C"), stepNamed("N"), h});
    lines.add(evaluation(context, {indexed("p", k)}, context.run.steps[k].direction));
    return lines;
}

void addFalls(Passage& lines, const WorkingContext& context, int k) {
    const Trust& trust = trustOf(context.run, k);
    const Formula p = indexed("p", k);
    const Formula f = context.minimisedAsFactor();
    lines.say(PHRASE("Working", "Predicted: %1"),
              {equation({model(value(0)) - model(p), value(trust.predicted)})});
    if (!trust.ratio.isFinite()) {
        lines.say(PHRASE("Working", "%1 has no value there, so the ratio counts as −∞."), {context.f()});
        return;
    }
    lines.say(PHRASE("Working", "Actual: %1"),
              {equation({applied(f, context.x(k)) - applied(f, context.x(k) + p), value(trust.actual)})});
    lines.add(evaluation({indexed("ρ", k), value(trust.actual) / value(trust.predicted)}, trust.ratio));
}

Statement verdict(const WorkingContext& context, int k) {
    const bool moves = !context.run.steps[k].alpha.isZero();
    return {Message{moves ? PHRASE("Working", "%1, so the step is taken.")
                          : PHRASE("Working", "%1, so the step is rejected."),
                    {related(indexed("ρ", k), moves ? ">" : "≤", value(leastRatio().inexact()))}},
            verdictOn(moves)};
}

Passage nextRadius(const WorkingContext& context, int k) {
    const Trust& trust = trustOf(context.run, k);
    const Formula old = sub(upright("Δ"), numeral(k));
    const Formula rho = indexed("ρ", k);
    const auto next = [&](Formula from) {
        return equation({sub(upright("Δ"), numeral(k + 1)), std::move(from), value(trust.nextRadius)});
    };
    Passage lines = passage(PHRASE("Working", "Next radius"), Phase::Move);
    if (trust.nextRadius < trust.radius) {
        lines.add(beside(related(rho, "<", value(Number(1) / 4)), next(old / value(4))));
    } else if (trust.nextRadius > trust.radius) {
        lines.add(
            beside(list({related(rho, ">", value(Number(3) / 4)), equation({normOf(indexed("p", k)), old})}),
                   next(value(2) * old)));
    } else {
        lines.add(next(old));
    }
    return lines;
}

} // namespace

Working working(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    Passage falls = passage(PHRASE("Working", "Predicted and actual fall"), Phase::StepLength);
    addFalls(falls, context, k);
    falls.statements.push_back(verdict(context, k));
    if (step.alpha.isZero()) {
        return {dogleg(context, k), falls, moveLines(context, k, {context.x(k)}), nextRadius(context, k)};
    }
    return {dogleg(context, k), falls, moveLines(context, k, {context.x(k) + indexed("p", k)}),
            nextRadius(context, k), newResidual(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const Formula x = symbol("x");
    const Formula p = symbol("p");
    const Formula rho = symbol("ρ");
    const Formula radius = upright("Δ");
    const Formula f = context.minimisedAsFactor();
    Passage way{.phase = Phase::Direction};
    way.say(PHRASE("Working", "follow the dogleg to %1"), {related(normOf(p), "≤", radius)});
    Passage move{.phase = Phase::Move};
    const Phrase ifThen = PHRASE("Working", "if %1: %2");
    move.say(ifThen, {related(rho, ">", value(leastRatio().inexact())), assignment(x, x + p)});
    move.say(ifThen,
             {related(rho, "<", value(Number(1) / 4)), assignment(radius, row({radius, op("/"), value(4)}))});
    move.say(ifThen, {list({related(rho, ">", value(Number(3) / 4)), equation({normOf(p), radius})}),
                      assignment(radius, value(2) * radius)});
    return {way,
            codeLine(Phase::StepLength,
                     assignment(rho, (applied(f, x) - applied(f, x + p)) / (model(value(0)) - model(p)))),
            move};
}

Working facts(const WorkingContext& context, int k) {
    Passage falls = fact(PHRASE("Working", "Predicted and actual fall"));
    if (k > 0) {
        addFalls(falls, context, k - 1);
        falls.statements.push_back(verdict(context, k - 1));
    }
    if (context.isQuadratic()) {
        falls.say(PHRASE("Working", "A quadratic is its own model, so the ratio is always 1."));
        return descentFacts(context, k, {falls});
    }
    Working own{correctDigits(
        context, k,
        PHRASE("Working", "They do so once Newton’s step lies within the radius, close to a minimum."))};
    if (k > 0) {
        own.insert(own.begin(), falls);
    }
    return descentFacts(context, k, std::move(own));
}

} // namespace zigzag::trust_region
