#include "app/paint/ground.h"

namespace zigzag {

Ground::Ground(const Scene& scene, const Projection& projection) {
    for (const Shape& shape : scene.shapes) {
        if (const auto* area = std::get_if<Area>(&shape.form)) {
            patches_.push_back({{}, area->fill, area->rule, edges_.size(), edges_.size()});
            for (const Curve& ring : area->rings) {
                addRing(ring, projection);
            }
        } else if (const auto* ball = std::get_if<Ball>(&shape.form)) {
            patches_.push_back({{},
                                Qt::transparent,
                                Qt::OddEvenFill,
                                edges_.size(),
                                edges_.size(),
                                BallShading::of(*ball, projection)});
            addRing(ball->ring, projection);
        }
    }
}

void Ground::addRing(const Curve& ring, const Projection& projection) {
    if (ring.empty()) {
        return;
    }
    Point2 from = projection.pixelOf(ring.back());
    for (const Point3& corner : ring) {
        const Point2 to = projection.pixelOf(corner);
        patches_.back().bounds.extend(to);
        edges_.emplace_back(std::exchange(from, to), to);
    }
    patches_.back().endEdge = edges_.size();
}

// By the edges that a ray to the right crosses, upwards and downwards.
bool Ground::covers(const Patch& patch, const Point2& pixel) const {
    int winding = 0;
    for (std::size_t i = patch.firstEdge; i < patch.endEdge; ++i) {
        const auto& [from, to] = edges_[i];
        if ((from.y() > pixel.y()) != (to.y() > pixel.y()) &&
            pixel.x() < from.x() + (pixel.y() - from.y()) / (to.y() - from.y()) * (to.x() - from.x())) {
            winding += to.y() > from.y() ? 1 : -1;
        }
    }
    return patch.rule == Qt::WindingFill ? winding != 0 : winding % 2 != 0;
}

QColor Ground::colourAt(const Point2& pixel, QColor beneath) const {
    for (const Patch& patch : patches_) {
        if (patch.bounds.contains(pixel) && covers(patch, pixel)) {
            const QColor fill =
                patch.shading ? patch.shading->colourOfSize(patch.shading->sizeAt(toQt(pixel))) : patch.fill;
            beneath = blend(beneath, QColor(fill.rgb()), fill.alphaF());
        }
    }
    return beneath;
}

} // namespace zigzag
