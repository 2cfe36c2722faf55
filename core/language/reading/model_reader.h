#pragma once

#include "core/language/reading/statements.h"

namespace zigzag::reading {

/// What one statement contributes to the constraints, or to the rows of a system.
struct RelationSource {
    const Statement* statement = nullptr;
    std::vector<Constraint> rows;
    std::vector<Index> signs; ///< The variables of its sign conditions.
};

/// The mathematics of a problem, without its settings, and where each part was typed.
struct Model {
    Problem problem;
    Text objective; ///< The formula without its header; else A, or the first equation.
    Text header;    ///< The "f(x, y)" before the formula, if it lists the variables.
    /// Whether named matrices serve as anything but the A, b and c of ½xᵀAx − bᵀx + c.
    bool hasOtherMatrices = false;
    std::vector<RelationSource> relations;
};

/// `whole` is the text of the statements.
Model readModel(const std::vector<Statement>& statements, Text whole);

} // namespace zigzag::reading
