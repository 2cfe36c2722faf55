#include "core/formula/problem_formulas.h"
#include "core/methods/reduced_gradient/curve_lines.h"
#include "core/methods/reduced_gradient/partition.h"
#include "core/methods/reduced_gradient/parts.h"

namespace zigzag::reduced_gradient {
namespace {

using namespace formula;

Passage standardFormPassage(const WorkingContext& context) {
    Passage lines = passage(PHRASE("Working", "Standard form"));
    for (Formula& line : standardFormLines(*context.solution.standardForm, context.style.mostEntries)) {
        lines.add(std::move(line));
    }
    if (context.solution.problem.hasCurvedConstraints()) {
        lines.say(PHRASE("Working", "These are %1, and their Jacobian takes the place of %2."),
                  {equation({applied(symbol("h"), symbol("x")), value(0)}), symbol("A")});
    }
    return lines;
}

Passage firstBasisPassage(const WorkingContext& context) {
    const Iterate& first = context.run.iterates.front();
    const BasisState& state = *first.basis;
    Passage lines = passage(PHRASE("Working", "First basis"));
    lines.add(equation({context.x(0), context.tuple(allVariables(first))}));
    if (const auto* exchange = context.run.details.find<NearSingular>()) {
        explainExchange(lines, context, *exchange);
    }
    lines.add(partitionLine(context, state));
    if (!state.basic.empty() && !state.nonBasic.empty()) {
        const StandardForm& form = *context.solution.standardForm;
        const Matrix a = form.isCurved() ? form.linearisedAt(first.x).a : form.a;
        lines.add(beside(equation({basicPart(symbol("A")), context.grid(columnsAt(a, state.basic))}),
                         equation({nonBasicPart(symbol("A")), context.grid(columnsAt(a, state.nonBasic))})));
    }
    return lines;
}

} // namespace

Working preparation(const WorkingContext& context) {
    if (!context.solution.problem.isConstrained()) {
        return {};
    }
    Working passages{standardFormPassage(context)};
    if (context.hasFirstPoint()) {
        passages.push_back(firstBasisPassage(context));
    }
    return passages;
}

} // namespace zigzag::reduced_gradient
