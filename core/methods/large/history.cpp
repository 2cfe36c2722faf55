#include "core/methods/large/history.h"

#include <algorithm>

namespace zigzag {
namespace {

std::size_t checkpointsFor(const Problem& problem) {
    constexpr std::size_t bytesForAllRuns = 100'000'000;
    constexpr std::size_t vectorsInOne = 3;
    const std::size_t bytes = problem.methods.size() * vectorsInOne * problem.unknowns() * sizeof(double);
    return std::clamp<std::size_t>(bytesForAllRuns / bytes, 1, 32);
}

} // namespace

History::History(const Task& task) : mostCheckpoints_(checkpointsFor(task.problem)) {}

void History::beforeStep(const LargeStepper& stepper) {
    if (stepper.k() % spacing_ == 0 && checkpoints_.size() == mostCheckpoints_) {
        spacing_ *= 2;
        std::erase_if(checkpoints_, [&](const auto& checkpoint) { return checkpoint->k() % spacing_ != 0; });
    }
    if (stepper.k() % spacing_ == 0 && checkpoints_.size() < mostCheckpoints_) {
        checkpoints_.push_back(stepper.clone());
    }
}

void History::endAt(const LargeStepper& stepper) {
    lastStep_ = stepper.k();
    lastPoint_ = std::make_shared<const Eigen::VectorXd>(stepper.x());
}

std::optional<Eigen::VectorXd> History::pointAt(int k, std::unique_ptr<LargeStepper>& walker,
                                                const Proceed& proceed) const {
    if (k == lastStep_) {
        return *lastPoint_;
    }
    const LargeStepper& nearest = *checkpoints_[std::min<std::size_t>(k / spacing_, checkpoints_.size() - 1)];
    if (!walker || walker->k() > k || walker->k() < nearest.k()) {
        walker.reset();
        walker = nearest.clone();
    }
    for (const int from = walker->k(); walker->k() < k;) {
        if (!proceed(static_cast<double>(walker->k() - from) / (k - from)) ||
            std::holds_alternative<Outcome>(walker->step())) {
            return std::nullopt;
        }
        if (std::binary_search(refreshes_.begin(), refreshes_.end(), walker->k())) {
            walker->refreshResidual();
        }
    }
    return walker->x();
}

} // namespace zigzag
