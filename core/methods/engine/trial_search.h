#pragma once

#include "core/methods/engine/evaluator.h"
#include "core/methods/engine/step_rule.h"
#include "core/run/quantity.h"
#include "core/run/step.h"

namespace zigzag {

// The line searches that try one α after another. φ(α) = f(x + αd), of the minimised f.

enum class TrialVerdict {
    Accepted,
    Undefined,
    FallsTooLittle, ///< Armijo's test fails.
    StillSteep,     ///< φ′(α) < c₂φ′(0).
    RisesSteeply,   ///< φ′(α) > c₂|φ′(0)|.
};

/// The conditions on the α of one step.
struct SearchTests {
    Search search = Search::Armijo;
    Number sufficientDecrease; ///< c₁
    Number curvature;          ///< c₂
    Number firstSlope;         ///< φ′(0)

    bool testsSlope() const { return search != Search::Armijo; }
    /// The most that φ(α) − φ(0) may be: Armijo's line.
    Number allowedRise(const Number& alpha) const { return sufficientDecrease * alpha * firstSlope; }
    TrialVerdict judgeRise(const Number& alpha, const Number& rise) const;
    /// For an α that has passed that test.
    TrialVerdict judgeSlope(const Number& slope) const;
};

struct SearchTrial {
    Number alpha;
    Number rise;                 ///< φ(α) − φ(0); not finite where f is undefined.
    std::optional<Number> slope; ///< φ′(α), where it was tested.
    TrialVerdict verdict = TrialVerdict::Accepted;
};

/// The detail of a step whose α was found by trials.
struct TrialRecord {
    SearchTests tests;
    std::vector<SearchTrial> trials; ///< The accepted one last.

    bool succeeded() const { return trials.back().verdict == TrialVerdict::Accepted; }
    /// Without the gradient at the point that is accepted.
    Cost cost() const;
    std::size_t vectorBytes() const { return trials.capacity() * sizeof(SearchTrial); }
};

inline constexpr int mostTrials = 100;

TrialRecord searchByTrials(const Evaluator& f, const Point& from, const Vector& d, const Settings& settings);

/// Null unless the step from x_k took trials.
const TrialRecord* trialsOf(const Run& run, int k);
extern const Quantity trialsQuantity;

} // namespace zigzag
