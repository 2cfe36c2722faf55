#include "core/methods/common/conjugate_facts.h"

#include "core/methods/common/fact_checks.h"

#include <algorithm>

namespace zigzag {

using namespace formula;

Passage conjugacy(const WorkingContext& context, int k, int sweepStart) {
    std::vector<Formula> cells{Formula()};
    for (int j = firstChecked(k, sweepStart); j < k; ++j) {
        cells.push_back(symbol("A") * context.d(j));
    }
    bool diagonal = true;
    for (int i = firstChecked(k, sweepStart); i < k; ++i) {
        cells.push_back(transposed(context.d(i)));
        for (int j = firstChecked(k, sweepStart); j < k; ++j) {
            const InnerProduct product(context.run.steps[i].direction, context.productOfStep(j));
            cells.push_back(i == j ? value(product.value) : product.shown());
            diagonal = diagonal && (i == j || product.vanishes);
        }
    }
    Passage lines = fact(PHRASE("Working", "Conjugate directions"), Overlay::Conjugacy);
    lines.add(table(std::move(cells), k - firstChecked(k, sweepStart) + 1));
    const Formula entry = inner(sub(symbol("d"), symbol("i")), symbol("A") * sub(symbol("d"), symbol("j")));
    lines.say(diagonal ? PHRASE("Working", "%1 is zero off the diagonal.")
                       : PHRASE("Working", "%1 is not zero off the diagonal."),
              {entry}, verdictOn(diagonal));
    return explained(context, std::move(lines));
}

Passage expandingSubspace(const WorkingContext& context, int k, int sweepStart) {
    Passage lines = fact(PHRASE("Working", "Expanding subspace"), Overlay::Subspace);
    const bool stationary =
        addProductsWithResidual(context, k, lines, firstChecked(k, sweepStart),
                                {[&](int j) { return context.d(j); },
                                 [&](int j) -> const Vector& { return context.run.steps[j].direction; }});
    if (stationary) {
        std::vector<Formula> directions;
        for (const Index i : elidedIndices(k - sweepStart, 3)) {
            directions.push_back(i == omitted ? op("…") : context.d(sweepStart + static_cast<int>(i)));
        }
        const auto curvesUp = [](const Step& step) { return step.exactLength->curvature.sign() > 0; };
        const auto end = context.run.steps.begin() + k;
        const bool least =
            context.runsOnSymmetricMatrix() &&
            (curvesUpwards(context) ||
             std::all_of(end - std::min<Index>(k - sweepStart, context.size()), end, curvesUp));
        lines.say(least ? PHRASE("Working", "So %1 minimises %2 on %3.")
                        : PHRASE("Working", "Yet %1 does not minimise %2 on %3."),
                  {context.x(k), context.minimised(),
                   context.x(sweepStart) + applied(upright("span"), list(std::move(directions)))},
                  verdictOn(least));
    }
    return explained(context, std::move(lines));
}

Passage oneStepAVariable(const WorkingContext& context, int k) {
    Passage promise;
    promise.say(PHRASE("Working", "Variables: %1. At most %2 steps are needed."),
                {equation({symbol("n"), numeral(context.size())}), symbol("n")});
    return stepsNeeded(context, k, context.size(), std::move(promise.statements));
}

Passage stepsNeeded(const WorkingContext& context, int k, Index most, std::vector<Statement> promise) {
    Passage lines = fact(PHRASE("Working", "Steps needed"), Overlay::PrincipalAxes);
    lines.statements = std::move(promise);
    const Formula taken = equation({symbol("k"), numeral(k)});
    const bool ended = k == context.run.stepCount();
    if (ended && context.run.outcome.hasArrived()) {
        lines.say(PHRASE("Working", "Solved at %1."), {taken}, verdictOn(k <= most));
    } else if (k >= most || (ended && context.run.outcome.status() != Status::IterationLimit)) {
        lines.say(PHRASE("Working", "Not solved at %1."), {taken}, Verdict::Fails);
    } else {
        lines.say(PHRASE("Working", "Steps so far: %1."), {taken});
    }
    return explained(context, std::move(lines));
}

} // namespace zigzag
