#pragma once

#include "core/methods/engine/method.h"
#include "core/methods/engine/trial_search.h"
#include "core/run/solution.h"

namespace zigzag {

/// The curve that the search from x_k followed. Empty if that was a line.
StepCurve searchedCurve(const Solution& solution, const Run& run, int k);

/// φ(α) = f(x_k + αd_k) along the step that leaves x_k, with f as typed. It refers to the solution.
class LineProfile {
public:
    LineProfile(const Solution& solution, const Run& run, int k);

    /// Null unless the step was found by trials.
    const TrialRecord* search() const { return search_; }
    /// What that search would make of this α.
    SearchTrial tried(double alpha) const;
    /// Widens the range to hold this α.
    void include(double alpha);

    /// Whether the step follows a curve, on which the line is only the tangent.
    bool bends() const { return curve_ != nullptr; }

    double start() const { return start_; } ///< φ(0).
    /// φ(α) − φ(0), which for a quadratic keeps its digits however short the step is. Not finite where f is
    /// undefined.
    double rise(double alpha) const;
    double slope(double alpha) const;

    double taken() const { return taken_; }
    /// α*, where φ turns.
    std::optional<double> turningPoint() const { return turningPoint_; }
    std::optional<double> wall() const { return wall_; } ///< α_max.
    /// The range of α that is worth a look.
    double from() const { return from_; }
    double to() const { return to_; }

private:
    const Objective& objective_;
    Eigen::VectorXd x_;
    Eigen::VectorXd d_;
    StepCurve curve_;
    const TrialRecord* search_;
    int sign_; ///< −1 where f is maximised.
    double start_;
    double taken_;
    double firstSlope_ = 0; ///< Of a quadratic.
    double curvature_ = 0;  ///< Likewise.
    std::optional<double> turningPoint_;
    std::optional<double> wall_;
    double from_ = 0;
    double to_ = 1;
};

} // namespace zigzag
