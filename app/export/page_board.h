#pragma once

class QPainter;
class QRectF;

namespace zigzag {

struct PictureState;

/// Paints the working of the focused run's step, in type as large as lets all of it fit the area.
void paintPageBoard(QPainter& painter, const QRectF& area, const PictureState& state);

} // namespace zigzag
