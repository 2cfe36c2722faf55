#include "core/region/wall_terms.h"

#include <cmath>
#include <limits>

namespace zigzag {

WallTerm penaltyTerm(const Wall& wall, double c, double weight, double multiplier) {
    const double v = c + multiplier / weight;
    return v < 0 && !wall.isEquality ? WallTerm() : WallTerm{weight * v * v / 2, weight * v, weight};
}

SmoothFunction withWallTerms(const SmoothFunction& f, const std::vector<Wall>& walls,
                             const WallTerms& terms) {
    const auto at = [base = f.at, &walls, terms](const Eigen::VectorXd& x) {
        SmoothFunction::Local sum = base(x);
        for (std::size_t i = 0; i < walls.size(); ++i) {
            const FirstOrder c = walls[i].firstOrder(x);
            if (!std::isfinite(c.value)) {
                sum.value = std::numeric_limits<double>::quiet_NaN();
            } else if (const WallTerm term = terms(i, c.value); term.slope != 0 || term.value != 0) {
                sum.add(term.value, term.slope, c);
            }
        }
        return sum;
    };
    // ∇²term(c) = term″ ∇c∇cᵀ + term′ ∇²c
    const auto hessian = [base = f.hessian, &walls, terms](const Eigen::VectorXd& x) {
        Eigen::MatrixXd sum = base(x);
        for (std::size_t i = 0; i < walls.size(); ++i) {
            const FirstOrder c = walls[i].firstOrder(x);
            const WallTerm term = terms(i, c.value);
            if (term.curvature != 0) {
                sum += term.curvature * c.gradient.lazyProduct(c.gradient.transpose());
            }
            if (term.slope != 0 && walls[i].curved) {
                sum += term.slope * walls[i].hessian(x);
            }
        }
        return sum;
    };
    return {at, hessian};
}

} // namespace zigzag
