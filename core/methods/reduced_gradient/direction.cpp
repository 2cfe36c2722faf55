#include "core/methods/reduced_gradient/direction.h"

#include "core/methods/reduced_gradient/tableau_algebra.h"

#include <algorithm>

namespace zigzag::reduced_gradient {
namespace {

/// On a badly scaled face, CG that is never restarted can creep along for thousands of steps. After this
/// many, which is more than any calculation by hand, it is restarted at intervals.
constexpr Index crawlingSteps = 50;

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

ReducedDirection::Choice ReducedDirection::choose(const Vector& x, const BasisState& state, bool blandsRule) {
    Vector wolfe = wolfeChange(form_, x, state);
    if (purpose_ == Purpose::FindTarget && !blandsRule) {
        wolfe = keptToFace(x, state, wolfe);
    }
    Choice choice{wolfe};
    if (rule_ == DirectionRule::Conjugate) {
        choice = conjugate(x, state, wolfe, blandsRule);
    } else if (rule_ != DirectionRule::Wolfe) {
        choice.change = mcCormick(x, state, wolfe);
    }
    if (blandsRule) {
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

ReducedDirection::Choice ReducedDirection::conjugate(const Vector& x, const BasisState& state,
                                                     const Vector& wolfe, bool blandsRule) {
    std::vector<bool> atZero(x.size());
    for (Index j = 0; j < x.size(); ++j) {
        atZero[j] = form_.nonNegative[j] && x[j].isZero();
    }
    bool leavesZero = false;
    for (Index i = 0; i < wolfe.size(); ++i) {
        leavesZero = leavesZero || (atZero[state.nonBasic[i]] && !wolfe[i].isZero());
    }
    Choice choice{wolfe};
    const bool newFace =
        !memory_ || blandsRule || leavesZero || memory_->basic != state.basic || memory_->atZero != atZero;
    stepsOnFace_ = newFace ? 0 : stepsOnFace_ + 1;
    const Index moving = std::count_if(wolfe.begin(), wolfe.end(), isMoving);
    const bool crawls = stepsOnFace_ >= crawlingSteps && stepsOnFace_ % (3 * moving) == 0;
    if (memory_ && (newFace || crawls)) {
        const Number zero = zeroLike(x[0]);
        choice.beta = Beta{zero, zero, dot(memory_->wolfe, memory_->wolfe), true};
    } else if (memory_) {
        choice.beta = polakRibiere(wolfe, memory_->wolfe);
        choice.change = conjugateOrRestart(wolfe, *choice.beta, memory_->change);
    }
    memory_ = Memory{state.basic, std::move(atZero), wolfe};
    return choice;
}

} // namespace zigzag::reduced_gradient
