#pragma once

#include "app/paint/ball_shading.h"

namespace zigzag {

/// The filled shapes of a layer, by their place on the screen. A label hides the curves behind it with a
/// patch of the colour that these have there.
class Ground {
public:
    Ground() = default;
    Ground(const Scene& scene, const Projection& projection);

    /// The colour at a pixel, once the shapes are painted over `beneath`.
    QColor colourAt(const Point2& pixel, QColor beneath) const;

private:
    struct Patch {
        Box2 bounds;
        QColor fill;
        Qt::FillRule rule;
        std::size_t firstEdge;
        std::size_t endEdge;
        std::optional<BallShading> shading; ///< In place of `fill`.
    };

    void addRing(const Curve& ring, const Projection& projection);
    bool covers(const Patch& patch, const Point2& pixel) const;

    std::vector<Patch> patches_;
    std::vector<std::pair<Point2, Point2>> edges_;
};

} // namespace zigzag
