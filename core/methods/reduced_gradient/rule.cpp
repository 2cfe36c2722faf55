#include "core/methods/reduced_gradient/direction.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"
#include "core/methods/reduced_gradient/tableau_stepper.h"

#include <algorithm>

namespace zigzag::reduced_gradient {
namespace {

/// Wolfe (1963); Bazaraa, Sherali and Shetty, section 10.6. It works on the standard form Ax = b.
class Rule final : public TableauStepper {
public:
    explicit Rule(const Task& task) : TableauStepper(task), direction_(task) {}

    Attempt step() override {
        // Δx_N from r_N, and Δx_B = −A_B⁻¹A_N Δx_N
        const auto [nonBasicChange, beta, onlyMover] = direction_.choose(x(), state(), degenerate_);
        const Vector change = withBasicChange(nonBasicChange);
        Step step{.direction = change.head(form().userVariables)};
        step.details.add(Change{change, degenerate_});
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
            step.basisChange = {*blocking, degenerate_ && onlyMover ? *onlyMover : roomiestFor(*blocking)};
            basis().exchange(*step.basisChange);
        }
        if (takesLargestBasis() && !degenerate_) {
            basis().prefer(byRoom(form(), x()));
        }
        finishStep(step);
        return step;
    }

private:
    /// The non-basic variable with most room that can take its place. It has moved, so its row holds a pivot.
    Index roomiestFor(Index leaving) {
        const std::vector<Index> order = byRoom(form(), x());
        return *std::find_if(order.begin(), order.end(), [&](Index j) {
            return !basis().isBasic(j) && basis().canExchange({leaving, j});
        });
    }

    ReducedDirection direction_;
    bool degenerate_ = false; ///< The last step had length zero.
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::reduced_gradient
