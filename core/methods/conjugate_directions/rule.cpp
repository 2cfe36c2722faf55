#include "core/methods/conjugate_directions/parts.h"
#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag::conjugate_directions {
namespace {

/// Fox, Huskey and Wilkinson (1948); Shewchuk (1994), section 7. In exact arithmetic on a symmetric A, one
/// sweep through the directions ends at the solution. Where it does not, the next sweep starts afresh from
/// there.
class Rule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        if (std::ssize(d) == x().size()) {
            d.clear();
            h.clear();
        }
        const Index k = std::ssize(d);
        const Vector u = asDirection(given ? (*given)[k] : Vector::Unit(x().size(), k));
        Vector c(k);
        Vector conjugate = u;
        for (Index j = 0; j < k; ++j) {
            c[j] = scaledDot(u, h[j]) / h[j].curvature; // c_j = uᵀAd_j / d_jᵀAd_j
            conjugate = along(conjugate, -c[j], d[j]);  // d_k = u − Σ c_j d_j
        }
        d.push_back(asDirection(conjugate));
        h.push_back(timesA(d[k]));
        record(GramSchmidt{u, c});
        return moveAlong(d[k], exactLength(d[k], scaledDot(r(), d[k]), h[k])); // α = rᵀd / dᵀAd
    }

    /// A direction that is perpendicular to r gives a step of length zero, and the next may do better.
    Index patience() const override { return x().size() + 1; }

private:
    std::optional<std::vector<Vector>> given = settings().vectors(givenDirections);
    std::vector<Vector> d;        ///< The directions of this sweep.
    std::vector<ScaledProduct> h; ///< h_j = Ad_j.
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::conjugate_directions
