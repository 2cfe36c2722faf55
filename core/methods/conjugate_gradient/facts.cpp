#include "core/methods/common/beta.h"
#include "core/methods/common/conjugate_facts.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/conjugate_gradient/parts.h"
#include "core/working/step_lines.h"

#include <algorithm>
#include <cmath>

namespace zigzag::conjugate_gradient {
namespace {

using namespace formula;

/// The β that made the last direction, again from the condition that it is conjugate to the one before.
Passage secondBeta(const WorkingContext& context, int k) {
    const int j = k - 2;
    const Step& step = context.run.steps[j];
    const Vector h = context.productOfStep(j);
    const Number beta = -(quickDot(preconditionedAt(context.run, j + 1), h) / quickDot(step.direction, h));
    const Number miss = abs(beta - betaOf(context.run, j)->value);
    const bool agrees = miss.isExact() ? miss.isZero() : miss <= Number(1e-4) * abs(beta) + Number(1e-12);
    const Formula product = symbol("A") * context.d(j);
    const Formula slope = context.isPreconditioned() || !context.runsOnSymmetricMatrix()
                              ? -inner(context.z(j + 1), product)
                              : inner(applied(context.gradient(), context.x(j + 1)), product);
    Passage lines = fact(PHRASE("Working", "The weight, from conjugacy"), Overlay::Conjugacy);
    lines.add(related(equation({slope / inner(context.d(j), product), value(beta)}), agrees ? "=" : "≠",
                      indexed("β", j)),
              verdictOn(agrees));
    return explained(context, std::move(lines));
}

Index distinctEigenvalues(const Diagnosis& diagnosis) {
    const Eigen::VectorXd values = toDoubles(diagnosis.eigenvalues);
    const double rounding = 1e-13 * values.cwiseAbs().maxCoeff();
    Index count = 1;
    for (Index i = 1; i < values.size(); ++i) {
        count += values[i] - values[i - 1] > std::min(rounding, 1e-6 * std::abs(values[i])) ? 1 : 0;
    }
    return count;
}

Passage oneStepAnEigenvalue(const WorkingContext& context, int k) {
    const Diagnosis& diagnosis = *context.solution.diagnosis;
    const Index most = distinctEigenvalues(diagnosis);
    Passage promise;
    promise.add(equation(
        {context.style.notation.eigenvalue(), list(diagnosis.eigenvalues, context.style.mostEntries)}));
    promise.say(PHRASE("Working", "Distinct eigenvalues: %1. At most %2 steps are needed."),
                {equation({symbol("p"), numeral(most)}), symbol("p")});
    return stepsNeeded(context, k, most, std::move(promise.statements));
}

Working factsOfVectors(const WorkingContext& context, int k) {
    Working own;
    if (k > 0) {
        own.push_back(perpendicularResiduals(context, k, firstChecked(k)));
    }
    if (k > 1) {
        own.push_back(conjugacy(context, k, context.isSummarised() ? k - 2 : 0));
    }
    if (k > 1 && !betaOf(context.run, k - 2)->restarted) {
        own.push_back(secondBeta(context, k));
    }
    if (k > 0) {
        own.push_back(expandingSubspace(context, k, 0));
    }
    own.push_back(!context.isPreconditioned() && context.runsOnSymmetricMatrix()
                      ? oneStepAnEigenvalue(context, k)
                      : oneStepAVariable(context, k));
    return own;
}

} // namespace

Working facts(const WorkingContext& context, int k) {
    if (!context.isQuadratic()) {
        return descentFacts(context, k);
    }
    const bool plain = !context.isPreconditioned();
    Working own = context.isLarge() ? Working() : factsOfVectors(context, k);
    if (auto lines = driftLines(context, k)) {
        // Where the theorems are checked on the vectors, they come first, unless the matrix is from practice.
        own.insert(context.solution.problem.source ? own.begin() : own.end(), std::move(*lines));
    }
    if (hasErrorBound(context)) {
        own.push_back(errorBound(context, k, chebyshevBound));
    }
    Working all = descentFacts(context, k, std::move(own));
    if (plain) {
        all.back().say(PHRASE("Working", "Beside the matrix, only %1 are stored."),
                       {list({symbol("x"), symbol("r"), symbol("d"), symbol("h")})});
    }
    return all;
}

} // namespace zigzag::conjugate_gradient
