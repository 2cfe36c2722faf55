#include "core/problem/problem.h"

#include <algorithm>

namespace zigzag {

bool Problem::isConstrained() const {
    return !constraints.empty() ||
           std::find(nonNegative.begin(), nonNegative.end(), true) != nonNegative.end();
}

Objective Problem::minimised() const {
    return goal == Goal::Maximize ? objective.negated() : objective;
}

} // namespace zigzag
