#include "core/methods/common/beta.h"

#include "core/math/scaled_number.h"

namespace zigzag {

using namespace formula;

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

const Beta* betaOf(const Run& run, int k) {
    return run.detailOfStep<Beta>(k + 1);
}

const Quantity betaQuantity{
    .key = "beta",
    .symbol = "β",
    .meaning = PHRASE("Quantities", "The weight of this direction in the next one"),
    .valueAt =
        [](const Run& run, int k) {
            const Beta* beta = betaOf(run, k);
            return beta != nullptr ? std::optional<QuantityValue>(beta->value) : std::nullopt;
        },
};

Passage weight(const WorkingContext& context, int k, Formula quotient, bool clamped) {
    const Beta& beta = *betaOf(context.run, k - 1);
    Passage lines = passage(PHRASE("Working", "Weight of the last direction"), Phase::Direction);
    if (beta.restarted) {
        lines.add(equation({indexed("β", k - 1), value(0)}));
        lines.say(PHRASE("Working", "The method restarts, and forgets the last direction."));
        return lines;
    }
    const auto bounded = [clamped](Formula inside) {
        return clamped ? applied(upright("max"), list({value(0), std::move(inside)})) : std::move(inside);
    };
    lines.add(evaluation({indexed("β", k - 1), bounded(std::move(quotient)),
                          bounded(value(beta.numerator) / value(beta.denominator))},
                         beta.value));
    return lines;
}

} // namespace zigzag
