#include "core/methods/reduced_gradient/tableau_algebra.h"

#include "core/methods/engine/blocked_search.h"
#include "core/region/walls.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zigzag::reduced_gradient {
namespace {

double sizeOf(const Number& number) {
    return std::abs(number.toDouble());
}

Number withoutNoise(const Number& sum, double noise) {
    return !sum.isExact() && sizeOf(sum) <= noise ? Number(0.0) : sum;
}

} // namespace

std::vector<Index> byRoom(const StandardForm& form, const Vector& x) {
    std::vector<Index> order(x.size());
    std::iota(order.begin(), order.end(), 0);
    const auto bound =
        std::stable_partition(order.begin(), order.end(), [&](Index j) { return !form.nonNegative[j]; });
    std::stable_sort(bound, order.end(), [&](Index i, Index j) { return x[i] > x[j]; });
    for (auto first = bound; first != order.end();) {
        const auto last =
            std::find_if(first + 1, order.end(), [&](Index j) { return isClearlyLess(x[j], x[*first]); });
        std::sort(first, last);
        first = last;
    }
    return order;
}

Vector reduce(const Basis& basis, const Vector& gradient, const Eigen::VectorXd& noise,
              const Cancelled& cancelled) {
    const Matrix& tableau = *basis.tableau();
    const Index n = gradient.size();
    Vector reduced(tableau.cols());
    for (Index column = 0; column < tableau.cols() && !cancelled(); ++column) {
        const Index j = basis.nonBasic()[column];
        Number sum = j < n ? gradient[j] : zeroLike(gradient[0]);
        double sumNoise = j < n ? noise[j] : 0;
        // The basic slacks come last, and f does not depend on them.
        for (Index row = 0; row < tableau.rows() && basis.basic()[row] < n; ++row) {
            const Index i = basis.basic()[row];
            const Number term = gradient[i] * tableau(row, column);
            sum -= term;
            sumNoise += tableauNoise * sizeOf(term) + noise[i] * sizeOf(tableau(row, column));
        }
        reduced[column] = withoutNoise(sum, sumNoise);
    }
    return reduced;
}

Vector completeChange(const Basis& basis, const Vector& nonBasicChange, const Cancelled& cancelled) {
    const Matrix& tableau = *basis.tableau();
    Vector change(tableau.rows() + tableau.cols());
    Vector sums(tableau.rows());
    Eigen::VectorXd sizes = Eigen::VectorXd::Zero(tableau.rows());
    for (Index column = 0; column < tableau.cols() && !cancelled(); ++column) {
        change[basis.nonBasic()[column]] = nonBasicChange[column];
        for (Index row = 0; row < tableau.rows() && !nonBasicChange[column].isZero(); ++row) {
            const Number term = tableau(row, column) * nonBasicChange[column];
            sums[row] -= term;
            sizes[row] += sizeOf(term);
        }
    }
    for (Index row = 0; row < tableau.rows(); ++row) {
        change[basis.basic()[row]] = withoutNoise(sums[row], tableauNoise * sizes[row]);
    }
    return allExactOrAllInexact(std::move(change));
}

RatioTest testRatios(const StandardForm& form, const Vector& x, const Vector& change) {
    std::vector<Ratio> ratios;
    for (Index j = 0; j < x.size(); ++j) {
        if (form.nonNegative[j] && change[j].sign() < 0) {
            ratios.push_back({j, x[j] / -change[j]});
        }
    }
    return leastOf(std::move(ratios));
}

Vector landing(const StandardForm& form, const Vector& x, const Number& alpha, const Vector& change) {
    Vector next = allExactOrAllInexact(along(x, alpha, change));
    if (isExact(next)) {
        return next;
    }
    // A small variable carries the rounding of the large ones that it was worked out from, so its ratio can
    // miss a tie by more than the tie's width.
    const double noise = 4 * roundingNoise * norm(x.head(form.userVariables));
    for (Index j = 0; j < x.size(); ++j) {
        const double before = x[j].toDouble();
        if (form.nonNegative[j] &&
            next[j].toDouble() <= std::max(tieWidth * before, std::min(1e-8 * before, noise))) {
            next[j] = Number(0.0);
        }
    }
    return next;
}

std::optional<NearSingular> nearSingularity(const StandardForm& form, const Basis& basis, const Vector& x,
                                            int limit) {
    const Matrix& tableau = *basis.tableau();
    std::optional<NearSingular> worst;
    for (Index row = 0; row < tableau.rows() && basis.basic()[row] < form.userVariables; ++row) {
        for (Index column = 0; column < tableau.cols(); ++column) {
            const Index j = basis.nonBasic()[column];
            const bool hasRoom = !form.nonNegative[j] || x[j].sign() > 0;
            if (hasRoom && isClearlyLess(worst ? abs(worst->entry) : limit, abs(tableau(row, column)))) {
                worst = {{basis.basic()[row], j}, tableau(row, column), limit};
            }
        }
    }
    return worst;
}

std::optional<Vector> drift(const StandardForm& form, const Vector& x, double tolerance) {
    if (isExact(x)) {
        return std::nullopt;
    }
    const Eigen::VectorXd values = toDoubles(x);
    const double userSize = values.head(form.userVariables).lpNorm<Eigen::Infinity>();
    Eigen::VectorXd miss = toDoubles(form.b);
    Eigen::VectorXd sizes = miss.cwiseAbs();
    for (Index row = 0; row < form.rows(); ++row) {
        if (const auto slack = form.slackVariable[form.constraintOfRow[row]]) {
            miss[row] -= form.a(row, *slack).toDouble() * values[*slack];
        }
    }
    for (Index j = 0; j < form.userVariables; ++j) {
        for (Index row = 0; row < form.rows(); ++row) {
            miss[row] -= form.a(row, j).toDouble() * values[j];
            sizes[row] += sizeOf(form.a(row, j)) * userSize;
        }
    }
    if ((miss.array().abs() <= tolerance * sizes.array()).all()) {
        return std::nullopt;
    }
    return inexactVector(miss);
}

Vector corrected(const StandardForm& form, const Basis& basis, Vector x, const Vector& drift) {
    const Vector correction = basis.solve(drift);
    for (Index row = 0; row < correction.size(); ++row) {
        // A variable on its bound stays there, and none crosses it.
        const Index j = basis.basic()[row];
        const Number value = x[j] + correction[row];
        x[j] = form.nonNegative[j] && (x[j].isZero() || value.sign() < 0) ? Number(0.0) : value;
    }
    return x;
}

std::vector<ActiveConstraint> activeConstraints(const Problem& problem, const StandardForm& form,
                                                const Basis& basis, const Vector& x,
                                                const BasisState& state) {
    std::vector<ActiveConstraint> active;
    for (const Wall& wall : wallsOf(problem)) {
        Number multiplier = zeroLike(x[0]);
        if (const auto variable = variableOn(wall.id, form)) {
            if (!x[*variable].isZero()) {
                continue;
            }
            if (!basis.isBasic(*variable)) {
                // It is r_j, which a run that stopped within its tolerance may leave a little below 0.
                const auto place = std::lower_bound(state.nonBasic.begin(), state.nonBasic.end(), *variable);
                multiplier = std::max(multiplier, state.reducedGradient[place - state.nonBasic.begin()]);
            }
        } else {
            const auto row =
                std::find(form.constraintOfRow.begin(), form.constraintOfRow.end(), wall.id.index);
            if (row != form.constraintOfRow.end()) {
                multiplier -= basis.price(row - form.constraintOfRow.begin(), state.gradient);
            }
        }
        active.push_back({wall.id, wall.normalAt(x.head(form.userVariables)), multiplier});
    }
    return active;
}

} // namespace zigzag::reduced_gradient
