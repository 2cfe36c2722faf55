#include "core/working/method_working.h"

namespace zigzag {

using namespace formula;

namespace {

Formula residualAt(const Scribe& scribe, Formula x) {
    return scribe.isQuadratic() ? symbol("b") - symbol("A") * std::move(x)
                                : -applied(scribe.gradient(), std::move(x));
}

} // namespace

Formula residualDefinition(const Scribe& scribe, int k) {
    return residualAt(scribe, scribe.x(k));
}

Formula residualEquation(const Scribe& scribe, int k) {
    const Iterate& point = scribe.run.iterates[k];
    const Formula product =
        scribe.isQuadratic() && !scribe.style.brief ? scribe.productPutIn(point.x) : Formula();
    return equation({scribe.r(k), residualDefinition(scribe, k),
                     product.isEmpty() ? product : scribe.column(scribe.b()) - product,
                     scribe.column(point.residual)});
}

Passage preconditioning(const Scribe& scribe, int k, const Vector& z) {
    Passage lines = passage(Phrase::Preconditioning, Phase::Direction);
    const Formula diagonal = applied(upright("diag"), symbol("A"));
    lines.add(equation({scribe.z(k), inverse(fenced(diagonal)) * scribe.r(k), scribe.column(z)}));
    return lines;
}

Passage weight(const Scribe& scribe, int k, Formula quotient, bool clamped) {
    const Beta& beta = *scribe.run.steps[k - 1].beta;
    Passage lines = passage(Phrase::Weight, Phase::Direction);
    if (beta.restarted) {
        lines.add(equation({indexed("β", k - 1), value(0)}));
        lines.say(Phrase::Restart);
        return lines;
    }
    const auto bounded = [clamped](Formula inside) {
        return clamped ? applied(upright("max"), list({value(0), std::move(inside)})) : std::move(inside);
    };
    lines.add(evaluation({indexed("β", k - 1), bounded(std::move(quotient)),
                          bounded(value(beta.numerator) / value(beta.denominator))},
                         beta.value));
    return lines;
}

Passage exactStepLength(const Scribe& scribe, int k, const Formula& slope, const Formula& direction) {
    const Step& step = scribe.run.steps[k];
    const ExactLength& length = *step.exactLength;
    const Formula product = symbol("A") * direction;
    const Formula curvature = inner(direction, product);
    Passage lines = passage(Phrase::StepLength, Phase::StepLength);
    lines.add(equation({product, scribe.productPutIn(step.direction), scribe.column(length.product)}));
    lines.add(beside(equation({slope, value(length.slope)}), equation({curvature, value(length.curvature)})));
    lines.add(evaluation({scribe.alpha(k), slope / curvature, value(length.slope) / value(length.curvature)},
                         step.alpha));
    return lines;
}

Formula lineMinimiser(const Scribe& scribe, Formula x, Formula d) {
    return upright(scribe.isMaximised() ? "argmax" : "argmin") *
           applied(scribe.f(), std::move(x) + scribe.alpha() * std::move(d));
}

Passage searchedStepLength(const Scribe& scribe, int k) {
    Passage lines = passage(Phrase::LineSearch, Phase::StepLength);
    lines.add(evaluation({scribe.alpha(k), lineMinimiser(scribe, scribe.x(k), scribe.d(k))},
                         scribe.run.steps[k].alpha));
    return lines;
}

Passage moveAlongDirection(const Scribe& scribe, int k) {
    const Step& step = scribe.run.steps[k];
    const Iterate& next = scribe.run.iterates[k + 1];
    const auto decimals = decimalsOf(next.x);
    Passage lines = passage(Phrase::Move, Phase::Move);
    lines.add(equation(
        {scribe.x(k + 1), scribe.x(k) + scribe.alpha(k) * scribe.d(k),
         plusMultiple(scribe.column(scribe.run.iterates[k].x), step.alpha, scribe.column(step.direction)),
         scribe.column(next.x), decimals ? scribe.column(*decimals) : Formula()}));
    if (!scribe.isQuadratic()) {
        lines.add(evaluation({applied(scribe.f(), scribe.x(k + 1))}, next.f));
    }
    return lines;
}

Passage newResidual(const Scribe& scribe, int k) {
    Passage lines = passage(Phrase::Residual, Phase::Test);
    lines.add(residualEquation(scribe, k + 1));
    return lines;
}

Passage moveCode(const Scribe& scribe) {
    const Formula x = symbol("x");
    return codeLine(Phase::Move, beside(assignment(x, x + scribe.alpha() * symbol("d")),
                                        assignment(symbol("r"), residualAt(scribe, x))));
}

} // namespace zigzag
