#include "app/words/phrase_words.h"

#include <QCoreApplication>

#include <array>

namespace zigzag {
namespace {

struct Wording {
    Phrase phrase;
    const char* text;
};

constexpr auto wordings = std::to_array<Wording>({
    {Phrase::Weight, QT_TRANSLATE_NOOP("Working", "Weight of the last direction")},
    {Phrase::GivenDirection, QT_TRANSLATE_NOOP("Working", "Gram–Schmidt")},
    {Phrase::Preconditioning, QT_TRANSLATE_NOOP("Working", "Preconditioning")},
    {Phrase::Direction, QT_TRANSLATE_NOOP("Working", "Direction")},
    {Phrase::StepLength, QT_TRANSLATE_NOOP("Working", "Step length")},
    {Phrase::FixedStepLength, QT_TRANSLATE_NOOP("Working", "Fixed step length")},
    {Phrase::LineSearch, QT_TRANSLATE_NOOP("Working", "Line search")},
    {Phrase::ReducedGradient, QT_TRANSLATE_NOOP("Working", "Reduced gradient")},
    {Phrase::ReducedGradientInBasis, QT_TRANSLATE_NOOP("Working", "Reduced gradient, basis %1")},
    {Phrase::RatioTest, QT_TRANSLATE_NOOP("Working", "Ratio test")},
    {Phrase::Move, QT_TRANSLATE_NOOP("Working", "Move")},
    {Phrase::Residual, QT_TRANSLATE_NOOP("Working", "Residual")},
    {Phrase::TestMet, QT_TRANSLATE_NOOP("Working", "Test: stop")},
    {Phrase::TestNotMet, QT_TRANSLATE_NOOP("Working", "Test: go on")},
    {Phrase::TestInNewBasis, QT_TRANSLATE_NOOP("Working", "Test in the new basis: go on")},
    {Phrase::BasisChange, QT_TRANSLATE_NOOP("Working", "Basis change")},
    {Phrase::Result, QT_TRANSLATE_NOOP("Working", "Result")},
    {Phrase::Multipliers, QT_TRANSLATE_NOOP("Working", "Active constraints and multipliers")},
    {Phrase::Restart, QT_TRANSLATE_NOOP("Working", "The method restarts, and forgets the last direction.")},
    {Phrase::NewSweep, QT_TRANSLATE_NOOP("Working", "A new sweep through the directions begins.")},
    {Phrase::HeldAtZero, QT_TRANSLATE_NOOP("Working", "The bound holds %1 at zero.")},
    {Phrase::McCormickRule,
     QT_TRANSLATE_NOOP("Working", "McCormick’s rule: %1 for a variable that falls towards zero.")},
    {Phrase::ConvexSimplexRule, QT_TRANSLATE_NOOP("Working", "Only %1 moves, as its change is the largest.")},
    {Phrase::BlandsRule, QT_TRANSLATE_NOOP("Working", "Bland’s rule: only %1 moves.")},
    {Phrase::NothingBlocks, QT_TRANSLATE_NOOP("Working", "No variable falls towards zero, so %1.")},
    {Phrase::FallsToTheWall, QT_TRANSLATE_NOOP("Working", "%1 falls all the way to the wall.")},
    {Phrase::ZeroLength, QT_TRANSLATE_NOOP("Working", "%1 is zero already, so the step has length zero.")},
    {Phrase::NonBasicBlocks,
     QT_TRANSLATE_NOOP("Working", "%1 reaches zero but is not basic, so the basis stays.")},
    {Phrase::Exchange, QT_TRANSLATE_NOOP("Working", "%1 is zero and leaves; %2 enters.")},
    {Phrase::RoomiestAreBasic, QT_TRANSLATE_NOOP("Working", "The variables with most room become basic.")},
    {Phrase::StepTooShortToTest,
     QT_TRANSLATE_NOOP("Working", "The point has hardly moved, so the relative step says nothing.")},
    {Phrase::NotYetKkt, QT_TRANSLATE_NOOP("Working", "But a feasible direction still leads downhill.")},
    {Phrase::StopIf, QT_TRANSLATE_NOOP("Working", "stop if %1")},
    {Phrase::ChooseChange, QT_TRANSLATE_NOOP("Working", "%1 from %2, within the bounds")},
    {Phrase::ExchangeIfBlocked, QT_TRANSLATE_NOOP("Working", "exchange a basic variable that blocked")},
    {Phrase::AlongTheLine, QT_TRANSLATE_NOOP("Working", "Along the line")},
    {Phrase::StepTaken, QT_TRANSLATE_NOOP("Working", "The step taken; drag to try another %1")},
    {Phrase::Trial, QT_TRANSLATE_NOOP("Working", "Trying another %1")},
    {Phrase::TouchesLevelSet, QT_TRANSLATE_NOOP("Working", "The line touches the level set.")},
    {Phrase::CrossesLevelSet, QT_TRANSLATE_NOOP("Working", "The line crosses the level set.")},
    {Phrase::Function, QT_TRANSLATE_NOOP("Working", "Function")},
    {Phrase::Derivatives, QT_TRANSLATE_NOOP("Working", "Gradient and Hessian")},
    {Phrase::Symmetry, QT_TRANSLATE_NOOP("Working", "Symmetry")},
    {Phrase::LeadingMinors, QT_TRANSLATE_NOOP("Working", "Leading minors")},
    {Phrase::Eigenvalues, QT_TRANSLATE_NOOP("Working", "Eigenvalues")},
    {Phrase::Conclusion, QT_TRANSLATE_NOOP("Working", "Conclusion")},
    {Phrase::StandardForm, QT_TRANSLATE_NOOP("Working", "Standard form")},
    {Phrase::FirstBasis, QT_TRANSLATE_NOOP("Working", "First basis")},
    {Phrase::Start, QT_TRANSLATE_NOOP("Working", "Start")},
    {Phrase::RunsOnNegative, QT_TRANSLATE_NOOP("Working", "To maximise %1, the method minimises %2.")},
    {Phrase::SymmetricPartIsUsed,
     QT_TRANSLATE_NOOP(
         "Working",
         "The matrix as typed is not symmetric. This is its symmetric part, which gives the same function.")},
    {Phrase::MethodApplies,
     QT_TRANSLATE_NOOP(
         "Working", "%2 is symmetric and positive definite, so %1 has one minimum and the method applies.")},
    {Phrase::MethodIsNotAssured,
     QT_TRANSLATE_NOOP("Working",
                       "%2 is not symmetric positive definite, so the method may fail to minimise %1.")},
    {Phrase::Convex,
     QT_TRANSLATE_NOOP("Working", "%1 is convex, so a point where its gradient is zero is a minimum.")},
    {Phrase::ConvexInRegion, QT_TRANSLATE_NOOP("Working", "%1 is convex, so a KKT point minimises it.")},
    {Phrase::NotConvex,
     QT_TRANSLATE_NOOP("Working", "%1 is not convex, so a KKT point need not minimise it.")},
    {Phrase::NotKnownConvex,
     QT_TRANSLATE_NOOP(
         "Working", "%1 is not known to be convex, so the method may stop at a local minimum or a saddle.")},
    {Phrase::GradientIsNormal, QT_TRANSLATE_NOOP("Working", "The normal to the level set")},
    {Phrase::StepEndsTangent, QT_TRANSLATE_NOOP("Working", "An exact step ends on a tangent")},
    {Phrase::PerpendicularResiduals, QT_TRANSLATE_NOOP("Working", "Perpendicular residuals")},
    {Phrase::ConjugateDirections, QT_TRANSLATE_NOOP("Working", "Conjugate directions")},
    {Phrase::SecondBeta, QT_TRANSLATE_NOOP("Working", "The weight, from conjugacy")},
    {Phrase::ExpandingSubspace, QT_TRANSLATE_NOOP("Working", "Expanding subspace")},
    {Phrase::StepsNeeded, QT_TRANSLATE_NOOP("Working", "Steps needed")},
    {Phrase::ErrorBound, QT_TRANSLATE_NOOP("Working", "Bound on the error")},
    {Phrase::Descent, QT_TRANSLATE_NOOP("Working", "%1 falls at each step")},
    {Phrase::Ascent, QT_TRANSLATE_NOOP("Working", "%1 rises at each step")},
    {Phrase::Feasibility, QT_TRANSLATE_NOOP("Working", "Every point is feasible")},
    {Phrase::Cost, QT_TRANSLATE_NOOP("Working", "Cost so far")},
    {Phrase::ZeroOffDiagonal, QT_TRANSLATE_NOOP("Working", "%1 is zero off the diagonal.")},
    {Phrase::NotZeroOffDiagonal, QT_TRANSLATE_NOOP("Working", "%1 is not zero off the diagonal.")},
    {Phrase::MinimisesOver, QT_TRANSLATE_NOOP("Working", "So %1 minimises %2 on %3.")},
    {Phrase::DoesNotMinimiseOver, QT_TRANSLATE_NOOP("Working", "Yet %1 does not minimise %2 on %3.")},
    {Phrase::DistinctEigenvalues,
     QT_TRANSLATE_NOOP("Working", "Distinct eigenvalues: %1. At most %2 steps are needed.")},
    {Phrase::OneStepAVariable, QT_TRANSLATE_NOOP("Working", "Variables: %1. At most %2 steps are needed.")},
    {Phrase::StepsTaken, QT_TRANSLATE_NOOP("Working", "Steps so far: %1.")},
    {Phrase::SolvedAfter, QT_TRANSLATE_NOOP("Working", "Solved at %1.")},
    {Phrase::UnsolvedAfter, QT_TRANSLATE_NOOP("Working", "Not solved at %1.")},
    {Phrase::NoEnergyNorm, QT_TRANSLATE_NOOP("Working", "%1 is not a norm, so there is no bound.")},
    {Phrase::ResidualMayGrow, QT_TRANSLATE_NOOP("Working", "The residual need not shrink: %1, but %2.")},
    {Phrase::WallCameFirst, QT_TRANSLATE_NOOP("Working", "A wall came before the tangent.")},
    {Phrase::ProductsSoFar,
     QT_TRANSLATE_NOOP("Working", "Products with %1: %2, each of about %3 operations.")},
    {Phrase::GradientsSoFar, QT_TRANSLATE_NOOP("Working", "Gradients evaluated: %1.")},
    {Phrase::FourVectors, QT_TRANSLATE_NOOP("Working", "Beside the matrix, only %1 are stored.")},
    {Phrase::BecauseNotSymmetric, QT_TRANSLATE_NOOP("Working", "This fails because %1 is not symmetric.")},
    {Phrase::BecauseNotPositiveDefinite,
     QT_TRANSLATE_NOOP("Working", "This fails because %1 is not positive definite.")},
    {Phrase::BecauseFixedStep,
     QT_TRANSLATE_NOOP("Working", "This fails because the step length is fixed, not exact.")},
    {Phrase::BecauseRounding,
     QT_TRANSLATE_NOOP("Working", "This holds in exact arithmetic, but rounding has spoilt it.")},
});

constexpr bool listsEveryPhraseInOrder() {
    for (std::size_t i = 0; i < wordings.size(); ++i) {
        if (wordings[i].phrase != static_cast<Phrase>(i)) {
            return false;
        }
    }
    return wordings.back().phrase == lastPhrase;
}
static_assert(listsEveryPhraseInOrder());

} // namespace

QString phraseText(Phrase phrase) {
    return QCoreApplication::translate("Working", wordings[static_cast<std::size_t>(phrase)].text);
}

} // namespace zigzag
