#pragma once

#include "core/methods/large/large_stepper.h"

namespace zigzag {

/// The detail of a large system's run from which any x_k can be had again. It holds a bounded number of
/// checkpoints, evenly spaced: when they are used up, every second one goes.
class History {
public:
    explicit History(const Task& task);

    // While the run is made.
    void beforeStep(const LargeStepper& stepper);
    void noteRefresh(int k) { refreshes_.push_back(k); }
    void endAt(const LargeStepper& stepper);

    /// x_k. `walker` is left standing there, which makes a later k cheap to reach. Nothing if it is
    /// abandoned.
    std::optional<Eigen::VectorXd> pointAt(int k, std::unique_ptr<LargeStepper>& walker,
                                           const Proceed& proceed) const;

private:
    std::size_t mostCheckpoints_;
    int spacing_ = 64;
    std::vector<std::shared_ptr<const LargeStepper>> checkpoints_;
    std::vector<int> refreshes_; ///< The points at which the recurred residual was replaced.
    int lastStep_ = -1;
    std::shared_ptr<const Eigen::VectorXd> lastPoint_;
};

} // namespace zigzag
