#pragma once

#include "core/methods/engine/convergence.h"

#include <optional>
#include <vector>

namespace zigzag {

/// A point of the convergence plot.
struct PlottedStep {
    int k = 0;
    double height = 0; ///< log₁₀ of the measure, ConvergenceCurves::zeroHeight for a zero, or NaN.
};

/// A bound from κ, which is a straight line on the logarithmic axis.
struct BoundLine {
    int run = 0;
    double height = 0; ///< At k = 0.
    double slope = 0;
};

/// What the convergence plot shows of steps 0 to `horizon`: axes that hold all of it, and each run thinned
/// out to a bounded number of points.
class ConvergenceCurves {
public:
    /// The last k on the axis while the cursor is at `step`. It grows in a few stages, so that the first
    /// steps of a long run can be told apart and the axes still rest nearly all the time. While the runs
    /// are under way it holds all their steps, with room for more.
    static int horizonFor(const Solution& solution, int step);

    /// The solution must outlive the curves.
    ConvergenceCurves(const Solution& solution, Measure measure, int horizon);

    Measure measure() const { return measure_; }
    int horizon() const { return horizon_; }
    double top() const { return top_; }
    double bottom() const { return bottom_; } ///< Of the logarithmic part.
    /// The line of its own, below the logarithmic part, on which zeros lie; if there are any.
    std::optional<double> zeroHeight() const { return zeroHeight_; }

    /// For the first run of each method that has one.
    const std::vector<BoundLine>& bounds() const { return bounds_; }
    /// The run's curve, which ends exactly at `step` or at the run's own end.
    std::vector<PlottedStep> upTo(int run, int step) const;

private:
    double logarithmAt(int run, int k) const;
    std::vector<PlottedStep> thinnedOut(int run) const;
    void findBounds();

    const Solution* solution_;
    Measure measure_;
    int horizon_;
    std::vector<std::vector<PlottedStep>> samples_; ///< With −∞ for a zero.
    std::vector<BoundLine> bounds_;
    double top_ = 1;
    double bottom_ = -1;
    std::optional<double> zeroHeight_;
};

} // namespace zigzag
