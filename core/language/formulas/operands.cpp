#include "core/language/formulas/operands.h"

#include "core/math/expansion.h"
#include "core/problem/input_limits.h"

#include <cmath>

namespace zigzag::reading {
namespace {

[[noreturn]] void refuseSizes(const Operand& left, const Operand& right, Text where) {
    const auto sizeOf = [](const Operand& operand) {
        return std::to_string(operand.rows()) + "×" + std::to_string(operand.columns);
    };
    refuse(InputFault::SizesDisagree, where, {sizeOf(left), sizeOf(right)});
}

} // namespace

Operand operandOf(std::vector<ScalarOperand> entries, Index columns) {
    return entries.size() == 1 ? Operand{entries.front()} : Operand{{}, std::move(entries), columns};
}

Operand transposedOperand(const Operand& operand) {
    Operand result = operand;
    result.columns = operand.rows();
    for (Index i = 0; i < std::ssize(operand.entries); ++i) {
        result.entries[i % operand.columns * result.columns + i / operand.columns] = operand.entries[i];
    }
    return result;
}

void ExpressionBuilder::checkLength(Text where) const {
    if (expression_.nodes().size() >= partsAllowed_) {
        refuse(InputFault::FormulasTooLong, where, limits::formulaParts);
    }
}

Operand ExpressionBuilder::constant(const Matrix& matrix, Text where) {
    checkLength(where);
    std::vector<ScalarOperand> entries;
    entries.reserve(matrix.size());
    for (Index i = 0; i < matrix.size(); ++i) {
        const Number& entry = matrix(i / matrix.cols(), i % matrix.cols());
        entries.push_back({expression_.addConstant(entry), entry});
    }
    // A vector may be typed as a row or as a column.
    return operandOf(std::move(entries), matrix.rows() == 1 ? 1 : matrix.cols());
}

ScalarOperand ExpressionBuilder::applyToScalars(Operation operation, Text where, const ScalarOperand& left,
                                                const ScalarOperand& right) {
    checkLength(where);
    if (operation == Operation::Divide && right.constant && right.constant->isZero()) {
        refuse(InputFault::DivisionByZero, where);
    }
    ScalarOperand result{expression_.add(operation, left.node, right.node)};
    if (left.constant && right.constant) {
        result.constant = applyOperation(operation, *left.constant, *right.constant);
        if (!result.constant->isFinite()) {
            const bool undefined = std::isnan(result.constant->toDouble()) || left.constant->isZero();
            refuse(undefined ? InputFault::UndefinedConstant : InputFault::NumberTooLarge, where);
        }
    }
    return result;
}

Operand ExpressionBuilder::apply(Operation operation, Text where, const Operand& left, const Operand& right) {
    if (left.isScalar() && right.isScalar()) {
        return {applyToScalars(operation, where, left, right)};
    }
    if (operation == Operation::Multiply && !left.isScalar() && !right.isScalar()) {
        return multiply(left, right, where);
    }
    // A², A + 1 and exp(A) mean one thing to a mathematician and another to a program.
    const bool scales = operation == Operation::Multiply || operation == Operation::Negate ||
                        (operation == Operation::Divide && right.isScalar());
    const bool areAlike = left.entries.size() == right.entries.size() &&
                          (left.columns == right.columns || (left.isVector() && right.isVector()));
    const bool adds = (operation == Operation::Add || operation == Operation::Subtract) && areAlike;
    const bool repeats = left.isVector() && right.isVector() && (left.isScalar() || right.isScalar());
    if (!scales && !adds && !repeats) {
        refuseSizes(left, right, where);
    }
    Operand result = left.isScalar() ? right : left;
    for (std::size_t i = 0; i < result.entries.size(); ++i) {
        result.entries[i] = applyToScalars(operation, where, left.isScalar() ? left : left.entries[i],
                                           right.isScalar() ? right : right.entries[i]);
    }
    return result;
}

Operand ExpressionBuilder::multiply(const Operand& left, const Operand& right, Text where) {
    // As in NumPy, a vector on the left is a row where it has to be.
    const bool isTurned = left.columns != right.rows();
    if (isTurned && (left.columns != 1 || left.rows() != right.rows())) {
        refuseSizes(left, right, where);
    }
    const Operand first = isTurned ? transposedOperand(left) : left;
    std::vector<ScalarOperand> entries;
    for (Index i = 0; i < first.rows(); ++i) {
        for (Index j = 0; j < right.columns; ++j) {
            entries.push_back(productEntry(first, i, right, j, where));
        }
    }
    return operandOf(std::move(entries), right.columns);
}

ScalarOperand ExpressionBuilder::productEntry(const Operand& left, Index row, const Operand& right,
                                              Index column, Text where) {
    std::optional<ScalarOperand> sum;
    for (Index k = 0; k < left.columns; ++k) {
        const ScalarOperand* factor = &left.entries[row * left.columns + k];
        const ScalarOperand* other = &right.entries[k * right.columns + column];
        if (other->constant) {
            std::swap(factor, other);
        }
        if (factor->constant != Number() && other->constant != Number()) {
            const ScalarOperand term = factor->constant == Number(1)
                                           ? *other
                                           : applyToScalars(Operation::Multiply, where, *factor, *other);
            sum = sum ? applyToScalars(Operation::Add, where, *sum, term) : term;
        }
    }
    checkLength(where);
    return sum ? *sum : ScalarOperand{expression_.addConstant(0), Number()};
}

Operand ExpressionBuilder::total(const Operand& operand, Text where) {
    const std::vector<ScalarOperand> entries = operand.allEntries();
    ScalarOperand sum = entries.front();
    for (std::size_t i = 1; i < entries.size(); ++i) {
        sum = applyToScalars(Operation::Add, where, sum, entries[i]);
    }
    return {sum};
}

} // namespace zigzag::reading
