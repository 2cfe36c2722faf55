#include "app/paint/ball_shading.h"

#include <QPainterPath>

#include <cmath>

namespace zigzag {
namespace {

constexpr double lightOffset = 0.45;
constexpr double falloff = 2.2;

} // namespace

std::optional<BallShading> BallShading::of(const Ball& ball, const Projection& projection) {
    const Point2 centre = projection.pixelOf(ball.centre);
    const Point2 across = projection.pixelsAlong(ball.across);
    const Point2 up = projection.pixelsAlong(ball.up);
    const QTransform stretch(across.x(), across.y(), up.x(), up.y(), centre.x(), centre.y());
    if (!(std::abs(stretch.determinant()) > 1)) {
        return std::nullopt;
    }
    return BallShading(ball, stretch, toQt(centre));
}

BallShading::BallShading(const Ball& ball, const QTransform& stretch, QPointF centre)
    : highlight_(ball.highlight), rim_(ball.rim), stretch_(stretch) {
    const QTransform toCircle = stretch.inverted();
    light_ = toCircle.map(centre + QPointF(-1, -1.3));
    light_ *= lightOffset / std::hypot(light_.x(), light_.y());
    rightwards_ = {toCircle.m11(), toCircle.m12()};
    downwards_ = {toCircle.m21(), toCircle.m22()};
    corner_ = QPointF(toCircle.dx(), toCircle.dy()) - light_;
}

// The root t of ‖p − (1 − t) l‖ = t, with l the highlight and q = p − l.
double BallShading::sizeAt(QPointF pixel) const {
    const QPointF q = pixel.x() * rightwards_ + pixel.y() * downwards_ + corner_;
    const double along = QPointF::dotProduct(q, light_);
    constexpr double a = 1 - lightOffset * lightOffset;
    const double t = (along + std::sqrt(along * along + a * QPointF::dotProduct(q, q))) * (1 / a);
    return t < 1 ? t : 1; // Also if it is not a number.
}

QColor BallShading::colourOfSize(double size) const {
    return blend(highlight_, rim_, std::pow(size, falloff));
}

QPainterPath BallShading::lighterThan(double share) const {
    const double size = std::pow(share, 1 / falloff);
    QPainterPath circle;
    circle.addEllipse(light_ * (1 - size), size, size);
    return stretch_.map(circle);
}

} // namespace zigzag
