#include "core/methods/penalty/subproblem.h"

#include "core/math/elimination.h"
#include "core/math/scaled_number.h"
#include "core/math/vector_of.h"
#include "core/methods/constrained/feasible_stepper.h"
#include "core/numerics/decompositions.h"

#include <cmath>

namespace zigzag::penalty {

Subproblem::Subproblem(const Objective& f, const std::vector<Wall>& walls, Weights weights)
    : f_(f), walls_(walls), weights_(std::move(weights)),
      wallWeights_(Eigen::VectorXd::Constant(std::ssize(walls), weights_.weight.toDouble())),
      shifts_(toDoubles(weights_.shifts)) {}

WallTerm Subproblem::term(std::size_t place, double c) const {
    const double weight = wallWeights_[static_cast<Index>(place)];
    if (weights_.variant != Variant::Barrier) {
        return penaltyTerm(walls_[place], c, weight, shifts_[static_cast<Index>(place)]);
    }
    // −(1/ρ) ln(−c)
    return walls_[place].isEquality ? WallTerm()
                                    : WallTerm{c < 0 ? -std::log(-c) / weight : std::nan(""),
                                               -1 / (weight * c), 1 / (weight * c * c)};
}

double Subproblem::value(const Eigen::VectorXd& x) const {
    double sum = f_.value(x);
    for (std::size_t i = 0; i < walls_.size(); ++i) {
        sum += term(i, walls_[i].value(x)).value;
    }
    return sum;
}

std::optional<Eigen::MatrixXd> Subproblem::freeDirections() const {
    std::vector<Vector> normals;
    for (const Wall& wall : walls_) {
        if (wall.isEquality && weights_.variant == Variant::Barrier) {
            normals.push_back(wall.normal);
        }
    }
    return normals.empty() ? std::nullopt : std::optional(nullSpace(toDoubles(matrixOfRows(normals))));
}

Descent Subproblem::descendFrom(const Eigen::VectorXd& x, Cost& cost, const Cancelled& cancelled) const {
    const SmoothFunction function = withWallTerms(
        smoothFunctionOf(f_), walls_, [this](std::size_t place, double c) { return term(place, c); });
    Descent descent = descend(function, x, cancelled, freeDirections());
    cost += descent.cost;
    return descent;
}

/// A weight that is large for the start makes a narrow valley along a curved wall. Smaller ones lead the way.
Descent Subproblem::descendPatiently(const Eigen::VectorXd& x, Cost& cost, const Cancelled& cancelled) const {
    using End = Descent::End;
    Descent descent = descendFrom(x, cost, cancelled);
    if (descent.end != End::Unfinished &&
        (descent.end != End::Edge || weights_.variant != Variant::Barrier)) {
        return descent;
    }
    Eigen::VectorXd point = x;
    for (int power = -12; power <= 0 && !cancelled(); ++power) {
        Subproblem smaller = *this;
        smaller.wallWeights_ *= std::pow(10.0, power);
        descent = smaller.descendFrom(point, cost, cancelled);
        point = descent.end == End::Minimiser ? descent.x : point;
    }
    return descent;
}

Eigen::VectorXd Subproblem::softnessAt(const Eigen::VectorXd& x, const Eigen::VectorXd& multipliers) const {
    const double bending =
        std::max(f_.hessian(x).lpNorm<Eigen::Infinity>(), f_.gradient(x).norm() / (1 + x.norm()));
    return Eigen::VectorXd::NullaryExpr(wallWeights_.size(), [&](Index i) {
        const double slope = walls_[i].firstOrder(x).gradient.norm();
        // A huge multiplier, as at a cusp, must not shift the wall so far that c is lost in the rounding.
        const double softness = std::min(slope * slope / (1e4 * bending),
                                         1e-3 * slope * (1 + x.norm()) / std::abs(multipliers[i]));
        const bool isTooStiff = weights_.variant != Variant::Barrier && std::isfinite(softness) &&
                                softness * wallWeights_[i] > 100;
        return isTooStiff ? softness : 0;
    });
}

// The proximal method of multipliers (Rockafellar, 1976). A term is the greatest μc − (μ − shift)²/2ρ, and
// taking (μ − multiplier)²/2w off that gives a term of the same kind.
Subproblem Subproblem::softened(const Eigen::VectorXd& softness, const Eigen::VectorXd& multipliers) const {
    Subproblem soft = *this;
    for (Index i = 0; i < softness.size(); ++i) {
        if (softness[i] > 0) {
            soft.wallWeights_[i] = 1 / (1 / wallWeights_[i] + softness[i]);
            soft.shifts_[i] =
                soft.wallWeights_[i] * (shifts_[i] / wallWeights_[i] + multipliers[i] * softness[i]);
        }
    }
    return soft;
}

std::optional<Subproblem::Minimiser> Subproblem::minimiser(const Vector& x, const Vector& guess, Cost& cost,
                                                           const Cancelled& cancelled) const {
    using End = Descent::End;
    constexpr int mostRounds = 16;
    Eigen::VectorXd point = toDoubles(x);
    Eigen::VectorXd multipliers = toDoubles(guess);
    Eigen::VectorXd softness = softnessAt(point, multipliers);
    double lastMiss = std::numeric_limits<double>::infinity();
    bool isRough = false;
    for (int round = 0; round < mostRounds && !isRough && !cancelled(); ++round) {
        const Subproblem soft = softened(softness, multipliers);
        const Descent descent = soft.descendPatiently(point, cost, cancelled);
        if (descent.end == End::Edge || descent.end == End::RunsOff) {
            if (softness.isZero(0)) {
                return std::nullopt;
            }
            softness.setZero();
            continue;
        }
        point = descent.x;
        isRough = descent.end == End::Unfinished;
        const Eigen::VectorXd before = std::exchange(multipliers, soft.fittedMultipliers(point));
        double miss = 0; // Of c, in units of its rounding.
        for (Index i = 0; i < softness.size(); ++i) {
            miss = std::fmax(miss, std::abs(multipliers[i] - before[i]) * softness[i] /
                                       (roundingNoise * walls_[i].firstOrder(point).size));
        }
        if (miss <= 1) {
            break;
        }
        softness /= miss > 0.03 * std::exchange(lastMiss, miss) ? 100 : 1;
    }
    const bool isPiecewiseQuadratic =
        weights_.variant != Variant::Barrier && f_.quadratic() && areFlat(walls_);
    if (isPiecewiseQuadratic && isExact(x) && x.size() <= mostExactVariables) {
        if (const auto exact = inFractions(inexactVector(multipliers), point, x)) {
            return Minimiser{*exact, exactMultipliers(*exact)};
        }
    }
    return Minimiser{inexactVector(point), inexactVector(multipliers), isRough};
}

Vector Subproblem::exactMultipliers(const Vector& x) const {
    return vectorOf(std::ssize(walls_), [&](Index i) {
        Number estimate = weights_.shifts[i] + weights_.weight * walls_[i].excess(x);
        return estimate.sign() < 0 && !walls_[i].isEquality ? Number() : estimate;
    });
}

/// The doubles tell which piece holds the minimiser. Of many minimisers it takes the one nearest to `from`.
std::optional<Vector> Subproblem::inFractions(const Vector& roughMultipliers, const Eigen::VectorXd& rough,
                                              const Vector& from) const {
    constexpr int mostTries = 6;
    const Quadratic& f = *f_.quadratic();
    Vector pulls = roughMultipliers;
    for (int tries = 0; tries < mostTries; ++tries) {
        // (A + ρ Σ n nᵀ) x = b + Σ (ρ · bound − μ) n
        Matrix a = f.a();
        Vector b = f.b();
        for (Index i = 0; i < pulls.size(); ++i) {
            if (const Wall& wall = walls_[i]; wall.isEquality || !pulls[i].isZero()) {
                a += outer(wall.normal * weights_.weight, wall.normal);
                b = along(b, weights_.weight * wall.bound - weights_.shifts[i], wall.normal);
            }
        }
        auto x = solveLinear(a, b);
        x = x ? x : nearestSolution(a, b, from);
        if (!x || !isExact(*x)) {
            break;
        }
        const Vector multipliers = exactMultipliers(*x);
        Vector gradient = f_.gradient(*x);
        for (Index i = 0; i < pulls.size(); ++i) {
            gradient = along(gradient, multipliers[i], walls_[i].normal);
        }
        if (isZero(gradient)) {
            return value(toDoubles(*x)) <= value(rough) + 1e-9 * (1 + std::abs(value(rough))) ? x
                                                                                              : std::nullopt;
        }
        pulls = multipliers;
    }
    return std::nullopt;
}

// A large ρ magnifies the rounding in c. Within what that leaves open, each multiplier is fitted to the
// gradient, as are those of a barrier's equalities.
Eigen::VectorXd Subproblem::fittedMultipliers(const Eigen::VectorXd& x) const {
    const Eigen::VectorXd gradient = f_.gradient(x);
    const Index n = x.size();
    const Index m = std::ssize(walls_);
    const double slope = std::max(gradient.norm(), 1e-100);
    Eigen::VectorXd estimates(m);
    Eigen::VectorXd leeways(m);
    Eigen::VectorXd miss = Eigen::VectorXd::Zero(n + m);
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(n + m, m);
    const auto isFree = [&](Index i) { return walls_[i].isEquality && weights_.variant == Variant::Barrier; };
    miss.head(n) = gradient;
    for (Index i = 0; i < m; ++i) {
        const FirstOrder c = walls_[i].firstOrder(x);
        const double noise = 2 * roundingNoise * c.size;
        estimates[i] = term(i, c.value).slope;
        const double curvature =
            term(i, weights_.variant == Variant::Barrier ? c.value : c.value + noise).curvature;
        leeways[i] = isFree(i) ? slope / std::max(c.gradient.norm(), 1e-100) : noise * curvature;
        if (estimates[i] != 0 || leeways[i] != 0) {
            miss.head(n) += estimates[i] * c.gradient;
            system.col(i).head(n) = leeways[i] * c.gradient;
        }
        system(n + i, i) = isFree(i) ? 0 : roundingNoise * slope;
    }
    const Eigen::VectorXd shares =
        system.allFinite() ? leastSquares(system, -miss) : Eigen::VectorXd::Zero(m);
    return Eigen::VectorXd::NullaryExpr(m, [&](Index i) {
        const double fitted =
            estimates[i] + leeways[i] * (isFree(i) ? shares[i] : std::clamp(shares[i], -1.0, 1.0));
        return walls_[i].isEquality ? fitted : std::max(fitted, 0.0);
    });
}

} // namespace zigzag::penalty
