#include "core/working/system_lines.h"

#include "core/formula/algebra.h"
#include "core/formula/problem_formulas.h"
#include "core/methods/engine/shared_settings.h"
#include "core/problem/sparse_system.h"

namespace zigzag {
namespace {

using namespace formula;

Passage endsOfSpectrum(const WorkingContext& context, const SpectrumEnds& ends) {
    const auto end = [&](std::string_view which) {
        return sub(context.style.notation.eigenvalue(), upright(which));
    };
    Passage lines = passage(PHRASE("Working", "Eigenvalues"));
    lines.add(beside(related(end("min"),
                             ends.estimated       ? "≤"
                             : ends.smallest == 0 ? "≈"
                                                  : "=",
                             value(Number(ends.smallest))),
                     related(end("max"), ends.estimated ? "≥" : "=", value(Number(ends.largest)))));
    if (const auto kappa = ends.conditionNumber(context.solution.definiteness())) {
        lines.add(related(equation({symbol("κ"), end("max") / end("min")}), ends.estimated ? "≥" : "=",
                          value(Number(*kappa))));
    }
    if (ends.estimated) {
        lines.say(PHRASE("Working", "These are Ritz values, which lie within the spectrum."));
    }
    return lines;
}

void addDefiniteness(Passage& lines, const WorkingContext& context) {
    const auto definiteness = context.solution.definiteness();
    if (!definiteness && context.solution.hasSymmetricMatrix()) {
        lines.say(PHRASE("Working", "Whether %1 is positive definite has not been established."),
                  {symbol("A")});
        return;
    }
    const bool applies = definiteness == Definiteness::Positive && context.solution.hasSymmetricMatrix();
    lines.say(applies
                  ? PHRASE("Working", "%2 is symmetric and positive definite, so %1 has one minimum and "
                                      "the method applies.")
                  : PHRASE("Working",
                           "%2 is not symmetric positive definite, so the method may fail to minimise %1."),
              {context.f(), symbol("A")}, verdictOn(applies));
}

/// I + E.
Matrix unitLower(const Factors<Number>& m) {
    const Index n = m.pivots.size();
    Matrix lower(n, n);
    for (Index i = 0; i < n; ++i) {
        lower.row(i) = m.upperTimes(Vector::Unit(n, i)).transpose();
    }
    return lower;
}

} // namespace

Working largeSystemLines(const WorkingContext& context) {
    const Problem& problem = context.solution.problem;
    const Index nonZeros = nonZerosOf(problem);
    const bool isSymmetric = context.solution.hasSymmetricMatrix();
    Working working{passage(PHRASE("Working", "A large system"))};
    working.back().add(beside(equation({symbol("A") * symbol("x"), symbol("b")}),
                              equation({symbol("n"), numeral(context.size())})));
    working.back().say(PHRASE("Working", "Entries of %1 that are not zero: %2."),
                       {symbol("A"), numeral(nonZeros)});
    if (context.worksFrom() == WorksFrom::Equations) {
        return working;
    }
    working.back().add(related(transposed(symbol("A")), isSymmetric ? "=" : "≠", symbol("A")),
                       verdictOn(isSymmetric));
    if (const auto ends = context.solution.spectrumEnds()) {
        working.push_back(endsOfSpectrum(context, *ends));
    }
    addDefiniteness(working.back(), context);
    return working;
}

Passage preconditionerLines(const WorkingContext& context) {
    const Formula m = symbol("M");
    const Formula d = symbol("D");
    const Formula omega = symbol("ω");
    Passage lines = passage(PHRASE("Working", "Preconditioner"));
    const bool isSsor = preconditionerOf(context.settings()) == Preconditioner::Ssor;
    const Formula factor = fenced(isSsor ? d + omega * symbol("L") : symbol("I") + symbol("E"));
    if (isSsor) {
        lines.add(beside(equation({symbol("A"), symbol("L") + d + transposed(symbol("L"))}),
                         equation({omega, value(context.settings().number(setting::omega).value_or(1))})));
        lines.add(
            equation({m, (factor * inverse(d) * transposed(factor)) / (omega * fenced(value(2) - omega))}));
    } else {
        lines.add(equation({m, factor * symbol("P") * transposed(factor)}));
        lines.say(PHRASE("Working", "These are Cholesky’s factors, with %1 kept zero wherever %2 is."),
                  {symbol("E"), symbol("A")});
    }
    if (const auto* shift = context.run.details.find<DiagonalShift>()) {
        lines.say(PHRASE("Working", "A pivot was not positive, so the factors are those of %1, with %2."),
                  {symbol("A") + symbol("σ") * d, equation({symbol("σ"), value(shift->sigma)})});
    }
    const auto factors = context.putsIn(context.size(), context.size())
                             ? factorsFor(context.a(), context.settings(), [] { return false; })
                             : std::nullopt;
    if (factors) {
        const Matrix lower = unitLower(*factors);
        const Matrix pivots = factors->pivots.asDiagonal();
        lines.add(
            isSsor ? equation({m, context.grid(product(product(lower, pivots), Matrix(lower.transpose())))})
                   : beside(equation({symbol("I") + symbol("E"), context.grid(lower)}),
                            equation({symbol("P"), context.grid(pivots)})));
    }
    return lines;
}

} // namespace zigzag
