#pragma once

#include "core/problem/problem.h"

#include <string>
#include <vector>

namespace zigzag::writing {

/// A matrix with more rows gets a line for each.
constexpr Index mostRowsOnOneLine = 3;

/// A small problem as it is once its matrices are written out, which changes its defaults.
Problem asTyped(Problem problem);

/// "minimize …", which for matrices names them.
std::string writeGoal(const Problem& problem);
/// The lines that give f: the formula, the matrices or the equations.
std::string writeObjective(const Problem& problem);
/// "subject to" and the lines under it.
std::string writeConstraints(const Problem& problem);
/// "start: (1, 2)"
std::string writeSetting(const Problem& problem, const Setting& setting);
bool isAtDefault(const Problem& problem, const Setting& setting);

/// The equations of a system.
std::vector<Constraint> equationsOf(const Problem& problem);
/// The variables that no equation holds. The first one shows them with a 0, so that they are not lost.
std::vector<bool> absentVariables(const Problem& problem);
std::vector<Index> signedVariables(const Problem& problem);

} // namespace zigzag::writing
