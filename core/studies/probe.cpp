#include "core/studies/probe.h"

#include "core/studies/wall_points.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace zigzag {
namespace {

/// Relative to the lengths about it, what is smaller than this is rounding.
constexpr double negligible = 1e-7;

/// Two equations F = 0 in the plane, at a point.
struct EquationPair {
    Point2 value;
    Eigen::Matrix2d jacobian;
};

/// By Newton's method, if it settles within `reach` of the start.
template <typename Equations>
std::optional<Point2> rootNear(const Point2& start, double reach, const Equations& equationsAt) {
    Point2 x = start;
    for (int k = 0; k < 60; ++k) {
        const auto [f, j] = equationsAt(x);
        const Point2 step = Point2(j(1, 1) * f[0] - j(0, 1) * f[1], j(0, 0) * f[1] - j(1, 0) * f[0]) /
                            (j(0, 0) * j(1, 1) - j(0, 1) * j(1, 0));
        x -= step;
        if (!((x - start).hypotNorm() <= 3 * reach)) {
            break;
        }
        if (step.hypotNorm() <= 1e-10 * reach + 1e-15 * x.hypotNorm()) {
            return (x - start).hypotNorm() <= reach ? std::optional(x) : std::nullopt;
        }
    }
    return std::nullopt;
}

std::optional<Point2> cornerNear(const Wall& one, const Wall& other, const Point2& start, double reach) {
    return rootNear(start, reach, [&](const Point2& x) {
        const FirstOrder a = one.firstOrder(x);
        const FirstOrder b = other.firstOrder(x);
        EquationPair pair{{a.value, b.value}, {}};
        pair.jacobian << a.gradient[0], a.gradient[1], b.gradient[0], b.gradient[1];
        return pair;
    });
}

/// Where a level curve of f touches the wall: c = 0 and ∇f × ∇c = 0.
std::optional<Point2> tangencyNear(const Objective& f, const Wall& wall, const Point2& start, double reach) {
    return rootNear(start, reach, [&](const Eigen::VectorXd& x) {
        const FirstOrder c = wall.firstOrder(x);
        const Point2 g = f.gradient(x);
        const Point2 tangent(c.gradient[1], -c.gradient[0]);
        const Point2 slope = Eigen::Matrix2d(f.hessian(x)) * tangent +
                             Eigen::Matrix2d(wall.hessian(x)) * Point2(-g.y(), g.x());
        EquationPair pair{{c.value, g.dot(tangent)}, {}};
        pair.jacobian << c.gradient[0], c.gradient[1], slope[0], slope[1];
        return pair;
    });
}

/// At a cusp the normals are opposite but for rounding, and only by that could huge multipliers balance −∇f.
/// There one wall does all that the two can.
Balance soundBalance(const std::vector<Wall>& holding, const Vector& x, const Vector& downhill) {
    Balance balance = balanceOn(holding, x, downhill);
    const auto isHuge = [&](const ActiveConstraint& active) {
        return std::abs(active.multiplier.toDouble()) * norm(active.normal) > 1e4 * norm(downhill);
    };
    if (std::none_of(balance.active.begin(), balance.active.end(), isHuge)) {
        return balance;
    }
    for (std::size_t i = 0; i < holding.size(); ++i) {
        const Balance alone = balanceOn({holding[i]}, x, downhill);
        if (i == 0 || norm(alone.leftover) < norm(balance.leftover)) {
            for (ActiveConstraint& active : balance.active) {
                active.multiplier = 0;
            }
            balance.active[i] = alone.active[0];
            balance.leftover = alone.leftover;
        }
    }
    return balance;
}

class Prober {
public:
    Prober(const Problem& problem, double reach)
        : f_(problem.minimised()), walls_(wallsOf(problem)), reach_(reach) {}

    std::optional<KktProbe> nearest(const Point2& point) const {
        const std::optional<Point2> edge = edgeNear(point);
        if (!edge) {
            return std::nullopt;
        }
        const std::vector<Wall> close = closestWalls(*edge, 2 * reach_);
        std::vector<KktProbe> snaps;
        for (std::size_t i = 0; i < close.size(); ++i) {
            if (auto probe = probeAt(tangencyNear(f_, close[i], *edge, reach_));
                probe && probe->isAtKktPoint()) {
                snaps.push_back(std::move(*probe));
            }
            for (std::size_t j = 0; j < i; ++j) {
                if (auto probe = probeAt(cornerNear(close[i], close[j], *edge, reach_))) {
                    snaps.push_back(std::move(*probe));
                }
            }
        }
        const auto rank = [&](const KktProbe& probe) {
            return std::pair(!probe.isAtKktPoint(), (probe.at - *edge).hypotNorm());
        };
        const auto best =
            std::min_element(snaps.begin(), snaps.end(),
                             [&](const KktProbe& a, const KktProbe& b) { return rank(a) < rank(b); });
        return best == snaps.end() ? probeAt(edge) : *best;
    }

private:
    /// The few that are nearest, of those within the distance.
    std::vector<Wall> closestWalls(const Point2& point, double distance) const {
        constexpr std::size_t few = 4;
        std::vector<std::pair<double, std::size_t>> ranked;
        ranked.reserve(walls_.size());
        for (std::size_t i = 0; i < walls_.size(); ++i) {
            ranked.emplace_back(distanceToWall(walls_[i], point), i);
        }
        std::sort(ranked.begin(), ranked.end());
        std::vector<Wall> walls;
        for (std::size_t i = 0; i < std::min(few, ranked.size()) && ranked[i].first <= distance; ++i) {
            walls.push_back(walls_[ranked[i].second]);
        }
        return walls;
    }

    bool isInRegion(const Point2& point) const {
        return std::all_of(walls_.begin(), walls_.end(), [&](const Wall& wall) {
            return (!wall.isEquality && wall.firstOrder(point).value <= 0) ||
                   distanceToWall(wall, point) <= negligible * reach_;
        });
    }

    /// From within the region, the nearest wall is met before any other is crossed.
    std::optional<Point2> edgeNear(const Point2& point) const {
        if (!isInRegion(point)) {
            return nearestWithin(walls_, point);
        }
        std::optional<Point2> best;
        for (Wall& wall : closestWalls(point, std::numeric_limits<double>::infinity())) {
            wall.isEquality = true;
            const std::optional<Point2> foot = nearestWithin({wall}, point);
            if (foot && isInRegion(*foot) &&
                (!best || (*foot - point).hypotNorm() < (*best - point).hypotNorm())) {
                best = foot;
            }
        }
        return best;
    }

    std::optional<KktProbe> probeAt(const std::optional<Point2>& point) const {
        if (!point || !isInRegion(*point)) {
            return std::nullopt;
        }
        const Eigen::VectorXd x = *point;
        Point2 downhill = -f_.gradient(x);
        if (!downhill.allFinite()) {
            return std::nullopt;
        }
        // Where ∇f itself vanishes, its rounding is measured by how much it changes nearby.
        const double change = f_.hessian(x).cwiseAbs().maxCoeff() * reach_;
        const double noise = negligible * (downhill.hypotNorm() + (std::isfinite(change) ? change : 0));
        if (downhill.hypotNorm() <= noise) {
            downhill.setZero();
        }
        std::vector<Wall> holding = walls_;
        std::erase_if(holding,
                      [&](const Wall& wall) { return distanceToWall(wall, x) > negligible * reach_; });
        Balance balance = soundBalance(holding, inexactVector(x), inexactVector(downhill));
        if (norm(balance.leftover) <= noise) {
            balance.leftover = Vector(2);
        }
        for (ActiveConstraint& active : balance.active) {
            if (!(std::abs(active.multiplier.toDouble()) * norm(active.normal) > noise)) {
                active.multiplier = 0;
            }
        }
        return KktProbe{*point, downhill, std::move(balance)};
    }

    Objective f_;
    std::vector<Wall> walls_;
    double reach_;
};

} // namespace

bool canProbe(const Solution& solution) {
    return solution.problem.size() == 2 && solution.problem.isConstrained() && !solution.stretching &&
           std::none_of(solution.runs.begin(), solution.runs.end(),
                        [](const Run& run) { return run.outcome.status() == Status::Infeasible; });
}

std::optional<KktProbe> probeNear(const Problem& problem, const Point2& point, double reach) {
    return Prober(problem, reach).nearest(point);
}

std::optional<Point2> firstProbePlace(const Solution& solution, const Box2& box) {
    constexpr int tries = 20;
    const double size = box.size().minCoeff();
    const Prober prober(solution.problem, size / 100);
    const Run& run = solution.runs.front();
    std::optional<Point2> best;
    double bestScore = -std::numeric_limits<double>::infinity();
    for (int i = 0; i < tries; ++i) {
        const double angle = 2 * std::numbers::pi * (i + 0.25) / tries;
        const Point2 way(std::cos(angle), std::sin(angle));
        // By turns all round the picture, and about the end of the run, where the walls hold f back.
        const auto probe =
            prober.nearest(i % 2 == 0 ? Point2(box.centre() + 0.3 * size * way)
                                      : Point2(toDoubles(run.iterates.back().x) + 0.2 * size * way));
        if (!probe) {
            continue;
        }
        // The two parts are at right angles, so their product is largest where they are equal.
        const double left =
            probe->isAtKktPoint() ? 0 : norm(probe->balance.leftover) / probe->downhill.hypotNorm();
        double score = 3 * left * std::sqrt(std::max(0.0, 1 - left * left));
        for (const Iterate* end : {&run.iterates.front(), &run.iterates.back()}) {
            score += std::min(1.0, (probe->at - Point2(toDoubles(end->x))).hypotNorm() / (0.25 * size));
        }
        const Point2 tip = probe->at + 0.25 * size * probe->downhill.stableNormalized();
        score += (box.scaled(0.9).contains(probe->at) ? 4 : 0) + (box.scaled(0.9).contains(tip) ? 0.5 : 0);
        if (score > bestScore) {
            bestScore = score;
            best = probe->at;
        }
    }
    return best;
}

} // namespace zigzag
