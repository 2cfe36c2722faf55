#include "core/working/method_working.h"

namespace zigzag {
namespace {

using namespace formula;

bool isPolakRibiere(const Scribe& scribe) {
    return !scribe.isQuadratic() && scribe.settings().beta == BetaRule::PolakRibiere;
}

/// δ_k = r_kᵀr_k, or r_kᵀz_k.
Formula deltaEquation(const Scribe& scribe, int k) {
    return equation(
        {indexed("δ", k), inner(scribe.r(k), scribe.z(k)), value(scribe.run.steps[k].exactLength->slope)});
}

Passage betaLines(const Scribe& scribe, int k) {
    if (scribe.isQuadratic()) {
        Passage lines = weight(scribe, k, indexed("δ", k) / indexed("δ", k - 1), false);
        lines.statements.insert(lines.statements.begin(), {deltaEquation(scribe, k)});
        return lines;
    }
    const Formula partner = isPolakRibiere(scribe) ? fenced(scribe.r(k) - scribe.r(k - 1)) : scribe.r(k);
    return weight(scribe, k, inner(scribe.r(k), partner) / inner(scribe.r(k - 1), scribe.r(k - 1)),
                  isPolakRibiere(scribe));
}

Passage direction(const Scribe& scribe, int k, const Vector& z) {
    const Formula d = scribe.column(scribe.run.steps[k].direction);
    Passage lines = passage(Phrase::Direction, Phase::Direction);
    if (k == 0) {
        lines.add(equation({scribe.d(0), scribe.z(0),
                            scribe.isPreconditioned() ? Formula() : residualDefinition(scribe, 0), d}));
        return lines;
    }
    const Step& last = scribe.run.steps[k - 1];
    const Formula numbers = plusMultiple(scribe.column(z), last.beta->value, scribe.column(last.direction));
    lines.add(equation({scribe.d(k), scribe.z(k) + indexed("β", k - 1) * scribe.d(k - 1),
                        scribe.style.brief ? Formula() : numbers, d}));
    return lines;
}

Passage stepLength(const Scribe& scribe, int k) {
    const Step& step = scribe.run.steps[k];
    const ExactLength& length = *step.exactLength;
    const Formula h = indexed("h", k);
    Passage lines = passage(Phrase::StepLength, Phase::StepLength);
    if (k == 0) {
        lines.add(deltaEquation(scribe, k));
    }
    lines.add(equation(
        {h, symbol("A") * scribe.d(k), scribe.productPutIn(step.direction), scribe.column(length.product)}));
    lines.add(evaluation({scribe.alpha(k), indexed("δ", k) / inner(scribe.d(k), h),
                          value(length.slope) / value(length.curvature)},
                         step.alpha));
    return lines;
}

Passage residualByRecurrence(const Scribe& scribe, int k) {
    const Step& step = scribe.run.steps[k];
    const Formula numbers = plusMultiple(scribe.column(scribe.run.iterates[k].residual), -step.alpha,
                                         scribe.column(step.exactLength->product));
    Passage lines = passage(Phrase::Residual, Phase::Test);
    lines.add(equation({scribe.r(k + 1), scribe.r(k) - scribe.alpha(k) * indexed("h", k),
                        scribe.style.brief ? Formula() : numbers,
                        scribe.column(scribe.run.iterates[k + 1].residual)}));
    return lines;
}

Working step(const Scribe& scribe, int k) {
    const Vector& z = scribe.isPreconditioned()
                          ? std::get<ConjugateGradientWork>(scribe.run.steps[k].work).preconditioned
                          : scribe.run.iterates[k].residual;
    Working working;
    if (scribe.isPreconditioned()) {
        working.push_back(preconditioning(scribe, k, z));
    }
    if (k > 0) {
        working.push_back(betaLines(scribe, k));
    }
    working.push_back(direction(scribe, k, z));
    working.push_back(scribe.isQuadratic() ? stepLength(scribe, k) : searchedStepLength(scribe, k));
    working.push_back(moveAlongDirection(scribe, k));
    working.push_back(scribe.isQuadratic() ? residualByRecurrence(scribe, k) : newResidual(scribe, k));
    return working;
}

Working pseudocode(const Scribe& scribe) {
    const Formula x = symbol("x");
    const Formula r = symbol("r");
    const Formula z = scribe.isPreconditioned() ? symbol("z") : r;
    const Formula d = symbol("d");
    const Formula h = symbol("h");
    const Formula beta = symbol("β");
    const Formula delta = symbol("δ");
    Passage turn{.phase = Phase::Direction};
    if (scribe.isPreconditioned()) {
        turn.add(assignment(z, row({r, op("/"), applied(upright("diag"), symbol("A"))})));
    }
    const Formula oldR = sub(r, upright("old"));
    if (isPolakRibiere(scribe)) {
        const Formula quotient = row({inner(r, fenced(r - oldR)), op("/"), sup(normOf(oldR), numeral(2))});
        turn.add(assignment(beta, applied(upright("max"), list({value(0), quotient}))));
    } else {
        turn.add(beside(assignment(delta, inner(r, z)),
                        assignment(beta, row({delta, op("/"), sub(delta, upright("old"))}))));
    }
    turn.add(assignment(d, z + beta * d));
    if (!scribe.isQuadratic()) {
        return {turn, codeLine(Phase::StepLength, assignment(scribe.alpha(), lineMinimiser(scribe, x, d))),
                moveCode(scribe)};
    }
    return {
        turn,
        codeLine(Phase::StepLength, beside(assignment(h, symbol("A") * d),
                                           assignment(scribe.alpha(), row({delta, op("/"), inner(d, h)})))),
        codeLine(Phase::Move,
                 beside(assignment(x, x + scribe.alpha() * d), assignment(r, r - scribe.alpha() * h)))};
}

} // namespace

MethodWorking conjugateGradientWorking() {
    return {step, pseudocode};
}

} // namespace zigzag
