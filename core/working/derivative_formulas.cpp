#include "core/working/derivative_formulas.h"

#include "core/formula/problem_formulas.h"
#include "core/symbolic/derivatives.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

/// About how many letters wide a formula is.
int widthOf(const Formula& formula) {
    int sum = 0;
    int widest = 0;
    for (const Formula& child : formula.children) {
        const int width = widthOf(child);
        sum += width;
        widest = std::max(widest, width);
    }
    switch (formula.kind) {
    case Formula::Kind::Row:
    case Formula::Kind::Scripts:
        return sum;
    case Formula::Kind::Fraction:
        return widest;
    case Formula::Kind::Value:
        return static_cast<int>(std::min<std::size_t>(formula.value.numerator().size(), 6));
    case Formula::Kind::Operator:
        return 2;
    default:
        return sum + static_cast<int>(std::max<std::size_t>(formula.text.size(), 1));
    }
}

struct Entry {
    Formula name;
    Formula value;
    bool isRepeat = false; ///< Below the diagonal.
};

/// A line can break and a matrix cannot, so long entries stand on lines of their own.
Passage matrixOf(Phrase caption, Formula name, const std::vector<Entry>& entries, int columns) {
    constexpr int widestMatrix = 26;
    const auto fits = [&](const Entry& entry) {
        return entries.size() == 1 || widthOf(entry.value) <= std::max(widestMatrix / columns - 2, 4);
    };
    std::vector<Formula> cells;
    cells.reserve(entries.size());
    for (const Entry& entry : entries) {
        cells.push_back(fits(entry) ? entry.value : entry.name);
    }
    Passage lines = passage(caption);
    lines.add(equation({std::move(name), cells.size() == 1
                                             ? cells.front()
                                             : fenced(table(cells, columns), Formula::Fence::Square)}));
    for (const Entry& entry : entries) {
        if (!fits(entry) && !entry.isRepeat) {
            lines.add(equation({entry.name, entry.value}));
        }
    }
    return lines;
}

} // namespace

Working derivativeFormulas(const WorkingContext& context) {
    const Problem& problem = context.solution.problem;
    const Index n = problem.size();
    if (n > context.style.mostEntries) {
        return {};
    }
    const Derivatives derivatives = derivativesOf(*problem.minimised().expression(), n);
    const auto entry = [&](const std::vector<Index>& by, const Expression& value) {
        std::vector<Formula> letters;
        letters.reserve(by.size());
        for (const Index i : by) {
            letters.push_back(variable(problem.variables[i]));
        }
        const Formula name = sub(context.minimisedAsFactor(), row(std::move(letters)));
        return Entry{name, expression(value, problem.variables, Derivatives::mostNodes)};
    };
    Working working;
    if (!derivatives.gradient.empty()) {
        std::vector<Entry> entries;
        entries.reserve(n);
        for (Index i = 0; i < n; ++i) {
            entries.push_back(entry({i}, derivatives.gradient[i]));
        }
        working.push_back(matrixOf(PHRASE("Working", "Gradient"), context.gradient(), entries, 1));
    }
    if (!derivatives.hessian.empty()) {
        std::vector<Entry> entries;
        for (Index i = 0; i < n; ++i) {
            for (Index j = 0; j < n; ++j) {
                entries.push_back(entry({std::min(i, j), std::max(i, j)}, derivatives.hessian[i * n + j]));
                entries.back().isRepeat = j < i;
            }
        }
        working.push_back(matrixOf(PHRASE("Working", "Hessian"), context.secondDerivatives(), entries,
                                   static_cast<int>(n)));
    }
    return working;
}

} // namespace zigzag
