#include "core/working/method_working.h"

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostProjections = 3;

/// d_k = u − Σ c_j d_j, where j runs over the earlier steps of this sweep.
Working gramSchmidt(const Scribe& scribe, int k) {
    const Step& step = scribe.run.steps[k];
    const auto& work = std::get<ConjugateDirectionsWork>(step.work);
    const int earlier = static_cast<int>(work.projections.size());
    const Formula u = indexed("u", earlier);
    Passage direction = passage(Phrase::Direction, Phase::Direction);
    if (earlier == 0) {
        if (k > 0) {
            direction.say(Phrase::NewSweep);
        }
        direction.add(equation({scribe.d(k), u, scribe.column(step.direction)}));
        return {direction};
    }

    Passage given = passage(Phrase::GivenDirection, Phase::Direction);
    given.add(equation({u, scribe.tuple(work.given)}));
    Formula letters = u;
    Formula numbers = scribe.column(work.given);
    for (const Index i : elidedIndices(earlier, mostProjections)) {
        if (i == omitted) {
            letters = letters - upright("⋯");
            continue;
        }
        const int j = k - earlier + static_cast<int>(i);
        const Formula product = symbol("A") * scribe.d(j);
        given.add(equation(
            {indexed("c", j), inner(u, product) / inner(scribe.d(j), product), value(work.projections[i])}));
        letters = letters - indexed("c", j) * scribe.d(j);
        numbers = plusMultiple(numbers, -work.projections[i], scribe.column(scribe.run.steps[j].direction));
    }
    const bool putIn = earlier <= mostProjections && !scribe.style.brief;
    direction.add(
        equation({scribe.d(k), letters, putIn ? numbers : Formula(), scribe.column(step.direction)}));
    return {given, direction};
}

Working step(const Scribe& scribe, int k) {
    Working working = gramSchmidt(scribe, k);
    working.push_back(exactStepLength(scribe, k, inner(scribe.r(k), scribe.d(k)), scribe.d(k)));
    working.push_back(moveAlongDirection(scribe, k));
    working.push_back(newResidual(scribe, k));
    return working;
}

Working pseudocode(const Scribe& scribe) {
    const Formula a = symbol("A");
    const Formula u = symbol("u");
    const Formula d = symbol("d");
    const Formula earlier = sub(d, symbol("j"));
    const Formula projection = fenced(row({inner(u, a * earlier), op("/"), inner(earlier, a * earlier)}));
    return {codeLine(Phase::Direction, assignment(d, u - upright("Σ") * projection * earlier)),
            codeLine(Phase::StepLength,
                     assignment(scribe.alpha(), row({inner(symbol("r"), d), op("/"), inner(d, a * d)}))),
            moveCode(scribe)};
}

} // namespace

MethodWorking conjugateDirectionsWorking() {
    return {step, pseudocode};
}

} // namespace zigzag
