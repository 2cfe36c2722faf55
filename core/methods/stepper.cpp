#include "core/methods/stepper.h"

namespace zigzag {

Beta polakRibiere(const Vector& residual, const Vector& oldResidual) {
    const Wide numerator = wideDot(residual, residual - oldResidual);
    const Wide denominator = wideDot(oldResidual, oldResidual);
    const Number quotient = numerator / denominator;
    return {quotient.sign() < 0 ? zeroLike(quotient) : quotient, numerator.value(), denominator.value()};
}

Vector conjugateOrRestart(const Vector& residual, Beta& beta, const Vector& oldDirection) {
    Vector direction = along(residual, beta.value, oldDirection);
    if (isFinite(direction) && wideDot(residual, direction).sign() > 0) {
        return direction;
    }
    beta.value = zeroLike(beta.value);
    beta.restarted = true;
    return residual;
}

} // namespace zigzag
