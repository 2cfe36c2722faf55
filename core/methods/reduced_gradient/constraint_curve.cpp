#include "core/methods/reduced_gradient/constraint_curve.h"

#include "core/math/elimination.h"
#include "core/math/scaled_number.h"
#include "core/numerics/decompositions.h"

#include <algorithm>
#include <cmath>

namespace zigzag::reduced_gradient {

ConstraintCurve::ConstraintCurve(const Problem& problem, const StandardForm& form, const Vector& x,
                                 const std::vector<Index>& basic, const Vector& change)
    : form_(form), n_(form.userVariables), change_(toDoubles(change)), isBasic_(form.columns()) {
    for (const Index j : basic) {
        isBasic_[j] = true;
        if (j < n_) {
            followers_.push_back(j);
        }
        if (form.nonNegative[j]) {
            boundBasic_.push_back(j);
        }
    }
    const std::vector<Wall> walls = wallsOf(problem);
    std::vector<Index> held;
    for (Index row = 0; row < form.rows(); ++row) {
        walls_.push_back(walls[form.constraintOfRow[row]]);
        if (const auto slack = variableOn(walls_.back().id, form); !slack || !isBasic_[*slack]) {
            held.push_back(row);
            isStraight_ = isStraight_ && !walls_.back().curved;
        }
    }
    holdingRows_ = held.size() == followers_.size()
                       ? held
                       : independentColumns(Matrix(form.a(Eigen::all, followers_).transpose()), held);
    followers_.resize(holdingRows_.size());
    for (Index row = 0; row < form.rows(); ++row) {
        if (std::count(holdingRows_.begin(), holdingRows_.end(), row) == 0) {
            otherRows_.push_back(row);
        }
    }
    Knot first{{toDoubles(x), change_}};
    first.noise = Eigen::VectorXd::Zero(x.size());
    if (const auto whole = completed(first, linearise(first.x))) {
        first.noise = whole->noise;
        first.orientation = whole->orientation;
    }
    knots_.push_back(std::move(first));
}

ConstraintCurve::Linearisation ConstraintCurve::linearise(const Eigen::VectorXd& x) const {
    const Index m = std::ssize(holdingRows_);
    const Eigen::VectorXd user = x.head(n_);
    Linearisation there{Eigen::VectorXd(m), Eigen::MatrixXd(m, n_)};
    for (Index i = 0; i < m; ++i) {
        const Wall& wall = walls_[holdingRows_[i]];
        const FirstOrder c = wall.firstOrder(user);
        const auto slack = variableOn(wall.id, form_);
        there.h[i] = c.value + (slack ? x[*slack] : 0);
        there.jacobian.row(i) = c.gradient;
        there.miss = there.h[i] == 0 ? there.miss : std::max(std::abs(there.h[i]) / c.size, there.miss);
    }
    return there;
}

/// Adds the tangent and the basic slacks to a point at which the holding rows are met.
std::optional<ConstraintCurve::Knot> ConstraintCurve::completed(Knot knot, const Linearisation& there) const {
    // ẋ_B = −A_B⁻¹A_N Δx_N
    knot.tangent = change_;
    knot.tangent(followers_).setZero();
    Eigen::VectorXd push = there.jacobian.lazyProduct(knot.tangent.head(n_));
    for (Index i = 0; i < push.size(); ++i) {
        const auto slack = variableOn(walls_[holdingRows_[i]].id, form_);
        push[i] += slack ? change_[*slack] : 0;
    }
    const SquareSolution following = solveSquare(there.jacobian(Eigen::all, followers_), -push);
    knot.tangent(followers_) = following.x.col(0);
    knot.orientation = following.determinantSign;

    const Eigen::VectorXd user = knot.x.head(n_);
    knot.noise = Eigen::VectorXd::Constant(knot.x.size(), 4 * roundingNoise * user.lpNorm<Eigen::Infinity>());
    for (const Index row : otherRows_) {
        const FirstOrder c = walls_[row].firstOrder(user);
        const auto slack = variableOn(walls_[row].id, form_);
        if (slack && isBasic_[*slack]) {
            knot.x[*slack] = -c.value;
            knot.tangent[*slack] = -c.gradient.dot(knot.tangent.head(n_));
            knot.noise[*slack] = Wall::onWall * c.size;
        } else if (!(std::abs(c.value + (slack ? knot.x[*slack] : 0)) <= 1e-11 * std::max(c.size, 1.0))) {
            return std::nullopt; // Its gradient depended on the others at x alone.
        }
    }
    return knot.x.allFinite() && knot.tangent.allFinite() ? std::optional(std::move(knot)) : std::nullopt;
}

std::optional<ConstraintCurve::Knot> ConstraintCurve::knotFrom(const Knot& from, double alpha,
                                                               std::vector<Correction>* corrections) const {
    constexpr int mostSteps = 20;
    Knot knot{{knots_.front().x + alpha * change_}, alpha};
    knot.x(followers_) = from.x(followers_) + (alpha - from.alpha) * from.tangent(followers_);
    // A correction that is longer than the step, or that does not shrink, may lead to another branch.
    double longest =
        (corrections != nullptr ? 10 : 1) * std::abs(alpha - from.alpha) * from.tangent.head(n_).norm();
    for (int step = 0; step < mostSteps; ++step) {
        const Linearisation there = linearise(knot.x);
        if (corrections != nullptr) {
            corrections->push_back({knot.x, there.h.norm()});
        }
        // x_B ← x_B − A_B⁻¹h(x)
        const Eigen::VectorXd back =
            there.miss <= roundingNoise / 8
                ? Eigen::VectorXd::Zero(there.h.size())
                : Eigen::VectorXd(solveSquare(there.jacobian(Eigen::all, followers_), there.h).x.col(0));
        const double length = back.norm();
        const bool shrinks = length < longest;
        // Where two walls all but touch, rounding in h alone makes a long correction.
        const bool isRounding = length <= 1e-13 * knot.x.head(n_).norm();
        if (length == 0 || (!shrinks && (isRounding || there.miss <= Wall::onWall / 2))) {
            knot.x(followers_) -= back * (isRounding ? 1 : 0);
            auto whole = completed(std::move(knot), there);
            return whole && whole->orientation == from.orientation ? whole : std::nullopt;
        }
        if (!shrinks) {
            break;
        }
        knot.x(followers_) -= back;
        longest = (corrections != nullptr ? 0.9 : 0.45) * length;
    }
    return std::nullopt;
}

const ConstraintCurve::Knot& ConstraintCurve::knotBefore(double alpha) const {
    return *std::prev(std::upper_bound(knots_.begin() + 1, knots_.end(), alpha,
                                       [](double value, const Knot& knot) { return value < knot.alpha; }));
}

std::optional<CurvePoint> ConstraintCurve::at(double alpha) const {
    const Knot& before = knotBefore(alpha);
    return before.alpha == alpha ? before : knotFrom(before, alpha);
}

std::optional<CurvePoint> ConstraintCurve::feasibleAt(double alpha) const {
    const Knot& before = knotBefore(alpha);
    auto knot = before.alpha == alpha ? before : knotFrom(before, alpha);
    if (!knot || firstNegative(before, *knot)) {
        return std::nullopt;
    }
    for (const Index j : boundBasic_) {
        knot->x[j] =
            knot->x[j] <= (knot->tangent[j] < 0 || before.x[j] == 0 ? knot->noise[j] : 0) ? 0 : knot->x[j];
    }
    return knot;
}

std::vector<ConstraintCurve::Correction> ConstraintCurve::wayBack(double alpha) const {
    std::vector<Correction> corrections;
    knotFrom(knots_.front(), alpha, &corrections);
    return corrections;
}

std::optional<Index> ConstraintCurve::firstNegative(const Knot& a, const Knot& b) const {
    std::optional<Index> first;
    const auto share = [&](Index j) { return a.x[j] / (a.x[j] - b.x[j]); };
    for (const Index j : boundBasic_) {
        if (b.x[j] < -b.noise[j] && (!first || share(j) < share(*first))) {
            first = j;
        }
    }
    return first;
}

bool ConstraintCurve::mayHideWall(const Knot& a, const Knot& b) const {
    const double width = b.alpha - a.alpha;
    return std::any_of(boundBasic_.begin(), boundBasic_.end(), [&](Index j) {
        const double first = width * a.tangent[j];
        const double last = width * b.tangent[j];
        const double noise = 100 * std::max(a.noise[j], b.noise[j]);
        // The tangents at both ends lie below a dip, and a parabola has no error by the trapezoidal rule.
        const bool dips =
            first < 0 && last > 0 && a.x[j] + first * (b.x[j] - a.x[j] - last) / (first - last) < -noise;
        return dips || std::abs(b.x[j] - a.x[j] - (first + last) / 2) > 0.3 * (a.x[j] + b.x[j]) + noise;
    });
}

/// Newton's method on the variable that crosses zero, within a bracket.
ConstraintCurve::Reach ConstraintCurve::closeInOnWall(Knot beyond) {
    constexpr int mostSteps = 200;
    Index j = *firstNegative(knots_.back(), beyond);
    Knot latest = beyond;
    for (int step = 0; step < mostSteps; ++step) {
        const double low = knots_.back().alpha;
        const auto isInBracket = [&](double value) { return value > low && value < beyond.alpha; };
        double alpha = latest.alpha - latest.x[j] / latest.tangent[j];
        if (!isInBracket(alpha) || latest.tangent[j] >= 0 || step % 8 == 7) {
            alpha = (low + beyond.alpha) / 2;
        }
        if (!isInBracket(alpha)) {
            break;
        }
        const auto next = knotFrom(knots_.back(), alpha);
        if (!next) {
            return {Reach::End::Failure, low};
        }
        latest = *next;
        if (const auto negative = firstNegative(knots_.back(), latest)) {
            j = *negative;
            beyond = latest;
        } else if (std::abs(latest.x[j]) <= 0.02 * latest.noise[j] && latest.tangent[j] < 0) {
            knots_.push_back(latest);
            break;
        } else if (latest.x[j] < 0 && latest.tangent[j] < 0) {
            beyond = latest;
        } else {
            knots_.push_back(latest);
        }
    }
    return {Reach::End::Wall, knots_.back().alpha, j};
}

ConstraintCurve::Reach ConstraintCurve::explore(const Objective& f, double limit,
                                                const Cancelled& cancelled) {
    constexpr int stridesPastTheTurn = 2;
    const double size = std::max(knots_.front().x.head(n_).lpNorm<Eigen::Infinity>(), 0.1) /
                        change_.head(n_).lpNorm<Eigen::Infinity>();
    double stride = 0.05 * size;
    bool grows = true;
    for (int stridesLeft = 200; stridesLeft > 0 && !cancelled(); --stridesLeft) {
        const Knot& last = knots_.back();
        const double alpha = std::min(last.alpha + stride, limit);
        auto next = knotFrom(last, alpha);
        if (next && firstNegative(last, *next)) {
            return closeInOnWall(std::move(*next));
        }
        if (!next || (mayHideWall(last, *next) && alpha - last.alpha > 1e-9 * size)) {
            stride = (alpha - last.alpha) / 2;
            grows = false;
            if (!next && stride < std::max(last.alpha / 64, 1e-15 * size)) {
                // A slack that overflows has not come to an end.
                return {isStraight_ && last.x.maxCoeff() > 1e200 ? Reach::End::Endless : Reach::End::Failure,
                        last.alpha};
            }
            continue;
        }
        const Eigen::VectorXd user = next->x.head(n_);
        if (!isStraight_ && !(f.gradient(user).dot(next->tangent.head(n_)) < 0)) {
            stridesLeft = std::min(stridesLeft, stridesPastTheTurn + 1);
        }
        knots_.push_back(std::move(*next));
        if (alpha == limit || (alpha > 1e15 * size && !std::isfinite(limit))) {
            return {alpha == limit ? Reach::End::Limit : Reach::End::Endless, alpha};
        }
        stride *= std::exchange(grows, true) ? 2 : 1;
    }
    return {Reach::End::Horizon, knots_.back().alpha};
}

} // namespace zigzag::reduced_gradient
