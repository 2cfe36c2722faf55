#pragma once

#include "core/methods/common/direct_search_stepper.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::golden_section {

extern const Setting firstInterval;

/// The detail of a point: the interval [a, b] with its inner points.
struct Section {
    Vertex a;
    Vertex left;
    Vertex right;
    Vertex b;
    bool keepsLeft = true; ///< The left inner point is the better one, so that the cut is at the right.

    const Vertex& better() const { return keepsLeft ? left : right; }
    std::size_t vectorBytes() const { return 4 * (sizeof(Vertex) + sizeof(Number)); }
};

/// The detail of a run that had to look for its first interval: the points tried, in order.
struct Bracketing {
    std::vector<Vertex> tried;
};

inline const Section& sectionAt(const Run& run, int k) {
    return *run.iterates[k].details.find<Section>();
}

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);
Working preparation(const WorkingContext& context);

} // namespace zigzag::golden_section
