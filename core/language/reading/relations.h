#pragma once

#include "core/language/formulas/formula_reader.h"
#include "core/problem/problem.h"

namespace zigzag::reading {

/// One comparison, kept as formulas until all the variables are known.
struct Comparison {
    Expression left; ///< It holds a variable: "4 = x + 3y" is turned round.
    Relation relation = Relation::Equal;
    Expression right;
    Text where;

    /// The variable, if this is exactly x_j >= 0.
    std::optional<Index> signCondition() const;
    /// A flat row if left minus right is linear once it is multiplied out, and otherwise a curved one.
    Constraint asConstraint(Index variableCount) const;
};

/// Drops the "g1(x) =" before a constraint, and the "(1)" after it.
Text withoutLabels(Text text);

/// Reads an equation or a constraint, with its label if it has one. A chain such as "0 <= x <= 4", a list
/// such as "x, y >= 0", "x >= 0" for x1, …, xn, "x in [0, 4]" and "|x| <= 4" each stand for several
/// comparisons.
std::vector<Comparison> readComparisons(Text text, FormulaReader& formulas, const VectorClues& clues);

/// Whether the statement compares a bare letter, which may stand for all its indexed variables, with numbers.
bool mayBoundVector(Text text, const Scope& scope, const VectorClues& clues);

} // namespace zigzag::reading
