#include "core/working/ending.h"

#include "core/formula/problem_formulas.h"
#include "core/working/partition.h"

namespace zigzag {
namespace {

using namespace formula;

Formula decimal(double number) {
    return value(Number(number));
}

Formula residualNorm(const WorkingContext& context, int k) {
    if (!context.isReduced()) {
        return normOf(context.r(k));
    }
    return normOf(sup(nonBasicPart(changeSymbol()), row({upright("("), numeral(k), upright(")")})));
}

/// What the rule measures at x_k, and its value.
Formula measurement(const WorkingContext& context, int k) {
    const auto& points = context.run.iterates;
    const Formula result = decimal(*points[k].stopValue);
    switch (context.settings().stop.kind) {
    case StopKind::Residual:
        return equation({residualNorm(context, k), result});
    case StopKind::RelativeResidual:
        return equation({residualNorm(context, k) / residualNorm(context, 0),
                         decimal(points[k].residualNorm) / decimal(points[0].residualNorm), result});
    case StopKind::RelativeStep:
        break;
    }
    return equation({normOf(context.x(k) - context.x(k - 1)) / normOf(context.x(k)),
                     decimal(norm(points[k].x - points[k - 1].x)) / decimal(norm(points[k].x)), result});
}

Passage multipliers(const WorkingContext& context, std::optional<Phase> phase) {
    const Problem& problem = context.solution.problem;
    const auto& active = context.run.outcome.active;
    Passage lines = passage(Phrase::Multipliers, phase);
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
    Passage lines = passage(stops     ? Phrase::TestMet
                            : rebased ? Phrase::TestInNewBasis
                                      : Phrase::TestNotMet,
                            Phase::Test);
    const Number tolerance = context.settings().stop.tolerance.inexact();
    const bool below = point.stopValue && *point.stopValue < tolerance.toDouble();
    if (stops && (!below || point.residualNorm == 0)) {
        lines.add(equation({residualNorm(context, k), decimal(point.residualNorm)}));
    } else if (!point.stopValue) {
        lines.say(Phrase::StepTooShortToTest);
    } else {
        // A tie that rounding has put just below ε does not stop a run; the reduced gradient has more tests.
        const bool overruled = below && !stops && context.isReduced();
        lines.add(related(measurement(context, k), stops || overruled ? "<" : "≥", value(tolerance)));
        if (overruled) {
            lines.say(Phrase::NotYetKkt);
        }
    }
    return lines;
}

Passage stoppingCode(const WorkingContext& context) {
    const Formula residual = context.isReduced() ? nonBasicPart(changeSymbol()) : symbol("r");
    const Formula tolerance = value(context.settings().stop.tolerance.inexact());
    Formula test = related(normOf(residual), "<", tolerance);
    if (context.settings().stop.kind == StopKind::RelativeResidual) {
        test = test * residualNorm(context, 0);
    } else if (context.settings().stop.kind == StopKind::RelativeStep) {
        const Formula direction = context.isReduced() ? changeSymbol() : symbol("d");
        test = related(normOf(context.alpha() * direction), "<", tolerance * normOf(symbol("x")));
    }
    Passage line{.phase = Phase::Test};
    line.say(Phrase::StopIf, {test});
    return line;
}

Working ending(const WorkingContext& context, std::optional<Phase> phase) {
    const Outcome& outcome = context.run.outcome;
    const bool converged = outcome.status() == Status::Converged;
    Passage result = passage(Phrase::Result, phase);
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
