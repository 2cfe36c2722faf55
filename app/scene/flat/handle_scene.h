#pragma once

#include "app/scene/base/projection.h"
#include "app/scene/base/scene.h"
#include "app/scene/flat/handles.h"

namespace zigzag {

/// The handles, with the `active` one stressed and explained.
Scene handleScene(const Solution& solution, const std::vector<Handle>& handles,
                  const std::optional<Handle>& active, const Projection& projection, const Theme& theme);

/// What dragging the handle does.
QString handleHint(const Handle& handle);

} // namespace zigzag
