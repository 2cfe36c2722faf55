#include "core/formula/problem_formulas.h"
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
    return lines;
}

Passage firstBasisPassage(const WorkingContext& context) {
    const Iterate& first = context.run.iterates.front();
    const BasisState& state = *first.basis;
    Passage lines = passage(PHRASE("Working", "First basis"));
    lines.add(equation({context.x(0), context.tuple(allVariables(first))}));
    lines.add(partitionLine(context, state));
    if (!state.basic.empty() && !state.nonBasic.empty()) {
        const Matrix& a = context.solution.standardForm->a;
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
