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

Settings defaultSettings(const Problem& problem) {
    Settings settings;
    settings.start = Vector(problem.size());
    if (!problem.objective.quadratic()) {
        settings.stop.kind = StopKind::Residual;
    }
    return settings;
}

} // namespace zigzag
