#include "app/words/score_words.h"

#include "app/words/number_format.h"
#include "app/words/run_words.h"
#include "core/methods/common/observed_order.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <cmath>
#include <limits>

namespace zigzag {
namespace {

constexpr int kappaDigits = 3;
constexpr Index mostVariablesByHand = 4;

struct ScoreWords {
    Q_DECLARE_TR_FUNCTIONS(ScoreWords)
};

/// "12 values", "5 gradients" and "5 Hessians", as far as the method has any.
QStringList costParts(const Solution& solution, const Run& run, const Cost& cost) {
    const auto counted = [](long long count) {
        return static_cast<int>(std::min<long long>(count, std::numeric_limits<int>::max()));
    };
    const bool hasGradients = run.method().worksFrom != WorksFrom::Values;
    QStringList parts;
    if (cost.values > 0 || !hasGradients) {
        parts << ScoreWords::tr("%n values", nullptr, counted(cost.values));
    }
    if (hasGradients) {
        // Under constraints, A is their matrix.
        const QChar hessian = run.method().heedsConstraints ? u'H' : u'A';
        parts << (solution.diagnosis || solution.sparseDiagnosis
                      ? ScoreWords::tr("%n products with %1", nullptr, counted(cost.gradients)).arg(hessian)
                      : ScoreWords::tr("%n gradients", nullptr, counted(cost.gradients)));
    }
    if (cost.hessians > 0) {
        parts << ScoreWords::tr("%n Hessians", nullptr, counted(cost.hessians));
    }
    return parts;
}

} // namespace

QString stepCountText(int steps) {
    return ScoreWords::tr("%n steps", nullptr, steps);
}

QString accuracyText(const Solution& solution, const Run& run) {
    const QString symbol = residualSymbol(solution.problem, run.method());
    const double last = run.iterates.back().residualNorm;
    const double share = last / run.iterates.front().residualNorm;
    QString text = ownResidualOf(solution.problem, run.method()) == nullptr && std::isfinite(share)
                       ? "‖r‖/‖r₀‖ = " + formatDecimal(share, 2)
                       : symbol + " = " + formatDecimal(last, 2);
    if (const Score score = scoreOf(solution, run); score.remaining && score.measure == Measure::Error) {
        text += " · " + ScoreWords::tr("error %1").arg(formatDecimal(*score.remaining, 2));
    }
    return text;
}

QString secondsText(double seconds) {
    return seconds < 0.1 ? ScoreWords::tr("%1 ms").arg(formatDecimal(1000 * seconds, 2))
                         : ScoreWords::tr("%1 s").arg(formatDecimal(seconds, seconds < 10 ? 2 : 3));
}

QStringList costLines(const Solution& solution, const Run& run) {
    const Score score = scoreOf(solution, run);
    QStringList parts = costParts(solution, run, score.cost);
    const bool isFromPractice = solution.problem.source != nullptr;
    if (isFromPractice || solution.problem.size() > mostVariablesByHand) {
        parts << secondsText(run.seconds);
    }
    if (score.remaining && !isFromPractice) {
        const QString size = formatDecimal(*score.remaining, 2);
        parts << (score.measure == Measure::Error
                      ? ScoreWords::tr("error %1").arg(size)
                      : residualSymbol(solution.problem, run.method()) + " = " + size);
    }
    QStringList lines;
    for (qsizetype i = 0; i < parts.size(); i += 2) {
        lines << parts.mid(i, 2).join(QStringLiteral(" · "));
    }
    return isFromPractice ? lines << accuracyText(solution, run) : lines;
}

QString orderText(const Solution& solution, const Run& run, const QString& measure) {
    const auto observed = observedOrder(solution, run, run.stepCount());
    if (!observed) {
        return {};
    }
    // Enough digits to tell the rate from 1.
    const double gap = std::max(std::abs(1 - observed->rate), 1e-6);
    const QString factor = formatDecimal(observed->rate, 2 + std::max(0, static_cast<int>(-std::log10(gap))));
    //: The rate of convergence of a quantity, as in "0.8 of ‖e‖".
    const QString rate = measure.isEmpty() ? factor : ScoreWords::tr("%1 of %2").arg(factor, measure);
    switch (observed->kind) {
    case ObservedOrder::Kind::Finite:
        return ScoreWords::tr("exact in %n steps", nullptr, run.stepCount());
    case ObservedOrder::Kind::Superlinear:
        return ScoreWords::tr("order %1").arg(formatDecimal(observed->order, 2));
    case ObservedOrder::Kind::Linear:
        return ScoreWords::tr("order 1, rate %1").arg(rate);
    case ObservedOrder::Kind::Sublinear:
        return ScoreWords::tr("sublinear, rate now %1").arg(rate);
    case ObservedOrder::Kind::Growing:
        break;
    }
    return ScoreWords::tr("not falling, rate %1").arg(rate);
}

QString stopText(const Problem& problem, const Run& run) {
    if (run.outcome.point && successOf(problem, run.outcome) == Success::Missed) {
        const PointKind kind = run.outcome.point->kind;
        return kind == PointKind::Saddle    ? ScoreWords::tr("Stopped at a saddle")
               : kind == PointKind::Maximum ? ScoreWords::tr("Stopped at a maximum")
                                            : ScoreWords::tr("Stopped at a minimum");
    }
    if (problem.isNonlinearSystem() && run.outcome.status() == Status::Stalled) {
        return ScoreWords::tr("Stalled: found no solution");
    }
    switch (run.outcome.reason) {
    case StopReason::ZeroResidual:
        return run.method().heedsConstraints ? ScoreWords::tr("Reached a KKT point")
                                             : ScoreWords::tr("The residual is zero");
    case StopReason::RuleMet:
        return ScoreWords::tr("Met the stopping rule");
    case StopReason::RuleMetFarAway:
        return ScoreWords::tr("Met the rule, far from a solution");
    case StopReason::RuleMetWhereFlat:
        return ScoreWords::tr("Met the rule where f is merely flat");
    case StopReason::RuleMetAtEdge:
        return ScoreWords::tr("Stopped at an end of the interval");
    case StopReason::StepLimit:
        return ScoreWords::tr("Cut off at the step limit");
    case StopReason::MemoryLimit:
        return ScoreWords::tr("Cut off at the memory limit");
    case StopReason::UnderWay:
        return run.stepCount() == 0 ? ScoreWords::tr("Waiting for its turn")
                                    : ScoreWords::tr("Still running");
    case StopReason::Interrupted:
        return ScoreWords::tr("Interrupted");
    case StopReason::NoFactors:
        return ScoreWords::tr("Broke down: no incomplete factors");
    case StopReason::NoProgress:
        return ScoreWords::tr("Stalled: x no longer changes");
    case StopReason::NoMinimiser:
        return ScoreWords::tr("Stalled: the line has no best point");
    case StopReason::Jammed:
        return ScoreWords::tr("Jammed against a wall");
    case StopReason::NoTrialPassed:
        return ScoreWords::tr("Stalled: no trial is acceptable");
    case StopReason::Collapsed:
        return ScoreWords::tr("Stalled: collapsed on a slope");
    case StopReason::UndefinedStart:
        return ScoreWords::tr("Undefined at the start");
    case StopReason::FallsForever:
        return ScoreWords::tr("Unbounded");
    case StopReason::EmptyRegion:
        return ScoreWords::tr("No point is feasible");
    case StopReason::NoPointFound:
        return ScoreWords::tr("No feasible point was found");
    case StopReason::NoInterior:
        return ScoreWords::tr("Broke down: the region has no inside");
    case StopReason::NoVertex:
        return ScoreWords::tr("Broke down: no best vertex");
    case StopReason::NoSubproblemMinimiser:
        return ScoreWords::tr("Broke down: a step has no minimiser");
    case StopReason::ZeroDenominator:
        return ScoreWords::tr("Broke down: division by zero");
    case StopReason::SingularMatrix:
        return ScoreWords::tr("Broke down: singular matrix");
    case StopReason::BadStepSize:
        return ScoreWords::tr("Broke down: no step size");
    case StopReason::LeftDomain:
        return ScoreWords::tr("Stepped to where f is undefined");
    case StopReason::BlewUp:
        break;
    }
    return ScoreWords::tr("Diverged");
}

QString conditionText(const Number& kappa) {
    const NumberFormat format{.fractions = false, .digits = kappaDigits};
    return (isShownExactly(kappa, format) ? "κ = " : "κ ≈ ") + formatNumber(kappa, format);
}

QStringList runRemarks(const Solution& solution, const Run& run) {
    const MethodChoice& choice = run.choice;
    const bool isPreconditioned = preconditionerOf(choice.settings) != Preconditioner::None;
    const auto before = eigenvalueRange(solution);
    const auto after = before && isPreconditioned ? eigenvalueRange(solution, choice.settings) : std::nullopt;

    QStringList own;
    for (const Setting* setting : choice.ownSettings) {
        if (setting != &setting::preconditioner || !after) {
            own << settingText(solution, choice.settings, *setting);
        }
    }
    QStringList remarks;
    if (!own.isEmpty()) {
        remarks << own.join(u", ");
    }
    if (after) {
        remarks << ScoreWords::tr("%1 takes κ from %2 to %3")
                       .arg(settingText(solution, choice.settings, setting::preconditioner),
                            formatDecimal(before->conditionNumber(), kappaDigits),
                            formatDecimal(after->conditionNumber(), kappaDigits));
    }
    if (ignoresConstraints(solution, run)) {
        remarks << ScoreWords::tr("ignoring the constraints");
    }
    return remarks;
}

} // namespace zigzag
