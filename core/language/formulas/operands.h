#pragma once

#include "core/language/scanning/scanning.h"
#include "core/math/expression.h"

namespace zigzag::reading {

struct ScalarOperand {
    Expression::NodeId node = -1;
    std::optional<Number> constant; ///< Its value, if it holds no variable.
};

/// A number, or else a vector or a matrix of them.
struct Operand : ScalarOperand {
    std::vector<ScalarOperand> entries; ///< Row by row. Empty for a number.
    Index columns = 1;

    bool isScalar() const { return entries.empty(); }
    Index rows() const { return std::max<Index>(1, std::ssize(entries) / columns); }
    bool isVector() const { return rows() == 1 || columns == 1; }
    std::vector<ScalarOperand> allEntries() const {
        return isScalar() ? std::vector<ScalarOperand>{*this} : entries;
    }
};

/// A single entry is a number.
Operand operandOf(std::vector<ScalarOperand> entries, Index columns = 1);
Operand transposedOperand(const Operand& operand);

/// Makes the nodes of an expression, with vectors and matrices written out entry by entry. `where` is the
/// text to blame.
class ExpressionBuilder {
public:
    explicit ExpressionBuilder(std::size_t partsAllowed) : partsAllowed_(partsAllowed) {}

    Operand constant(const Number& value) { return {{expression_.addConstant(value), value}}; }
    Operand constant(const Matrix& matrix, Text where);
    Operand variable(Index number) { return {{expression_.addVariable(number)}}; }
    /// A product is that of matrices; all else goes entry by entry.
    Operand apply(Operation operation, Text where, const Operand& left,
                  const Operand& right = {{-1, Number()}});
    /// The sum of the entries.
    Operand total(const Operand& operand, Text where);

    Expression& expression() { return expression_; }

private:
    void checkLength(Text where) const;
    ScalarOperand applyToScalars(Operation operation, Text where, const ScalarOperand& left,
                                 const ScalarOperand& right);
    Operand multiply(const Operand& left, const Operand& right, Text where);
    ScalarOperand productEntry(const Operand& left, Index row, const Operand& right, Index column,
                               Text where);

    std::size_t partsAllowed_;
    Expression expression_;
};

} // namespace zigzag::reading
