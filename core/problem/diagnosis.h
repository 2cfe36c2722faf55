#pragma once

#include "core/problem/problem.h"

#include <optional>
#include <vector>

namespace zigzag {

enum class Definiteness { Positive, PositiveSemi, Negative, NegativeSemi, Indefinite, Zero };

/// What a lecture checks before it runs a method. It describes the minimised quadratic (−f under `maximize`),
/// and everything but `symmetric`, `singular` and `solution` is about S = (A + Aᵀ)/2.
struct Diagnosis {
    bool symmetric = true;
    bool singular = false; ///< Of A itself.
    Definiteness definiteness = Definiteness::Positive;
    std::vector<Number> leadingMinors;     ///< Those of a large matrix are inexact, and may overflow.
    Vector eigenvalues;                    ///< Ascending; exact where they are short fractions.
    Eigen::MatrixXd eigenvectors;          ///< Unit columns, in the same order.
    std::optional<Number> conditionNumber; ///< κ = |λ|max / |λ|min, if S is not singular.
    std::optional<Vector> solution;        ///< Of Ax = b; the one nearest the start if there are many.
    std::optional<Vector> centre;          ///< Of the level sets: Sx = b, likewise.

    bool isSpd() const { return symmetric && definiteness == Definiteness::Positive; }
    bool isConvex() const;
};

/// The extreme eigenvalues of a symmetric matrix.
struct SpectrumEnds {
    double smallest = 0;
    double largest = 0;
    bool estimated = false; ///< They are Ritz values, and the true ends lie further out.

    /// κ = λ_max / λ_min of a positive spectrum, unless it overflows. From estimated ends it is a lower
    /// bound, and there is none if the matrix is `known` not to be positive definite, as Ritz values can miss
    /// that.
    std::optional<double> conditionNumber(std::optional<Definiteness> known) const;
};

/// What has been established about a large system. Both are empty unless A is symmetric.
struct SparseDiagnosis {
    std::optional<Definiteness> definiteness;
    std::optional<SpectrumEnds> spectrum;
};

struct Signature;
Definiteness definitenessOf(const Signature& signature);

/// Nothing if f is not quadratic, or if the system is large.
std::optional<Diagnosis> diagnose(const Problem& problem);

/// Whether the problem is known to have one x* and no other.
bool hasUniqueSolution(const Problem& problem);

/// Whether the points that meet this constraint are known to make a convex set.
bool isKnownConvex(const Constraint& constraint, const std::vector<bool>& nonNegative);
bool hasConvexRegion(const Problem& problem);

/// Whether the region, and the minimised f where it is defined, are known to be convex. False means "not
/// known".
bool isKnownConvex(const Problem& problem, const std::optional<Diagnosis>& diagnosis);

} // namespace zigzag
