#include "core/geometry/plane/conjugate_chords.h"

#include "core/math/quadratic.h"

#include <cmath>

namespace zigzag {

std::vector<Chord> conjugateChords(const Quadratic& f, const Eigen::VectorXd& x,
                                   const Eigen::VectorXd& tangent, const Eigen::VectorXd& inward, int count) {
    const Eigen::MatrixXd& a = f.aAsDoubles();
    const Eigen::VectorXd r = toDoubles(f.b()) - a.lazyProduct(x);
    const Eigen::VectorXd u = tangent.stableNormalized();
    const Eigen::VectorXd au = a.lazyProduct(u);
    Eigen::VectorXd v = inward.stableNormalized();
    v -= u * (v.dot(au) / u.dot(au));
    const double curvatureU = u.dot(au);
    const double curvatureV = v.dot(a.lazyProduct(v));
    if (!(curvatureU * curvatureV > 0) || v.norm() < 1e-9) {
        return {};
    }
    // With uᵀAv = 0 the section is (s − s*)²·uᵀAu + (t − t*)²·vᵀAv = constant, and it passes through s = t =
    // 0.
    const double sCentre = r.dot(u) / curvatureU;
    const double tCentre = r.dot(v) / curvatureV;
    const double stretch = std::sqrt(curvatureV / curvatureU);
    const double sRadius = std::hypot(sCentre, stretch * tCentre);
    std::vector<Chord> chords;
    for (int i = 1; i <= count; ++i) {
        const double height = 2.0 * i / (count + 1) - 1;
        const Eigen::VectorXd middle = x + sCentre * u + (tCentre + height * sRadius / stretch) * v;
        const Eigen::VectorXd half = u * (sRadius * std::sqrt(1 - height * height));
        chords.push_back({middle - half, middle + half});
    }
    return chords;
}

} // namespace zigzag
