#include "core/methods/reduced_gradient/direction.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"
#include "core/methods/reduced_gradient/tableau_stepper.h"

#include <algorithm>

namespace zigzag::reduced_gradient {
namespace {

/// Wolfe (1963); Bazaraa, Sherali and Shetty, section 10.6. It works on the standard form Ax = b.
/// On curved constraints A is their Jacobian at x, and the step follows a curve: Abadie and Carpentier
/// (1969).
class Rule final : public TableauStepper {
public:
    explicit Rule(const Task& task) : TableauStepper(task), direction_(task) {}

    Attempt step() override {
        const PivotRule pivotRule = degenerate_ ? PivotRule::Bland : PivotRule::Usual;
        // Δx_N from r_N, and Δx_B = −A_B⁻¹A_N Δx_N
        const auto [nonBasicChange, beta, onlyMover, isRescaled] = direction_.choose(x(), state(), pivotRule);
        const Vector change = withBasicChange(nonBasicChange);
        Step step{.direction = change.head(form().userVariables)};
        step.details.add(Change{change, pivotRule, isRescaled});
        if (beta) {
            step.details.add(*beta);
        }

        // α_max = min −x_j / Δx_j, and x ← x + min(α*, α_max) Δx
        step.ratioTest = testRatios(form(), x(), change);
        if (auto failure = moveByShorterLength(step, nonBasicChange, change)) {
            return std::move(*failure);
        }

        // A basic variable that blocked leaves. While x stays put, Bland's rule says which one enters.
        const std::optional<Index> blocking = step.blocking();
        degenerate_ = blocking && step.alpha.isZero();
        if (blocking && basis().isBasic(*blocking)) {
            const bool blandsChoice =
                degenerate_ && onlyMover && basis().canExchange({*blocking, *onlyMover});
            if (const auto entering = blandsChoice ? onlyMover : roomiestFor(*blocking)) {
                step.basisChange = {*blocking, *entering};
                basis().exchange(*step.basisChange);
            } else if (degenerate_) {
                return Outcome{StopReason::Jammed};
            }
        }
        if (takesLargestBasis() && !degenerate_) {
            basis().prefer(byRoom(form(), x()));
        }
        keepBasisRegular(step);
        finishStep(step);
        return step;
    }

private:
    /// The non-basic variable with most room that can take its place. Only where a curve touches a wall is
    /// there none.
    std::optional<Index> roomiestFor(Index leaving) {
        const std::vector<Index> order = byRoom(form(), x());
        const auto found = std::find_if(order.begin(), order.end(), [&](Index j) {
            return !basis().isBasic(j) && basis().canExchange({leaving, j});
        });
        return found == order.end() ? std::nullopt : std::optional(*found);
    }

    ReducedDirection direction_;
    bool degenerate_ = false; ///< The last step had length zero.
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::reduced_gradient
