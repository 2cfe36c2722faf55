#pragma once

#include "core/run/solution.h"

#include <memory>

namespace zigzag {

class LargeStepper;

/// Gives the points of a run of any size. Those of a large system are worked out again from a checkpoint,
/// which takes as long as the steps did; the one after the last that was asked for takes one step.
class PointFinder {
public:
    /// The run must outlive it.
    explicit PointFinder(const Run& run);
    ~PointFinder();

    /// x_k, for a k that the run has reached. Nothing if it is abandoned.
    std::optional<Eigen::VectorXd> at(int k, const Proceed& proceed = alwaysProceed);

private:
    const Run& run_;
    std::unique_ptr<LargeStepper> walker_;
};

} // namespace zigzag
