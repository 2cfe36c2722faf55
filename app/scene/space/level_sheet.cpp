#include "app/scene/space/level_sheet.h"

#include "app/scene/base/symbols.h"
#include "app/scene/paths/wall_scene.h"
#include "app/scene/space/translucent_surfaces.h"

namespace zigzag {
namespace {

/// About how many pixels a sheet is across.
constexpr double resolution = 500;

} // namespace

LevelSheet::LevelSheet(const Objective& f, int sign, const std::vector<WallShape>& walls, Plane plane,
                       const Box2& box)
    : walls_(walls), sign_(sign), plane_(std::move(plane)), box_(box),
      map_(levelMap(f, plane_, {box, box.size().maxCoeff() / resolution})),
      region_(regionOutline(walls, plane_, box)) {
    for (const Level& level : map_->levels(10)) {
        levels_.push_back({level, lifted(map_->levelSet(level.height).curves)});
    }
}

Box2 LevelSheet::boxOn(const Plane& plane, const Box3& box) {
    const Point3 normal = cross(plane.axes.col(0), plane.axes.col(1));
    Box2 bounds;
    for (const Point3& corner : boundaryWithin(HalfSpace{normal, normal.dot(plane.origin)}, box)) {
        bounds.extend(plane.coordinatesOf(corner));
    }
    if (bounds.isEmpty()) {
        bounds.extend(plane.coordinatesOf(box.centre()));
    }
    return bounds.grown(box.size().maxCoeff() / 100);
}

Scene LevelSheet::levels(const PictureState& state, const Stroke& stroke) const {
    Scene scene;
    for (const LevelCurves& level : levels_) {
        addLines(scene, Role::Level, level.curves, stroke);
        if (state.overlays.testFlag(Overlay::Values)) {
            scene.labels.push_back({Role::Level, levelValue(map_->base(), level.level, sign_, state.notation),
                                    state.theme.mutedInk, 15, AlongCurves{level.curves, Point3::Zero()}});
        }
    }
    return scene;
}

std::vector<Curve> LevelSheet::levelThrough(const Eigen::VectorXd& x) const {
    return lifted(map_->levelSet(map_->heightAt(plane_.coordinatesOf(x))).curves);
}

Scene LevelSheet::regionScene(const PictureState& state) const {
    Scene scene;
    if (!walls_.empty()) {
        const Point2 pixels = box_.size() * (resolution / box_.size().maxCoeff());
        addRegion(scene, state, Projection::flat(box_, {0, 0, pixels.x(), pixels.y()}, 1), walls_, region_);
    }
    return scene;
}

Scene LevelSheet::wallScene(const SceneContext& context) const {
    return litWalls(context, walls_, region_);
}

} // namespace zigzag
