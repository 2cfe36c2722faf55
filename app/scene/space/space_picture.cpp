#include "app/scene/space/space_picture.h"

#include "core/run/solution.h"

namespace zigzag {
namespace {

constexpr std::size_t stepsThatCount = 6;

/// The part of a direction's length that shows on the screen.
Point2 foreshortened(const Projection& projection, const Point3& direction) {
    return (projection.toScreen * direction).stableNormalized().head<2>();
}

double merit(const SpacePicture& picture, const SpaceContext& context) {
    double sum = 0;
    const std::size_t runCount = context.state.solution->runs.size();
    for (std::size_t run = 0; run < runCount; ++run) {
        const Curve& track = context.tracks.of(run);
        Point2 last = Point2::Zero();
        for (std::size_t k = 1; k < std::min(track.size(), stepsThatCount + 1); ++k) {
            const Point2 step = foreshortened(context.projection, track[k] - track[k - 1]);
            const double corner = std::abs(cross2(last, step));
            const double hidden = picture.hides(context, track[k]) ? 0.35 : 0;
            sum += step.allFinite() ? (step.norm() + corner - hidden) / static_cast<double>(k * runCount) : 0;
            last = step.allFinite() ? step : last;
        }
    }
    const Curve normals = picture.normalsToFace(context.box);
    for (const Point3& normal : normals) {
        const double facing = context.projection.turn().row(2).dot(normal);
        sum += 2.5 * std::sqrt(std::max(facing, -0.5 * facing)) / static_cast<double>(normals.size());
    }
    const Curve& track = context.tracks.of(0);
    const Point2 whole = foreshortened(context.projection, track.back() - track.front());
    // A path that runs across has the most room, and reads best from left to right.
    return sum + (whole.allFinite() ? 0.6 * std::abs(whole.x()) + 0.1 * whole.x() : 0);
}

} // namespace

Orbit bestOrbit(const SpacePicture& picture, const PictureState& state, const Box3& box) {
    Orbit best{30, 26};
    double bestMerit = -std::numeric_limits<double>::infinity();
    // Only directions from which the box itself looks solid, the usual ones first.
    for (const double azimuth : {30, -30, 60, -60, 120, -120, 150, -150}) {
        for (const double elevation : {20, 26, 32, 38}) {
            const Orbit orbit{azimuth, elevation};
            const Projection projection = orbit.projection(box, picture.proportions(box), {800, 500});
            const double value = merit(picture, {{state, picture.tracks(), projection}, box}) -
                                 0.001 * std::abs(azimuth) +
                                 2.5 * std::log(projection.toScreen.col(0).hypotNorm());
            if (value > bestMerit) {
                best = orbit;
                bestMerit = value;
            }
        }
    }
    return best;
}

} // namespace zigzag
