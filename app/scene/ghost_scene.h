#pragma once

#include "app/scene/stage.h"

namespace zigzag {

/// The pinned runs of the same size as the problem, each with its colour.
std::vector<std::pair<Ghost, QColor>> ghostsOf(const Moment& moment);
void addGhosts(Scene& scene, const Stage& stage);

} // namespace zigzag
