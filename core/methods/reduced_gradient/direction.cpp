#include "core/methods/reduced_gradient/direction.h"

#include "core/math/scaled_number.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"
#include "core/numerics/decompositions.h"

#include <algorithm>

namespace zigzag::reduced_gradient {
namespace {

/// Where the rows are badly scaled, CG can creep along for thousands of steps. After far more than any
/// calculation by hand, it is restarted at intervals on one face, and then preconditioned.
constexpr Index crawlingSteps = 50;
constexpr Index stepsBeforeRescaling = 100;

bool isMoving(const Number& change) {
    return !change.isZero();
}

Vector onlyEntry(const Vector& v, Index kept) {
    Vector result = Vector::Constant(v.size(), zeroLike(v[kept]));
    result[kept] = v[kept];
    return result;
}

/// Ties: the first.
Index largestEntry(const Vector& v) {
    Index largest = 0;
    for (Index i = 1; i < v.size(); ++i) {
        if (isClearlyLess(abs(v[largest]), abs(v[i]))) {
            largest = i;
        }
    }
    return largest;
}

} // namespace

Vector wolfeChange(const StandardForm& form, const Vector& x, const BasisState& state) {
    Vector change = -state.reducedGradient;
    for (Index i = 0; i < change.size(); ++i) {
        const Index j = state.nonBasic[i];
        if (form.nonNegative[j] && x[j].isZero() && change[i].sign() < 0) {
            change[i] = zeroLike(x[j]);
        }
    }
    return change;
}

ReducedDirection::Choice ReducedDirection::choose(const Vector& x, const BasisState& state,
                                                  PivotRule pivotRule) {
    Vector wolfe = wolfeChange(form_, x, state);
    if (purpose_ == Purpose::FindTarget && pivotRule == PivotRule::Usual) {
        wolfe = keptToFace(x, state, wolfe);
    }
    Choice choice{wolfe};
    if (rule_ == DirectionRule::Conjugate) {
        choice = conjugate(x, state, wolfe, pivotRule);
    } else if (rule_ != DirectionRule::Wolfe) {
        choice.change = mcCormick(x, state, wolfe);
    }
    if (pivotRule == PivotRule::Bland) {
        const Index first = std::find_if(wolfe.begin(), wolfe.end(), isMoving) - wolfe.begin();
        choice.change = onlyEntry(choice.change, first);
        choice.only = state.nonBasic[first];
    } else if (rule_ == DirectionRule::ConvexSimplex) {
        choice.change = onlyEntry(choice.change, largestEntry(choice.change));
    }
    if (memory_) {
        memory_->change = choice.change;
    }
    return choice;
}

/// Leaving walls at every chance is what makes the textbook rules zigzag between them. An active-set method
/// stays on its face until little is left to gain there, and then leaves one wall.
Vector ReducedDirection::keptToFace(const Vector& x, const BasisState& state, const Vector& wolfe) const {
    Vector within = wolfe;
    for (Index i = 0; i < wolfe.size(); ++i) {
        if (const Index j = state.nonBasic[i]; form_.nonNegative[j] && x[j].isZero()) {
            within[i] = zeroLike(x[j]);
        }
    }
    const Vector leaving = wolfe - within;
    const Index best = largestEntry(leaving);
    if (norm(within) <= 0.2 * leaving[best].toDouble()) {
        within[best] = leaving[best];
    }
    return within;
}

Vector ReducedDirection::mcCormick(const Vector& x, const BasisState& state, Vector wolfe) const {
    for (Index i = 0; i < wolfe.size(); ++i) {
        // Δx_j = −x_j r_j where r_j > 0
        if (const Index j = state.nonBasic[i]; form_.nonNegative[j] && wolfe[i].sign() < 0) {
            wolfe[i] *= x[j];
        }
    }
    return wolfe;
}

/// (ZᵀZ)⁻¹ times Wolfe's Δx_N, where the columns of Z are the edges of its moving variables in the user's
/// variables. That is the projection of −∇f, which depends neither on the basis nor on the scale of the rows.
Vector ReducedDirection::rescaled(const Vector& x, const BasisState& state, Vector wolfe) const {
    const Index n = form_.userVariables;
    const Index userRows = std::lower_bound(state.basic.begin(), state.basic.end(), n) - state.basic.begin();
    const auto isAtZero = [&](Index i) {
        return form_.nonNegative[state.nonBasic[i]] && x[state.nonBasic[i]].isZero();
    };
    std::vector<Index> moving;
    for (Index i = 0; i < wolfe.size(); ++i) {
        if (!isAtZero(i) || isMoving(wolfe[i])) {
            moving.push_back(i);
        }
    }
    const Eigen::MatrixXd edges = toDoubles(Matrix(state.tableau->topRows(userRows)));
    Eigen::MatrixXd metric = restrictedTo(edges, Eigen::MatrixXd::Identity(userRows, userRows));
    for (Index i = 0; i < wolfe.size() && state.nonBasic[i] < n; ++i) {
        metric(i, i) += 1;
    }
    const Eigen::VectorXd downhill = toDoubles(wolfe);
    while (const auto part = solvePositiveDefinite(metric(moving, moving), downhill(moving))) {
        Eigen::VectorXd change = Eigen::VectorXd::Zero(wolfe.size());
        change(moving) = *part;
        if (std::erase_if(moving, [&](Index i) { return isAtZero(i) && change[i] < 0; }) == 0) {
            return change.isZero(0) ? wolfe : inexactVector(change);
        }
    }
    return wolfe;
}

ReducedDirection::Choice ReducedDirection::conjugate(const Vector& x, const BasisState& state,
                                                     const Vector& wolfe, PivotRule pivotRule) {
    std::vector<bool> atZero(x.size());
    for (Index j = 0; j < x.size(); ++j) {
        atZero[j] = form_.nonNegative[j] && x[j].isZero();
    }
    const bool rescales = ++steps_ > stepsBeforeRescaling && pivotRule == PivotRule::Usual;
    Choice choice{.change = rescales ? rescaled(x, state, wolfe) : wolfe, .isRescaled = rescales};
    const Vector z = choice.change;
    bool leavesZero = false;
    for (Index i = 0; i < wolfe.size(); ++i) {
        leavesZero = leavesZero || (atZero[state.nonBasic[i]] && !z[i].isZero());
    }
    const bool newFace = !memory_ || pivotRule == PivotRule::Bland || leavesZero ||
                         memory_->basic != state.basic || memory_->atZero != atZero ||
                         rescales != (memory_->rescaled.size() > 0);
    stepsOnFace_ = newFace ? 0 : stepsOnFace_ + 1;
    const Index moving = std::count_if(z.begin(), z.end(), isMoving);
    const bool crawls = stepsOnFace_ >= crawlingSteps && stepsOnFace_ % (3 * moving) == 0;
    if (memory_ && (newFace || crawls)) {
        const Number zero = zeroLike(x[0]);
        choice.beta = Beta{zero, zero, dot(memory_->wolfe, memory_->wolfe), true};
    } else if (memory_ && rescales) {
        const Number numerator = dot(z, wolfe - memory_->wolfe);
        const Number denominator = dot(memory_->rescaled, memory_->wolfe);
        const Number beta = std::max(numerator / denominator, Number(0.0));
        const Vector change = along(z, beta, memory_->change);
        const bool descends = dot(change, wolfe).sign() > 0 && isFinite(change);
        choice.beta = Beta{descends ? beta : Number(0.0), numerator, denominator, !descends};
        choice.change = descends ? change : z;
    } else if (memory_) {
        choice.beta = polakRibiere(wolfe, memory_->wolfe);
        choice.change = conjugateOrRestart(wolfe, *choice.beta, memory_->change);
    }
    memory_ = Memory{state.basic, std::move(atZero), wolfe, {}, rescales ? z : Vector()};
    return choice;
}

} // namespace zigzag::reduced_gradient
