#include "core/language/formulas/parser.h"

namespace zigzag::reading {

/// The 2 of "log2(x)" and "log_2 x", or the 3 of "\sqrt[3]{x}".
std::optional<Operand> Parser::takeBase(Operation function, Text start) {
    const Nesting nesting(powers_, start);
    if (function == Operation::Sqrt && rest_.starts_with('[') && rest_.substr(0, 8).find("]{") != nowhere) {
        return bracketed();
    }
    if (function == Operation::Log && lowered(start[1]) == 'o' &&
        (rest_.starts_with("2(") || take(rest_, "_"))) {
        return isOpening(next()) ? bracketed() : primary();
    }
    if (isDigit(at(rest_, 0)) || rest_.starts_with('_')) { // sin2x
        rest_.remove_prefix(std::min(rest_.find_first_not_of("0123456789_"), rest_.size()));
        refuse(InputFault::UnknownFunction, since(start));
    }
    return std::nullopt;
}

Operand Parser::call(Operation function, Text start) {
    const std::optional<Operand> base = takeBase(function, start);
    // sin^2 x is (sin x)², while sin^-1 x may mean the arcsine.
    std::optional<Operand> outerPower;
    if (take(rest_, "^")) {
        const Nesting nesting(powers_, start);
        outerPower = next() == '-' ? signedPower() : primary();
        if (!outerPower->constant || outerPower->constant->sign() <= 0) {
            refuse(InputFault::NeedsBrackets, since(start));
        }
    }
    const Operand inside = argument(function, start);
    if (function == Operation::Abs && inside.isScalar() && !outerPower) {
        return sizeOf(inside, start);
    }
    Operand value;
    if (!base || (function == Operation::Log && base->constant == Number(10))) {
        value = apply(base ? Operation::Log10 : function, start, inside);
    } else if (function == Operation::Sqrt) {
        value = raise(inside, start, apply(Operation::Divide, start, builder_.constant(1), *base));
    } else {
        const Operand natural = apply(Operation::Log, start, inside);
        value = apply(Operation::Divide, start, natural, apply(Operation::Log, start, *base));
    }
    return outerPower ? raise(value, start, *outerPower) : value;
}

Operand Parser::call(CompoundFunction function, Text start) {
    if (function == CompoundFunction::CubeRoot) {
        const Operand inside = argument(Operation::Sqrt, start);
        return raise(inside, start, builder_.constant(Number(1) / 3));
    }
    const Nesting nesting(brackets_, start);
    const Text inside = takeBracketed(rest_);
    if (function == CompoundFunction::Total) {
        return builder_.total(within(inside), since(start));
    }
    const auto pair = splitPair(inside);
    if (function == CompoundFunction::Norm) {
        // In "norm(x - 1,5)" the comma is a decimal one.
        const bool namesKind = pair && (pair->second == "1" || pair->second == "2" ||
                                        !isDecimalComma(inside, inside.rfind(',')));
        return namesKind ? sizeOf(within(pair->first), start, pair->second) : sizeOf(within(inside), start);
    }
    if (!pair) {
        refuse(InputFault::MissingOperand, since(start));
    }
    const Operand first = within(pair->first);
    const Operand second = within(pair->second);
    return function == CompoundFunction::Power ? raise(first, start, second)
                                               : apply(Operation::Multiply, start, first, second);
}

/// What stands in brackets, or the 2x of "sin 2x". That ends at a space, an operator or the next function.
Operand Parser::argument(Operation function, Text start) {
    if (isOpening(next())) {
        return bracketed();
    }
    const Nesting nesting(brackets_, start);
    const Text first = rest_;
    const auto refuseBare = [&] {
        refuseAndOffer(InputFault::NeedsBrackets, since(start),
                       std::string(trimmed(before(start, first))) + '(' + std::string(since(first)) + ')');
    };
    Operand result = signedPower();
    const auto startsVariable = [&] {
        Text ahead = here();
        return letterLength(ahead) > 0 && !takeCompoundFunction(ahead) &&
               takeNamedOperation(ahead).value_or(Operation::Pi) == Operation::Pi;
    };
    while (startsVariable()) {
        const bool spaced = before(start, rest_).ends_with(' ');
        const Operand factor = power();
        if (function == Operation::Sqrt || spaced) {
            refuseBare();
        }
        result = apply(Operation::Multiply, start, result, factor);
    }
    if (function != Operation::Sqrt && take(rest_, "/")) { // sin x/2
        signedPower();
        refuseBare();
    }
    return result;
}

} // namespace zigzag::reading
