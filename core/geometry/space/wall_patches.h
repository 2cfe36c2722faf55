#pragma once

#include "core/geometry/plane/walls.h"
#include "core/geometry/space/mesh.h"

#include <optional>

namespace zigzag {

/// A piece of a wall of any shape, in three variables.
struct WallPatch {
    /// A stretch of the rim.
    struct Seam {
        std::optional<std::size_t> wall; ///< That it meets. Nothing where it is the box that cuts it off.
        Curve points;
    };

    std::size_t wall = 0;
    Mesh mesh; ///< Its normals point out of the region, or for an equality to its convex side.
    std::vector<Seam> seams;
};

/// The faces of the feasible region within the box. If there are equalities, it is their surfaces instead, as
/// far as the inequalities allow.
std::vector<WallPatch> regionPatches(const std::vector<WallShape>& walls, const Box3& box);
/// Each wall as far as it reaches in the box.
std::vector<WallPatch> loosePatches(const std::vector<WallShape>& walls, const Box3& box);
/// The curves in which another wall passes through a patch.
std::vector<Curve> meetingOf(const WallPatch& patch, const WallShape& other);
/// The curves along which a patch has a kink, as |x| has at 0.
std::vector<Curve> creasesOf(const WallPatch& patch, const WallShape& wall);

/// Cuts away what breaks an inequality.
void cutBy(Mesh& mesh, const WallShape& wall);

/// A box that holds all of the region that lies in this one, and little more. Empty if there is none.
Box3 hullWithin(const std::vector<WallShape>& walls, Box3 box);

} // namespace zigzag
