#include "core/studies/start_map.h"

#include "core/methods/engine/run_loop.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Box2 StartMap::cell(Eigen::Index column, Eigen::Index row) const {
    const Point2 size = box.size().cwiseQuotient(Point2(steps.rows(), steps.cols()));
    const Point2 low = box.low + size.cwiseProduct(Point2(column, row));
    return {low, low + size};
}

std::optional<StartMap> mapStarts(const Solution& solution, std::size_t run, const Box2& box, int columns,
                                  const Cancelled& cancelled) {
    const long rows = std::clamp(std::lround(columns * box.size().y() / box.size().x()), 1L, 4L * columns);
    StartMap map{box, Eigen::MatrixXi(columns, rows)};
    MethodChoice choice = solution.runs[run].choice;
    choice.settings.arithmetic = Arithmetic::Floating;
    for (Index row = 0; row < rows; ++row) {
        for (Index column = 0; column < columns; ++column) {
            choice.settings.start = inexactVector(map.cell(column, row).centre());
            const Run tried = runForScalars(solution, choice, cancelled);
            if (cancelled()) {
                return std::nullopt;
            }
            const bool outside = tried.startMoved || tried.outcome.reason == StopReason::UndefinedStart ||
                                 tried.outcome.reason == StopReason::EmptyRegion;
            const int steps =
                tried.outcome.status() == Status::Converged ? tried.stepCount() : StartMap::fails;
            map.steps(column, row) = outside ? StartMap::outside : steps;
        }
    }
    return map;
}

} // namespace zigzag
