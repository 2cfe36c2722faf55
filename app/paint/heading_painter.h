#pragma once

#include "app/scene/flat/chart_parts.h"

#include <QSize>

class QPainter;

namespace zigzag {

/// The room that a heading takes at the top of a picture of this size. The wording has no say in it, so the
/// frame rests from step to step.
int headingHeight(const ChartHeading& heading, QSize picture, const Theme& theme);
void paintHeading(QPainter& painter, const ChartHeading& heading, QSize picture, const Theme& theme);

} // namespace zigzag
