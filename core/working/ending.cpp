#include "core/working/ending.h"

#include "core/working/partition.h"
#include "core/working/problem_formulas.h"

namespace zigzag {
namespace {

using namespace formula;

Formula decimal(double number) {
    return value(Number(number));
}

Formula residualNorm(const Scribe& scribe, int k) {
    if (!scribe.isReduced()) {
        return normOf(scribe.r(k));
    }
    return normOf(sup(nonBasicPart(changeSymbol()), row({upright("("), numeral(k), upright(")")})));
}

/// What the rule measures at x_k, and its value.
Formula measurement(const Scribe& scribe, int k) {
    const auto& points = scribe.run.iterates;
    const Formula result = decimal(*points[k].stopValue);
    switch (scribe.settings().stop.kind) {
    case StopKind::Residual:
        return equation({residualNorm(scribe, k), result});
    case StopKind::RelativeResidual:
        return equation({residualNorm(scribe, k) / residualNorm(scribe, 0),
                         decimal(points[k].residualNorm) / decimal(points[0].residualNorm), result});
    case StopKind::RelativeStep:
        break;
    }
    return equation({normOf(scribe.x(k) - scribe.x(k - 1)) / normOf(scribe.x(k)),
                     decimal(norm(points[k].x - points[k - 1].x)) / decimal(norm(points[k].x)), result});
}

Passage multipliers(const Scribe& scribe, std::optional<Phase> phase) {
    const Problem& problem = scribe.solution.problem;
    const auto& active = scribe.run.outcome.active;
    Passage lines = passage(Phrase::Multipliers, phase);
    for (const Index i : elidedIndices(std::ssize(active), scribe.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
            continue;
        }
        const auto [kind, index] = active[i].constraint;
        const Formula wall =
            kind == ConstraintId::Kind::Sign
                ? related(scribe.variable(index), "≥", value(0))
                : constraint(problem.constraints[index], problem.variables, scribe.style.mostEntries);
        lines.add(beside(wall, equation({scribe.style.notation.multiplier(), value(active[i].multiplier)})));
    }
    return lines;
}

} // namespace

Passage stoppingTest(const Scribe& scribe, int k) {
    const Iterate& point = scribe.run.iterates[k];
    const bool stops = k == scribe.run.stepCount() && scribe.run.outcome.status() == Status::Converged;
    const bool rebased = lastPhase(scribe.run, k) == Phase::BasisChange &&
                         scribe.settings().stop.kind != StopKind::RelativeStep;
    Passage lines = passage(stops     ? Phrase::TestMet
                            : rebased ? Phrase::TestInNewBasis
                                      : Phrase::TestNotMet,
                            Phase::Test);
    const Number tolerance = scribe.settings().stop.tolerance.inexact();
    const bool below = point.stopValue && *point.stopValue < tolerance.toDouble();
    if (stops && (!below || point.residualNorm == 0)) {
        lines.add(equation({residualNorm(scribe, k), decimal(point.residualNorm)}));
    } else if (!point.stopValue) {
        lines.say(Phrase::StepTooShortToTest);
    } else {
        // A tie that rounding has put just below ε does not stop a run; the reduced gradient has more tests.
        const bool overruled = below && !stops && scribe.isReduced();
        lines.add(related(measurement(scribe, k), stops || overruled ? "<" : "≥", value(tolerance)));
        if (overruled) {
            lines.say(Phrase::NotYetKkt);
        }
    }
    return lines;
}

Passage stoppingCode(const Scribe& scribe) {
    const Formula residual = scribe.isReduced() ? nonBasicPart(changeSymbol()) : symbol("r");
    const Formula tolerance = value(scribe.settings().stop.tolerance.inexact());
    Formula test = related(normOf(residual), "<", tolerance);
    if (scribe.settings().stop.kind == StopKind::RelativeResidual) {
        test = test * residualNorm(scribe, 0);
    } else if (scribe.settings().stop.kind == StopKind::RelativeStep) {
        const Formula direction = scribe.isReduced() ? changeSymbol() : symbol("d");
        test = related(normOf(scribe.alpha() * direction), "<", tolerance * normOf(symbol("x")));
    }
    Passage line{.phase = Phase::Test};
    line.say(Phrase::StopIf, {test});
    return line;
}

Working ending(const Scribe& scribe, std::optional<Phase> phase) {
    const Outcome& outcome = scribe.run.outcome;
    const bool converged = outcome.status() == Status::Converged;
    Passage result = passage(Phrase::Result, phase);
    result.statements.emplace_back().content = outcome.reason;
    result.statements.back().verdict = verdictOn(converged);
    if (converged && scribe.solution.problem.goal != Goal::SolveSystem) {
        result.add(evaluation({applied(scribe.f(), scribe.x(scribe.run.stepCount()))},
                              scribe.run.iterates.back().f));
    }
    if (outcome.active.empty()) {
        return {result};
    }
    return {result, multipliers(scribe, phase)};
}

} // namespace zigzag
