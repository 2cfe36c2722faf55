#pragma once

#include "core/math/cancellation.h"
#include "core/problem/diagnosis.h"
#include "core/problem/standard_form.h"
#include "core/run/run.h"

#include <optional>
#include <string_view>
#include <vector>

namespace zigzag {

enum class Note {
    NotSymmetric,
    Indefinite,
    NegativeDefinite,
    Singular,
    StationaryOnly,
    StartInfeasible,
    RedundantConstraint,
    ConstraintsIgnored,
    UnrelatedVariables,
    AllFixed,
    Flat,
    UnusedConstant,
    BAssumed,
};

/// As in the JSON, such as "not-symmetric".
std::string_view keyword(Note note);

/// x*: the point that the runs aim for, as accurately as it can be found.
struct Target {
    Vector x;
    Number f;
    bool isOptimum = true; ///< False where it is only known to solve the system, or to be stationary.
    PointTest test;
};

struct Solution;

/// How a solution has been stretched for a picture: x′ = centre + forward · (x − centre).
struct Stretching {
    std::shared_ptr<const Solution> original; ///< The details of a run make sense only there.
    Eigen::VectorXd centre;
    Eigen::MatrixXd forward;
    Eigen::MatrixXd backward;
};

/// A problem with all that the views need to know about it.
struct Solution {
    Problem problem;
    std::optional<Diagnosis> diagnosis;             ///< If f is quadratic, and A is dense.
    std::optional<SparseDiagnosis> sparseDiagnosis; ///< In its place, of a large system.
    std::optional<StandardForm> standardForm;       ///< If there are constraints, or a method heeds them.
    bool knownConvex = false;                       ///< Both f and the region.
    std::optional<Target> target;                   ///< Within the constraints, if there are any.
    std::vector<Note> notes;
    std::vector<Run> runs; ///< One for each of Problem::methods.
    std::optional<Stretching> stretching;

    /// Whether A is symmetric as typed. False if there is no A.
    bool hasSymmetricMatrix() const;
    /// Of the minimised quadratic. Nothing if there is none, or if it has not been established.
    std::optional<Definiteness> definiteness() const;
    /// Nothing unless A is symmetric. Those of a large system may come only once its runs are done.
    std::optional<SpectrumEnds> spectrumEnds() const;
    /// The steps of the longest run.
    int stepCount() const;
    const Solution& unstretched() const { return stretching ? *stretching->original : *this; }
};

/// A minimum, unless the problem asks for a maximum.
PointKind soughtKind(const Problem& problem);

/// The first constraint that has no variable of f. A sign condition counts if no row has its variable either.
std::optional<ConstraintId> unrelatedConstraint(const Problem& problem);

/// Whether a run has found what was asked for.
enum class Success { Reached, Doubtful, Missed };
Success successOf(const Problem& problem, const Outcome& outcome);

} // namespace zigzag
