#include "app/scene/base/basis_in_force.h"

#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {

const BasisState& BasisInForce::now() const {
    return *run->iterates[step].basis;
}

const BasisState& BasisInForce::before() const {
    return *run->iterates[std::max(0, step - 1)].basis;
}

std::optional<BasisInForce> basisInForce(const PictureState& state) {
    if (!state.solution) {
        return std::nullopt;
    }
    const auto& runs = state.solution->runs;
    const auto hasBasis = [](const Run& run) { return run.iterates.front().basis != nullptr; };
    const auto first = std::find_if(runs.begin(), runs.end(), hasBasis);
    if (first == runs.end()) {
        return std::nullopt;
    }
    const Run& run = hasBasis(runs[state.focusedRun]) ? runs[state.focusedRun] : *first;
    int step = std::min(state.step(), run.stepCount());
    const bool untold = step == state.position && state.awaitsBasisChange() && changesBasis(run, step);
    while (!run.iterates[step].basis) {
        --step;
    }
    return BasisInForce{&run, untold ? std::max(0, step - 1) : step};
}

} // namespace zigzag
