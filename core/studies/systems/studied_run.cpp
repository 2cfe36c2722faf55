#include "core/studies/systems/studied_run.h"

namespace zigzag {
namespace {

std::shared_ptr<const SparseSystem> systemInDoubles(const Solution& solution) {
    if (solution.problem.sparse) {
        return solution.problem.sparse;
    }
    const Objective f = solution.problem.minimised();
    SparseSystem system{.a = SparseMatrix(f.quadratic()->aAsDoubles()), .b = toDoubles(f.quadratic()->b())};
    if (solution.target) {
        system.solution = toDoubles(solution.target->x);
    }
    return std::make_shared<const SparseSystem>(std::move(system));
}

} // namespace

bool shareRuns(const Solution& one, const Solution& other) {
    return &one == &other || (one.problem.sparse && one.problem.sparse == other.problem.sparse &&
                              one.problem.source == other.problem.source);
}

StudiedRun::Change StudiedRun::turnTo(std::shared_ptr<const Solution> solution, std::size_t run) {
    const Change change = !solution_ || !shareRuns(*solution_, *solution) ? Change::Problem
                          : run != run_                                   ? Change::Run
                                                                          : Change::None;
    if (change == Change::Problem) {
        system_ = systemInDoubles(*solution);
    }
    if (change != Change::None) {
        step_.reset();
    }
    if (solution != solution_ || run != run_) {
        finder_.emplace(solution->runs[run]);
    }
    solution_ = std::move(solution);
    run_ = run;
    return change;
}

Eigen::VectorXd StudiedRun::start() const {
    if (!solution_->problem.sparse) {
        return toDoubles(run().iterates[0].x);
    }
    const auto& given = run().choice.settings.longStart;
    return given ? *given : Eigen::VectorXd::Zero(system_->b.size());
}

const Eigen::VectorXd* StudiedRun::pointAt(int k, const Proceed& proceed) {
    if (step_ != k) {
        // A run that waits for its turn has no checkpoint yet.
        auto point = k == 0 ? start() : finder_->at(k, proceed);
        if (!point) {
            return nullptr;
        }
        point_ = std::move(*point);
        step_ = k;
    }
    return &point_;
}

Eigen::VectorXd StudiedRun::residualAt(const Eigen::VectorXd& x) const {
    Eigen::VectorXd r = system_->a.times(x);
    r = system_->b - r;
    return r;
}

} // namespace zigzag
