#pragma once

#include "core/methods/engine/stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::adaptive {

enum class Kind { AdaGrad, RmsProp, Adam };

extern const Setting decay;

/// The detail of a step: d = −mean / (√square + ε), entry by entry.
struct Moments {
    Vector m; ///< Only Adam has it.
    Vector v;
    Vector mean;   ///< g, or Adam's m̂.
    Vector square; ///< v, or Adam's v̂.

    std::size_t vectorBytes() const { return 4 * bytesOf(v); }
    /// √square + ε, by which entry i is divided.
    Number divisor(Index i) const { return sqrt(square[i]) + Number(1) / 100'000'000; }
};

inline Kind kindOf(const Run& run) {
    return *run.details.find<Kind>();
}

inline const Moments& momentsOf(const Run& run, int k) {
    return *run.steps[k].details.find<Moments>();
}

std::unique_ptr<Stepper> start(const Task& task, Kind kind);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);

} // namespace zigzag::adaptive
