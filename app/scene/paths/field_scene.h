#pragma once

#include "app/scene/base/picture_state.h"
#include "app/scene/base/scene.h"
#include "core/geometry/plane/plane.h"

namespace zigzag {

// What lies over the whole of a plane, whatever the step. It is in the coordinates of the plane.

/// The lines or curves of the equations that are to be shown, with their names.
Scene equationScene(const PictureState& state, const Plane& plane, const Viewport& viewport);

/// Arrows straight downhill, on a grid with this spacing. They are longer where f is steeper.
std::vector<Arrow> gradientField(const PictureState& state, const Plane& plane, const Box2& box,
                                 double spacing);

/// Turns the arrows' tips, which hold −∇f, into points at most `longest` from their tails. Those that have no
/// direction are dropped.
void scaleField(std::vector<Arrow>& arrows, double longest);

Stroke fieldStroke(const Theme& theme);

} // namespace zigzag
