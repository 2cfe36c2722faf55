#pragma once

#include "core/methods/engine/stepper.h"
#include "core/region/pivot_rule.h"
#include "core/run/record_size.h"
#include "core/working/working_context.h"

namespace zigzag::reduced_gradient {

enum class DirectionRule { Wolfe, McCormick, ConvexSimplex, Conjugate };
enum class BasisRule { WhenBlocked, Largest };
extern const Setting directionRule, basisRule, firstBasis;

/// The detail of a step.
struct Change {
    Vector ofAll; ///< Δx over all variables of the standard form.
    /// Bland's in a sequence of zero-length steps, so that only one variable moved.
    PivotRule pivotRule = PivotRule::Usual;

    bool isRescaled = false; ///< Δx_N has been measured in the user's variables, to end a crawl.

    std::size_t vectorBytes() const { return bytesOf(ofAll); }
};

/// The detail of a step on curved constraints, unless its length is zero from the outset.
struct CurvedStep {
    bool bends = true;
    bool wayBackFails = false; ///< Just beyond its end.
};

inline bool bends(const Step& step) {
    const auto* curved = step.details.find<CurvedStep>();
    return curved != nullptr && curved->bends;
}

/// The detail of a step, or of a run at its start, after which A_B was close to singular.
struct NearSingular {
    BasisChange change; ///< The first that put this right.
    Number entry;       ///< Theirs in A_B⁻¹A_N.
    int limit = 0;
};

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Working preparation(const WorkingContext& context);
Figure figure(const FigureRequest& request);

} // namespace zigzag::reduced_gradient
