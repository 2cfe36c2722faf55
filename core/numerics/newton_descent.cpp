#include "core/numerics/newton_descent.h"

#include "core/math/scaled_number.h"
#include "core/math/spectrum.h"
#include "core/numerics/decompositions.h"
#include "core/numerics/first_minimiser.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// What the quadratic model at a point suggests.
struct Suggestion {
    VectorXd step;
    bool isNewtons = false;           ///< The Hessian is positive definite, and has been left as it is.
    std::optional<VectorXd> downBend; ///< A direction of negative curvature.
};

/// Newton's step with the sizes of the eigenvalues: Nocedal and Wright, section 3.4.
Suggestion suggest(const MatrixXd& h, const VectorXd& g, const VectorXd& gradientSizes) {
    if (auto step = solvePositiveDefinite(h, -g)) {
        return {std::move(*step), true};
    }
    const VectorXd rows = h.cwiseAbs().rowwise().maxCoeff();
    const double fallback = rows.maxCoeff() > 0 ? rows.maxCoeff() : 1;
    const VectorXd scale =
        rows.unaryExpr([&](double size) { return 1 / std::sqrt(size > 1e-30 * fallback ? size : fallback); });
    const Spectrum spectrum = spectrumOf(inexactMatrix(scale.asDiagonal() * h * scale.asDiagonal()), 0);
    const VectorXd scaled = scale.cwiseProduct(g);
    Suggestion suggestion{VectorXd::Zero(g.size())};
    for (Index i = 0; i < g.size(); ++i) {
        const VectorXd v = scale.cwiseProduct(spectrum.vectors.col(i));
        const double curvature = std::abs(spectrum.values[i].toDouble());
        const double slope = v.dot(g);
        // Along a valley that is level, rounding alone must not set the point off.
        if (curvature > 1e-13 ||
            std::abs(slope) > 1e-13 * scaled.norm() + 4 * roundingNoise * v.cwiseAbs().dot(gradientSizes)) {
            suggestion.step -= v * (slope / std::max(curvature, 1e-13));
        }
    }
    if (spectrum.values[0].toDouble() < -1e-9) {
        suggestion.downBend = scale.cwiseProduct(spectrum.vectors.col(0));
    }
    return suggestion;
}

class NewtonDescent {
public:
    NewtonDescent(const SmoothFunction& f, VectorXd x, const Cancelled& cancelled,
                  const std::optional<MatrixXd>& directions)
        : f_(f), cancelled_(cancelled), directions_(directions), x_(std::move(x)), here_(evaluate(x_)),
          firstSize_(x_.lpNorm<Eigen::Infinity>()) {}

    Descent run() && {
        constexpr int mostSteps = 150;
        End end = here_.isDefined() ? End::Unfinished : End::Edge;
        if (end == End::Unfinished && directions_ && directions_->cols() == 0) {
            end = End::Minimiser;
        }
        for (int step = 0; step < mostSteps && end == End::Unfinished && !cancelled_(); ++step) {
            end = hasRunOff(1e20) ? End::RunsOff : advance();
        }
        return {std::move(x_), end == End::Unfinished && hasRunOff(1e4) ? End::RunsOff : end, cost_};
    }

private:
    using End = Descent::End;

    bool hasRunOff(double factor) const { return x_.lpNorm<Eigen::Infinity>() > factor * (1 + firstSize_); }
    double valueNoise() const { return 2 * roundingNoise * here_.size; }

    SmoothFunction::Local evaluate(const VectorXd& x) {
        cost_ += {.values = 1, .gradients = 1};
        return f_.at(x);
    }

    Suggestion suggestion() {
        ++cost_.hessians;
        const MatrixXd h =
            f_.hessian(x_).unaryExpr([](double entry) { return std::isfinite(entry) ? entry : 0.0; });
        if (!directions_) {
            return suggest(h, here_.gradient, here_.gradientSizes);
        }
        const MatrixXd& z = *directions_;
        Suggestion within = suggest(restrictedTo(z, h), z.transpose().lazyProduct(here_.gradient),
                                    z.cwiseAbs().transpose().lazyProduct(here_.gradientSizes));
        within.step = z.lazyProduct(within.step).eval();
        if (within.downBend) {
            within.downBend = z.lazyProduct(*within.downBend).eval();
        }
        return within;
    }

    End advance() {
        const Suggestion next = suggestion();
        const VectorXd& p = next.step;
        const double fall = -here_.gradient.dot(p) / 2;
        if (!std::isfinite(fall)) {
            return End::RunsOff;
        }
        // Once the values can no longer tell, the steps go on for as long as they shrink.
        const bool isPolishing = fall <= valueNoise();
        const double length = p.lpNorm<Eigen::Infinity>();
        strikes_ += isPolishing && length > 0.7 * lastLength_ ? 1 : 0;
        lastLength_ = length;
        const bool isAtRest =
            (p.array().abs() <= roundingNoise / 8 * x_.array().abs() + 1e-22 * firstSize_).all();
        if (isPolishing && next.downBend && leaveSaddle(*next.downBend)) {
            strikes_ = 0;
            return End::Unfinished;
        }
        if (isAtRest || strikes_ > 2 || !(fall > 0)) {
            return End::Minimiser;
        }
        if (next.isNewtons) {
            SmoothFunction::Local there = evaluate(x_ + p);
            if (there.isDefined() &&
                std::abs(here_.value - there.value - fall) <= 0.1 * fall + 2 * valueNoise()) {
                x_ += p;
                here_ = std::move(there);
                return End::Unfinished;
            }
        }
        return search(p);
    }

    End search(const VectorXd& p) {
        const double length = p.lpNorm<Eigen::Infinity>();
        const VectorXd u = p / length;
        const double size = x_.lpNorm<Eigen::Infinity>();
        const auto sample = [&](double t) {
            const SmoothFunction::Local there = evaluate(x_ + t * u);
            return PathSample{t, there.value, there.gradient.dot(u),
                              roundingNoise / 8 * there.gradientSizes.dot(u.cwiseAbs())};
        };
        const LineResult line = firstMinimiser(
            {sample, size, std::max(grainOf(x_, u), 1e-18 * std::min(length, size))},
            {0, here_.value, here_.gradient.dot(u)}, std::min(length / 2, 0.05 * std::max(size, 1e-2)),
            std::numeric_limits<double>::infinity(), cancelled_);
        // At the edge of the domain, another direction may yet lead to a minimiser.
        constexpr int mostEdges = 40;
        if (line.end != LineEnd::Minimiser && (line.end != LineEnd::Edge || ++edges_ > mostEdges)) {
            return line.end == LineEnd::Edge ? End::Edge : End::RunsOff;
        }
        const VectorXd x = x_ + (line.end == LineEnd::Edge ? line.alpha / 2 : line.alpha) * u;
        if (x == x_) {
            return line.end == LineEnd::Edge ? End::Edge : End::Minimiser;
        }
        x_ = x;
        here_ = evaluate(x_);
        return here_.isDefined() ? End::Unfinished : End::Edge;
    }

    /// Takes the shortest step along the bend that is plainly downhill.
    bool leaveSaddle(const VectorXd& bend) {
        Index largest = 0;
        bend.cwiseAbs().maxCoeff(&largest);
        const VectorXd u = bend / bend[largest] * std::max(x_.lpNorm<Eigen::Infinity>(), 1e-2);
        for (int power = -7; power < 0; ++power) {
            for (const double side : {1, -1}) {
                const VectorXd x = x_ + side * std::pow(10.0, power) * u;
                if (SmoothFunction::Local there = evaluate(x);
                    there.isDefined() && there.value < here_.value - 100 * valueNoise()) {
                    x_ = x;
                    here_ = std::move(there);
                    return true;
                }
            }
        }
        return false;
    }

    const SmoothFunction& f_;
    const Cancelled& cancelled_;
    const std::optional<MatrixXd>& directions_;
    Cost cost_;
    VectorXd x_;
    SmoothFunction::Local here_;
    double firstSize_;
    double lastLength_ = std::numeric_limits<double>::infinity();
    int strikes_ = 0;
    int edges_ = 0;
};

} // namespace

Descent descend(const SmoothFunction& f, VectorXd x, const Cancelled& cancelled,
                const std::optional<MatrixXd>& directions) {
    return NewtonDescent(f, std::move(x), cancelled, directions).run();
}

} // namespace zigzag
