#include "core/working/method_working.h"

namespace zigzag {

using namespace formula;

namespace {

Formula residualAt(const WorkingContext& context, Formula x) {
    return context.isQuadratic() ? symbol("b") - symbol("A") * std::move(x)
                                 : -applied(context.gradient(), std::move(x));
}

} // namespace

Formula residualDefinition(const WorkingContext& context, int k) {
    return residualAt(context, context.x(k));
}

Formula residualEquation(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    const Formula product =
        context.isQuadratic() && !context.style.brief ? context.productPutIn(point.x) : Formula();
    return equation({context.r(k), residualDefinition(context, k),
                     product.isEmpty() ? product : context.column(context.b()) - product,
                     context.column(point.residual)});
}

Passage preconditioning(const WorkingContext& context, int k, const Vector& z) {
    Passage lines = passage(Phrase::Preconditioning, Phase::Direction);
    const Formula diagonal = applied(upright("diag"), symbol("A"));
    lines.add(equation({context.z(k), inverse(fenced(diagonal)) * context.r(k), context.column(z)}));
    return lines;
}

Passage weight(const WorkingContext& context, int k, Formula quotient, bool clamped) {
    const Beta& beta = *context.run.steps[k - 1].beta;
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

Passage exactStepLength(const WorkingContext& context, int k, const Formula& slope,
                        const Formula& direction) {
    const Step& step = context.run.steps[k];
    const ExactLength& length = *step.exactLength;
    const Formula product = symbol("A") * direction;
    const Formula curvature = inner(direction, product);
    Passage lines = passage(Phrase::StepLength, Phase::StepLength);
    lines.add(equation({product, context.productPutIn(step.direction), context.column(length.product)}));
    lines.add(beside(equation({slope, value(length.slope)}), equation({curvature, value(length.curvature)})));
    lines.add(evaluation({context.alpha(k), slope / curvature, value(length.slope) / value(length.curvature)},
                         step.alpha));
    return lines;
}

Formula lineMinimiser(const WorkingContext& context, Formula x, Formula d) {
    return upright(context.isMaximised() ? "argmax" : "argmin") *
           applied(context.f(), std::move(x) + context.alpha() * std::move(d));
}

Passage searchedStepLength(const WorkingContext& context, int k) {
    Passage lines = passage(Phrase::LineSearch, Phase::StepLength);
    lines.add(evaluation({context.alpha(k), lineMinimiser(context, context.x(k), context.d(k))},
                         context.run.steps[k].alpha));
    return lines;
}

Passage moveAlongDirection(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const Iterate& next = context.run.iterates[k + 1];
    const auto decimals = decimalsOf(next.x);
    Passage lines = passage(Phrase::Move, Phase::Move);
    lines.add(equation(
        {context.x(k + 1), context.x(k) + context.alpha(k) * context.d(k),
         plusMultiple(context.column(context.run.iterates[k].x), step.alpha, context.column(step.direction)),
         context.column(next.x), decimals ? context.column(*decimals) : Formula()}));
    if (!context.isQuadratic()) {
        lines.add(evaluation({applied(context.f(), context.x(k + 1))}, next.f));
    }
    return lines;
}

Passage newResidual(const WorkingContext& context, int k) {
    Passage lines = passage(Phrase::Residual, Phase::Test);
    lines.add(residualEquation(context, k + 1));
    return lines;
}

Passage moveCode(const WorkingContext& context) {
    const Formula x = symbol("x");
    return codeLine(Phase::Move, beside(assignment(x, x + context.alpha() * symbol("d")),
                                        assignment(symbol("r"), residualAt(context, x))));
}

} // namespace zigzag
