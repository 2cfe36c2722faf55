#pragma once

#include "core/problem/diagnosis.h"

namespace zigzag {

/// Gives a problem another condition number, in numbers that one might type. The principal axes, the
/// unconstrained minimiser and the smallest eigenvalue are those of the problem that it was made from, so
/// that a series of changes does not drift.
class ConditionNumberEditor {
public:
    /// Whether A is symmetric positive definite, with two rows or more.
    static bool suits(const std::optional<Diagnosis>& diagnosis);
    /// Whether steepest descent is all but at its slowest from the start of a problem that it suits.
    static bool startsWorst(const Problem& problem, const Diagnosis& diagnosis);
    /// Nothing if it does not suit the problem.
    static std::optional<ConditionNumberEditor> of(const Problem& problem);

    /// Meets `kappa`, which is at least 1, and keeps λ_min, both to within 1 %.
    void setConditionNumber(Problem& problem, double kappa) const;
    /// Turns the start about the minimiser, onto the nearest line from which steepest descent is slowest.
    /// `kappa` is that of the problem.
    void setWorstStart(Problem& problem, double kappa) const;

private:
    ConditionNumberEditor(const Problem& problem, const Diagnosis& diagnosis);

    double smallest_;        ///< λ_min.
    Eigen::MatrixXd spread_; ///< A = λ_min (I + (κ − 1) · spread), so its eigenvalues run from 0 to 1.
    Vector minimiser_;
    Eigen::VectorXd flattest_; ///< The unit axes of λ_min and λ_max, each on the start's side.
    Eigen::VectorXd steepest_;
    double distance_; ///< From the start to the minimiser.
};

} // namespace zigzag
