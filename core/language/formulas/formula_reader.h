#pragma once

#include "core/language/formulas/variables.h"
#include "core/math/expression.h"

namespace zigzag::reading {

/// Reads the formulas of one problem, which share their variables and a limit on their length.
class FormulaReader {
public:
    explicit FormulaReader(Variables& variables) : variables_(variables) {}

    /// All of the text must be one formula.
    Expression read(Text text);
    Variables& variables() const { return variables_; }

private:
    Variables& variables_;
    std::size_t partsRead_ = 0;
};

bool hasVariables(const Expression& expression);

/// Reads a formula without variables, such as "-1,5", "1/3" or "10^-6".
Number readNumber(Text text);

} // namespace zigzag::reading
