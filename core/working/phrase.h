#pragma once

namespace zigzag {

/// The captions and sentences of the working, as codes. The comments name the formulas that go into them.
enum class Phrase {
    // Captions of a step.
    Weight,
    GivenDirection,
    Preconditioning,
    Direction,
    StepLength,
    FixedStepLength,
    LineSearch,
    ReducedGradient,
    ReducedGradientInBasis, ///< The basic variables.
    RatioTest,
    Move,
    Residual,
    TestMet,
    TestNotMet,
    TestInNewBasis,
    BasisChange,
    Result,
    Multipliers,

    // Sentences of a step.
    Restart,
    NewSweep,
    HeldAtZero,        ///< The variables.
    McCormickRule,     ///< Its formula.
    ConvexSimplexRule, ///< The variable that moves.
    BlandsRule,        ///< Likewise.
    NothingBlocks,     ///< α_max = ∞.
    FallsToTheWall,    ///< f.
    ZeroLength,        ///< The variable that blocks.
    NonBasicBlocks,    ///< Likewise.
    Exchange,          ///< The variable that leaves, and the one that enters.
    RoomiestAreBasic,
    StepTooShortToTest,
    NotYetKkt,
    StopIf,       ///< The test.
    ChooseChange, ///< Δx_N, and −r_N.
    ExchangeIfBlocked,

    // The line search.
    AlongTheLine,
    StepTaken, ///< α.
    Trial,     ///< Likewise.
    TouchesLevelSet,
    CrossesLevelSet,

    // Before the first step.
    Function,
    Derivatives,
    Symmetry,
    LeadingMinors,
    Eigenvalues,
    Conclusion,
    StandardForm,
    FirstBasis,
    Start,
    RunsOnNegative, ///< f, and −f.
    SymmetricPartIsUsed,
    MethodApplies,      ///< f and A.
    MethodIsNotAssured, ///< Likewise.
    Convex,             ///< f.
    ConvexInRegion,     ///< f.
    NotConvex,          ///< f.
    NotKnownConvex,     ///< f.

    // Captions of the facts.
    GradientIsNormal,
    StepEndsTangent,
    PerpendicularResiduals,
    ConjugateDirections,
    SecondBeta,
    ExpandingSubspace,
    StepsNeeded,
    ErrorBound,
    Descent, ///< f.
    Ascent,  ///< f.
    Feasibility,
    Cost,

    // Sentences of the facts.
    ZeroOffDiagonal,     ///< d_iᵀAd_j.
    NotZeroOffDiagonal,  ///< Likewise.
    MinimisesOver,       ///< x_k, f and the subspace.
    DoesNotMinimiseOver, ///< Likewise.
    DistinctEigenvalues, ///< p with its value, and p.
    OneStepAVariable,    ///< n with its value, and n.
    StepsTaken,          ///< k with its value.
    SolvedAfter,         ///< Likewise.
    UnsolvedAfter,       ///< Likewise.
    NoEnergyNorm,        ///< ‖e‖_A.
    ResidualMayGrow,     ///< The two norms.
    WallCameFirst,
    ProductsSoFar,              ///< The matrix, their number, and the operations in each.
    GradientsSoFar,             ///< Their number.
    FourVectors,                ///< Their letters.
    BecauseNotSymmetric,        ///< A.
    BecauseNotPositiveDefinite, ///< Likewise.
    BecauseFixedStep,
    BecauseRounding,
};

inline constexpr Phrase lastPhrase = Phrase::BecauseRounding;

} // namespace zigzag
