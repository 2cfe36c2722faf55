#include "core/geometry/space/wall_patches.h"

#include "core/geometry/plane/value_range.h"
#include "core/geometry/space/meshing.h"
#include "core/geometry/space/polytope.h"
#include "core/problem/problem.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace zigzag {
namespace {

/// Every wall cuts every other. Of hundreds of walls, those that come after this many operations are left
/// out.
constexpr std::size_t cuttingBudget = 8'000'000;

/// As a function of the first coordinates of a point, as many as the wall has.
auto excessOf(const WallShape& wall) {
    return [&wall, x = Eigen::VectorXd(wall.normal.size())](const Point3& point) mutable {
        x = point.head(x.size());
        return wall.excess(x);
    };
}

/// Of meshing all the walls, in operations for each node of the grid.
double meshingCost(const std::vector<WallShape>& walls) {
    double cost = 0;
    for (const WallShape& wall : walls) {
        cost += static_cast<double>(wall.cost()) + 10;
    }
    return cost;
}

int cellsForWalls(const std::vector<WallShape>& walls) {
    return static_cast<int>(std::min(std::cbrt(2.5e6 / meshingCost(walls)), 32.0));
}

void turnToConvexSide(Mesh& mesh) {
    Point3 middle = Point3::Zero();
    for (const Mesh::Vertex& vertex : mesh.vertices) {
        middle += vertex.point / static_cast<double>(mesh.vertices.size());
    }
    double outwards = 0;
    for (const Mesh::Vertex& vertex : mesh.vertices) {
        outwards += vertex.normal.dot(vertex.point - middle);
    }
    if (outwards < 0) {
        for (Mesh::Vertex& vertex : mesh.vertices) {
            vertex.normal *= -1;
        }
    }
}

Mesh meshOf(const WallShape& wall, const Box3& box, int cells) {
    if (cells < 3) {
        return {};
    }
    Mesh mesh = zeroSurface(excessOf(wall), box, cells).value_or(Mesh());
    if (wall.isEquality()) {
        turnToConvexSide(mesh);
    }
    return mesh;
}

/// Where a wall ends because its formula does, the rim is ragged and makes no seam.
WallPatch patchOf(std::size_t wall, Mesh mesh, const std::vector<WallShape>& cutters, const Box3& box) {
    mesh.findRim();
    WallPatch patch{wall, std::move(mesh), {}};
    const Box3 inner = box.scaled(1 - 1e-6);
    for (const Curve& rim : patch.mesh.rimCurves()) {
        for (std::size_t i = 1; i < rim.size(); ++i) {
            const Eigen::VectorXd middle = (rim[i - 1] + rim[i]) / 2;
            std::optional<std::size_t> met;
            double least = box.size().maxCoeff() / 200;
            for (std::size_t other = 0; other < cutters.size() && inner.contains(Point3(middle)); ++other) {
                if (const double distance = cutters[other].distanceTo(middle);
                    other != wall && !cutters[other].isEquality() && distance < least) {
                    least = distance;
                    met = other;
                }
            }
            if (!met && inner.contains(Point3(middle))) {
                continue;
            }
            if (patch.seams.empty() || patch.seams.back().wall != met ||
                patch.seams.back().points.back() != rim[i - 1]) {
                patch.seams.push_back({met, {rim[i - 1]}});
            }
            patch.seams.back().points.push_back(rim[i]);
        }
    }
    return patch;
}

ValueRange rangeOfExcess(const WallShape& wall, const std::vector<ValueRange>& variables,
                         std::vector<ValueRange>& work) {
    if (wall.curved) {
        const ValueRange range = rangeOf(wall.curved->difference, variables, work);
        return wall.side > 0 ? range : range.negated();
    }
    ValueRange range{-wall.offset, -wall.offset};
    for (Index i = 0; i < 3; ++i) {
        range.low += std::min(wall.normal[i] * variables[i].low, wall.normal[i] * variables[i].high);
        range.high += std::max(wall.normal[i] * variables[i].low, wall.normal[i] * variables[i].high);
    }
    return range;
}

/// Halves the cells that may hold a feasible point, until they are fine or many.
Box3 roughHull(const std::vector<WallShape>& walls, const Box3& box) {
    const auto most = static_cast<std::size_t>(std::min(2e4 / meshingCost(walls), 400.0));
    std::vector<ValueRange> variables(3);
    std::vector<ValueRange> work;
    const auto mayHold = [&](const WallShape& wall) {
        const ValueRange range = rangeOfExcess(wall, variables, work);
        return range.low <= 0 && (!wall.isEquality() || range.high >= 0);
    };
    std::vector<Box3> cells{box};
    for (int depth = 0; depth < 7 && cells.size() <= most; ++depth) {
        for (const Box3& cell : std::exchange(cells, {})) {
            for (const Point3& corner : cornersOf(cell)) {
                const Box3 part{corner.cwiseMin(cell.centre()), corner.cwiseMax(cell.centre())};
                for (Index i = 0; i < 3; ++i) {
                    variables[i] = {part.low[i], part.high[i]};
                }
                if (std::all_of(walls.begin(), walls.end(), mayHold)) {
                    cells.push_back(part);
                }
            }
        }
    }
    Box3 hull;
    for (const Box3& cell : cells) {
        hull.extend(cell.low);
        hull.extend(cell.high);
    }
    return hull;
}

} // namespace

void cutBy(Mesh& mesh, const WallShape& wall) {
    if (!wall.curved) {
        HalfSpace side{Point3::Zero(), wall.offset};
        side.normal.head(wall.normal.size()) = wall.normal;
        mesh.cut(side);
        return;
    }
    auto excess = excessOf(wall);
    mesh.cut([&](const Mesh::Vertex& vertex) { return excess(vertex.point) <= 0; },
             [&](Mesh::Vertex kept, Mesh::Vertex lost) {
                 for (int halving = 0; halving < 10; ++halving) {
                     const Mesh::Vertex middle{(kept.point + lost.point) / 2,
                                               (kept.normal + lost.normal) / 2};
                     (excess(middle.point) <= 0 ? kept : lost) = middle;
                 }
                 return Mesh::Vertex{kept.point, kept.normal.normalized()};
             });
}

std::vector<WallPatch> regionPatches(const std::vector<WallShape>& walls, const Box3& box) {
    const bool isSolid = std::none_of(walls.begin(), walls.end(), std::mem_fn(&WallShape::isEquality));
    const std::vector<Face> faces = facesOf(walls, box);
    std::vector<WallPatch> patches;
    std::size_t spent = 0;
    for (std::size_t index = 0; index < walls.size() && spent < cuttingBudget; ++index) {
        const WallShape& wall = walls[index];
        const auto isIts = [index](const Face& face) { return face.wall == index; };
        if (wall.isEquality() == isSolid ||
            (!wall.curved && std::none_of(faces.begin(), faces.end(), isIts))) {
            continue;
        }
        Mesh mesh = meshOf(wall, box, cellsForWalls(walls));
        for (const WallShape& other : walls) {
            if (&other != &wall && !other.isEquality()) {
                spent += mesh.vertices.size() * (other.cost() + 10);
                cutBy(mesh, other);
            }
        }
        if (!mesh.triangles.empty()) {
            patches.push_back(patchOf(index, std::move(mesh), walls, box));
        }
    }
    return patches;
}

std::vector<WallPatch> loosePatches(const std::vector<WallShape>& walls, const Box3& box) {
    std::vector<WallPatch> patches;
    for (std::size_t index = 0; index < walls.size(); ++index) {
        if (Mesh mesh = meshOf(walls[index], box, cellsForWalls(walls)); !mesh.triangles.empty()) {
            patches.push_back(patchOf(index, std::move(mesh), {}, box));
        }
    }
    return patches;
}

std::vector<Curve> meetingOf(const WallPatch& patch, const WallShape& other) {
    auto excess = excessOf(other);
    Mesh defined = patch.mesh;
    defined.cut([&](const Mesh::Vertex& vertex) { return std::isfinite(excess(vertex.point)); },
                [](const Mesh::Vertex& kept, const Mesh::Vertex& /*lost*/) { return kept; });
    Eigen::ArrayXd values(defined.vertices.size());
    std::transform(defined.vertices.begin(), defined.vertices.end(), values.begin(),
                   [&](const Mesh::Vertex& vertex) { return excess(vertex.point); });
    return defined.contour(values);
}

std::vector<Curve> creasesOf(const WallPatch& patch, const WallShape& wall) {
    constexpr std::size_t longestFormula = 100;
    std::vector<Curve> creases;
    if (!wall.curved || wall.cost() > longestFormula) {
        return creases;
    }
    Expression zero;
    zero.addConstant(0);
    for (const Expression::Node& node : wall.curved->difference.nodes()) {
        if (node.operation == Operation::Abs) {
            WallShape kink = wall;
            kink.curved =
                std::make_shared<const CurvedSides>(wall.curved->difference.partAt(node.left), zero);
            const std::vector<Curve> curves = meetingOf(patch, kink);
            creases.insert(creases.end(), curves.begin(), curves.end());
        }
    }
    return creases;
}

Box3 hullWithin(const std::vector<WallShape>& walls, Box3 box) {
    for (int round = 0; round < 6; ++round) {
        const Box3 wider = std::exchange(box, roughHull(walls, box));
        if (box.isEmpty() || (box.size().array() > 0.9 * wider.size().array()).all()) {
            break;
        }
    }
    return box;
}

} // namespace zigzag
