#include "core/methods/constrained/wall_lines.h"

#include "core/formula/algebra.h"
#include "core/formula/problem_formulas.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/working/step_lines.h"

#include <algorithm>

namespace zigzag {

using namespace formula;

namespace {

/// c(x), which is left − right or right − left.
Formula wallFormula(const Wall& wall, const Names& names, Index limit) {
    if (const auto& sides = wall.curved) {
        return expression(wall.side > 0 ? sides->difference
                                        : Equation{sides->right, sides->left}.difference(),
                          names, 2 * limit);
    }
    const Formula sum = linearSum(wall.normal, names, limit);
    return wall.bound.isZero() ? sum : plusMultiple(sum, -wall.bound, {});
}

} // namespace

Formula minimum(std::vector<Formula> items) {
    return items.size() == 1 ? items.front() : applied(upright("min"), list(std::move(items)));
}

Working numberedConstraints(const WorkingContext& context) {
    const Problem& problem = context.solution.problem;
    if (!problem.isConstrained()) {
        return {};
    }
    const std::vector<Wall> walls = wallsOf(problem);
    Working passages{passage(PHRASE("Working", "Constraints"))};
    for (const Index i : elidedIndices(std::ssize(walls), 2 * context.style.mostEntries)) {
        passages[0].add(i == omitted
                            ? upright("⋮")
                            : related(equation({constraintSymbol(i), wallFormula(walls[i], problem.variables,
                                                                                 context.style.mostEntries)}),
                                      walls[i].isEquality ? "=" : "≤", value(0)));
    }
    if (context.hasFirstPoint()) {
        const Iterate& first = context.run.iterates.front();
        passages.push_back(passage(PHRASE("Working", "Start")));
        passages[1].add(beside(equation({context.x(0), context.tuple(first.x)}),
                               equation({applied(context.f(), context.x(0)), value(first.f)})));
    }
    return passages;
}

Formula wallSet(const WorkingContext& context, const std::vector<Index>& places) {
    std::vector<Formula> numbers;
    for (const Index i : elidedIndices(std::ssize(places), 2 * context.style.mostEntries)) {
        numbers.push_back(i == omitted ? op("…") : numeral(places[i] + 1));
    }
    return places.empty() ? upright("∅") : row({upright("{"), list(std::move(numbers)), upright("}")});
}

Formula gradientSymbol(std::optional<int> k) {
    return k ? indexed("g", *k) : symbol("g");
}

Formula gradientLine(const WorkingContext& context, int k) {
    return equation(
        {gradientSymbol(k), context.gradientAt(k), context.tuple(-context.run.iterates[k].downhill())});
}

Formula slopeSymbol(std::optional<int> k) {
    return -inner(gradientSymbol(k), k ? indexed("d", *k) : symbol("d"));
}

Passage wallRatios(const WorkingContext& context, int k) {
    constexpr std::size_t mostShown = 4;
    const Step& step = context.run.steps[k];
    const Formula alphaMax = context.style.notation.alphaMax(k);
    Passage lines = passage(PHRASE("Working", "Ratio test"), Phase::StepLength);
    if (!step.ratioTest->alphaMax) {
        lines.say(PHRASE("Working", "The direction heads for no wall, so %1."),
                  {equation({alphaMax, upright("∞")})});
        return lines;
    }
    std::vector<Ratio> ratios = step.ratioTest->ratios;
    if (ratios.size() > mostShown) {
        std::stable_sort(ratios.begin(), ratios.end(),
                         [](const Ratio& a, const Ratio& b) { return a.value < b.value; });
        ratios.resize(mostShown);
    }
    const std::vector<Wall> walls = wallsOf(context.solution.problem);
    std::vector<Formula> letters;
    std::vector<Formula> numbers;
    for (const Ratio& ratio : ratios) {
        const Index place =
            placeOf(wallOf(ratio.variable, *context.solution.standardForm), context.solution.problem);
        const Number rate = dot(walls[place].normal, step.direction);
        letters.push_back((-constraintSymbol(place)) /
                          inner(upright("∇") * constraintSymbol(place), context.d(k)));
        numbers.push_back(
            tagged(value(ratio.value * rate) / value(rate), *context.variable(ratio.variable).symbolTag));
    }
    if (ratios.size() < step.ratioTest->ratios.size()) {
        letters.push_back(op("…"));
        numbers.push_back(op("…"));
    }
    lines.add(equation({alphaMax, minimum(letters), minimum(numbers), value(*step.ratioTest->alphaMax)}));
    return lines;
}

Passage cutSearch(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const RatioTest& test = *step.ratioTest;
    const Formula alphaStar = context.style.notation.alphaStar(k);
    const Formula longest =
        test.ratios.empty() && test.alphaMax ? value(*test.alphaMax) : context.style.notation.alphaMax(k);
    Passage lines = passage(PHRASE("Working", "Line search"), Phase::StepLength);
    if (!test.alphaStar) {
        lines.say(PHRASE("Working", "%1 falls all the way, so %2."),
                  {context.minimised(), equation({context.alpha(k), value(step.alpha)})});
        return lines;
    }
    if (const auto& length = step.exactLength) {
        lines.add(equation({alphaStar,
                            (-inner(gradientSymbol(k), context.d(k))) /
                                inner(context.d(k), context.hessian() * context.d(k)),
                            value(length->slope) / value(length->curvature), value(*test.alphaStar)}));
    } else {
        lines.add(equation(
            {alphaStar, lineMinimiser(context, context.x(k), context.d(k)), value(*test.alphaStar)}));
    }
    lines.add(evaluation({context.alpha(k), test.alphaMax ? minimum({alphaStar, longest}) : alphaStar},
                         step.alpha));
    return lines;
}

Passage cutSearchCode(const WorkingContext& context, Formula longest) {
    return codeLine(
        Phase::StepLength,
        assignment(context.alpha(), minimum({sup(context.alpha(), upright("*")), std::move(longest)})));
}

Passage plainMoveCode(const WorkingContext& context) {
    return codeLine(Phase::Move, assignment(symbol("x"), symbol("x") + context.alpha() * symbol("d")));
}

Working feasibleFacts(const WorkingContext& context, int k, Working own) {
    if (context.solution.problem.isConstrained()) {
        own.push_back(fact(PHRASE("Working", "Every point is feasible")));
        own.back().statements.push_back(feasibility(context, k));
    }
    return descentFacts(context, k, std::move(own));
}

std::optional<Number> excessOverOptimum(const WorkingContext& context, int k) {
    const auto& target = context.solution.target;
    return target && target->isOptimum ? std::optional(context.asTyped(context.run.iterates[k].f - target->f))
                                       : std::nullopt;
}

Formula excessSymbol(const WorkingContext& context, int k) {
    const Formula here = applied(context.f(), context.x(k));
    const Formula best = sup(context.f(), upright("*"));
    return context.isMaximised() ? best - here : here - best;
}

} // namespace zigzag
