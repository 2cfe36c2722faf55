#include "app/scene/space/orbit.h"

#include <QtMath>

#include <algorithm>

namespace zigzag {

Orbit Orbit::turned(double right, double up) const {
    return {std::remainder(azimuth + right, 360), std::clamp(elevation + up, -90.0, 90.0)};
}

Orbit Orbit::towards(const Orbit& other, double part) const {
    return turned(part * std::remainder(other.azimuth - azimuth, 360), part * (other.elevation - elevation));
}

Projection Orbit::projection(const Box3& box, const Point3& proportions, QSize size,
                             double magnification) const {
    const double a = qDegreesToRadians(azimuth);
    const double e = qDegreesToRadians(elevation);
    const Point3 right(std::cos(a), std::sin(a), 0);
    const Point3 near(std::sin(a), -std::cos(a), 0);
    Eigen::Matrix3d turn;
    turn.row(0) = right;
    turn.row(1) = near * std::sin(e) - Point3::UnitZ() * std::cos(e);
    turn.row(2) = near * std::cos(e) + Point3::UnitZ() * std::sin(e);

    // Where an edge runs level, its numbers and its name need room below it; a corner needs hardly any.
    const double unit = Projection::unitFor(size, magnification);
    const double squareness = std::pow(std::cos(2 * a), 2);
    const double below = std::lerp(26, 54, std::max(squareness, std::pow(std::cos(e), 24))) * unit;
    const Point2 room = Point2(size.width() - 130 * unit, size.height() - below - 8 * unit).cwiseMax(40);
    const Point2 outline = turn.topRows<2>().cwiseAbs() * proportions;
    const double scale = room.cwiseQuotient(outline).minCoeff();
    // What width is to spare goes first to the legend.
    const double left = std::min((room.x() - scale * outline.x()) / 2, 50 * unit) - 15 * unit;
    Projection projection{QRectF(QPointF(), size), box.centre(),
                          turn * (scale * proportions).cwiseQuotient(box.size()).asDiagonal(), unit};
    projection.centre += projection.directionOf({left, (below - 8 * unit) / 2, 0});
    return projection;
}

} // namespace zigzag
