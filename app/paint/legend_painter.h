#pragma once

#include "app/scene/base/projection.h"
#include "app/scene/base/scene.h"

#include <QFont>

class QPainter;

namespace zigzag {

/// The interface font, at a size in a picture's units.
QFont pictureFont(double size, double unit);

/// The corner of the frame that the legend takes; empty if it has no entries.
QRectF legendRect(const Scene& scene, const Projection& projection);
void paintLegend(QPainter& painter, const Legend& legend, const QRectF& rect, const Projection& projection,
                 const Theme& theme);

} // namespace zigzag
