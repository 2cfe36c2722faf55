#include "core/methods/common/beta.h"
#include "core/methods/conjugate_gradient/parts.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/large/any_size.h"

namespace zigzag::conjugate_gradient {
namespace {

Beta quotient(const ScaledNumber& delta, const ScaledNumber& oldDelta) {
    return {delta / oldDelta, delta.value(), oldDelta.value()};
}

/// Hestenes and Stiefel (1952); Nocedal and Wright, algorithms 5.2 and 5.3.
template <typename Base>
class LinearRule : public Base {
    using Base::preconditioned, Base::residualDot, Base::renew, Base::timesA, Base::exactLength,
        Base::moveAlong;

public:
    using Base::Base;

    Attempt step() override {
        const auto& z = preconditioned();          // z = r, or M⁻¹r
        const ScaledNumber delta = residualDot(z); // δ = rᵀz
        if (d.size() == 0) {
            d = Base::asDirection(z);
        } else {
            renew(d, z, beta(delta)); // d = z + βd
        }
        const auto h = timesA(d);                      // h = Ad
        const Number alpha = exactLength(d, delta, h); // α = δ / dᵀh
        oldDelta = delta;
        return moveAlong(d, alpha, h); // x ← x + αd, r ← r − αh
    }

private:
    /// β = δ / δ_old. The old direction is of no use once the recurrence has lost the true residual.
    Number beta(const ScaledNumber& delta) {
        const Beta weight = Base::recurrenceWasLost()
                                ? Beta{Number(0.0), delta.value(), oldDelta.value(), true}
                                : quotient(delta, oldDelta);
        Base::record(weight);
        return weight.value;
    }

    typename Base::Column d; ///< Empty before the first step.
    ScaledNumber oldDelta;
};

/// Fletcher and Reeves (1964), Polak and Ribière (1969); Nocedal and Wright, algorithm 5.4.
class NonlinearRule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        if (d.size() == 0) {
            d = r();
        } else {
            Beta beta = settings().choice<BetaRule>(betaRule) == BetaRule::PolakRibiere
                            ? polakRibiere(r(), oldR)
                            : quotient(scaledDot(r(), r()), scaledDot(oldR, oldR));
            d = conjugateOrRestart(r(), beta, d); // d = r + βd
            record(beta);
        }
        oldR = r();
        return moveAlong(d, stepLength(d));
    }

private:
    Vector d; ///< Empty before the first step.
    Vector oldR;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    if (task.problem.objective.quadratic()) {
        return startAtAnySize<LinearRule>(task);
    }
    return std::make_unique<NonlinearRule>(task);
}

} // namespace zigzag::conjugate_gradient
