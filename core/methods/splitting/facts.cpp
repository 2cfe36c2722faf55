#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/common/speed_facts.h"
#include "core/methods/splitting/parts.h"

namespace zigzag::splitting {
namespace {

using namespace formula;

const Matrix& typedMatrix(const WorkingContext& context) {
    return context.solution.problem.objective.quadratic()->a();
}

Passage dominance(const WorkingContext& context) {
    const Matrix& a = typedMatrix(context);
    Passage lines = fact(PHRASE("Working", "Diagonal dominance"));
    for (const Index i : elidedIndices(a.rows(), context.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
            continue;
        }
        const auto size = [&](Index j) { return fenced(value(a(i, j)), Formula::Fence::Bars); };
        Formula others;
        for (Index j = 0; j < a.cols() && a.cols() > 2 && context.putsIn(a.rows(), a.cols()); ++j) {
            others = j == i ? others : others.isEmpty() ? size(j) : others + size(j);
        }
        const Number rest = restOfRow(a, i, i);
        lines.add(compared(size(i), abs(a(i, i)), rest, equation({others, value(rest)})),
                  verdictOn(abs(a(i, i)) > rest));
    }
    const Eigen::ArrayXXd sizes = toDoubles(a).array().abs();
    const bool isStrict = (2 * sizes.matrix().diagonal().array() > sizes.rowwise().sum() * (1 + 1e-14)).all();
    lines.say(!isStrict
                  ? PHRASE("Working", "Not every row is strictly dominant, so this test promises nothing.")
              : iterationOf(context.run).sweep.omega > 1
                  ? PHRASE("Working", "Every row is strictly dominant, which is enough for %1.")
                  : PHRASE("Working", "Every row is strictly dominant, so the method converges."),
              {related(symbol("ω"), "≤", value(1))});
    return lines;
}

/// T, with A = L + D + U.
Formula splitting(Kind kind) {
    const Formula l = symbol("L");
    const Formula d = symbol("D");
    const Formula u = symbol("U");
    const Formula omega = symbol("ω");
    if (kind == Kind::Sor) {
        return inverse(fenced(d + omega * l)) * fenced(fenced(value(1) - omega) * d - omega * u);
    }
    return kind == Kind::Jacobi ? -inverse(d) * fenced(l + u) : -inverse(fenced(d + l)) * u;
}

Passage iterationMatrix(const WorkingContext& context) {
    const Iteration& iteration = iterationOf(context.run);
    const Formula t = symbol("T");
    Passage lines{Message{PHRASE("Working", "The iteration matrix, with %1"),
                          {equation({symbol("A"), symbol("L") + symbol("D") + symbol("U")})}}};
    const bool isSmall = context.size() <= context.style.mostEntries;
    lines.add(equation(
        {t, splitting(iteration.sweep.kind),
         isSmall ? context.grid(iteration.sweep.iterationMatrix(typedMatrix(context))) : Formula()}));
    if (iteration.radius) {
        // Rounding must not make a radius of 1 look like a promise.
        const Number radius(std::abs(*iteration.radius - 1) < 1e-12 ? 1 : *iteration.radius);
        const bool roundsToOne = radius < 1 && radius > Number(0.999);
        const Formula size =
            equation({applied(symbol("ρ"), t), roundsToOne ? value(1) - value(1 - radius) : value(radius)});
        lines.add(radius == 1 ? size : compared(size, radius, 1, value(1)), verdictOn(radius < 1));
        lines.say(radius < 1 ? PHRASE("Working", "So it converges from every start, and this is its rate.")
                             : PHRASE("Working", "So from almost every start it does not converge."));
    }
    return lines;
}

Passage relaxation(const WorkingContext& context) {
    const Iteration& iteration = iterationOf(context.run);
    const Formula omega = symbol("ω");
    const Formula square = sup(sub(symbol("ρ"), upright("J")), numeral(2));
    Passage lines = fact(PHRASE("Working", "Relaxation"));
    if (context.settings().number(setting::omega)) {
        lines.add(evaluation({omega}, iteration.sweep.omega));
    } else if (iteration.jacobiRadiusSquared) {
        lines.say(PHRASE("Working", "Jacobi’s iteration has %1."),
                  {equation({square, value(*iteration.jacobiRadiusSquared)})});
        lines.add(
            evaluation({omega, value(2) / (value(1) + root(value(1) - square))}, iteration.sweep.omega));
    } else {
        lines.say(
            PHRASE(
                "Working",
                "%1, as Young’s formula needs a symmetric positive definite %2 on which Jacobi converges."),
            {equation({omega, value(1)}), symbol("A")});
    }
    if (iteration.bestOmega) {
        lines.say(PHRASE("Working", "The spectral radius is least at %1."),
                  {equation({omega, value(Number(*iteration.bestOmega))})});
    }
    return lines;
}

/// The tests of convergence, none of which depends on k.
Working tests(const WorkingContext& context) {
    Working all = context.isLarge() ? Working() : Working{dominance(context)};
    if (iterationOf(context.run).zeroOnDiagonal) {
        return all;
    }
    if (iterationOf(context.run).sweep.kind == Kind::Sor) {
        all.push_back(relaxation(context));
    }
    all.push_back(iterationMatrix(context));
    return all;
}

} // namespace

Working preparation(const WorkingContext& context) {
    Working all = tests(context);
    if (context.putsIn(context.size(), context.size()) && !iterationOf(context.run).zeroOnDiagonal) {
        all.insert(all.begin(), solvedEquations(context));
    }
    return all;
}

Working facts(const WorkingContext& context, int k) {
    Working all = tests(context);
    if (!all.empty()) {
        addObservedRate(all.back(), context, k);
    }
    all.push_back(costSoFar(context, k));
    return all;
}

} // namespace zigzag::splitting
