#pragma once

#include <QRegion>

namespace zigzag {

class Drawing;

/// Holds every pixel in which the two drawings may differ, so that a widget need repaint no others.
QRegion changedRegion(const Drawing& before, const Drawing& after);

} // namespace zigzag
