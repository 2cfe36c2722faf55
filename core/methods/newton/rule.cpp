#include "core/math/spectrum.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/newton/parts.h"

#include <cmath>

namespace zigzag::newton {
namespace {

/// The first τ of 0, 1, 2, 4, … that makes H + τI positive definite.
Number shiftFor(const Matrix& h) {
    if (isPositiveDefinite(h)) {
        return 0;
    }
    // No τ below −λ_min will do, so the doubling may begin just short of that.
    const double least = -spectrumOf(symmetricPart(h), 0).values[0].toDouble();
    Number tau = pow(Number(2), least > 4 && std::isfinite(least) ? std::ilogb(least) - 1 : 0);
    while (tau.isFinite() && !isPositiveDefinite(shifted(h, tau))) {
        tau *= 2;
    }
    return tau;
}

/// Nocedal and Wright, section 3.3; with a line search, algorithms 3.2 and 3.3.
class Rule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        const Matrix h = hessian();
        const Number tau = searches() ? shiftFor(h) : 0;
        const Vector d = solved(shifted(h, tau), r()); // (H + τI)d = −g
        record(System{h, tau});
        return moveAlong(d, stepLength(d));
    }
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::newton
