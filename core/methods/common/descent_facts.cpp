#include "core/methods/common/descent_facts.h"

#include "core/methods/common/fact_checks.h"
#include "core/methods/engine/convergence.h"
#include "core/problem/sparse_system.h"
#include "core/working/line_profile.h"
#include "core/working/step_lines.h"
#include "core/working/trial_lines.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using namespace formula;

/// −∇f, which for a system that is not symmetric differs from r: b − Sx = r + (A − Aᵀ)x/2.
Vector downhill(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    if (context.runsOnSymmetricMatrix()) {
        return point.downhill();
    }
    const Quadratic& f = *context.solution.problem.objective.quadratic();
    if (context.size() <= context.style.mostEntries) {
        return f.symmetrised().residual(point.x);
    }
    const Eigen::VectorXd x = toDoubles(point.x);
    return inexactVector(toDoubles(f.b()) - (f.aAsDoubles() * x + f.aAsDoubles().transpose() * x) / 2);
}

Passage gradientIsNormal(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    Passage lines = fact(PHRASE("Working", "The normal to the level set"), Overlay::Gradient);
    const Vector normal = downhill(context, k);
    const Formula name = -applied(context.gradient(), context.x(k));
    if (context.heedsConstraints()) {
        lines.add(equation({name, context.tuple(normal)}));
    } else if (normal == point.residual) {
        lines.add(equation({context.r(k), name, context.tuple(normal)}), Verdict::Holds);
    } else {
        lines.add(related(equation({name, context.tuple(normal)}), "≠", context.r(k)), Verdict::Fails);
    }
    return explained(context, std::move(lines));
}

Passage tangency(const WorkingContext& context, int k) {
    Passage lines = fact(PHRASE("Working", "An exact step ends on a tangent"), Overlay::Gradient);
    const Step& step = context.run.steps[k - 1];
    const StepCurve curve = searchedCurve(context.solution, context.run, k - 1);
    const auto end = curve ? curve(step.alpha.toDouble()) : std::nullopt;
    const InnerProduct slope(-downhill(context, k), end ? inexactVector(end->tangent) : step.direction,
                             residualNoise(context, k));
    const bool blocked = step.ratioTest && step.ratioTest->alphaStar != step.alpha && !slope.vanishes;
    const Formula heading =
        end ? applied(symbol("x") * upright("′"), context.alpha(k - 1)) : context.d(k - 1);
    lines.add(slope.statement(inner(applied(context.gradient(), context.x(k)), heading)),
              blocked ? Verdict::None : verdictOn(slope.vanishes));
    if (blocked) {
        lines.say(step.blocking() ? PHRASE("Working", "A wall came before the tangent.")
                                  : PHRASE("Working", "The step was cut short before the tangent."));
    }
    return explained(context, std::move(lines));
}

Passage descent(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    const Iterate& before = context.run.iterates[k - 1];
    const Number gain = context.isMaximised() ? point.f - before.f : before.f - point.f;
    const bool holds = gain.isExact() ? gain.sign() >= 0 : gain >= Number(-1e-12) * abs(before.f);
    const auto height = [&](int j) { return applied(context.f(), context.x(j)); };
    Passage lines{Message{context.isMaximised() ? PHRASE("Working", "%1 rises at each step")
                                                : PHRASE("Working", "%1 falls at each step"),
                          {context.f()}}};
    const Number change = point.f - before.f;
    const Formula line = equation({height(k) - height(k - 1), value(change)});
    const bool isRounding = holds && gain.sign() < 0;
    lines.add(isRounding        ? related(height(k) - height(k - 1), "≈", value(0))
              : change.isZero() ? line
                                : compared(line, change, 0, value(0)),
              verdictOn(holds));
    if (holds && !context.heedsConstraints() && point.residualNorm > before.residualNorm) {
        const auto size = [&](int j) {
            return equation({normOf(context.r(j)), value(Number(context.run.iterates[j].residualNorm))});
        };
        lines.say(PHRASE("Working", "The residual need not shrink: %1, but %2."), {size(k - 1), size(k)});
    }
    return explained(context, std::move(lines));
}

Passage trials(const WorkingContext& context, const TrialRecord& search) {
    Passage lines = fact(PHRASE("Working", "The trials of the line search"));
    for (const Index i : elidedIndices(std::ssize(search.trials), 2 * context.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
            continue;
        }
        const SearchTrial& trial = search.trials[i];
        lines.say(verdictWords(trial.verdict), {equation({context.alpha(), value(trial.alpha)})},
                  verdictOn(trial.verdict == TrialVerdict::Accepted));
    }
    return lines;
}

/// ‖e‖_A = √(eᵀAe), where Ae = −r.
double energyError(const Solution& solution, const Iterate& at) {
    if (at.sizes) {
        return *at.sizes->energyError;
    }
    const ScaledNumber square = quickDot(*solution.diagnosis->centre - at.x, at.residual);
    return std::sqrt(std::abs(square.mantissa.toDouble())) * std::exp2(square.exponent / 2.0);
}

} // namespace

Working descentFacts(const WorkingContext& context, int k, Working own) {
    Working facts;
    if (!context.isLarge() && (k == 0 || !context.runsOnSymmetricMatrix())) {
        facts.push_back(gradientIsNormal(context, k));
    }
    if (const TrialRecord* search = k > 0 ? trialsOf(context.run, k - 1) : nullptr) {
        facts.push_back(trials(context, *search));
    } else if (k > 0 && !context.isLarge() && !context.run.steps[k - 1].staysOnPurpose &&
               (context.run.steps[k - 1].lengthRule == LengthRule::LineMinimiser ||
                context.run.method().stepsAlongResidual)) {
        facts.push_back(tangency(context, k));
    }
    std::move(own.begin(), own.end(), std::back_inserter(facts));
    if (k > 0) {
        facts.push_back(descent(context, k));
    }
    facts.push_back(costSoFar(context, k));
    return facts;
}

Passage costSoFar(const WorkingContext& context, int k) {
    const Cost cost = context.run.costUpTo(k);
    Passage lines = fact(PHRASE("Working", "Cost so far"));
    if (cost.values > 0 || context.worksFrom() == WorksFrom::Values) {
        lines.say(PHRASE("Working", "Values of %1 evaluated: %2."), {context.f(), numeral(cost.values)});
    }
    if (context.isLarge()) {
        lines.say(PHRASE("Working", "Products with %1: %2, each of about %3 operations."),
                  {symbol("A"), numeral(cost.gradients),
                   numeral(2 * context.solution.problem.sparse->a.nonZeros())});
    } else if (context.worksFrom() != WorksFrom::Values && context.isQuadratic()) {
        const Formula each = value(2) * sup(symbol("n"), numeral(2));
        lines.say(PHRASE("Working", "Products with %1: %2, each of about %3 operations."),
                  {context.hessian(), numeral(cost.gradients),
                   equation({each, numeral(2 * context.size() * context.size())})});
    } else if (context.worksFrom() != WorksFrom::Values) {
        lines.say(PHRASE("Working", "Gradients evaluated: %1."), {numeral(cost.gradients)});
    }
    if (cost.hessians > 0) {
        lines.say(PHRASE("Working", "Hessians evaluated: %1, each with a system to solve."),
                  {numeral(cost.hessians)});
    }
    return lines;
}

Passage perpendicularResiduals(const WorkingContext& context, int k, int first) {
    Passage lines = fact(PHRASE("Working", "Perpendicular residuals"), Overlay::Residuals);
    addProductsWithResidual(context, k, lines, first,
                            {[&](int j) { return context.z(j); },
                             [&](int j) -> const Vector& { return preconditionedAt(context.run, j); }});
    return explained(context, std::move(lines));
}

bool hasErrorBound(const WorkingContext& context) {
    return context.isQuadratic() && !context.isPreconditioned() &&
           (!context.isLarge() ||
            (context.solution.problem.sparse->solution && eigenvalueRange(context.solution)));
}

Passage errorBound(const WorkingContext& context, int k, const RateTheorem& theorem) {
    const auto& diagnosis = context.solution.diagnosis;
    Passage lines = fact(PHRASE("Working", "Bound on the error"), Overlay::PrincipalAxes);
    const auto error = [](int j) { return sub(normOf(indexed("e", j)), symbol("A")); };
    if (!context.isLarge() && (!context.runsOnSymmetricMatrix() || !curvesUpwards(context) ||
                               !diagnosis->centre || !diagnosis->conditionNumber)) {
        lines.say(PHRASE("Working", "%1 is not a norm, so there is no bound."), {error(k)}, Verdict::Fails);
        return explained(context, std::move(lines));
    }
    const double kappa = context.isLarge() ? eigenvalueRange(context.solution)->conditionNumber()
                                           : diagnosis->conditionNumber->toDouble();

    const double first = energyError(context.solution, context.run.iterates.front());
    const double bound = theorem.factor * std::pow(theorem.rate(kappa), k) * first;
    const double now = energyError(context.solution, context.run.iterates[k]);
    const Formula letter = theorem.takesRoot ? root(symbol("κ")) : symbol("κ");
    const Formula rate = sup(fenced((letter - value(1)) / (letter + value(1))), numeral(k));
    const bool holds = now <= bound * (1 + 1e-9) + 1e-12 * first;
    lines.add(equation({error(k), sub(normOf(context.x(k) - sup(symbol("x"), upright("*"))), symbol("A")),
                        value(Number(now))}));
    lines.add(related(error(k), holds ? "≤" : ">",
                      equation({(theorem.factor == 1 ? Formula() : value(theorem.factor)) * rate * error(0),
                                value(Number(bound))})),
              verdictOn(holds));
    return explained(context, std::move(lines));
}

} // namespace zigzag
