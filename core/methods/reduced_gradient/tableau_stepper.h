#pragma once

#include "core/methods/engine/blocked_search.h"
#include "core/methods/engine/feasible_start.h"
#include "core/methods/reduced_gradient/basis.h"
#include "core/methods/reduced_gradient/parts.h"

namespace zigzag::reduced_gradient {

/// A feasible point of the standard form with its basis and its reduced gradient. All the care that doubles
/// need is here, so that the rule can be the textbook's.
class TableauStepper : public Stepper {
public:
    explicit TableauStepper(const Task& task);

    std::optional<Outcome> obstacle() const override { return start_.obstacle; }
    Iterate iterate() const override;
    bool residualVanishes(bool atRest) const override;
    bool residualMisleads() const override;
    bool barsStopping() const override;
    /// Short steps may have to change every variable of the basis before x gets going again.
    Index patience() const override { return form_.columns() + 2; }
    void annotate(Run& run) const override;

protected:
    const StandardForm& form() const { return form_; }
    const Vector& x() const { return x_; } ///< All variables of the standard form.
    const BasisState& state() const { return *state_; }
    Basis& basis() { return basis_; }
    bool takesLargestBasis() const { return basisRule_ == BasisRule::Largest; }

    /// Δx over all variables, with Δx_B = −A_B⁻¹A_N Δx_N.
    Vector withBasicChange(const Vector& nonBasicChange) const;
    /// For a step that has its direction and its ratio test: finds α*, and moves by α = min(α*, α_max).
    std::optional<Outcome> moveByShorterLength(Step& step, const Vector& nonBasicChange,
                                               const Vector& change);
    /// On curved constraints, exchanges variables for as long as A_B is close to singular.
    void keepBasisRegular(Step& step);
    /// Undoes the drift of rounding, and works out r_N for the new point and basis.
    void finishStep(Step& step);

private:
    std::vector<Index> firstPreference() const;
    bool moveTo(Vector x);
    void undoDrift();
    void updateReducedGradient();
    std::optional<NearSingular> regularise(int limit);
    double steepestEdge() const;
    bool stillFallsAfter(double distance) const;

    Task task_;
    BasisRule basisRule_;
    Evaluator evaluator_;
    BlockedSearch search_;
    Bounds bounds_;
    FeasibleStart start_;
    Vector x_;
    Point point_;
    std::optional<StandardForm> tangent_; ///< Of curved constraints, at x.
    const StandardForm& form_;
    Basis basis_;
    std::optional<NearSingular> firstExchange_;
    double firstGradientNorm_;
    std::shared_ptr<const BasisState> state_;
    Vector wolfe_;
};

} // namespace zigzag::reduced_gradient
