#include "core/formula/symbol_tag.h"

#include "core/run/run.h"

namespace zigzag {

bool changesBasis(const Run& run, int k) {
    if (k < 1 || k > run.stepCount()) {
        return false;
    }
    const auto& before = run.iterates[k - 1].basis;
    const auto& after = run.iterates[k].basis;
    return before && after && before->basic != after->basic;
}

} // namespace zigzag
