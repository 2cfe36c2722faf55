#pragma once

#include "app/scene/space/space_picture.h"
#include "core/geometry/space/mesh.h"

namespace zigzag {

/// The equations of a problem in three variables, as planes and surfaces in one box.
class EquationSurfaces {
public:
    explicit EquationSurfaces(const SpaceContext& context);

    bool isEmpty() const { return surfaces_.empty(); }
    void add(Scene& scene, const SpaceContext& context) const;

private:
    struct Surface {
        Formula name;
        Curve outline; ///< Of a plane.
        Mesh mesh;     ///< Of any other.
    };

    std::vector<Surface> surfaces_;
};

/// Arrows straight downhill, on a grid in the box.
void addGradientField(Scene& scene, const SpaceContext& context);

} // namespace zigzag
