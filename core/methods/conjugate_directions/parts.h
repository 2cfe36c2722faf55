#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/working_context.h"

namespace zigzag::conjugate_directions {

extern const Setting givenDirections;

/// The detail of a step: how its direction was made conjugate to the earlier ones of its sweep.
struct GramSchmidt {
    Vector given;       ///< u_k, the user's direction.
    Vector projections; ///< u_kᵀAd_j / d_jᵀAd_j for j < k.

    std::size_t vectorBytes() const { return bytesOf(given) + bytesOf(projections); }
};

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);

} // namespace zigzag::conjugate_directions
