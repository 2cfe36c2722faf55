#include "core/working/quantity.h"

#include "core/methods/run.h"

namespace zigzag {

Phase lastPhase(const Run& run, int k) {
    if (k > run.stepCount()) {
        return Phase::Test;
    }
    const auto& before = run.iterates[k - 1].basis;
    const auto& after = run.iterates[k].basis;
    return before && after && before->basic != after->basic ? Phase::BasisChange : Phase::Test;
}

} // namespace zigzag
