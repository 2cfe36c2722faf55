#pragma once

#include "core/methods/large/point_finder.h"
#include "core/problem/sparse_system.h"

namespace zigzag {

/// Whether the two come from one solving, so that they differ at most in how far the runs have come.
bool shareRuns(const Solution& one, const Solution& other);

/// What a study asks as it works. A new step need not abandon the part that serves for all steps.
struct Patience {
    Proceed withPreparation = alwaysProceed;
    Proceed withStep = alwaysProceed;
};

/// One run on a quadratic of any size, in doubles, followed from step to step.
class StudiedRun {
public:
    enum class Change { None, Run, Problem };

    /// Says what is new. A later part of the same run is not.
    Change turnTo(std::shared_ptr<const Solution> solution, std::size_t run);

    const Solution& solution() const { return *solution_; }
    const Run& run() const { return solution_->runs[run_]; }
    /// That of the minimised f.
    const SparseSystem& system() const { return *system_; }
    Eigen::VectorXd start() const;
    /// x_k, until the next call. Null if it is abandoned.
    const Eigen::VectorXd* pointAt(int k, const Proceed& proceed);
    Eigen::VectorXd residualAt(const Eigen::VectorXd& x) const;

private:
    std::shared_ptr<const Solution> solution_;
    std::size_t run_ = 0;
    std::shared_ptr<const SparseSystem> system_;
    std::optional<PointFinder> finder_;
    std::optional<int> step_; ///< Of `point_`.
    Eigen::VectorXd point_;
};

} // namespace zigzag
