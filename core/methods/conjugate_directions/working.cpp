#include "core/methods/common/conjugate_facts.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/conjugate_directions/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::conjugate_directions {
namespace {

using namespace formula;

constexpr Index mostProjections = 3;

/// d_k = u − Σ c_j d_j, where j runs over the earlier steps of this sweep.
Working gramSchmidt(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const auto& work = *step.details.find<GramSchmidt>();
    const int earlier = static_cast<int>(work.projections.size());
    const Formula u = indexed("u", earlier);
    Passage direction = passage(PHRASE("Working", "Direction"), Phase::Direction);
    if (earlier == 0) {
        if (k > 0) {
            direction.say(PHRASE("Working", "A new sweep through the directions begins."));
        }
        direction.add(equation({context.d(k), u, context.column(step.direction)}));
        return {direction};
    }

    Passage given = passage(PHRASE("Working", "Gram–Schmidt"), Phase::Direction);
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

} // namespace

Working working(const WorkingContext& context, int k) {
    Working passages = gramSchmidt(context, k);
    passages.push_back(stepLengthLines(context, k, context.d(k)));
    passages.push_back(moveAlongDirection(context, k));
    passages.push_back(newResidual(context, k));
    return passages;
}

Working pseudocode(const WorkingContext& context) {
    const Formula a = symbol("A");
    const Formula u = symbol("u");
    const Formula d = symbol("d");
    const Formula earlier = sub(d, symbol("j"));
    const Formula projection = fenced(row({inner(u, a * earlier), op("/"), inner(earlier, a * earlier)}));
    return {codeLine(Phase::Direction, assignment(d, u - upright("∑") * projection * earlier)),
            stepLengthCode(context), moveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    Working own;
    if (k > 0) {
        const Index earlier = context.run.steps[k - 1].details.find<GramSchmidt>()->projections.size();
        const int sweepStart = k - 1 - static_cast<int>(earlier);
        if (earlier > 0) {
            own.push_back(conjugacy(context, k, sweepStart));
        }
        own.push_back(expandingSubspace(context, k, sweepStart));
    }
    own.push_back(oneStepAVariable(context, k));
    return descentFacts(context, k, std::move(own));
}

} // namespace zigzag::conjugate_directions
