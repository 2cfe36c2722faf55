#include "core/working/ending.h"

#include "core/formula/problem_formulas.h"

namespace zigzag {
namespace {

using namespace formula;

Formula decimal(double number) {
    return value(Number(number));
}

/// What the rule measures at x_k, and its value.
Formula measurement(const WorkingContext& context, int k) {
    const auto& points = context.run.iterates;
    const Formula result = decimal(*points[k].stopValue);
    switch (context.settings().stop.kind) {
    case StopKind::Residual:
        return equation({context.residualSize(k), result});
    case StopKind::RelativeResidual:
        return equation({context.residualSize(k) / context.residualSize(0),
                         decimal(points[k].residualNorm) / decimal(points[0].residualNorm), result});
    case StopKind::RelativeStep:
        break;
    }
    if (const auto extent = points[k].extent) {
        return equation({decimal(*extent) / normOf(context.x(k)), result});
    }
    const int from = k - context.run.stepsPerTest;
    return equation({normOf(context.x(k) - context.x(from)) / normOf(context.x(k)),
                     decimal(norm(points[k].x - points[from].x)) / decimal(norm(points[k].x)), result});
}

Passage multipliers(const WorkingContext& context, std::optional<Phase> phase) {
    const Problem& problem = context.solution.problem;
    const auto& active = context.run.outcome.active;
    Passage lines = passage(PHRASE("Working", "Active constraints and multipliers"), phase);
    for (const Index i : elidedIndices(std::ssize(active), context.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
            continue;
        }
        const auto [kind, index] = active[i].constraint;
        const Formula wall =
            kind == ConstraintId::Kind::Sign
                ? related(context.variable(index), "≥", value(0))
                : constraint(problem.constraints[index], problem.variables, context.style.mostEntries);
        lines.add(beside(wall, equation({context.style.notation.multiplier(), value(active[i].multiplier)})));
    }
    return lines;
}

} // namespace

Passage stoppingTest(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    const bool stops = k == context.run.stepCount() && context.run.outcome.status() == Status::Converged;
    const bool rebased = lastPhase(context.run, k) == Phase::BasisChange &&
                         context.settings().stop.kind != StopKind::RelativeStep;
    Passage lines = passage(stops     ? PHRASE("Working", "Test: stop")
                            : rebased ? PHRASE("Working", "Test in the new basis: go on")
                                      : PHRASE("Working", "Test: go on"),
                            Phase::Test);
    const Number tolerance = context.settings().stop.tolerance.inexact();
    const bool below = point.stopValue && *point.stopValue < tolerance.toDouble();
    if (stops && (!below || point.residualNorm == 0)) {
        lines.add(equation({context.residualSize(k), decimal(point.residualNorm)}));
    } else if (!point.stopValue && k < context.run.stepsPerTest) {
        lines.say(PHRASE("Working", "The rule looks at %1 steps together, and there are fewer so far."),
                  {numeral(context.run.stepsPerTest)});
    } else if (!point.stopValue) {
        lines.say(PHRASE("Working", "The point has hardly moved, so the relative step says nothing."));
    } else {
        // A tie that rounding has put just below ε does not stop a run; under constraints there are more
        // tests.
        const bool overruled = below && !stops && context.heedsConstraints();
        lines.add(related(measurement(context, k), stops || overruled ? "<" : "≥", value(tolerance)));
        if (overruled) {
            lines.say(PHRASE("Working", "But a feasible direction still leads downhill."));
        }
    }
    return lines;
}

Passage stoppingCode(const WorkingContext& context) {

    const Formula tolerance = value(context.settings().stop.tolerance.inexact());
    Formula test = related(context.residualSize(std::nullopt), "<", tolerance);
    if (context.settings().stop.kind == StopKind::RelativeResidual) {
        test = test * context.residualSize(0);
    } else if (context.settings().stop.kind == StopKind::RelativeStep) {
        const auto ownSymbol = context.run.method().ownDirectionSymbol;
        Formula move = context.alpha() * (ownSymbol ? ownSymbol() : symbol("d"));
        if (const int steps = context.run.stepsPerTest; steps > 1) {
            move = symbol("x") - context.style.notation.iterate(symbol("k") - numeral(steps));
        }
        test = related(normOf(move), "<", tolerance * normOf(symbol("x")));
    }
    Passage line{.phase = Phase::Test};
    line.say(PHRASE("Working", "stop if %1"), {test});
    return line;
}

Working ending(const WorkingContext& context, std::optional<Phase> phase) {
    const Outcome& outcome = context.run.outcome;
    const bool converged = outcome.status() == Status::Converged;
    Passage result = passage(PHRASE("Working", "Result"), phase);
    result.statements.emplace_back().content = outcome.reason;
    result.statements.back().verdict = verdictOn(converged);
    if (converged && context.solution.problem.goal != Goal::SolveSystem) {
        result.add(evaluation({applied(context.f(), context.x(context.run.stepCount()))},
                              context.run.iterates.back().f));
    }
    if (outcome.active.empty()) {
        return {result};
    }
    return {result, multipliers(context, phase)};
}

} // namespace zigzag
