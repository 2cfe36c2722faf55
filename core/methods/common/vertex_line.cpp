#include "core/methods/common/vertex_line.h"

namespace zigzag {

using namespace formula;

void addVertex(Passage& lines, const WorkingContext& context, const Formula& name, Formula definition,
               const Vertex& vertex) {
    const Formula place = equation(
        {name, std::move(definition), vertex.x.size() == 1 ? value(vertex.x[0]) : context.tuple(vertex.x)});
    if (vertex.f.isFinite()) {
        lines.add(beside(place, equation({name.isEmpty() ? context.f() : applied(context.f(), name),
                                          value(context.asTyped(vertex.f))})));
    } else {
        lines.say(PHRASE("Working", "%1, where %2 is undefined"), {place, context.f()});
    }
}

} // namespace zigzag
