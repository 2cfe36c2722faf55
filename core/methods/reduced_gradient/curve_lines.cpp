#include "core/methods/reduced_gradient/curve_lines.h"

#include "core/formula/algebra.h"
#include "core/methods/reduced_gradient/curved_search.h"
#include "core/methods/reduced_gradient/partition.h"

#include <algorithm>

namespace zigzag::reduced_gradient {

using namespace formula;

Formula jacobianLine(const WorkingContext& context, const StandardForm& linearised, int k) {
    return equation(
        {symbol("A"), applied(symbol("h") * upright("′"), context.x(k)), context.grid(linearised.a)});
}

Passage curvedRatioTest(const WorkingContext& context, int k) {
    const RatioTest& test = *context.run.steps[k].ratioTest;
    Passage lines = passage(PHRASE("Working", "Ratio test"), Phase::StepLength);
    if (!test.alphaMax) {
        lines.say(PHRASE("Working", "No variable with a sign condition reaches zero on the way."));
        return lines;
    }
    const auto first = std::find_if(test.ratios.begin(), test.ratios.end(),
                                    [&](const Ratio& ratio) { return ratio.value == *test.alphaMax; });
    lines.say(PHRASE("Working", "%1 is the first to reach zero, at %2."),
              {context.variable(test.blocking.value_or(first->variable)),
               equation({context.style.notation.alphaMax(k), value(*test.alphaMax)})});
    return lines;
}

Passage curvedSearch(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const RatioTest& test = *step.ratioTest;
    const Formula length = equation({context.alpha(k), value(step.alpha)});
    Passage lines = passage(PHRASE("Working", "Search along the curve"), Phase::StepLength);
    if (test.blocking) {
        lines.say(PHRASE("Working", "%1 falls all the way to the wall."), {context.minimised()});
    } else if (test.alphaStar) {
        const Formula onCurve = applied(context.f(), applied(symbol("x"), context.alpha()));
        lines.add(equation({context.alpha(k), upright(context.isMaximised() ? "argmax" : "argmin") * onCurve,
                            value(step.alpha)}));
    } else {
        lines.say(step.details.find<CurvedStep>()->wayBackFails
                      ? PHRASE("Working", "%1 still falls at %2, but a little further on the way back fails.")
                      : PHRASE("Working", "%1 still falls at %2, where the search ends."),
                  {context.minimised(), length});
    }
    return lines;
}

Working tangentAndWayBack(const WorkingContext& context, int k) {
    constexpr Index mostIterates = 4;
    const Step& step = context.run.steps[k];
    const std::vector<Index>& basic = context.run.iterates[k].basis->basic;
    const Vector next = allVariables(context.run.iterates[k + 1]);
    const Vector onTangent =
        along(allVariables(context.run.iterates[k]), step.alpha, step.details.find<Change>()->ofAll);
    Passage tangent = passage(PHRASE("Working", "Step along the tangent"), Phase::Move);
    tangent.add(
        equation({context.x(k) + context.alpha(k) * ofStep(changeSymbol(), k), context.tuple(onTangent)}));

    const Formula part = basicPart(symbol("x"));
    Passage back = passage(PHRASE("Working", "Newton’s way back"), Phase::Move);
    back.add(assignment(part, part - inverse(basicPart(symbol("A"))) * applied(symbol("h"), symbol("x"))));
    auto corrections = RecordedCurve(context.solution, context.run, k).curve.wayBack(step.alpha.toDouble());
    const Vector& end = context.run.iterates[k + 1].x;
    const auto isAtEnd = [&](const auto& correction) {
        return (correction.x.head(end.size()) - toDoubles(end)).norm() <= 1e-6 * norm(end);
    };
    if (corrections.empty() || !isAtEnd(corrections.back())) {
        back.say(PHRASE("Working", "That is too far for one go, so it is done in stages along the curve."));
        corrections.clear();
    }
    while (corrections.size() > 1 && isAtEnd(corrections.back())) {
        corrections.pop_back();
    }
    std::vector<Index> followers = basic;
    std::erase_if(followers, [&](Index j) { return j >= end.size(); });
    for (const Index i :
         elidedIndices(std::ssize(corrections), context.style.brief ? mostIterates - 1 : mostIterates)) {
        back.add(i == omitted ? upright("⋮")
                              : beside(equation({context.variables(followers),
                                                 followers.size() == 1
                                                     ? value(Number(corrections[i].x[followers[0]]))
                                                     : context.tuple(entriesAt(
                                                           inexactVector(corrections[i].x), followers))}),
                                       equation({normOf(symbol("h")), value(Number(corrections[i].miss))})));
    }
    back.add(equation({context.x(k + 1), context.tuple(next)}));
    return {tangent, back};
}

void explainExchange(Passage& lines, const WorkingContext& context, const NearSingular& exchange) {
    lines.say(
        PHRASE(
            "Working",
            "%1 is close to singular: %2 has the entry %3, above %4 in size. So %5 leaves, and %6 enters."),
        {basicPart(symbol("A")), tableauSymbol(), value(exchange.entry), numeral(exchange.limit),
         context.variable(exchange.change.leaves), context.variable(exchange.change.enters)});
}

} // namespace zigzag::reduced_gradient
