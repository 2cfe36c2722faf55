#include "app/scene/space/curved_region.h"

#include "app/scene/paths/wall_scene.h"
#include "app/scene/space/surface_mapping.h"
#include "app/scene/space/translucent_surfaces.h"
#include "core/problem/problem.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace zigzag {
namespace {

/// With more walls than this, only a lit one is named.
constexpr std::size_t mostNamedWalls = 16;

/// A few level curves of f, evenly spread over its values on the mesh.
std::vector<Curve> levelCurvesOn(const Mesh& mesh, const Objective& f, const Box3& box) {
    constexpr int count = 9;
    const std::size_t cost = f.expression() ? f.expression()->nodes().size() : 1;
    if (cost * mesh.vertices.size() > 3'000'000) {
        return {};
    }
    Eigen::ArrayXd values(mesh.vertices.size());
    Eigen::VectorXd x(3);
    std::transform(mesh.vertices.begin(), mesh.vertices.end(), values.begin(),
                   [&](const Mesh::Vertex& vertex) { return f.value(x = vertex.point); });
    // Where the wall is itself a level set, f varies on the mesh only by its error.
    const double error = f.gradient(x).stableNorm() * box.size().maxCoeff() / 500;
    std::vector<Curve> curves;
    if (!values.allFinite() || values.maxCoeff() - values.minCoeff() <= error) {
        return curves;
    }
    for (int level = 0; level < count; ++level) {
        const double height = std::lerp(values.minCoeff(), values.maxCoeff(), (level + 0.5) / count);
        for (Curve& curve : mesh.contour(values - height)) {
            curves.push_back(std::move(curve));
        }
    }
    return curves;
}

/// The stretches of a curve on a surface where that faces the viewer, and those where it faces away.
std::array<std::vector<Curve>, 2> frontAndBack(const Curve& points, const Curve& normals,
                                               const Point3& view) {
    std::array<std::vector<Curve>, 2> sides;
    for (std::size_t i = 1; i < points.size(); ++i) {
        std::vector<Curve>& side = sides[view.dot(normals[i - 1] + normals[i]) >= 0 ? 0 : 1];
        if (side.empty() || side.back().back() != points[i - 1]) {
            side.push_back({points[i - 1]});
        }
        side.back().push_back(points[i]);
    }
    return sides;
}

bool facesViewer(const Mesh& mesh, const Projection& projection) {
    return facing(mesh, projection).maxCoeff() > 0;
}

/// Short level lines about the middle of a mesh, on its front if that shows, for a name to seem to lie on it.
std::vector<Curve> platesOn(const Mesh& mesh, const SpaceContext& context) {
    const Eigen::ArrayXd towards = facing(mesh, context.projection);
    const double side = towards.maxCoeff() > 0.2 ? 1 : -1;
    Curve sample;
    Point3 sum = Point3::Zero();
    for (std::size_t i = 0; i < mesh.vertices.size(); i += 1 + mesh.vertices.size() / 61) {
        if (side * towards[static_cast<Index>(i)] > 0.15) {
            sum += sample.emplace_back(mesh.vertices[i].point);
        }
    }
    const Point3 middle = sum / static_cast<double>(sample.size());
    std::sort(sample.begin(), sample.end(), [&](const Point3& a, const Point3& b) {
        return context.unitsBetween(a, middle) < context.unitsBetween(b, middle);
    });
    const Point3 half = context.projection.directionOf(Point3::UnitX() * 55 * context.projection.unit);
    std::vector<Curve> plates((sample.size() + 1) / 2);
    for (std::size_t i = 0; i < plates.size(); ++i) {
        plates[i] = {sample[i] - half, sample[i] + half};
    }
    return plates;
}

/// Extends the box to those sides of the hull that are the region's own, and not those of the search.
void takeInOwnSides(Box3& box, const Box3& hull, const Box3& searched) {
    const Box3 inner = searched.scaled(0.999);
    for (int axis = 0; axis < 3 && !hull.isEmpty(); ++axis) {
        if (hull.low[axis] > inner.low[axis]) {
            box.low[axis] = std::min(box.low[axis], hull.low[axis]);
        }
        if (hull.high[axis] < inner.high[axis]) {
            box.high[axis] = std::max(box.high[axis], hull.high[axis]);
        }
    }
}

} // namespace

CurvedRegion::CurvedRegion(const std::vector<WallShape>& walls, const Objective& f, const Box3& box,
                           Part part)
    : walls_(walls), part_(part) {
    std::vector<WallPatch> patches =
        part == Part::Region ? regionPatches(walls, box) : loosePatches(walls, box);
    std::erase_if(patches,
                  [&](const WallPatch& patch) { return part == Part::Backing && !walls[patch.wall].curved; });
    for (std::size_t i = 1; i < patches.size() && meeting_.empty() && part == Part::Region; ++i) {
        if (walls[patches[i].wall].isEquality()) {
            meeting_ = smoothed(meetingOf(patches.front(), walls[patches[i].wall]));
        }
    }
    surfaces_.reserve(patches.size());
    for (WallPatch& patch : patches) {
        const WallShape& wall = walls[patch.wall];
        const Mesh::Vertex& any = patch.mesh.vertices.front();
        const double turn = any.normal.dot(wall.normalAt(any.point)) < 0 ? -1 : 1;
        const auto stripeAlong = [&](const Curve& points) {
            Stripe stripe{points, Curve(points.size())};
            std::transform(points.begin(), points.end(), stripe.normals.begin(),
                           [&](const Point3& point) { return Point3(turn * wall.normalAt(point)); });
            return stripe;
        };
        Surface& surface = surfaces_.emplace_back();
        for (const WallPatch::Seam& seam : patch.seams) {
            surface.seams.push_back(stripeAlong(seam.points));
        }
        for (const Curve& crease : smoothed(creasesOf(patch, wall))) {
            surface.creases.push_back(stripeAlong(crease));
        }
        if (part == Part::Region && meeting_.empty() && wall.curved) {
            for (const Curve& curve : levelCurvesOn(patch.mesh, f, box)) {
                surface.levels.push_back(stripeAlong(curve));
            }
        }
        surface.patch = std::move(patch);
    }
}

bool CurvedRegion::hasLevelCurves() const {
    return std::any_of(walls_.begin(), walls_.end(), std::mem_fn(&WallShape::isEquality));
}

void CurvedRegion::addSurface(Scene& scene, Scene& lines, const SpaceContext& context, const Surface& surface,
                              int front) const {
    const Theme& theme = context.state.theme;
    const Mesh& mesh = surface.patch.mesh;
    const WallShape& wall = walls_[surface.patch.wall];
    const bool isRegion = part_ == Part::Region && meeting_.empty();
    const QColor colour = isRegion                         ? theme.region
                          : &surface == &surfaces_.front() ? theme.accent
                                                           : theme.warning;
    const double strength = isRegion ? 1 : 0.55;
    const int shades = wall.curved ? 9 : 3;
    addShading(scene, context, mesh, {Role::Region, colour, 0.04 * strength, 0.09 * strength, {}, shades / 3},
               -front);
    addShading(scene, context, mesh, {Role::Region, colour, 0.05 * strength, 0.24 * strength, {}, shades},
               front);

    const QColor ink = !isRegion           ? blend(colour, theme.paper, 0.3)
                       : wall.isEquality() ? theme.good
                                           : theme.wall;
    const Stroke bold{ink, isRegion ? 2 : 1.3};
    const Stroke faint{blend(ink, theme.paper, 0.45), 1.2};
    const Point3 view = front * context.projection.turn().row(2);
    const Role role = isRegion ? Role::Wall : Role::Surface;
    for (const Stripe& level : surface.levels) {
        auto [shown, hidden] = frontAndBack(level.points, level.normals, view);
        addLines(scene, Role::Level, std::move(hidden), {blend(theme.levelLine, theme.paper, 0.6), 0});
        addLines(lines, Role::Level, std::move(shown), {blend(theme.levelLine, theme.region, 0.25), 1.1});
    }
    for (std::size_t i = 0; i < surface.seams.size(); ++i) {
        const Stripe& seam = surface.seams[i];
        if (!surface.patch.seams[i].wall) {
            addLines(lines, Role::Cut, {seam.points}, {faint.colour, 1.2, Qt::DashLine});
            continue;
        }
        auto [shown, hidden] = frontAndBack(seam.points, seam.normals, view);
        addLines(scene, role, std::move(hidden), faint);
        addLines(lines, role, std::move(shown), bold);
    }
    for (const Stripe& crease : surface.creases) {
        auto [shown, hidden] = frontAndBack(crease.points, crease.normals, view);
        addLines(scene, role, std::move(hidden), faint);
        addLines(lines, role, std::move(shown), bold);
    }
    if (wall.curved) {
        addLines(lines, role, foldsOf(mesh, context.projection), bold);
    }
}

void CurvedRegion::add(Scene& scene, const SpaceContext& context) const {
    const Theme& theme = context.state.theme;
    const bool isSeenFromInside =
        std::none_of(surfaces_.begin(), surfaces_.end(), [&](const Surface& surface) {
            return facesViewer(surface.patch.mesh, context.projection);
        });
    Scene lines;
    for (const Surface& surface : surfaces_) {
        addSurface(scene, lines, context, surface, isSeenFromInside ? -1 : 1);
    }
    append(scene, lines);
    addLines(scene, Role::Region, meeting_, {blend(theme.region, theme.paper, 0.62), 9});
    addLines(scene, Role::Wall, meeting_, {theme.wall, 2});
}

// A wall is its own surface or, where it only bounds that of an equality, the seam along it.
Scene CurvedRegion::litWall(const SpaceContext& context, std::size_t wall,
                            const std::optional<Stroke>& light) const {
    const Theme& theme = context.state.theme;
    const auto own = std::find_if(surfaces_.begin(), surfaces_.end(),
                                  [&](const Surface& surface) { return surface.patch.wall == wall; });
    const bool hasSurface = own != surfaces_.end();
    std::vector<Curve> outline;
    if (hasSurface && walls_[wall].curved) {
        outline = foldsOf(own->patch.mesh, context.projection);
    }
    const std::size_t folds = outline.size();
    std::vector<Curve> cuts;
    for (const Surface& surface : surfaces_) {
        for (const WallPatch::Seam& seam : surface.patch.seams) {
            if (hasSurface ? surface.patch.wall == wall : seam.wall == wall) {
                (seam.wall ? outline : cuts).push_back(seam.points);
            }
        }
    }
    Scene scene;
    if (light && hasSurface && !walls_[wall].isEquality()) {
        // A pale coat first, for a warm tint over the green would make mud.
        const QColor pale = blend(light->colour, theme.paper, 0.8);
        const Mesh& mesh = own->patch.mesh;
        const double coat = walls_[wall].curved ? 0.45 : 0.75; // A flat face gets only one.
        for (const int side : {-1, 1}) {
            addShading(scene, context, mesh, {Role::BlockingWall, pale, coat, coat, {}, 0}, side);
        }
        addShading(scene, context, mesh, {Role::BlockingWall, light->colour, 0.01, 0.16, {}, 6}, 1);
    }
    if (light) {
        addLines(scene, Role::BlockingWall, outline, {light->colour, 0.7 * light->width, light->style});
        addLines(scene, Role::Cut, cuts, {light->colour, 1.5, Qt::DashLine});
    }
    AlongCurves place{outline, Point3::Zero()};
    if (walls_[wall].isEquality()) {
        place.curves.insert(place.curves.end(), cuts.begin(), cuts.end());
    } else if (hasSurface && folds == 0) {
        place = {platesOn(own->patch.mesh, context)};
    } else if (hasSurface) {
        place.curves.resize(folds);
    }
    if (place.curves.empty()) {
        place = {cuts, Point3::Zero()};
    }
    if (!place.curves.empty() && (light || walls_.size() <= mostNamedWalls)) {
        const bool isHidden =
            hasSurface && !walls_[wall].curved && !facesViewer(own->patch.mesh, context.projection);
        const QColor plain = walls_[wall].isEquality() && meeting_.empty() ? theme.good
                             : isHidden ? blend(theme.wall, theme.paper, 0.25)
                                        : theme.ink;
        scene.labels.push_back({Role::Wall, wallName(context.state, walls_[wall]),
                                light ? blend(light->colour, theme.ink, 0.25) : plain,
                                isHidden && !light ? 17.0 : 21.0, std::move(place), light || !isHidden});
    }
    return scene;
}

Scene CurvedRegion::lit(const SpaceContext& context) const {
    const WallLights lights(context);
    Scene scene;
    for (std::size_t wall = 0; wall < walls_.size(); ++wall) {
        const auto light = lights.on(walls_[wall]);
        append(scene, litWall(context, wall, light ? std::optional(light->stroke) : std::nullopt));
    }
    return scene;
}

Box3 frameCurvedRegion(const std::vector<WallShape>& walls, Box3 paths, double span) {
    const Box3 far = paths.grown(widestRegion * span);
    const Box3 near = paths.grown(2.5 * span);
    const Box3 hull = hullWithin(walls, far);
    const bool isBounded = !hull.isEmpty() && far.scaled(0.6).contains(hull);
    if (isBounded) {
        takeInOwnSides(paths, hull, far);
    } else {
        for (const WallShape& wall : walls) { // Walls that leave no region must be seen to miss each other.
            const Point3 foot = near.centre() - Point3(wall.normal) * wall.excess(near.centre());
            if (hull.isEmpty() && !wall.curved && far.contains(foot)) {
                paths.extend(foot);
            }
        }
        paths = paths.grown(0.4 * span);
        takeInOwnSides(paths, hullWithin(walls, near), near);
    }
    // A wall that closes is shown whole if the region lies outside it, or is only a curve on it.
    const bool isThin = std::count_if(walls.begin(), walls.end(), std::mem_fn(&WallShape::isEquality)) > 1 ||
                        std::any_of(walls.begin(), walls.end(),
                                    [](const WallShape& wall) { return wall.isEquality() && !wall.curved; });
    const Box3 around = paths.grown(2 * paths.size().maxCoeff());
    for (std::size_t i = 0; i < std::min<std::size_t>(walls.size(), 8) && (!isBounded || isThin); ++i) {
        WallShape surface = walls[i];
        surface.variable.reset();
        if (const Box3 whole = surface.curved ? hullWithin({surface}, around) : around;
            around.scaled(0.999).contains(whole)) {
            takeInOwnSides(paths, whole, around);
        }
    }
    return paths.grown(0.03 * paths.size().maxCoeff());
}

Curve normalsUnder(const Curve& path, const std::vector<WallShape>& walls) {
    const double reach = 1e-3 * (path.back() - path.front()).norm();
    Curve normals;
    for (const WallShape& wall : walls) {
        for (const Point3& point : {path.front(), path.back()}) {
            if (!(wall.distanceTo(point) <= reach)) {
                continue;
            }
            const Point3 normal = wall.normalAt(point).stableNormalized();
            const Point3 aside = perpendicularTo(normal) * reach;
            const double bend =
                wall.excess(point + aside) + wall.excess(point - aside) - 2 * wall.excess(point);
            if (normal.allFinite()) {
                normals.emplace_back(normal * (wall.curved && bend < 0 ? -1 : 1));
            }
        }
    }
    return normals;
}

} // namespace zigzag
