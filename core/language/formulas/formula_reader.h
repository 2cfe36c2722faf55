#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/formulas/variables.h"
#include "core/language/formulas/vector_names.h"
#include "core/math/expression.h"

namespace zigzag::reading {

/// Reads the formulas of one problem, which share their variables and a limit on their length.
class FormulaReader {
public:
    FormulaReader(Variables& variables, const Scope& scope) : variables_(variables), scope_(scope) {}

    /// All of the text must be one formula, with one value.
    Expression read(Text text, const VectorNames& vectors = {});
    /// A formula for each entry of a vector.
    std::vector<Expression> readEach(Text text, const VectorNames& vectors);
    Variables& variables() const { return variables_; }
    const Scope& scope() const { return scope_; }

private:
    Variables& variables_;
    const Scope& scope_;
    std::size_t partsRead_ = 0;
};

bool hasVariables(const Expression& expression);

/// Reads a formula without variables, such as "-1,5", "1/3" or "10^-6".
Number readNumber(Text text, const Scope& scope);

} // namespace zigzag::reading
