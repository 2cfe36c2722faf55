#include "app/scene/space/polytope_scene.h"

#include "app/scene/paths/wall_scene.h"
#include "app/scene/space/translucent_surfaces.h"

#include <algorithm>
#include <numeric>

namespace zigzag {
namespace {

/// With more faces than this, only a lit one is named, and the edges at the back are left out.
constexpr std::size_t manyFaces = 16;

double frontness(const SpaceContext& context, const Face& face) {
    return context.projection.turn().row(2).dot(face.outward);
}

/// The true edges of a face in the stroke given. Where the view cuts it off, it fades out in a thin dashed
/// line.
void addOutline(Scene& scene, const SpaceContext& context, const Face& face,
                const std::vector<WallShape>& walls, Role role, const Stroke& stroke) {
    for (std::size_t i = 0; i < face.corners.size(); ++i) {
        const Curve side{face.corners[i], face.corners[(i + 1) % face.corners.size()]};
        if (isCut(side[0], side[1], face, walls, context.box)) {
            addLines(scene, Role::Cut, {side},
                     {blend(stroke.colour, context.state.theme.paper, 0.45), 1, Qt::DashLine});
        } else {
            addLines(scene, role, {side}, stroke);
        }
    }
}

/// Short lines on the face beside its edges, so that a name written along one seems to lie on the face.
AlongCurves nameplates(const SpaceContext& context, const Curve& corners) {
    const Point3 middle = std::accumulate(corners.begin(), corners.end(), Point3(Point3::Zero())) /
                          static_cast<double>(corners.size());
    AlongCurves place;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point3& from = corners[i];
        const Point3& to = corners[(i + 1) % corners.size()];
        if (context.unitsBetween(from, to) > 50) {
            const Point3 half = context.ofLength(to - from, 50);
            for (const double part : {0.15, 0.55}) {
                const Point3 at = middle + part * ((from + to) / 2 - middle);
                place.curves.push_back({at - half, at + half});
            }
        }
    }
    return place;
}

double areaInUnits(const SpaceContext& context, const Curve& corners) {
    double twice = 0;
    for (std::size_t i = 2; i < corners.size(); ++i) {
        const Point2 a = context.projection.pixelsAlong(corners[i - 1] - corners[0]);
        const Point2 b = context.projection.pixelsAlong(corners[i] - corners[0]);
        twice += cross2(a, b);
    }
    return std::abs(twice) / 2 / std::pow(context.projection.unit, 2);
}

} // namespace

void addPolytope(Scene& scene, const SpaceContext& context, const std::vector<WallShape>& walls,
                 const std::vector<Face>& faces) {
    const Theme& theme = context.state.theme;
    const Point3 light = context.projection.turn().transpose() * Point3(-0.5, -0.7, 0.5);
    for (const bool front : {false, true}) {
        Scene edges;
        for (const Face& face : faces) {
            if ((frontness(context, face) > 0) != front) {
                continue;
            }
            // Where the box cuts the region off it stays open.
            const double opacity = front ? 0.13 - 0.09 * light.dot(face.outward) : 0.06;
            if (face.wall) {
                scene.shapes.push_back(
                    {Role::Region, Area{{face.corners}, withOpacity(theme.region, opacity)}});
            }
            if (face.wall && (front || faces.size() <= manyFaces)) {
                const Stroke stroke = front ? Stroke{theme.wall, faces.size() <= manyFaces ? 2.0 : 0.0}
                                            : Stroke{blend(theme.wall, theme.paper, 0.45), 1.2};
                addOutline(edges, context, face, walls, Role::Wall, stroke);
            }
        }
        scene.shapes.insert(scene.shapes.end(), edges.shapes.begin(), edges.shapes.end());
    }
}

Scene litFaces(const SpaceContext& context, const std::vector<WallShape>& walls,
               const std::vector<Face>& faces) {
    const Theme& theme = context.state.theme;
    const WallLights lights(context);
    Scene scene;
    for (const Face& face : faces) {
        if (!face.wall) {
            continue;
        }
        const WallShape& wall = walls[*face.wall];
        const auto light = lights.on(wall);
        const bool lit = light.has_value();
        const bool front = frontness(context, face) > 0;
        if (lit) {
            scene.shapes.push_back(
                {Role::BlockingWall,
                 Area{{face.corners},
                      withOpacity(blend(light->stroke.colour, theme.paper, 0.72), front ? 0.78 : 0.55)}});
            addOutline(scene, context, face, walls, Role::BlockingWall,
                       {light->stroke.colour, 0.7 * light->stroke.width, light->stroke.style});
        }
        if (lit || (faces.size() <= manyFaces && areaInUnits(context, face.corners) > 1200)) {
            const QColor plain = front ? theme.ink : blend(theme.wall, theme.paper, 0.25);
            Label name{Role::Wall,
                       wallName(context.state, wall),
                       lit ? blend(light->stroke.colour, theme.ink, 0.25) : plain,
                       lit || front ? 21.0 : 17.0,
                       nameplates(context, face.corners),
                       lit};
            if (std::get<AlongCurves>(name.place).curves.empty()) {
                name.place = BesidePoint{face.corners.front(), face.outward};
            }
            scene.labels.insert(lit ? scene.labels.begin() : scene.labels.end(), std::move(name));
        }
    }
    return scene;
}

std::vector<Face> looseFaces(const SpaceContext& context, const std::vector<WallShape>& walls) {
    const WallLights lights(context);
    std::vector<Face> faces;
    for (std::size_t index = 0; index < walls.size(); ++index) {
        const WallShape& wall = walls[index];
        if (lights.on(wall) && !wall.normal.isZero(0)) {
            if (Curve corners = boundaryWithin(HalfSpace{wall.normal, wall.offset}, context.box);
                !corners.empty()) {
                faces.push_back({index, wall.normal, std::move(corners)});
            }
        }
    }
    return faces;
}

} // namespace zigzag
