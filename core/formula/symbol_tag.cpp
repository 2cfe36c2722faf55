#include "core/formula/symbol_tag.h"

#include "core/run/run.h"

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
