#include "core/methods/large/point_finder.h"

#include "core/methods/large/history.h"

namespace zigzag {

PointFinder::PointFinder(const Run& run) : run_(run) {}

PointFinder::~PointFinder() = default;

std::optional<Eigen::VectorXd> PointFinder::at(int k, const Proceed& proceed) {
    const auto* history = run_.details.find<History>();
    return history != nullptr ? history->pointAt(k, walker_, proceed) : toDoubles(run_.iterates[k].x);
}

} // namespace zigzag
