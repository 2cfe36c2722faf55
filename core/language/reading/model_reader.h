#pragma once

#include "core/language/statements/script.h"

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
    Text objective;         ///< The formula without its header; else A, or the first equation.
    bool hasHeader = false; ///< Whether f lists its variables.
    /// Whether named matrices serve as anything but the A, b and c of ½xᵀAx − bᵀx + c.
    bool hasOtherMatrices = false;
    bool formulaHasMatrices = false; ///< As "||Ax - b||^2" has.
    bool isGenerated = false;        ///< Whether a named matrix is loaded or generated.
    std::vector<RelationSource> relations;
};

/// `whole` is the text of the statements.
Model readModel(const Script& script, Text whole);

} // namespace zigzag::reading
