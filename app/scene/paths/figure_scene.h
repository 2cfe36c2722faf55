#pragma once

#include "app/scene/base/scene_context.h"
#include "core/run/run.h"

namespace zigzag {

/// Whether the picture has so many runs that only the focused one is explained.
bool isCrowded(const PictureState& state);

/// What a run's method draws at the cursor. Labels that should give way to the points' names go to `lesser`.
void addFigure(Scene& scene, const SceneContext& context, std::size_t run, std::vector<Label>& lesser);

struct FigureWall {
    ConstraintId wall;
    Stroke stroke;
};

/// The walls that the figures light at the cursor, those of the focused run first.
std::vector<FigureWall> figureWalls(const SceneContext& context);

} // namespace zigzag
