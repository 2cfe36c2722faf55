#pragma once

#include "core/working/working_context.h"

namespace zigzag {

/// The detail of a step whose direction is r + βd, with β = numerator / denominator unless that was clamped
/// at 0 or the method restarted.
struct Beta {
    Number value;
    Number numerator;
    Number denominator;
    bool restarted = false;
};

/// β = max(0, rᵀ(r − r_old) / r_oldᵀr_old).
Beta polakRibiere(const Vector& residual, const Vector& oldResidual);
/// r + βd, or r itself if that would not lead downhill. Then β becomes 0 and is marked as a restart.
Vector conjugateOrRestart(const Vector& residual, Beta& beta, const Vector& oldDirection);

/// β_k, which weighs d_k in d_{k+1}. Null where no such step follows.
const Beta* betaOf(const Run& run, int k);
extern const Quantity betaQuantity;

/// The working of β_{k−1} as `quotient`, which is clamped at 0 if `clamped`.
Passage weight(const WorkingContext& context, int k, Formula quotient, bool clamped);

} // namespace zigzag
