#include "core/studies/start_map.h"

#include "core/methods/engine/run_loop.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zigzag {

namespace {

/// The points that runs have reached, with those that lie within a tolerance taken for one.
class Ends {
public:
    explicit Ends(double tolerance) : tolerance_(tolerance) {}

    /// A line of minima gives no end of points, so the count is limited. Beyond that it is −1.
    int numberOf(const Point2& point) {
        constexpr std::size_t mostCounted = 200;
        const auto found = std::find_if(ends_.begin(), ends_.end(), [&](const End& end) {
            return (end.mean - point).norm() <= tolerance_;
        });
        const auto number = static_cast<int>(found - ends_.begin());
        if (found != ends_.end()) {
            found->mean += (point - found->mean) / ++found->cells;
        } else if (ends_.size() < mostCounted) {
            ends_.push_back({point, 1});
        } else {
            return -1;
        }
        return number;
    }

    /// Keeps the commonest, in an order that does not change as the map gets finer.
    void nameIn(StartMap& map) const {
        constexpr std::size_t mostNamed = 9;
        std::vector<int> kept(ends_.size());
        std::iota(kept.begin(), kept.end(), 0);
        std::stable_sort(kept.begin(), kept.end(),
                         [&](int a, int b) { return ends_[a].cells > ends_[b].cells; });
        kept.resize(std::min(kept.size(), mostNamed));
        const auto place = [&](int end) {
            return std::pair(std::round(ends_[end].mean.x() / tolerance_), ends_[end].mean.y());
        };
        std::sort(kept.begin(), kept.end(), [&](int a, int b) { return place(a) < place(b); });
        for (const int end : kept) {
            map.ends.push_back(ends_[end].mean);
        }
        for (int& basin : map.basins.reshaped()) {
            basin = static_cast<int>(std::find(kept.begin(), kept.end(), basin) - kept.begin());
        }
    }

private:
    struct End {
        Point2 mean;
        int cells = 0;
    };

    double tolerance_;
    std::vector<End> ends_;
};

} // namespace

Box2 StartMap::cell(Eigen::Index column, Eigen::Index row) const {
    const Point2 size = box.size().cwiseQuotient(Point2(steps.rows(), steps.cols()));
    const Point2 low = box.low + size.cwiseProduct(Point2(column, row));
    return {low, low + size};
}

std::optional<StartMap> mapStarts(const Solution& solution, std::size_t run, const Box2& box, int columns,
                                  const Cancelled& cancelled) {
    const long rows = std::clamp(std::lround(columns * box.size().y() / box.size().x()), 1L, 4L * columns);
    StartMap map{box, Eigen::MatrixXi(columns, rows), Eigen::MatrixXi(columns, rows)};
    Ends ends(box.size().maxCoeff() / 50);
    MethodChoice choice = solution.runs[run].choice;
    std::erase_if(choice.settings.values, [](const auto& entry) { return entry.first->replacesStart(); });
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
            map.basins(column, row) =
                map.steps(column, row) < 0 ? -1 : ends.numberOf(toDoubles(tried.iterates.back().x));
        }
    }
    ends.nameIn(map);
    return map;
}

} // namespace zigzag
