#pragma once

#include "app/scene/base/picture_state.h"
#include "app/scene/base/projection.h"
#include "app/scene/base/tracks.h"

namespace zigzag {

/// What the builders of a picture's moving parts share.
struct SceneContext {
    const PictureState& state;
    const Tracks& tracks;
    const Projection& projection;
    /// Whether the picture keeps the problem's angles, or shows others on purpose, so that right angles are
    /// worth marking.
    bool marksRightAngles = true;
    /// Whether its axes are not perpendicular in the problem's space, so that gradients do not look like
    /// gradients.
    bool skewed = false;

    /// The last step that this run has reached.
    int stepOf(std::size_t run) const;
    /// Whether the run stands at an iterate, rather than gliding between two.
    bool isAtRest(std::size_t run) const;
    /// Where the run is shown: where the cursor has it, or where α is being tried.
    Point3 pointOf(std::size_t run) const;
    /// x_k + αd_k.
    Point3 pointAlong(std::size_t run, int step, double alpha) const;
    /// A point of the problem as it was typed, in the coordinates of a picture that may be stretched.
    Eigen::VectorXd pictured(const Eigen::VectorXd& x) const;
    QColor colourOf(std::size_t run) const;
    /// The distance on the screen, in units.
    double unitsBetween(const Point3& a, const Point3& b) const;
    /// `direction`, scaled to be this many units long on the screen.
    Point3 ofLength(const Point3& direction, double units) const;
    /// The way that a direction of the problem points in the picture, at the point x.
    Point3 heading(const Vector& x, const Vector& direction) const;
};

/// Each path is thinner than the one before, so that where they coincide all stay visible.
double pathWidth(const PictureState& state, std::size_t run);

} // namespace zigzag
