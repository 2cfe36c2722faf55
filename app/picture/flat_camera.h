#pragma once

#include "core/geometry/plane/box.h"

#include <QSizeF>

namespace zigzag {

/// What a flat view looks at: a box that is to be in sight whatever the size of the frame.
class FlatCamera {
public:
    FlatCamera() = default;
    FlatCamera(const Point2& centre, const Point2& halfSize, bool equalScales);
    /// With a margin for the labels.
    static FlatCamera framing(const Box2& extent, bool equalScales);
    /// Part of the way from one camera to another, with the zoom changing at an even rate.
    static FlatCamera between(const FlatCamera& from, const FlatCamera& to, double part);

    /// What fills a frame of this size.
    Box2 visibleBox(QSizeF frame) const;
    /// Whether the extent is in sight, and not so small that a closer look is due.
    bool showsWell(const Box2& extent, QSizeF frame) const;

    void pan(const Point2& shift);
    /// Magnifies by `factor`, keeping `fixed` where it is.
    void zoom(double factor, const Point2& fixed);

    bool operator==(const FlatCamera&) const = default;

private:
    Point2 centre_ = Point2::Zero();
    Point2 halfSize_ = Point2::Ones();
    bool equalScales_ = true;
};

} // namespace zigzag
