#pragma once

#include "core/geometry/plane/plane.h"

namespace zigzag {

struct Iterate;
struct StandardForm;

/// The plane Ax = b with the two non-basic variables as its coordinates: x_B = A_B⁻¹b − A_B⁻¹A_N x_N. In them
/// the gradient of f is the reduced gradient. The iterate must have a basis with two variables outside it.
Plane nonBasicPlane(const StandardForm& form, const Iterate& iterate);

} // namespace zigzag
