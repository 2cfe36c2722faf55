#include "core/math/vector_of.h"
#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag {
namespace {

class ConjugateGradient final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override { return isQuadratic() ? linearStep() : nonlinearStep(); }

    bool refreshResidual() override {
        const Vector recurred = residual();
        if (!UnconstrainedStepper::refreshResidual()) {
            return false;
        }
        // The old direction is conjugate to nothing of use once the recurrence has lost the true residual.
        restart_ = norm(recurred - residual()) > 0.1 * norm(residual());
        return true;
    }

private:
    Attempt linearStep() {
        ConjugateGradientWork work{isPreconditioned() ? preconditioned() : Vector()};
        const Vector& z = isPreconditioned() ? work.preconditioned : residual();
        if (!isFinite(z)) {
            return Outcome{StopReason::ZeroDenominator};
        }
        const ScaledNumber delta = scaledDot(residual(), z);
        std::optional<Beta> beta;
        if (direction_.size() == 0) {
            direction_ = z;
        } else {
            // β = δ_new / δ, d ← z + βd
            beta = Beta{restart_ ? Number(0.0) : delta / delta_, delta.value(), delta_.value(), restart_};
            direction_ = allExactOrAllInexact(along(z, beta->value, direction_));
        }
        if (delta.sign() == 0) {
            return Outcome{StopReason::ZeroDenominator, direction_};
        }
        delta_ = delta;
        restart_ = false;
        return moveExactly({{.direction = copyOf(direction_), .work = std::move(work)}, beta}, delta,
                           bend(direction_), Residual::ByRecurrence);
    }

    Attempt nonlinearStep() {
        const ScaledNumber delta = scaledDot(residual(), residual());
        std::optional<Beta> beta;
        if (direction_.size() == 0) {
            direction_ = residual();
        } else {
            beta = settings().beta == BetaRule::PolakRibiere
                       ? polakRibiere(residual(), oldResidual_)
                       : Beta{delta / delta_, delta.value(), delta_.value()};
            direction_ = conjugateOrRestart(residual(), *beta, direction_);
        }
        delta_ = delta;
        oldResidual_ = residual();
        return moveByLineSearch({{.direction = direction_, .work = ConjugateGradientWork{}}, beta});
    }

    Vector direction_; ///< Empty before the first step.
    ScaledNumber delta_;
    Vector oldResidual_;
    bool restart_ = false;
};

} // namespace

std::unique_ptr<Stepper> conjugateGradient(const Task& task) {
    return std::make_unique<ConjugateGradient>(task);
}

} // namespace zigzag
