#include "core/region/local_minimum.h"

#include "core/math/scaled_number.h"
#include "core/numerics/decompositions.h"
#include "core/numerics/newton_descent.h"
#include "core/region/wall_terms.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The augmented Lagrangian method finds the walls that hold the minimiser, and Newton's method on their KKT
/// conditions finishes the work.
class LocalSearch {
public:
    LocalSearch(const SmoothFunction& f, const std::vector<Wall>& walls, const VectorXd& seed,
                const Cancelled& cancelled)
        : f_(f), walls_(walls), cancelled_(cancelled), x_(seed), seedSize_(seed.norm()),
          multipliers_(VectorXd::Zero(std::ssize(walls))), weights_(multipliers_) {}

    std::optional<VectorXd> run() && {
        constexpr int mostRounds = 15;
        const WallTerms terms = [this](std::size_t i, double c) {
            return penaltyTerm(walls_[i], c, weights_[static_cast<Index>(i)],
                               multipliers_[static_cast<Index>(i)]);
        };
        const SmoothFunction penalised = withWallTerms(f_, walls_, terms);
        bool isAtEdge = false;
        for (int round = 1; round <= mostRounds && !cancelled_(); ++round) {
            setWeights(std::pow(10.0, round));
            if (!penalised.at(x_).isDefined()) {
                return std::nullopt;
            }
            const Descent descent = descend(penalised, x_, cancelled_);
            x_ = descent.x;
            isAtEdge = descent.end == Descent::End::Edge;
            for (std::size_t i = 0; i < walls_.size(); ++i) {
                multipliers_[static_cast<Index>(i)] = terms(i, walls_[i].value(x_)).slope;
            }
            if (auto x = finished()) {
                return x;
            }
        }
        return isAtEdge ? std::nullopt : restored();
    }

private:
    /// Each wall counts by its distance, so that the scale of its formula does not matter.
    void setWeights(double weight) {
        for (Index i = 0; i < weights_.size(); ++i) {
            const FirstOrder c = walls_[i].firstOrder(x_);
            const double slope = std::max(c.gradient.norm(), 0.1 * std::abs(c.value) / (1 + x_.norm()));
            const double scaled = weight / (slope * slope);
            weights_[i] =
                std::isnormal(scaled) ? std::max(scaled, weights_[i]) : std::max(weight, weights_[i]);
        }
    }

    std::vector<Index> holdingWalls() const {
        std::vector<Index> holding;
        for (Index i = 0; i < multipliers_.size(); ++i) {
            if (walls_[i].isEquality || multipliers_[i] != 0) {
                holding.push_back(i);
            }
        }
        return holding;
    }

    /// The walls as unit rows, with the distance beyond each.
    struct Tangents {
        MatrixXd rows;
        VectorXd distances;
        VectorXd lengths; ///< Of the gradients.
    };

    Tangents tangentsAt(const VectorXd& x, const std::vector<Index>& places) const {
        const Index m = std::ssize(places);
        Tangents tangents{MatrixXd(m, x.size()), VectorXd(m), VectorXd(m)};
        for (Index i = 0; i < m; ++i) {
            const FirstOrder c = walls_[places[i]].firstOrder(x);
            tangents.lengths[i] = c.gradient.isZero(0) ? 1 : c.gradient.stableNorm();
            tangents.rows.row(i) = c.gradient / tangents.lengths[i];
            tangents.distances[i] = c.value / tangents.lengths[i];
        }
        return tangents;
    }

    /// Nocedal and Wright, equation 18.9. Nothing unless it ends at a KKT point close by.
    std::optional<VectorXd> finished() const {
        constexpr int mostSteps = 12;
        const std::vector<Index> holding = holdingWalls();
        const Index n = x_.size();
        const Index m = std::ssize(holding);
        const double pull = f_.at(x_).gradient.norm();
        VectorXd x = x_;
        VectorXd multipliers = multipliers_(holding);
        for (int step = 0; step < mostSteps && !cancelled_(); ++step) {
            const Tangents tangents = tangentsAt(x, holding);
            MatrixXd system = MatrixXd::Zero(n + m, n + m);
            system.topLeftCorner(n, n) = f_.hessian(x);
            for (Index i = 0; i < m; ++i) {
                system.topLeftCorner(n, n) += multipliers[i] * walls_[holding[i]].hessian(x);
            }
            // With rows as large as the Hessian, neither part is lost in the rounding of the other.
            const double scale = std::max(1.0, system.cwiseAbs().maxCoeff());
            system.bottomLeftCorner(m, n) = scale * tangents.rows;
            system.topRightCorner(n, m) = scale * tangents.rows.transpose();
            VectorXd miss(n + m);
            miss.head(n) = f_.at(x).gradient +
                           tangents.rows.transpose().lazyProduct(multipliers.cwiseProduct(tangents.lengths));
            miss.tail(m) = scale * tangents.distances;
            if (!system.allFinite() || !miss.allFinite()) {
                return std::nullopt;
            }
            const VectorXd change = leastSquares(system, -miss);
            x += change.head(n);
            multipliers += scale * change.tail(m).cwiseQuotient(tangents.lengths);
            if (miss.head(n).norm() <= 1e-9 * pull + noiseAt(x) &&
                change.head(n).norm() <= 1e3 * noiseAt(x)) {
                for (Index i = 0; i < m; ++i) {
                    if (!walls_[holding[i]].isEquality &&
                        multipliers[i] * tangents.lengths[i] < -1e-9 * pull - noiseAt(x)) {
                        return std::nullopt;
                    }
                }
                return (x - x_).norm() <= 0.5 * pull + 1e3 * noiseAt(x) ? ifFeasible(x) : std::nullopt;
            }
        }
        return std::nullopt;
    }

    /// Where the normals are dependent there may be no KKT point. Gauss–Newton steps still reach the walls.
    std::optional<VectorXd> restored() const {
        constexpr int mostSteps = 100;
        VectorXd x = x_;
        for (int step = 0; step < mostSteps && !cancelled_(); ++step) {
            if (auto feasible = ifFeasible(x)) {
                return feasible;
            }
            std::vector<Index> broken;
            for (Index i = 0; i < std::ssize(walls_); ++i) {
                if (walls_[i].isEquality || !(walls_[i].value(x) < 0)) {
                    broken.push_back(i);
                }
            }
            const Tangents tangents = tangentsAt(x, broken);
            if (!tangents.rows.allFinite() || !(tangents.distances.norm() <= 1e-2 * (1 + x.norm()))) {
                break;
            }
            x -= leastSquares(tangents.rows, tangents.distances);
        }
        return std::nullopt;
    }

    double noiseAt(const VectorXd& x) const { return roundingNoise * (x.norm() + seedSize_); }

    /// x with what is zero or on a bound to rounding put exactly there, if it breaks no wall by more.
    std::optional<VectorXd> ifFeasible(const VectorXd& rough) const {
        const double noise = noiseAt(rough);
        VectorXd x =
            rough.unaryExpr([&](double entry) { return std::abs(entry) <= noise / 4 ? 0.0 : entry; });
        for (const Wall& wall : walls_) {
            if (const auto j = wall.boundVariable()) {
                const double bound = (wall.bound / wall.normal[*j]).toDouble();
                x[*j] = std::abs(x[*j] - bound) <= noise ? bound : x[*j];
            }
        }
        const bool isFeasible = std::all_of(walls_.begin(), walls_.end(), [&](const Wall& wall) {
            const FirstOrder c = wall.firstOrder(x);
            const double slope = c.gradient.allFinite() ? c.gradient.norm() : 0;
            return std::isfinite(c.value) && (wall.isEquality ? std::abs(c.value) : c.value) <=
                                                 Wall::onWall * c.size + 4 * noise * slope;
        });
        return isFeasible ? std::optional(x) : std::nullopt;
    }

    const SmoothFunction& f_;
    const std::vector<Wall>& walls_;
    const Cancelled& cancelled_;
    VectorXd x_;
    double seedSize_;
    VectorXd multipliers_;
    VectorXd weights_;
};

} // namespace

std::optional<VectorXd> localMinimum(const SmoothFunction& f, const std::vector<Wall>& walls,
                                     const VectorXd& seed, const Cancelled& cancelled) {
    return LocalSearch(f, walls, seed, cancelled).run();
}

} // namespace zigzag
