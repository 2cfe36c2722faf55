#include "core/methods/trust_region/parts.h"

#include <algorithm>

namespace zigzag::trust_region {

Vector cauchyStep(const Vector& r, const Matrix& h, const Number& radius) {
    const Vector u =
        r / Number(abs(*std::max_element(r.begin(), r.end(),
                                         [](const Number& a, const Number& b) { return abs(a) < abs(b); })));
    const Number curvature = dot(u, product(h, u));
    const Number toEdge = radius / length(u);
    return u * (curvature.sign() > 0 ? std::min(dot(r, u) / curvature, toEdge) : toEdge);
}

Vector crossing(const Vector& inside, const Vector& outside, const Number& radius) {
    // In units of the radius, ‖a + tv‖ = 1.
    const Vector a = inside / radius;
    const Vector v = (outside - inside) / length(outside - inside);
    const Number room = std::max(1 - dot(a, a), Number());
    const Number t = room.isZero() ? room : room / (dot(a, v) + sqrt(dot(a, v) * dot(a, v) + room));
    return inside + v * (t * radius);
}

} // namespace zigzag::trust_region
