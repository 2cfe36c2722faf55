#include "core/methods/engine/stepper.h"

namespace zigzag {

Beta polakRibiere(const Vector& residual, const Vector& oldResidual) {
    const ScaledNumber numerator = scaledDot(residual, residual - oldResidual);
    const ScaledNumber denominator = scaledDot(oldResidual, oldResidual);
    const Number quotient = numerator / denominator;
    return {quotient.sign() < 0 ? zeroLike(quotient) : quotient, numerator.value(), denominator.value()};
}

Vector conjugateOrRestart(const Vector& residual, Beta& beta, const Vector& oldDirection) {
    Vector direction = along(residual, beta.value, oldDirection);
    if (isFinite(direction) && scaledDot(residual, direction).sign() > 0) {
        return direction;
    }
    beta.value = zeroLike(beta.value);
    beta.restarted = true;
    return residual;
}

} // namespace zigzag
