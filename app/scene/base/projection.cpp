#include "app/scene/base/projection.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Projection Projection::flat(const Box2& box, const QRectF& frame, double unit) {
    const Point3 scale(frame.width() / box.size().x(), -frame.height() / box.size().y(), 1);
    return {frame, lifted(box.centre()), scale.asDiagonal(), unit};
}

double Projection::unitFor(QSizeF size, double magnification) {
    // In twentieths, so that a resize reuses the same few fonts.
    const double growth = std::max(0.95, std::min(size.height() / 470, size.width() / 480));
    return std::round(20 * growth * magnification) / 20;
}

Eigen::Matrix3d Projection::turn() const {
    return toScreen * toScreen.colwise().hypotNorm().cwiseInverse().asDiagonal();
}

Point3 Projection::directionOf(const Point3& pixels) const {
    return (turn().transpose() * pixels).cwiseQuotient(toScreen.colwise().hypotNorm().transpose());
}

Point2 Projection::planePointAt(QPointF pixel) const {
    const QPointF offset = pixel - frame.center();
    return centre.head<2>() + Point2(offset.x() / toScreen(0, 0), offset.y() / toScreen(1, 1));
}

Viewport Projection::viewport() const {
    return {{planePointAt(frame.bottomLeft()), planePointAt(frame.topRight())}, 1 / toScreen(0, 0)};
}

} // namespace zigzag
