#include "core/working/method_working.h"

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostProjections = 3;

/// d_k = u − Σ c_j d_j, where j runs over the earlier steps of this sweep.
Working gramSchmidt(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const auto& work = std::get<ConjugateDirectionsWork>(step.work);
    const int earlier = static_cast<int>(work.projections.size());
    const Formula u = indexed("u", earlier);
    Passage direction = passage(Phrase::Direction, Phase::Direction);
    if (earlier == 0) {
        if (k > 0) {
            direction.say(Phrase::NewSweep);
        }
        direction.add(equation({context.d(k), u, context.column(step.direction)}));
        return {direction};
    }

    Passage given = passage(Phrase::GivenDirection, Phase::Direction);
    given.add(equation({u, context.tuple(work.given)}));
    Formula letters = u;
    Formula numbers = context.column(work.given);
    for (const Index i : elidedIndices(earlier, mostProjections)) {
        if (i == omitted) {
            letters = letters - upright("⋯");
            continue;
        }
        const int j = k - earlier + static_cast<int>(i);
        const Formula product = symbol("A") * context.d(j);
        given.add(equation(
            {indexed("c", j), inner(u, product) / inner(context.d(j), product), value(work.projections[i])}));
        letters = letters - indexed("c", j) * context.d(j);
        numbers = plusMultiple(numbers, -work.projections[i], context.column(context.run.steps[j].direction));
    }
    const bool putIn = earlier <= mostProjections && !context.style.brief;
    direction.add(
        equation({context.d(k), letters, putIn ? numbers : Formula(), context.column(step.direction)}));
    return {given, direction};
}

Working step(const WorkingContext& context, int k) {
    Working working = gramSchmidt(context, k);
    working.push_back(exactStepLength(context, k, inner(context.r(k), context.d(k)), context.d(k)));
    working.push_back(moveAlongDirection(context, k));
    working.push_back(newResidual(context, k));
    return working;
}

Working pseudocode(const WorkingContext& context) {
    const Formula a = symbol("A");
    const Formula u = symbol("u");
    const Formula d = symbol("d");
    const Formula earlier = sub(d, symbol("j"));
    const Formula projection = fenced(row({inner(u, a * earlier), op("/"), inner(earlier, a * earlier)}));
    return {codeLine(Phase::Direction, assignment(d, u - upright("Σ") * projection * earlier)),
            codeLine(Phase::StepLength,
                     assignment(context.alpha(), row({inner(symbol("r"), d), op("/"), inner(d, a * d)}))),
            moveCode(context)};
}

} // namespace

MethodWorking conjugateDirectionsWorking() {
    return {step, pseudocode};
}

} // namespace zigzag
