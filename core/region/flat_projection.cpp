#include "core/region/flat_projection.h"

#include "core/math/scaled_number.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// The dual active-set method of Goldfarb and Idnani for min ½‖x − x₀‖². It keeps x = x₀ − Σ μ_i n_i on the
/// active walls with μ ≥ 0, and takes in one violated wall after another.
class NearestPointSearch {
public:
    NearestPointSearch(std::vector<Wall> walls, Vector x, const Cancelled& cancelled)
        : walls_(std::move(walls)), scales_(Vector::Ones(std::ssize(walls_))), x_(std::move(x)),
          cancelled_(cancelled) {
        for (Index i = 0; i < scales_.size(); ++i) {
            Wall& wall = walls_[i];
            const Number size = wall.normal.cwiseAbs().maxCoeff();
            if (!isWellInRange(size.toDouble() * size.toDouble()) && !size.isZero()) {
                wall.normal /= size;
                wall.bound /= size;
                scales_[i] = size;
            }
        }
    }

    std::variant<NearestPoint, Conflict> run() && {
        // The distance grows with each wall taken in, so only rounding could bring an active set back.
        for (std::size_t round = 0; round < 20 * walls_.size() && !cancelled_(); ++round) {
            const Wall* wall = mostViolated();
            if (wall == nullptr) {
                break;
            }
            if (auto conflict = takeIn(wall - walls_.data())) {
                return std::move(*conflict);
            }
        }
        Vector multipliers(scales_.size());
        for (const Active& active : active_) {
            multipliers[active.place] = active.multiplier / active.scale;
        }
        return NearestPoint{std::move(x_), std::move(multipliers)};
    }

private:
    struct Active {
        Wall wall;
        Vector dual; ///< In the span of the active normals, with dual_i · n_j = δ_ij.
        Number multiplier;
        Index place = 0; ///< Among the walls.
        Number scale;    ///< The wall as it was given is this multiple of `wall`.
    };

    /// n = Σ shares_i n_i + rest, with the rest perpendicular to every active normal.
    struct Split {
        Vector shares;
        Vector rest;
    };

    bool isActive(const Wall& wall) const {
        return std::any_of(active_.begin(), active_.end(),
                           [&](const Active& active) { return active.wall.id == wall.id; });
    }

    /// Fractions are slow, so they are asked only where doubles see no violation.
    const Wall* mostViolated() const {
        const Wall* worst = mostViolatedAt(inexact(x_), travelled_);
        return worst == nullptr && isExact(x_) ? mostViolatedAt(x_, 0) : worst;
    }

    const Wall* mostViolatedAt(const Vector& x, double travelled) const {
        const Wall* worst = nullptr;
        double worstDistance = Wall::onWall * travelled;
        for (const Wall& wall : walls_) {
            if (cancelled_() || isActive(wall)) {
                continue;
            }
            const double excess = wall.excess(x).toDouble();
            const double distance = (wall.isEquality ? std::abs(excess) : excess) / norm(wall.normal);
            if (distance > worstDistance) {
                worst = &wall;
                worstDistance = distance;
            }
        }
        return worst;
    }

    Split split(const Vector& normal) const {
        const auto count = static_cast<Index>(active_.size());
        Split parts{Vector(count), isExact(x_) ? normal : inexact(normal)};
        // In doubles, a second pass takes out what rounding left in the first.
        for (int pass = 0; pass < (isExact(parts.rest) ? 1 : 2); ++pass) {
            const Vector left = parts.rest;
            for (Index i = 0; i < count && !cancelled_(); ++i) {
                const Number share = dot(active_[i].dual, left);
                parts.shares[i] += share;
                parts.rest = along(parts.rest, -share, active_[i].wall.normal);
            }
        }
        if (!isExact(parts.rest)) {
            const double noise = 1e-12 * norm(normal);
            for (Index i = 0; i < count; ++i) {
                if (std::abs(parts.shares[i].toDouble()) * norm(active_[i].wall.normal) <= noise) {
                    parts.shares[i] = Number(0.0);
                }
            }
            if (norm(parts.rest) <= noise) {
                parts.rest.setConstant(Number(0.0));
            }
        }
        return parts;
    }

    /// The active inequality whose multiplier reaches zero first as that of the new wall grows, and when.
    std::optional<Ratio> firstToLetGo(const Vector& shares) const {
        std::optional<Ratio> first;
        for (Index i = 0; i < shares.size(); ++i) {
            if (!active_[i].wall.isEquality && shares[i].sign() > 0) {
                const Number ratio = active_[i].multiplier / shares[i];
                if (!first || ratio < first->value) {
                    first = Ratio{i, ratio};
                }
            }
        }
        return first;
    }

    std::optional<Conflict> takeIn(Index place) {
        Wall wall = walls_[place];
        Number scale = scales_[place];
        if (wall.excess(x_).sign() < 0) { // An equality that is missed from below.
            wall.normal = -wall.normal;
            wall.bound = -wall.bound;
            scale = -scale;
        }
        Number multiplier;
        while (!cancelled_()) {
            const auto [shares, rest] = split(wall.normal);
            const auto letGo = firstToLetGo(shares);
            if (isZero(rest) && !letGo) {
                return conflictWith(wall, shares);
            }
            const Number squaredRest = dot(rest, rest);
            const Number toWall = (dot(wall.normal, x_) - wall.bound) / squaredRest;
            const bool arrives = !isZero(rest) && (!letGo || toWall <= letGo->value);
            const Number length = arrives ? toWall : letGo->value;
            x_ = allExactOrAllInexact(along(x_, -length, rest));
            travelled_ += std::abs(length.toDouble()) * norm(rest);
            multiplier += length;
            for (Index i = 0; i < shares.size(); ++i) {
                active_[i].multiplier -= length * shares[i];
            }
            if (arrives) {
                const Vector dual = rest / squaredRest;
                for (Index i = 0; i < shares.size() && !cancelled_(); ++i) {
                    active_[i].dual = along(active_[i].dual, -shares[i], dual);
                }
                active_.push_back({std::move(wall), dual, multiplier, place, scale});
                break;
            }
            release(letGo->variable);
        }
        return std::nullopt;
    }

    void release(Index position) {
        const Vector dual = active_[position].dual;
        const Number squaredDual = dot(dual, dual);
        active_.erase(active_.begin() + position);
        for (Active& active : active_) {
            active.dual = along(active.dual, -dot(active.dual, dual) / squaredDual, dual);
        }
    }

    /// The active normals are independent, so the new wall needs every one that has a share in its normal.
    Conflict conflictWith(const Wall& wall, const Vector& shares) const {
        std::vector<ConstraintId> conflict{wall.id};
        for (Index i = 0; i < shares.size(); ++i) {
            if (!shares[i].isZero()) {
                conflict.push_back(active_[i].wall.id);
            }
        }
        std::sort(conflict.begin(), conflict.end(), [](const ConstraintId& a, const ConstraintId& b) {
            return std::pair(a.kind, a.index) < std::pair(b.kind, b.index);
        });
        return {std::move(conflict)};
    }

    std::vector<Wall> walls_;
    Vector scales_; ///< What each wall has been divided by.
    Vector x_;
    const Cancelled& cancelled_;
    std::vector<Active> active_;
    double travelled_ = 0; ///< The rounding in x grows with it.
};

} // namespace

std::variant<NearestPoint, Conflict> projectOnFlatWalls(const std::vector<Wall>& walls, const Vector& x,
                                                        const Cancelled& cancelled) {
    auto nearest = NearestPointSearch(walls, x, cancelled).run();
    if (auto* rough = std::get_if<NearestPoint>(&nearest); rough != nullptr && !isExact(rough->x)) {
        // A long way leaves more rounding than the walls tolerate. The short way from there does not.
        auto closer = NearestPointSearch(walls, rough->x, cancelled).run();
        if (auto* point = std::get_if<NearestPoint>(&closer)) {
            rough->x = std::move(point->x);
        }
    }
    return nearest;
}

} // namespace zigzag
