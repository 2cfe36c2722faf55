#include "app/picture/flat_camera.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// Zooming stops while a pixel still spans many doubles, and before the squares of coordinates overflow.
constexpr double finestRelativeSize = 1e-11;
constexpr double smallestSize = 1e-240;
constexpr double largestSize = 1e240;

} // namespace

FlatCamera::FlatCamera(const Point2& centre, const Point2& halfSize, bool equalScales)
    : centre_(centre.cwiseMax(-largestSize).cwiseMin(largestSize)), equalScales_(equalScales) {
    Point2 least = (centre_.cwiseAbs() * finestRelativeSize).cwiseMax(smallestSize);
    if (equalScales) {
        least.setConstant(std::max(least.maxCoeff(), 1e-3 * std::min(halfSize.maxCoeff(), largestSize)));
    }
    halfSize_ = halfSize.cwiseMin(largestSize).cwiseMax(least);
}

FlatCamera FlatCamera::framing(const Box2& extent, bool equalScales) {
    const Point2 size = extent.size();
    const Point2 half =
        equalScales ? Point2((0.62 * size).array() + 0.05 * size.maxCoeff()) : Point2(0.6 * size);
    return {extent.centre(), half, equalScales};
}

FlatCamera FlatCamera::between(const FlatCamera& from, const FlatCamera& to, double part) {
    const Point2 half = from.halfSize_.array().pow(1 - part) * to.halfSize_.array().pow(part);
    // The centre moves in step with the size, so that the point being zoomed into stays still.
    const double change = to.halfSize_.sum() - from.halfSize_.sum();
    const bool zooms = std::abs(change) > 0.05 * from.halfSize_.sum();
    const double moved = zooms ? std::clamp((half.sum() - from.halfSize_.sum()) / change, 0.0, 1.0) : part;
    return {from.centre_ + moved * (to.centre_ - from.centre_), half, to.equalScales_};
}

Box2 FlatCamera::visibleBox(QSizeF frame) const {
    if (!equalScales_) {
        return Box2::around(centre_, halfSize_);
    }
    const Point2 pixels(frame.width(), frame.height());
    return Box2::around(centre_, pixels * halfSize_.cwiseQuotient(pixels).maxCoeff());
}

bool FlatCamera::showsWell(const Box2& extent, QSizeF frame) const {
    const Box2 visible = visibleBox(frame);
    const Point2 filled = extent.size().cwiseQuotient(visible.size());
    return visible.scaled(0.97).contains(extent) &&
           (equalScales_ ? filled.maxCoeff() : filled.minCoeff()) > 0.3;
}

void FlatCamera::pan(const Point2& shift) {
    *this = {centre_ + shift, halfSize_, equalScales_};
}

void FlatCamera::zoom(double factor, const Point2& fixed) {
    const FlatCamera limited(centre_, halfSize_ / factor, equalScales_);
    const double achieved = limited.halfSize_.maxCoeff() / halfSize_.maxCoeff();
    *this = {fixed + (centre_ - fixed) * achieved, limited.halfSize_, equalScales_};
}

} // namespace zigzag
