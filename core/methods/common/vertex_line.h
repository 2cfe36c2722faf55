#pragma once

#include "core/methods/common/direct_search_stepper.h"
#include "core/working/working_context.h"

namespace zigzag {

/// Adds "name = definition = (1, 2)", with f there. The name and the definition may be empty.
void addVertex(Passage& lines, const WorkingContext& context, const Formula& name, Formula definition,
               const Vertex& vertex);

} // namespace zigzag
