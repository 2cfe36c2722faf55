#include "app/words/language.h"
#include "app/words/number_format.h"
#include "app/words/phrase_words.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"
#include "core/formula/message.h"
#include "core/formula/sentence.h"
#include "core/methods/engine/convergence.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/trial_search.h"

#include <QCoreApplication>
#include <QStringList>

namespace zigzag {
namespace {

constexpr int digits = 3;

/// Words the end of one run.
class OutcomeWords {
    Q_DECLARE_TR_FUNCTIONS(OutcomeWords)

public:
    OutcomeWords(const Solution& solution, const Run& run)
        : solution_(solution), run_(run), settings_(run.choice.settings), last_(run.iterates.back()),
          heedsWalls_(run.method().heedsConstraints), maximising_(solution.problem.goal == Goal::Maximize),
          k_(QString::number(run.stepCount())) {}

    /// What happened, and then what it means or what to try.
    QStringList sentences() const {
        if (solution_.problem.isNonlinearSystem() && run_.outcome.status() == Status::Stalled) {
            return {
                tr("Stalled at step %1: it found no solution, and came to rest with %2.").arg(k_, residual()),
                settings_.decimals() ? tooFewDecimals() : tr("Try another start.")};
        }
        switch (run_.outcome.reason) {
        case StopReason::ZeroResidual:
            return {converged(zeroResidual()), kindOfPoint()};
        case StopReason::RuleMet:
            return {converged(ruleMet()), kindOfPoint()};
        case StopReason::RuleMetFarAway:
            return {converged(ruleMet()),
                    tr("But %1, so this is still far from a solution: try a residual rule.").arg(residual())};
        case StopReason::RuleMetWhereFlat:
            return {tr("Stopped at step %1: %2.").arg(k_, ruleMet()),
                    tr("But f is merely flat here: Newton’s step is still long. Try another start, or a "
                       "smaller tolerance.")};
        case StopReason::RuleMetAtEdge:
            return {
                tr("Stopped at step %1: %2.").arg(k_, ruleMet()),
                tr("But this is an end of the interval, and f gets better beyond it. Try another interval.")};
        case StopReason::StepLimit:
            return {tr("Stopped at the limit of %n steps: %1.", nullptr, run_.stepCount()).arg(ruleMissed()),
                    fasterWay()};
        case StopReason::MemoryLimit:
            return {
                tr("Stopped at step %1, as more steps would not fit in memory: %2.").arg(k_, ruleMissed())};
        case StopReason::UnderWay:
            return {run_.stepCount() == 0 ? tr("Waiting for its turn.")
                                          : tr("Still running, at step %1.").arg(k_)};
        case StopReason::Interrupted:
            return {tr("Interrupted at step %1, with %2.").arg(k_, residual())};
        case StopReason::NoFactors:
            return {tr("Broke down: incomplete Cholesky needs every entry on A’s diagonal to be positive."),
                    tr("Try another preconditioner.")};
        case StopReason::NoProgress:
            return {tr("Stalled at step %1: x no longer changes, and %2.").arg(k_, ruleMissed()),
                    settings_.decimals() ? tooFewDecimals() : adviceOr(whyNoProgress())};
        case StopReason::NoMinimiser:
            return {maximising_
                        ? tr("Stalled at step %1: f has no highest point along the next direction.").arg(k_)
                        : tr("Stalled at step %1: f has no lowest point along the next direction.").arg(k_),
                    tr("It levels off, or stops being defined; try another start.")};
        case StopReason::Jammed:
            return {tr("Jammed at step %1: the steps shrank to nothing against a wall, and %2.")
                        .arg(k_, ruleMissed()),
                    adviceOr({})};
        case StopReason::NoTrialPassed:
            return {tr("Stalled at step %1: none of %2 trials passed the line search’s tests.")
                        .arg(k_)
                        .arg(mostTrials),
                    tr("Try another start, or another first step.")};
        case StopReason::Collapsed:
            return {
                tr("Stalled at step %1: the points have drawn together where f still has a slope.").arg(k_),
                tr("Start again from here.")};
        case StopReason::UndefinedStart:
            return {last_.sizes
                        ? tr("Cannot begin: the first residual is too large to compute.")
                        : tr("Cannot begin: f or its gradient has no value at %1.").arg(formatPoint(last_.x)),
                    tr("Try another start.")};
        case StopReason::FallsForever:
            return {unbounded()};
        case StopReason::EmptyRegion:
            return {emptyRegion(), solution_.problem.hasCurvedConstraints()
                                       ? tr("That is proved, by convexity.")
                                       : QString()};
        case StopReason::NoPointFound:
            return {tr("Infeasible, as far as a search can tell: no point was found that meets all the "
                       "constraints."),
                    tr("That is not proved; try another start.")};
        case StopReason::NoInterior:
        case StopReason::NoVertex:
        case StopReason::NoSubproblemMinimiser:
        case StopReason::ZeroDenominator:
        case StopReason::SingularMatrix:
        case StopReason::BadStepSize:
            return breakdown();
        case StopReason::LeftDomain:
            return {tr("Stopped at step %1: the next step leads to where f or its gradient has no value.")
                        .arg(k_),
                    adviceOr(tr("Try a shorter step."))};
        case StopReason::BlewUp:
            break;
        }
        return {blownUp(), adviceOr(searchOf(settings_) == Search::None ? shorterStep() : notSpd())};
    }

private:
    QStringList breakdown() const {
        switch (run_.outcome.reason) {
        case StopReason::NoInterior:
            return {tr("Cannot begin: no point was found strictly inside the inequalities, which the method "
                       "needs.")};
        case StopReason::NoVertex:
            return {tr("Broke down at step %1: the region is open, and the linear model of f has no best "
                       "point in it.")
                        .arg(k_),
                    tr("Bound the region, or try another method.")};
        case StopReason::NoSubproblemMinimiser:
            return {tr("Broke down at step %1: the function of this step has no minimiser, even with a far "
                       "larger weight.")
                        .arg(k_),
                    tr("Try another start, or a method that stays within the constraints.")};
        case StopReason::ZeroDenominator:
            return {zeroDenominator(), adviceOr(notSpd())};
        case StopReason::SingularMatrix:
            return {tr("Broke down at step %1: the equations for the next direction have no single solution.")
                        .arg(k_),
                    adviceOr(tr("Try another start."))};
        default:
            return {
                tr("Broke down at step %1: the formula for the step size has no positive value at k = %1.")
                    .arg(k_)};
        }
    }

    QString converged(const QString& reason) const {
        if (run_.stepCount() == 0) {
            return tr("No step is needed: %1.").arg(reason);
        }
        return tr("Converged in %n steps: %1.", nullptr, run_.stepCount()).arg(reason);
    }

    QString tooFewDecimals() const {
        return tr("The steps are too short for “round: %1”. Keep more decimals, or loosen the tolerance.")
            .arg(*settings_.decimals());
    }

    QString residual() const {
        return residualSymbol(solution_.problem, run_.method()) + " = " +
               formatDecimal(last_.residualNorm, digits);
    }

    /// Far out, the gradient of many a function stays small.
    QString blownUp() const {
        const Iterate& first = run_.iterates.front();
        const bool grew =
            last_.residualNorm > 100 * first.residualNorm || norm(last_.x) <= 100 * norm(first.x);
        return tr("Diverged at step %1: %2 went from %3 to %4.")
            .arg(k_, grew ? residualSymbol(solution_.problem, run_.method()) : QStringLiteral("‖x‖"),
                 formatDecimal(grew ? first.residualNorm : norm(first.x), digits),
                 formatDecimal(grew ? last_.residualNorm : norm(last_.x), digits));
    }

    QString zeroResidual() const {
        if (heedsWalls_) {
            return maximising_ ? tr("no feasible direction goes uphill")
                               : tr("no feasible direction goes downhill");
        }
        return !last_.sizes && isExact(last_.measuredResidual()) && isZero(last_.measuredResidual())
                   ? tr("the residual is exactly zero")
                   : tr("the residual is zero to rounding (%1, from %2 at the start)")
                         .arg(residual(), formatDecimal(run_.iterates.front().residualNorm, digits));
    }

    /// Fills in the rule's value and its tolerance, with enough digits to tell them apart.
    QString compared(const QString& pattern) const {
        const double tolerance = settings_.stop.tolerance.toDouble();
        int shown = digits;
        while (shown < 17 && *last_.stopValue != tolerance &&
               formatDecimal(*last_.stopValue, shown) == formatDecimal(tolerance, shown)) {
            ++shown;
        }
        const QString value = formatDecimal(*last_.stopValue, shown);
        const QString measured = settings_.stop.kind == StopKind::RelativeStep
                                     ? tr("the relative step %1").arg(value)
                                     : stopSymbol(solution_.problem, run_) + " = " + value;
        return pattern.arg(measured, formatDecimal(tolerance, shown));
    }

    QString ruleMet() const { return last_.stopValue ? compared(tr("%1 is below %2")) : residual(); }

    QString ruleMissed() const {
        return last_.stopValue && *last_.stopValue >= settings_.stop.tolerance.toDouble()
                   ? compared(tr("%1 is not below %2"))
                   : tr("the stopping rule is not met (%1)").arg(residual());
    }

    QString kindOfPoint() const {
        const auto& test = run_.outcome.point;
        if (!test || solution_.problem.goal == Goal::SolveSystem) {
            return {};
        }
        if (test->evidence == PointTest::Evidence::Convexity) {
            if (!heedsWalls_ || run_.outcome.reason != StopReason::ZeroResidual) {
                return {};
            }
            return maximising_ ? tr("This is the maximum.") : tr("This is the minimum.");
        }
        switch (test->kind) {
        case PointKind::Minimum:
            return maximising_ ? tr("This is a minimum, not a maximum; try another start.")
                               : tr("This is a local minimum; another start may find a lower one.");
        case PointKind::Maximum:
            return maximising_ ? tr("This is a local maximum; another start may find a higher one.")
                               : tr("This is a maximum, not a minimum; try another start.");
        case PointKind::Saddle:
            return (maximising_ ? tr("This is a saddle, not a maximum: f rises along %1. Try another start.")
                                : tr("This is a saddle, not a minimum: f falls along %1. Try another start."))
                .arg(formatPoint(test->waysDown.front()));
        case PointKind::Undecided:
            break;
        }
        return run_.outcome.active.empty() ? tr("f is level here, but the second derivatives do not tell "
                                                "whether this is a minimum or a maximum. Try another start.")
                                           : tr("This is a KKT point, but the second derivatives do not tell "
                                                "of which kind. Try another start.");
    }

    QString adviceOr(const QString& general) const {
        const auto advise = run_.method().advice;
        const auto advice = advise ? advise(solution_, run_) : std::nullopt;
        return advice ? plainText(formula::sentence(phraseText(advice->phrase).toStdString(), advice->parts),
                                  {.fractions = false})
                      : general;
    }

    /// Rounding explains only a residual that has all but vanished.
    QString whyNoProgress() const {
        const auto& f = solution_.problem.objective.expression();
        const auto bends = [](const Expression::Node& node) {
            return node.operation == Operation::Abs || node.operation == Operation::Sqrt;
        };
        return f && !heedsWalls_ && std::any_of(f->nodes().begin(), f->nodes().end(), bends) &&
                       last_.residualNorm > 1e-3 * run_.iterates.front().residualNorm
                   ? tr("f may have a kink here, where no gradient is small. Try a method without "
                        "derivatives.")
                   : tr("The tolerance may be finer than rounding allows.");
    }

    QString fasterWay() const {
        const QString unfit = heedsWalls_ ? QString() : notSpd();
        return unfit.isEmpty() ? adviceOr(tr("Allow more steps, or loosen the tolerance.")) : unfit;
    }

    QString notSpd() const {
        const auto& sparse = solution_.sparseDiagnosis;
        const bool isKnownUnfit =
            sparse ? !solution_.hasSymmetricMatrix() ||
                         sparse->definiteness.value_or(Definiteness::Positive) != Definiteness::Positive
                   : solution_.diagnosis && !solution_.diagnosis->isSpd();
        return isKnownUnfit && run_.method().worksFrom != WorksFrom::Equations
                   ? tr("The method needs a symmetric positive definite A.")
                   : QString();
    }

    QString shorterStep() const {
        if (!solution_.problem.objective.quadratic() || !run_.method().stepsAlongResidual ||
            settings_.schedule(setting::stepSize) != nullptr ||
            preconditionerOf(settings_) != Preconditioner::None) {
            return tr("Try a shorter step.");
        }
        if (QString unfit = notSpd(); !unfit.isEmpty()) {
            return unfit;
        }
        const auto range = eigenvalueRange(solution_);
        if (!range) {
            return tr("Try a shorter step.");
        }
        return tr("A fixed step must be below 2/λₘₐₓ = %1, and this one is %2.")
            .arg(formatDecimal(range->stepLimit(), digits + 1),
                 formatDecimal(givenLength(settings_, 0)->toDouble(), digits + 1));
    }

    QString unbounded() const {
        if (!run_.outcome.ray) {
            return maximising_ ? tr("Unbounded: f rises without limit.")
                               : tr("Unbounded: f falls without limit.");
        }
        return (maximising_ ? tr("Unbounded: from %1, f rises without limit in the direction %2.")
                            : tr("Unbounded: from %1, f falls without limit in the direction %2."))
            .arg(formatPoint(last_.x), formatPoint(*run_.outcome.ray));
    }

    QString emptyRegion() const {
        constexpr qsizetype longest = 6;
        QStringList texts;
        for (const ConstraintId constraint : run_.outcome.conflict) {
            texts << constraintText(solution_.problem, constraint);
        }
        if (texts.isEmpty()) {
            return tr("Infeasible: no point meets all the constraints.");
        }
        if (texts.size() == 1) {
            return tr("Infeasible: no point meets %1.").arg(texts.first());
        }
        if (const auto count = static_cast<int>(texts.size()); count > longest) {
            texts.resize(longest - 2);
            texts << tr("%n more constraints", nullptr, count - static_cast<int>(texts.size()));
        }
        const QString final = texts.takeLast();
        return tr("Infeasible: no point meets %1 and %2 together.").arg(texts.join(listSeparator()), final);
    }

    QString zeroDenominator() const {
        if (preconditionerOf(settings_) != Preconditioner::None || !run_.outcome.ray) {
            return tr("Broke down at step %1: the next step would divide by zero.").arg(k_);
        }
        return tr("Broke down at step %1: dᵀAd = 0 for d = %2, so the step length would divide by zero.")
            .arg(k_, formatPoint(*run_.outcome.ray));
    }

    const Solution& solution_;
    const Run& run_;
    const Settings& settings_;
    const Iterate& last_;
    bool heedsWalls_;
    bool maximising_;
    QString k_;
};

} // namespace

QString outcomeSentence(const Solution& solution, const Run& run) {
    QStringList sentences = OutcomeWords(solution, run).sentences();
    if (run.outcome.hasDependentNormals) {
        sentences << OutcomeWords::tr(
            "The gradients of the active constraints are dependent here, so no multipliers need exist.");
    }
    sentences.removeAll(QString());
    return sentences.join(u' ').trimmed();
}

} // namespace zigzag
