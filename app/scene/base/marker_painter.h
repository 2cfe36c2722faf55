#pragma once

#include "app/scene/base/theme.h"

#include <QIcon>
#include <QPolygonF>

namespace zigzag {

/// The outline of a marker about the origin. All shapes of one radius look about equally heavy.
QPolygonF markerOutline(MarkerShape shape, double radius);
/// The run's marker in its colour, for tabs, lists and legends.
QIcon runIcon(const RunStyle& style);

} // namespace zigzag
