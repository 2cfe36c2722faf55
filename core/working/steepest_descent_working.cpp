#include "core/working/method_working.h"

namespace zigzag {
namespace {

using namespace formula;

Passage stepLength(const Scribe& scribe, int k) {
    if (scribe.settings().stepSize) {
        Passage lines = passage(Phrase::FixedStepLength, Phase::StepLength);
        lines.add(evaluation({scribe.alpha(k)}, scribe.run.steps[k].alpha));
        return lines;
    }
    return scribe.isQuadratic() ? exactStepLength(scribe, k, inner(scribe.r(k), scribe.z(k)), scribe.z(k))
                                : searchedStepLength(scribe, k);
}

Working step(const Scribe& scribe, int k) {
    const Vector& d = scribe.run.steps[k].direction;
    Working working;
    Passage direction = passage(Phrase::Direction, Phase::Direction);
    if (scribe.isPreconditioned()) {
        working.push_back(preconditioning(scribe, k, d));
        direction.add(equation({scribe.d(k), scribe.z(k)}));
    } else {
        direction.add(equation({scribe.d(k), scribe.r(k), residualDefinition(scribe, k), scribe.column(d)}));
    }
    working.push_back(std::move(direction));
    working.push_back(stepLength(scribe, k));
    working.push_back(moveAlongDirection(scribe, k));
    working.push_back(newResidual(scribe, k));
    return working;
}

Working pseudocode(const Scribe& scribe) {
    const Formula r = symbol("r");
    const Formula d = symbol("d");
    Formula length = lineMinimiser(scribe, symbol("x"), d);
    if (scribe.settings().stepSize) {
        length = value(*scribe.settings().stepSize);
    } else if (scribe.isQuadratic()) {
        length = row({inner(r, d), op("/"), inner(d, symbol("A") * d)});
    }
    const Formula direction =
        scribe.isPreconditioned() ? row({r, op("/"), applied(upright("diag"), symbol("A"))}) : r;
    return {codeLine(Phase::Direction, assignment(d, direction)),
            codeLine(Phase::StepLength, assignment(scribe.alpha(), length)), moveCode(scribe)};
}

} // namespace

MethodWorking steepestDescentWorking() {
    return {step, pseudocode};
}

} // namespace zigzag
