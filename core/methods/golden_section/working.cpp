#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/common/vertex_line.h"
#include "core/methods/golden_section/parts.h"
#include "core/working/step_lines.h"

#include <cmath>
#include <numbers>

namespace zigzag::golden_section {
namespace {

using namespace formula;

Formula intervalOf(Formula a, Formula b) {
    return fenced(list({std::move(a), std::move(b)}), Formula::Fence::Square);
}

Formula interval(const WorkingContext& context, int k) {
    const Section& section = sectionAt(context.run, k);
    return equation({intervalOf(indexed("a", k), indexed("b", k)),
                     intervalOf(value(section.a.x[0]), value(section.b.x[0]))});
}

/// b − t(b − a), or a + t(b − a).
Formula innerPoint(bool isLeft) {
    const Formula part = symbol("t") * fenced(symbol("b") - symbol("a"));
    return isLeft ? symbol("b") - part : symbol("a") + part;
}

Passage innerPoints(const WorkingContext& context, int k, std::optional<Phase> phase) {
    const Section& section = sectionAt(context.run, k);
    Passage lines = passage(PHRASE("Working", "Inner points"), phase);
    addVertex(lines, context, indexed("u", k), innerPoint(true), section.left);
    addVertex(lines, context, indexed("v", k), innerPoint(false), section.right);
    lines.say(PHRASE("Working", "The better one is %1."),
              {equation({context.x(k), indexed(section.keepsLeft ? "u" : "v", k)})});
    return lines;
}

Formula comparison(const WorkingContext& context, const Formula& u, const Formula& v, bool keepsLeft) {
    const std::string_view relation =
        context.isMaximised() ? (keepsLeft ? "≥" : "<") : (keepsLeft ? "≤" : ">");
    return related(applied(context.f(), u), relation, applied(context.f(), v));
}

} // namespace

Working preparation(const WorkingContext& context) {
    const std::vector<Vertex>& tried = context.run.details.find<Bracketing>()->tried;
    Passage lines = passage(tried.empty() ? PHRASE("Working", "Interval")
                                          : PHRASE("Working", "An interval, by steps of 1, 2, 4, …"));
    for (const Index i : elidedIndices(std::ssize(tried), context.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
        } else {
            addVertex(lines, context, context.userVariable(0), {}, tried[i]);
        }
    }
    lines.add(interval(context, 0));
    lines.add(equation(
        {symbol("t"), (root(value(5)) - value(1)) / value(2), value(Number(std::numbers::phi - 1))}));
    return {lines, innerPoints(context, 0, std::nullopt)};
}

Working working(const WorkingContext& context, int k) {
    const bool keepsLeft = sectionAt(context.run, k).keepsLeft;
    const Formula u = indexed("u", k);
    const Formula v = indexed("v", k);
    Passage compare = passage(PHRASE("Working", "Comparison"), Phase::Direction);
    compare.add(comparison(context, u, v, keepsLeft));
    Passage cut{Message{PHRASE("Working", "The part beyond %1 is cut off"), {keepsLeft ? v : u}},
                Phase::StepLength};
    cut.add(interval(context, k + 1));
    Working passages{compare, cut, innerPoints(context, k + 1, Phase::Move)};
    if (context.solution.problem.isNonlinearSystem()) {
        passages.back().add(equationResidual(context, k + 1));
    }
    return passages;
}

Working pseudocode(const WorkingContext& context) {
    const Formula u = symbol("u");
    const Formula v = symbol("v");
    Passage cut{.phase = Phase::StepLength};
    cut.say(PHRASE("Working", "if %1: %2, else %3"),
            {comparison(context, u, v, true), assignment(symbol("b"), v), assignment(symbol("a"), u)});
    return {cut,
            codeLine(Phase::Move, beside(assignment(u, innerPoint(true)), assignment(v, innerPoint(false))))};
}

Working facts(const WorkingContext& context, int k) {
    const double first = context.run.iterates[0].extent->size;
    const double size = context.run.iterates[k].extent->size;
    const double promised = first * std::pow(std::numbers::phi - 1, k);
    const bool holds = std::abs(size - promised) <= 1e-6 * promised;
    const auto lengthAt = [](int j) { return indexed("b", j) - indexed("a", j); };
    Passage shrinking = fact(PHRASE("Working", "Each step keeps the same share"));
    shrinking.add(related(equation({lengthAt(k), value(Number(size))}), holds ? "=" : "≠",
                          sup(symbol("t"), numeral(k)) * fenced(lengthAt(0))),
                  verdictOn(holds));

    const Section& section = sectionAt(context.run, k);
    const bool brackets = section.better().f <= std::min(section.a.f, section.b.f);
    Passage holding = fact(PHRASE("Working", "The interval holds an optimum"));
    holding.say(brackets ? PHRASE("Working", "%1 is no worse than either end.")
                         : PHRASE("Working", "An end is better than %1, so the optimum may lie beyond it."),
                {context.x(k)}, brackets ? Verdict::Holds : Verdict::None);
    return {explained(context, shrinking), holding, costSoFar(context, k)};
}

} // namespace zigzag::golden_section
