#include "core/geometry/space/polytope.h"

#include <algorithm>

namespace zigzag {
namespace {

Curve withoutRepeats(Curve ring, double tolerance) {
    const auto same = [&](const Point3& a, const Point3& b) {
        return (a - b).cwiseAbs().maxCoeff() <= tolerance;
    };
    ring.erase(std::unique(ring.begin(), ring.end(), same), ring.end());
    if (ring.size() > 1 && same(ring.front(), ring.back())) {
        ring.pop_back();
    }
    return ring;
}

} // namespace

std::vector<Face> facesOf(const std::vector<WallShape>& walls, const Box3& box) {
    // Every side is widened by a hair, so that a flat region survives rounding.
    const double hair = 1e-10 * box.size().sum() + 1e-14 * box.centre().cwiseAbs().sum();
    std::vector<Face> faces;
    const auto addFace = [&](const HalfSpace& side, std::optional<std::size_t> wall) {
        Curve ring = boundaryWithin(side, box.grown(hair));
        for (auto other = walls.begin(); other != walls.end() && !ring.empty(); ++other) {
            ring = clipRing(ring, HalfSpace{other->normal, other->offset + hair});
            if (other->isEquality()) {
                ring = clipRing(ring, HalfSpace{-other->normal, hair - other->offset});
            }
        }
        if (!ring.empty()) {
            faces.push_back({wall, side.normal, withoutRepeats(std::move(ring), 1e3 * hair)});
        }
    };
    for (std::size_t wall = 0; wall < walls.size(); ++wall) {
        if (!walls[wall].normal.isZero(0)) {
            addFace({walls[wall].normal, walls[wall].offset}, wall);
        }
    }
    for (const HalfSpace& side : sidesOf(box)) {
        addFace(side, std::nullopt);
    }
    return faces;
}

bool isCut(const Point3& from, const Point3& to, const Face& face, const std::vector<WallShape>& walls,
           const Box3& box) {
    // A true edge lies on a second wall.
    const Point3 middle = (from + to) / 2;
    const double tolerance = 1e-7 * box.size().sum();
    return std::none_of(walls.begin(), walls.end(), [&](const WallShape& wall) {
        return std::abs(HalfSpace{wall.normal, wall.offset}.excess(middle)) <= tolerance &&
               cross(wall.normal, face.outward).norm() > 1e-9;
    });
}

bool liesWithin(const std::vector<WallShape>& walls, const Box3& box) {
    const std::vector<Face> faces = facesOf(walls, box);
    return !faces.empty() &&
           std::all_of(faces.begin(), faces.end(), [](const Face& face) { return face.wall.has_value(); });
}

Curve cornersNear(const std::vector<WallShape>& walls, const Box3& box) {
    Curve corners;
    for (const Face& face : facesOf(walls, box)) {
        std::copy_if(face.corners.begin(), face.corners.end(), std::back_inserter(corners),
                     [inner = box.scaled(0.999)](const Point3& corner) { return inner.contains(corner); });
    }
    if (corners.empty()) {
        for (const WallShape& wall : walls) {
            const HalfSpace side{wall.normal, wall.offset};
            corners.emplace_back(box.centre() - side.normal * side.excess(box.centre()));
        }
    }
    return corners;
}

Plane planeAcross(const Point3& normal, const Point3& origin) {
    Eigen::MatrixX2d axes(3, 2);
    axes << perpendicularTo(normal), cross(normal, perpendicularTo(normal));
    return {origin, axes, axes.transpose()};
}

} // namespace zigzag
