#include "app/words/score_words.h"

#include "app/words/number_format.h"
#include "app/words/run_words.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <limits>

namespace zigzag {
namespace {

constexpr int kappaDigits = 3;

struct ScoreWords {
    Q_DECLARE_TR_FUNCTIONS(ScoreWords)
};

QString productsText(const Solution& solution, const Run& run, long long products) {
    const int count = static_cast<int>(std::min<long long>(products, std::numeric_limits<int>::max()));
    // Under constraints, A is their matrix.
    const QChar hessian = run.method().heedsConstraints ? u'H' : u'A';
    return solution.diagnosis ? ScoreWords::tr("%n products with %1", nullptr, count).arg(hessian)
                              : ScoreWords::tr("%n gradients", nullptr, count);
}

} // namespace

QString stepCountText(int steps) {
    return ScoreWords::tr("%n steps", nullptr, steps);
}

QString costText(const Solution& solution, const Run& run) {
    const Score score = scoreOf(solution, run);
    QStringList parts{productsText(solution, run, score.products)};
    if (score.remaining) {
        const QString size = formatDecimal(*score.remaining, 2);
        parts << (score.measure == Measure::Error ? ScoreWords::tr("error %1").arg(size)
                                                  : residualSymbol(run.method()) + " = " + size);
    }
    return parts.join(QStringLiteral(" · "));
}

QString stopText(const Problem& problem, const Run& run) {
    if (run.outcome.point && successOf(problem, run.outcome) == Success::Missed) {
        const PointKind kind = run.outcome.point->kind;
        return kind == PointKind::Saddle    ? ScoreWords::tr("Stopped at a saddle")
               : kind == PointKind::Maximum ? ScoreWords::tr("Stopped at a maximum")
                                            : ScoreWords::tr("Stopped at a minimum");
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
    case StopReason::StepLimit:
        return ScoreWords::tr("Cut off at the step limit");
    case StopReason::MemoryLimit:
        return ScoreWords::tr("Cut off at the memory limit");
    case StopReason::NoProgress:
        return ScoreWords::tr("Stalled: x no longer changes");
    case StopReason::NoMinimiser:
        return ScoreWords::tr("Stalled: the line has no best point");
    case StopReason::Jammed:
        return ScoreWords::tr("Jammed against a wall");
    case StopReason::UndefinedStart:
        return ScoreWords::tr("Undefined at the start");
    case StopReason::FallsForever:
        return ScoreWords::tr("Unbounded");
    case StopReason::EmptyRegion:
        return ScoreWords::tr("No point is feasible");
    case StopReason::ZeroDenominator:
        return ScoreWords::tr("Broke down: division by zero");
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
    const bool jacobi = preconditionerOf(choice.settings) == Preconditioner::Jacobi;
    const auto before = eigenvalueRange(solution, Preconditioner::None);
    const auto after = before && jacobi ? eigenvalueRange(solution, Preconditioner::Jacobi) : std::nullopt;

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
        remarks << ScoreWords::tr("Jacobi takes κ from %1 to %2")
                       .arg(formatDecimal(before->conditionNumber(), kappaDigits),
                            formatDecimal(after->conditionNumber(), kappaDigits));
    }
    if (ignoresConstraints(solution, run)) {
        remarks << ScoreWords::tr("ignoring the walls");
    }
    return remarks;
}

} // namespace zigzag
