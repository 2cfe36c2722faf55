#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/quasi_newton/parts.h"

namespace zigzag::quasi_newton {
namespace {

using namespace formula;

/// Beyond this, the theorems about a quadratic would take longer to check than a frame may.
constexpr Index largestChecked = 12;

bool agree(const Vector& a, const Vector& b, double scale) {
    return isExact(a) && isExact(b) ? a == b : norm(a - b) <= 1e-6 * scale;
}

Passage secantEquation(const WorkingContext& context, int k) {
    const auto& [update, m, secant] = estimateAt(context.run, k);
    const Vector my = product(m, secant.y);
    const bool holds = agree(my, secant.s, norm(secant.s));
    Passage lines = fact(PHRASE("Working", "The secant equation"));
    lines.add(
        related(equation({indexed("M", k) * symbol("y"), context.tuple(my)}), holds ? "=" : "≠", symbol("s")),
        verdictOn(holds));
    if (!holds && secant.isSkipped) {
        lines.say(PHRASE("Working", "This fails because the update was skipped."));
    } else if (!holds) {
        lines.say(PHRASE("Working", "This holds in exact arithmetic, but rounding has spoilt it."));
    }
    return lines;
}

Passage definiteness(const WorkingContext& context, int k) {
    const bool holds = isPositiveDefinite(estimateAt(context.run, k).m);
    Passage lines = fact(PHRASE("Working", "Downhill directions"));
    lines.say(holds ? PHRASE("Working", "%1 is positive definite, so every direction leads downhill.")
                    : PHRASE("Working", "%1 is not positive definite, so a direction may lead uphill."),
              {indexed("M", k)}, verdictOn(holds));
    return lines;
}

/// x_k of conjugate gradients, with M₀ as their preconditioner. Nothing if they break down.
std::optional<Vector> pointOfConjugateGradients(const WorkingContext& context, int k) {
    const Matrix a = context.a();
    const Matrix& first = estimateAt(context.run, 0).m;
    Vector x = context.run.iterates[0].x;
    Vector r = context.run.iterates[0].residual;
    Vector d = product(first, r);
    for (int j = 0; j < k && !isZero(r); ++j) {
        const Number delta = dot(r, product(first, r));
        const Vector h = product(a, d);
        x += d * (delta / dot(d, h));
        r -= h * (delta / dot(d, h));
        d = product(first, r) + d * (dot(r, product(first, r)) / delta);
    }
    return isFinite(x) ? std::optional(x) : std::nullopt;
}

/// Ends a fact that rests on every update having been made.
Passage explainedByUpdates(const WorkingContext& context, int k, Passage lines) {
    for (int j = 1; j <= k && lines.statements.back().verdict == Verdict::Fails; ++j) {
        if (isReset(context.run, j - 1) || estimateAt(context.run, j).secant.isSkipped) {
            lines.say(PHRASE("Working", "This fails because an update was skipped or undone."));
            return lines;
        }
    }
    return explained(context, std::move(lines));
}

Passage sameAsConjugateGradients(const WorkingContext& context, int k, const Vector& theirs) {
    const Vector& x = context.run.iterates[k].x;
    const bool holds = agree(x, theirs, norm(x - context.run.iterates[0].x));
    Passage lines = fact(PHRASE("Working", "The points of conjugate gradients"));
    lines.say(context.settings().vectors(firstHessian)
                  ? PHRASE("Working", "With %3 as the preconditioner, they reach %1, and here %2.")
                  : PHRASE("Working", "They reach %1, and here %2."),
              {context.tuple(theirs), equation({context.x(k), context.tuple(x)}), indexed("M", 0)},
              verdictOn(holds));
    return explainedByUpdates(context, k, std::move(lines));
}

Passage inverseAfterAllSteps(const WorkingContext& context, int k, const Matrix& inverseOfA) {
    const Matrix& m = estimateAt(context.run, k).m;
    const Formula wanted = equation({inverse(symbol("A")), context.grid(inverseOfA)});
    const bool holds = agree(m.reshaped(), inverseOfA.reshaped(), norm(inverseOfA.reshaped()));
    Passage lines{Message{PHRASE("Working", "%1 after %2 steps"),
                          {equation({sub(symbol("M"), symbol("n")), inverse(symbol("A"))}), symbol("n")}}};
    if (holds || k >= context.size()) {
        lines.add(related(indexed("M", k), holds ? "=" : "≠", wanted), verdictOn(holds));
        return explainedByUpdates(context, std::min<int>(k, largestChecked), std::move(lines));
    }
    lines.add(beside(equation({indexed("M", k), context.grid(m)}), wanted));
    if (k == context.run.stepCount()) {
        lines.say(PHRASE("Working", "The run has ended before it has seen every direction."));
    }
    return lines;
}

} // namespace

Working facts(const WorkingContext& context, int k) {
    const Index n = context.size();
    Working own;
    if (k > 0) {
        own.push_back(secantEquation(context, k));
    }
    if (context.isQuadratic() && n <= largestChecked) {
        if (const auto theirs = k > 0 && k <= n ? pointOfConjugateGradients(context, k) : std::nullopt) {
            own.push_back(sameAsConjugateGradients(context, k, *theirs));
        }
        if (const auto inverseOfA = solveLinear(context.a(), Matrix(Matrix::Identity(n, n)))) {
            own.push_back(inverseAfterAllSteps(context, k, *inverseOfA));
        }
    }
    if (k > 0 && n <= largestChecked) {
        own.push_back(definiteness(context, k));
    }
    return descentFacts(context, k, std::move(own));
}

} // namespace zigzag::quasi_newton
