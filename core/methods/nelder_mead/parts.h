#pragma once

#include "core/methods/common/direct_search_stepper.h"
#include "core/run/record_size.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::nelder_mead {

extern const Setting firstSimplex;

/// The detail of a point.
struct Simplex {
    std::vector<Vertex> vertices; ///< The best first.

    std::size_t vectorBytes() const { return vertices.size() * (sizeof(Vertex) + bytesOf(vertices[0].x)); }
};

enum class Move { Reflect, Expand, ContractOutside, ContractInside, Shrink };

/// The point c + t(c − w).
struct Probe {
    Number t;
    Vertex vertex;

    Formula name() const;
};

/// The detail of a step.
struct Probing {
    Vector centre; ///< c, of all but the worst vertex w.
    Probe reflected;
    std::optional<Probe> second;
    Move move = Move::Reflect;

    std::size_t vectorBytes() const { return 3 * bytesOf(centre); }
};

inline const std::vector<Vertex>& verticesAt(const Run& run, int k) {
    return run.iterates[k].details.find<Simplex>()->vertices;
}

inline const Probing& probingOf(const Run& run, int k) {
    return *run.steps[k].details.find<Probing>();
}

Phrase nameOf(Move move);

std::unique_ptr<Stepper> start(const Task& task);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);
Working preparation(const WorkingContext& context);

} // namespace zigzag::nelder_mead
