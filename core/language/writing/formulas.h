#pragma once

#include "core/problem/problem.h"

#include <string>
#include <vector>

namespace zigzag::writing {

/// False for a quadratic, unless a method reads its squares.
bool isWrittenAsTyped(const Problem& problem);
/// "3/2x^2 + 2xy - 2x", or f as it was typed.
std::string writeFormula(const Problem& problem);
/// "f(x, y)"
std::string writeHeader(const std::vector<std::string>& variables, const std::string& functionName = "f");
/// Whether the variables and their order would not be plain from the formula alone.
bool needsHeader(const Problem& problem);
/// Whether the reader finds these names, in this order, without a header.
bool areOrdinaryNames(const std::vector<std::string>& variables);

/// "3x1 - 2x2". A variable that is `shown` is written even with a coefficient of 0.
std::string writeLinear(const Vector& coefficients, const std::vector<std::string>& variables,
                        const std::vector<bool>& shown = {});
/// "3x1 - 2x2 >= 6". It never reads back as a sign condition.
std::string writeRow(const Constraint& row, const std::vector<std::string>& variables,
                     const std::vector<bool>& shown = {});
/// "x1, x2 >= 0"
std::string writeSigns(const std::vector<Index>& signs, const std::vector<std::string>& variables);

/// "1, 2"
std::string writeEntries(const Vector& vector, std::string_view separator);
/// "[1 2; 3 4]" or, given the column of its bracket, a row on each line.
std::string writeMatrix(const Matrix& matrix, std::optional<std::size_t> column);

} // namespace zigzag::writing
