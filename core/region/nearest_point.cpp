#include "core/region/nearest_point.h"

#include "core/math/convexity.h"
#include "core/math/scaled_number.h"
#include "core/numerics/newton_descent.h"
#include "core/region/local_minimum.h"
#include "core/region/wall_terms.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using Eigen::VectorXd;

/// The walls that are known to bound a convex set. An equality gives the side of it that does.
std::vector<Wall> convexPart(const std::vector<Wall>& walls) {
    std::vector<Wall> convex;
    for (Wall wall : walls) {
        if (wall.curved) {
            const Curvature curvature = curvatureOf(wall.curved->difference);
            if (std::exchange(wall.isEquality, false) && !curvature.convex) {
                wall.side = -1;
            }
            if (!(wall.side > 0 ? curvature.convex : curvature.concave)) {
                continue;
            }
        }
        convex.push_back(std::move(wall));
    }
    return convex;
}

/// The point with this number in a sequence that fills the cube [−1, 1]ⁿ evenly: Kronecker's.
VectorXd scattered(int number, Index n) {
    return VectorXd::NullaryExpr(n, [number](Index j) {
        const double step =
            std::sqrt(4.0 * static_cast<double>(j) + 2) + std::log(static_cast<double>(j) + 2);
        return 2 * std::fmod((number + 1) * step, 1.0) - 1;
    });
}

/// Descends from several seeds, since one may sit on a saddle, outside a domain, or in a hollow of the
/// violations.
class CurvedSearch {
public:
    CurvedSearch(const std::vector<Wall>& walls, const Vector& x, const Cancelled& cancelled,
                 const Objective* f)
        : walls_(walls), target_(toDoubles(x)), distance_(halfSquaredDistanceFrom(target_)),
          cancelled_(cancelled), f_(f) {}

    std::variant<Vector, Conflict> run(const VectorXd& withinFlatWalls) && {
        if (!tryFrom(target_) && withinFlatWalls != target_) {
            tryFrom(withinFlatWalls);
        }
        if (best_ && f_ != nullptr) {
            settleTies();
        }
        if (!best_) {
            if (auto conflict = provedConflict(withinFlatWalls)) {
                return std::move(*conflict);
            }
        }
        if (!best_ || (f_ != nullptr && !std::isfinite(heightAt(*best_)))) {
            searchWidely(withinFlatWalls);
        }
        if (!best_) {
            return Conflict{{}, false};
        }
        return inexactVector(*best_);
    }

private:
    double heightAt(const VectorXd& x) const { return f_ != nullptr ? f_->value(x) : 0; }

    bool areEquallyNear(const VectorXd& a, const VectorXd& b) const {
        return std::abs((a - target_).norm() - (b - target_).norm()) <= 1e-12 * (a.norm() + target_.norm());
    }

    void consider(const VectorXd& x) {
        if (best_ && std::isfinite(heightAt(x)) == std::isfinite(heightAt(*best_))) {
            const bool tie = areEquallyNear(x, *best_);
            const bool isOther = (x - *best_).norm() > 1e-6 * (x - target_).norm();
            hasTie_ = hasTie_ || (tie && isOther);
            if (tie ? !isOther || !(heightAt(x) < heightAt(*best_))
                    : (x - target_).norm() > (*best_ - target_).norm()) {
                return;
            }
        } else if (best_ && !std::isfinite(heightAt(x))) {
            return;
        }
        best_ = x;
    }

    bool tryFrom(const VectorXd& seed) {
        const auto x = localMinimum(distance_, walls_, seed, cancelled_);
        if (x) {
            consider(*x);
        }
        return x.has_value();
    }

    /// From a centre of symmetry, the slightest push decides where the descent ends.
    void settleTies() {
        const double reach = (*best_ - target_).norm();
        const Index n = target_.size();
        for (int number = 0; number < (hasTie_ ? 8 : 1) && !cancelled_(); ++number) {
            const VectorXd push =
                1e-3 * reach * (number < n && hasTie_ ? VectorXd::Unit(n, number) : scattered(number, n));
            tryFrom(target_ + push);
            tryFrom(target_ - push);
        }
        // On a whole circle of such points, a little of f draws the point to the lowest.
        const double slope = hasTie_ ? f_->gradient(*best_).norm() : 0;
        if (std::isnormal(slope)) {
            const SmoothFunction tilted = weightedSum(distance_, 1e-2 * reach / slope, smoothFunctionOf(*f_));
            if (const auto x = localMinimum(tilted, walls_, *best_, cancelled_)) {
                consider(*x);
            }
        }
    }

    void searchWidely(const VectorXd& centre) {
        constexpr int mostSeeds = 48;
        constexpr int enough = 4;
        int found = 0;
        for (int number = 0; number < mostSeeds && found < enough && !cancelled_(); ++number) {
            const double radius =
                std::max(1.0, centre.lpNorm<Eigen::Infinity>()) * std::pow(4.0, number / 8 - 1);
            // Logarithms and roots are mostly defined where the variables are positive.
            const VectorXd way = number % 8 == 0   ? VectorXd::Ones(centre.size())
                                 : number % 2 == 0 ? VectorXd(scattered(number, centre.size()).cwiseAbs())
                                                   : scattered(number, centre.size());
            found += tryFrom(centre + radius * way) && std::isfinite(heightAt(*best_)) ? 1 : 0;
        }
    }

    /// The sum of the squared violations of convex walls is convex. If its minimum is positive, there is no
    /// feasible point.
    std::optional<Conflict> provedConflict(const VectorXd& seed) const {
        const std::vector<Wall> convex = convexPart(walls_);
        const SmoothFunction violations = withWallTerms(
            zeroFunction(), convex, [&](std::size_t i, double c) { return penaltyTerm(convex[i], c, 1); });
        const Descent least = descend(violations, seed, cancelled_);
        Conflict conflict;
        double worst = 0;
        for (const Wall& wall : convex) {
            const FirstOrder c = wall.firstOrder(least.x);
            if (const double violation = wall.isEquality ? std::abs(c.value) : c.value;
                violation > 1e-9 * c.size) {
                conflict.walls.push_back(wall.id);
                worst = std::max(worst, violation);
            }
        }
        // By convexity, a feasible point is at least value / ‖gradient‖ away.
        const SmoothFunction::Local there = violations.at(least.x);
        const bool isLeast = there.value > 1e9 * (1 + least.x.norm()) * there.gradient.norm();
        return least.end == Descent::End::Minimiser && isLeast && worst > 1e-12 ? std::optional(conflict)
                                                                                : std::nullopt;
    }

    const std::vector<Wall>& walls_;
    VectorXd target_;
    SmoothFunction distance_;
    const Cancelled& cancelled_;
    const Objective* f_;
    std::optional<VectorXd> best_;
    bool hasTie_ = false;
};

} // namespace

std::variant<Vector, Conflict> nearestPoint(const std::vector<Wall>& walls, const Vector& x,
                                            const Cancelled& cancelled, const Objective* f) {
    std::vector<Wall> flat = walls;
    std::erase_if(flat, [](const Wall& wall) { return wall.curved != nullptr; });
    auto nearest = projectOnFlatWalls(flat, x, cancelled);
    auto* point = std::get_if<NearestPoint>(&nearest);
    if (point == nullptr) {
        return std::get<Conflict>(std::move(nearest));
    }
    if (flat.size() == walls.size() || isInside(walls, point->x)) {
        return std::move(point->x);
    }
    return CurvedSearch(walls, x, cancelled, f).run(toDoubles(point->x));
}

} // namespace zigzag
