#include "core/language/writing/expressions.h"

#include "core/language/formulas/words.h"
#include "core/language/writing/writer.h"
#include "core/math/expansion.h"
#include "core/problem/input_limits.h"

namespace zigzag::writing {
namespace {

/// How tightly a text holds together. Where a tighter one is wanted, it gets brackets.
enum class Precedence { Sum, Signed, Product, Power, Atom };

struct Written {
    std::string text;
    Precedence precedence = Precedence::Atom;
};

std::string atLeast(Precedence wanted, Written operand) {
    return operand.precedence < wanted ? '(' + operand.text + ')' : std::move(operand.text);
}

Written writeConstant(const Number& value) {
    std::string text = writeNumber(value);
    const Precedence precedence = text.starts_with('-')                 ? Precedence::Signed
                                  : text.find('/') != std::string::npos ? Precedence::Product
                                                                        : Precedence::Atom;
    return {std::move(text), precedence};
}

Written writeOperation(Operation operation, Written left, Written right) {
    using enum Precedence;
    switch (operation) {
    case Operation::Add:
    case Operation::Subtract:
        return {std::move(left.text) + (operation == Operation::Add ? " + " : " - ") +
                    atLeast(Product, std::move(right)),
                Sum};
    case Operation::Multiply:
    case Operation::Divide: {
        const Precedence precedence = left.precedence == Signed ? Signed : Product;
        return {atLeast(Signed, std::move(left)) + (operation == Operation::Multiply ? '*' : '/') +
                    atLeast(Power, std::move(right)),
                precedence};
    }
    case Operation::Power:
        return {atLeast(Atom, std::move(left)) + '^' + atLeast(Atom, std::move(right)), Power};
    case Operation::Negate:
        return {'-' + atLeast(Product, std::move(left)), Signed};
    case Operation::Abs: // Without brackets, abs(u)^2 is read as u^2.
        return {"abs(" + left.text + ')', Power};
    case Operation::Pi:
        return {std::string(reading::nameOf(operation))};
    default:
        return {std::string(reading::nameOf(operation)) + '(' + left.text + ')'};
    }
}

} // namespace

std::string writeExpression(const Expression& expression, const std::vector<std::string>& variables) {
    const auto write = [&](const Expression::Node& node, Written left, Written right) {
        Written result = node.operation == Operation::Constant ? writeConstant(node.constant)
                         : node.operation == Operation::Variable
                             ? Written{variables[node.variable]}
                             : writeOperation(node.operation, std::move(left), std::move(right));
        // A part that is used many times over is written each time.
        return result.text.size() > limits::textBytes ? std::nullopt : std::optional(std::move(result));
    };
    return foldExpression<Written>(expression, write).value_or(Written()).text;
}

} // namespace zigzag::writing
