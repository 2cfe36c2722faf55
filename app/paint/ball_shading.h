#pragma once

#include "app/scene/base/projection.h"
#include "app/scene/base/scene.h"

#include <QTransform>

class QPainterPath;

namespace zigzag {

/// How a ball is lit on the screen, from the upper left. It is a stretched unit circle, in which the points
/// of one colour lie on smaller circles that shrink towards the highlight.
class BallShading {
public:
    /// Nothing for a ball that is seen edge on.
    static std::optional<BallShading> of(const Ball& ball, const Projection& projection);

    /// The size of the circle through a pixel: 0 at the highlight, and 1 on the outline and beyond.
    double sizeAt(QPointF pixel) const;
    QColor colourOfSize(double size) const;
    /// The pixels whose colour is less than this share of the way from the highlight's to the rim's.
    QPainterPath lighterThan(double share) const;

private:
    BallShading(const Ball& ball, const QTransform& stretch, QPointF centre);

    QColor highlight_;
    QColor rim_;
    QTransform stretch_;
    // In the unit circle: the highlight, a pixel's two sides, and the screen's corner seen from the
    // highlight.
    QPointF light_;
    QPointF rightwards_;
    QPointF downwards_;
    QPointF corner_;
};

} // namespace zigzag
