#pragma once

#include "core/math/vector.h"

#include <QString>

#include <memory>
#include <vector>

namespace zigzag {

class PictureView;

enum class ViewKind { Curve, LevelSets, Surface, LevelSurfaces, Slice, Convergence };

/// The views of a problem in this many variables; the first is its ordinary one.
std::vector<ViewKind> viewsFor(Index variableCount);
QString viewName(ViewKind kind);
std::unique_ptr<PictureView> makeView(ViewKind kind);

} // namespace zigzag
