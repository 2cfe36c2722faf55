#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/reduced_gradient/partition.h"
#include "core/methods/reduced_gradient/parts.h"

#include <algorithm>

namespace zigzag::reduced_gradient {
namespace {

using namespace formula;

Passage standardFeasibility(const WorkingContext& context, int k) {
    const StandardForm& form = *context.solution.standardForm;
    const Vector x = allVariables(context.run.iterates[k]);
    Passage lines = fact(PHRASE("Working", "Every point is feasible"), Overlay::RatioTest);
    bool signsHold = true;
    for (Index j = 0; j < x.size(); ++j) {
        signsHold = signsHold && (!form.nonNegative[j] || x[j].sign() >= 0);
    }
    lines.add(equation({context.x(k), context.tuple(x)}), verdictOn(signsHold));
    if (form.rows() > 0) {
        // In doubles once the problem is large, since fractions would take too long.
        const Vector sides = product(form.a, form.rows() <= context.style.mostEntries ? x : inexact(x));
        const bool met = norm(sides - form.b) <= 1e-9 * std::max({norm(form.b), norm(x), 1.0});
        lines.add(related(equation({symbol("A") * context.x(k), context.tuple(met ? form.b : sides)}),
                          met ? "=" : "≠", symbol("b")),
                  verdictOn(met));
    }
    return explained(context, std::move(lines));
}

} // namespace

Working facts(const WorkingContext& context, int k) {
    return context.solution.problem.hasCurvedConstraints()
               ? feasibleFacts(context, k, {})
               : descentFacts(context, k, {standardFeasibility(context, k)});
}

} // namespace zigzag::reduced_gradient
