#include "core/methods/penalty/subproblem.h"

#include "core/math/elimination.h"
#include "core/math/scaled_number.h"
#include "core/math/vector_of.h"
#include "core/methods/constrained/feasible_stepper.h"
#include "core/numerics/decompositions.h"

#include <cmath>

namespace zigzag::penalty {

Subproblem::Subproblem(const Objective& f, const std::vector<Wall>& walls, Weights weights)
    : f_(f), walls_(walls), weights_(std::move(weights)) {}

WallTerm Subproblem::term(std::size_t place, double c) const {
    const double weight = weights_.weight.toDouble();
    if (weights_.variant != Variant::Barrier) {
        return penaltyTerm(walls_[place], c, weight, weights_.shifts[static_cast<Index>(place)].toDouble());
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

std::optional<Vector> Subproblem::minimiser(const Vector& x, Cost& cost, const Cancelled& cancelled) const {
    using End = Descent::End;
    Descent descent = descendFrom(toDoubles(x), cost, cancelled);
    if (descent.end == End::Unfinished ||
        (descent.end == End::Edge && weights_.variant == Variant::Barrier)) {
        // A weight that is large for the start makes a narrow valley along a curved wall. Smaller ones lead
        // the way.
        Eigen::VectorXd point = toDoubles(x);
        for (int power = -12; power <= 0 && !cancelled(); ++power) {
            Weights smaller = weights_;
            smaller.weight *= Number(std::pow(10.0, power));
            smaller.shifts *= Number(std::pow(10.0, power));
            descent = Subproblem(f_, walls_, std::move(smaller)).descendFrom(point, cost, cancelled);
            point = descent.end == End::Minimiser ? descent.x : point;
        }
    }
    if (descent.end == End::Edge || descent.end == End::RunsOff) {
        return std::nullopt;
    }
    const bool isPiecewiseQuadratic =
        weights_.variant != Variant::Barrier && f_.quadratic() && areFlat(walls_);
    const auto exact = isPiecewiseQuadratic && isExact(x) && x.size() <= mostExactVariables
                           ? inFractions(descent.x, x)
                           : std::nullopt;
    return exact.value_or(inexactVector(descent.x));
}

Vector Subproblem::exactMultipliers(const Vector& x) const {
    return vectorOf(std::ssize(walls_), [&](Index i) {
        Number estimate = weights_.shifts[i] + weights_.weight * walls_[i].excess(x);
        return estimate.sign() < 0 && !walls_[i].isEquality ? Number() : estimate;
    });
}

/// The doubles tell which piece holds the minimiser. Of many minimisers it takes the one nearest to `from`.
std::optional<Vector> Subproblem::inFractions(const Eigen::VectorXd& rough, const Vector& from) const {
    constexpr int mostTries = 6;
    const Quadratic& f = *f_.quadratic();
    Vector pulls = exactMultipliers(inexactVector(rough));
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
Vector Subproblem::multipliers(const Vector& x, const Vector& gradient) const {
    if (isExact(x)) {
        return exactMultipliers(x);
    }
    const Eigen::VectorXd point = toDoubles(x);
    const Index n = x.size();
    const Index m = std::ssize(walls_);
    const double slope = std::max(norm(gradient), 1e-100);
    Eigen::VectorXd estimates(m);
    Eigen::VectorXd leeways(m);
    Eigen::VectorXd miss = Eigen::VectorXd::Zero(n + m);
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(n + m, m);
    const auto isFree = [&](Index i) { return walls_[i].isEquality && weights_.variant == Variant::Barrier; };
    miss.head(n) = toDoubles(gradient);
    for (Index i = 0; i < m; ++i) {
        const FirstOrder c = walls_[i].firstOrder(point);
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
    return vectorOf(m, [&](Index i) {
        const double fitted =
            estimates[i] + leeways[i] * (isFree(i) ? shares[i] : std::clamp(shares[i], -1.0, 1.0));
        return Number(walls_[i].isEquality ? fitted : std::max(fitted, 0.0));
    });
}

} // namespace zigzag::penalty
