#pragma once

#include "app/scene/paths/path_scene.h"
#include "app/scene/space/orbit.h"

#include <array>

namespace zigzag {

/// The context of a picture with three axes, which is drawn within a box.
struct SpaceContext : SceneContext {
    Box3 box;
    bool cutAway = false;

    Point3 towardsViewer() const { return projection.directionOf(Point3::UnitZ()); }
};

/// One solution as a picture with three axes. Like a flat one it comes in two layers, and it keeps the
/// geometry of its box, so that turning it costs little more than the painting.
class SpacePicture {
public:
    virtual ~SpacePicture() = default;

    virtual std::array<Formula, 3> axisNames(const Notation& notation) const = 0;
    virtual const Tracks& tracks() const = 0;
    /// The box of a first look.
    virtual Box3 extent() const = 0;
    /// A box of a good shape that holds this one and that doubles can still resolve.
    virtual Box3 boxAround(const Box3& wanted) const = 0;
    /// The lengths that the box's sides have on the screen, up to a factor.
    virtual Point3 proportions(const Box3& box) const = 0;
    /// The normals, as they look on the screen, of the surfaces that a first look should not see edge on.
    virtual Curve normalsToFace(const Box3& box) const = 0;
    /// Whether a point is behind the surface that matters most.
    virtual bool hides(const SpaceContext& context, const Point3& point) const = 0;
    /// The point of the problem that a click on this pixel means, if any.
    virtual std::optional<Vector> pointAt(const SpaceContext& context, const Point2& pixel) const = 0;

    /// What does not depend on the cursor, without the box itself.
    virtual void addBackdrop(Scene& scene, const SpaceContext& context) = 0;
    /// To be asked for after the backdrop of the same box.
    virtual Scene foreground(const SpaceContext& context) = 0;
};

/// A direction that shows the paths long, their corners open, and little of them hidden.
Orbit bestOrbit(const SpacePicture& picture, const PictureState& state, const Box3& box);

/// The box with no side shorter than `ratio` times the longest, nor too short for the digits of a double.
template <int dimensions>
AxisBox<dimensions> stout(const AxisBox<dimensions>& box, double ratio, double finest) {
    constexpr double largest = 1e200;
    const auto centre = box.centre().cwiseMax(-largest).cwiseMin(largest).eval();
    const auto size = box.size().cwiseMin(largest).eval();
    const double least =
        std::max({ratio * size.maxCoeff(), finest * centre.cwiseAbs().maxCoeff(), 1 / largest});
    return AxisBox<dimensions>::around(centre, size.cwiseMax(least) / 2);
}

} // namespace zigzag
