#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag {
namespace {

/// In exact arithmetic on a symmetric A, one sweep through the directions ends at the solution. Where it does
/// not, the next sweep starts afresh from there.
class ConjugateDirections final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        if (static_cast<Index>(sweep_.size()) == directionCount()) {
            sweep_.clear();
        }
        const auto k = static_cast<Index>(sweep_.size());
        ConjugateDirectionsWork work{given(k), Vector(k)};
        Vector d = work.given;
        for (Index j = 0; j < k; ++j) {
            // d_k = u_k − Σ (u_kᵀAd_j / d_jᵀAd_j) d_j
            const auto& [earlier, itsBend] = sweep_[j];
            ScaledNumber overlap = scaledDot(work.given, itsBend.scaledProduct);
            overlap.exponent += itsBend.exponent;
            work.projections[j] = overlap / itsBend.curvature;
            d = along(d, -work.projections[j], earlier);
        }
        d = allExactOrAllInexact(std::move(d));
        sweep_.push_back({d, bend(d)});
        // α = rᵀd / dᵀAd
        return moveExactly({{.direction = d, .work = std::move(work)}}, scaledDot(residual(), d),
                           sweep_.back().bend, Residual::Recomputed);
    }

    /// A direction that is perpendicular to r gives a step of length zero, and the next may do better.
    Index patience() const override { return directionCount() + 1; }

private:
    struct Taken {
        Vector direction;
        Bend bend;
    };

    Index directionCount() const {
        return settings().directions.empty() ? residual().size()
                                             : static_cast<Index>(settings().directions.size());
    }

    Vector given(Index k) const {
        const Vector u =
            settings().directions.empty() ? Vector::Unit(residual().size(), k) : settings().directions[k];
        return isExact(residual()) ? u : inexact(u);
    }

    std::vector<Taken> sweep_;
};

} // namespace

std::unique_ptr<Stepper> conjugateDirections(const Task& task) {
    return std::make_unique<ConjugateDirections>(task);
}

} // namespace zigzag
