#pragma once

#include "app/picture/flat_camera.h"
#include "app/scene/base/projection.h"
#include "app/scene/base/scene.h"

#include <array>

class QCustomPlot;

namespace zigzag {

class FlatPicture;

/// Sets the plot's margins, ranges, ticks and type for a camera and a size, and returns the projection that
/// fits them. The margins are set here, and not by the plot, so that equal scales are exact. There may be
/// no picture yet.
Projection layOutAxes(QCustomPlot& plot, const FlatPicture* picture, const FlatCamera& camera, QSize size,
                      const Theme& theme);

/// Names the axes at their ends, inside the frame, where that costs the picture no room.
void addAxisNames(Scene& scene, const std::array<Formula, 2>& names, const Projection& projection,
                  const Theme& theme);

} // namespace zigzag
