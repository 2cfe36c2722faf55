#pragma once

#include "app/scene/base/scene_context.h"

namespace zigzag {

/// The pinned runs of the same size as the problem, each with its colour.
std::vector<std::pair<Ghost, QColor>> ghostsOf(const PictureState& state);
void addGhosts(Scene& scene, const SceneContext& context);

} // namespace zigzag
