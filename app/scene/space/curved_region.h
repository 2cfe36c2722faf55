#pragma once

#include "app/scene/space/space_picture.h"
#include "core/geometry/space/wall_patches.h"

namespace zigzag {

class Objective;

/// A region of three variables that has curved walls, as translucent surfaces. It is meshed once for its box.
class CurvedRegion {
public:
    enum class Part {
        Region,  ///< Its faces; or the surfaces of its equalities, and the curve in which they meet.
        Walls,   ///< Each wall whole, since they leave no region.
        Backing, ///< The curved walls whole and faint, about a region that is drawn on a plane.
    };

    /// `walls` must outlive it.
    CurvedRegion(const std::vector<WallShape>& walls, const Objective& f, const Box3& box, Part part);

    /// Whether the region is a surface or a curve, and the level sets of f are drawn only on that.
    bool hasLevelCurves() const;

    void add(Scene& scene, const SpaceContext& context) const;
    /// The walls that are lit, and the names of all.
    Scene lit(const SpaceContext& context) const;

private:
    /// A curve on a patch, with the patch's normal at each point.
    struct Stripe {
        Curve points;
        Curve normals;
    };
    struct Surface {
        WallPatch patch;
        std::vector<Stripe> seams; ///< One for each of the patch's.
        std::vector<Stripe> creases;
        std::vector<Stripe> levels;
    };

    /// `front` is the side that is drawn as the near one: 1 for the outside, or −1.
    void addSurface(Scene& scene, Scene& lines, const SpaceContext& context, const Surface& surface,
                    int front) const;
    Scene litWall(const SpaceContext& context, std::size_t wall, const std::optional<Stroke>& light) const;

    const std::vector<WallShape>& walls_;
    Part part_;
    std::vector<Surface> surfaces_;
    std::vector<Curve> meeting_;
};

/// The box of a first look at paths of this span: all of a bounded region, and the near part of any other.
Box3 frameCurvedRegion(const std::vector<WallShape>& walls, Box3 paths, double span);
/// The normals of the walls on which a path begins and ends, turned to their convex sides.
Curve normalsUnder(const Curve& path, const std::vector<WallShape>& walls);

} // namespace zigzag
