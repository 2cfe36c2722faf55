#include "core/working/step_lines.h"

#include "core/formula/problem_formulas.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/working/trial_lines.h"

namespace zigzag {

using namespace formula;

namespace {

Formula residualAt(const WorkingContext& context, Formula x) {
    return context.isQuadratic() ? symbol("b") - symbol("A") * std::move(x)
                                 : -applied(context.gradient(), std::move(x));
}

/// Empty unless the step size is a formula in k.
Formula scheduleOf(const WorkingContext& context) {
    constexpr Index mostTerms = 6;
    const Schedule* schedule = context.settings().schedule(setting::stepSize);
    return schedule != nullptr ? expression(schedule->formula, {"k"}, mostTerms) : Formula();
}

Passage exactStepLength(const WorkingContext& context, int k, const Formula& direction) {
    const Step& step = context.run.steps[k];
    const ExactLength& length = *step.exactLength;
    const Formula slope = inner(context.r(k), direction);
    const Formula product = symbol("A") * direction;
    const Formula curvature = inner(direction, product);
    Passage lines = passage(PHRASE("Working", "Step length"), Phase::StepLength);
    if (!context.isLarge()) {
        lines.add(equation(
            {product, context.productPutIn(step.direction), context.column(context.productOfStep(k))}));
    }
    lines.add(beside(equation({slope, value(length.slope)}), equation({curvature, value(length.curvature)})));
    lines.add(evaluation({context.alpha(k), slope / curvature, value(length.slope) / value(length.curvature)},
                         step.alpha));
    return lines;
}

} // namespace

Formula residualDefinition(const WorkingContext& context, int k) {
    return residualAt(context, context.x(k));
}

Formula residualEquation(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    const Formula product =
        context.isQuadratic() && !context.style.brief ? context.productPutIn(point.x) : Formula();
    return withResidualSize(context, k,
                            equation({context.r(k), residualDefinition(context, k),
                                      product.isEmpty() ? product : context.column(context.b()) - product,
                                      context.column(point.residual)}));
}

Formula withResidualSize(const WorkingContext& context, int k, Formula line) {
    const Formula size =
        equation({normOf(context.r(k)), value(Number(context.run.iterates[k].residualNorm))});
    return context.isLarge() ? beside(std::move(line), size) : std::move(line);
}

const Vector& preconditionedAt(const Run& run, int k) {
    const auto* detail = run.steps[k].details.find<Preconditioned>();
    return detail != nullptr ? detail->z : run.iterates[k].residual;
}

Passage preconditioning(const WorkingContext& context, int k) {
    Passage lines = passage(PHRASE("Working", "Preconditioning"), Phase::Direction);
    const Formula m = preconditionerOf(context.settings()) == Preconditioner::Jacobi
                          ? fenced(applied(upright("diag"), symbol("A")))
                          : symbol("M");
    lines.add(equation(
        {context.z(k), inverse(m) * context.r(k), context.column(preconditionedAt(context.run, k))}));
    return lines;
}

Formula lineMinimiser(const WorkingContext& context, Formula x, Formula d) {
    return upright(context.isMaximised() ? "argmax" : "argmin") *
           applied(context.f(), std::move(x) + context.alpha() * std::move(d));
}

Passage stepLengthLines(const WorkingContext& context, int k, const Formula& direction) {
    const Step& step = context.run.steps[k];
    if (step.exactLength) {
        return exactStepLength(context, k, direction);
    }
    if (step.lengthRule == LengthRule::Trials) {
        return trialLines(context, k);
    }
    const bool searched = step.lengthRule == LengthRule::LineMinimiser;
    const Formula schedule = scheduleOf(context);
    Passage lines =
        passage(searched                                     ? PHRASE("Working", "Line search")
                : step.staysOnPurpose || !schedule.isEmpty() ? PHRASE("Working", "Step length")
                                                             : PHRASE("Working", "Fixed step length"),
                Phase::StepLength);
    lines.add(evaluation(
        {context.alpha(k), searched ? lineMinimiser(context, context.x(k), context.d(k)) : schedule},
        step.alpha));
    return lines;
}

Formula scalarsOfPoint(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    const Formula height = equation({applied(context.f(), context.x(k)), value(point.f)});
    const auto& error = point.sizes->error;
    return error ? beside(height, equation({normOf(indexed("e", k)), value(Number(*error))})) : height;
}

Passage moveLines(const WorkingContext& context, int k, std::vector<Formula> sides) {
    const Iterate& next = context.run.iterates[k + 1];
    const auto* unrounded = context.run.steps[k].details.find<Unrounded>();
    sides.insert(sides.begin(), unrounded != nullptr ? Formula() : context.x(k + 1));
    Passage lines = passage(PHRASE("Working", "Move"), Phase::Move);
    if (context.isLarge()) {
        if (sides.size() > 1) {
            lines.add(equation({sides[0], sides[1]}));
        }
        lines.add(scalarsOfPoint(context, k + 1));
        return lines;
    }
    lines.add(evaluation(context, std::move(sides), unrounded != nullptr ? unrounded->x : next.x));
    if (unrounded != nullptr) {
        lines.say(PHRASE("Working", "Rounded, %1."), {equation({context.x(k + 1), context.tuple(next.x)})});
    }
    if (!context.isQuadratic()) {
        lines.add(evaluation({applied(context.f(), context.x(k + 1))}, next.f));
    }
    return lines;
}

Passage moveAlongDirection(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const Formula from = context.column(context.run.iterates[k].x);
    if (step.alpha == 1 && step.lengthRule == LengthRule::Given) {
        return moveLines(context, k,
                         {context.x(k) + context.d(k), plusVector(context, from, step.direction)});
    }
    return moveLines(context, k,
                     {context.x(k) + context.alpha(k) * context.d(k),
                      plusMultiple(from, step.alpha, context.column(step.direction))});
}

Formula plusVector(const WorkingContext& context, Formula sum, const Vector& v) {
    return v.size() == 1 ? plusMultiple(std::move(sum), v[0], {}) : std::move(sum) + context.column(v);
}

Formula equationResidual(const WorkingContext& context, int k) {
    return equation({sup(symbol("F"), fenced(numeral(k))), applied(symbol("F"), context.x(k)),
                     context.column(*context.run.iterates[k].ownResidual)});
}

Passage newResidual(const WorkingContext& context, int k) {
    Passage lines = passage(PHRASE("Working", "Residual"), Phase::Test);
    const bool hasEquations = context.solution.problem.isNonlinearSystem();
    if (!hasEquations || !context.run.method().readsSquares) {
        lines.add(residualEquation(context, k + 1));
    }
    if (hasEquations) {
        lines.add(equationResidual(context, k + 1));
    }
    return lines;
}

Passage stepLengthCode(const WorkingContext& context) {
    const Formula d = symbol("d");
    Formula length = lineMinimiser(context, symbol("x"), d);
    if (takesTrials(searchOf(context.settings()))) {
        return trialCode(context);
    }
    if (const auto size = givenLength(context.settings(), 0)) {
        length = scheduleOf(context).isEmpty() ? value(*size) : scheduleOf(context);
    } else if (context.isQuadratic()) {
        length = row({inner(symbol("r"), d), op("/"), inner(d, symbol("A") * d)});
    }
    return codeLine(Phase::StepLength, assignment(context.alpha(), length));
}

Passage moveCode(const WorkingContext& context) {
    return moveCode(context, symbol("x") + context.alpha() * symbol("d"));
}

Passage moveCode(const WorkingContext& context, const Formula& moved) {
    const Formula x = symbol("x");
    return codeLine(
        Phase::Move,
        beside(assignment(x, context.settings().decimals() ? applied(upright("round"), moved) : moved),
               assignment(symbol("r"), residualAt(context, x))));
}

} // namespace zigzag
