#include "core/language/formulas/formula_reader.h"

#include "core/language/formulas/words.h"
#include "core/math/expansion.h"
#include "core/problem/input_limits.h"

#include <algorithm>
#include <cmath>

namespace zigzag::reading {
namespace {

bool startsNumber(Text text) {
    return isDigit(at(text, 0)) || (text.starts_with('.') && isDigit(at(text, 1)));
}

/// Takes "12", "1.5", "1,5" or "2e-3". In "2e-x", the e is not part of the number.
Number takeNumeral(Text& rest) {
    const Text start = rest;
    const Text whole = takeDigits(rest);
    if (rest.starts_with('.') || isDecimalComma(start, whole.size())) {
        rest.remove_prefix(1);
        takeDigits(rest);
    }
    if (lowered(at(rest, 0)) == 'e') {
        Text exponent = rest.substr(isOneOf(at(rest, 1), "+-") ? 2 : 1);
        rest = takeDigits(exponent).empty() ? rest : exponent;
    }
    const Text numeral = before(start, rest);
    std::string digits(numeral);
    if (numeral.size() == whole.size() && whole.size() < 10) {
        return std::stoi(digits);
    }
    std::replace(digits.begin(), digits.end(), ',', '.');
    const auto value = Number::fromDecimal(digits);
    if (!value) {
        refuse(InputFault::NumberTooLarge, numeral);
    }
    return *value;
}

/// One level of nesting, for as long as it lives.
class Nesting {
public:
    Nesting(int& depth, Text where) : depth_(depth) {
        if (++depth_ > limits::nesting) {
            refuse(InputFault::NestedTooDeeply, where.substr(0, 1), limits::nesting);
        }
    }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

private:
    int& depth_;
};

struct Operand {
    Expression::NodeId node = -1;
    std::optional<Number> constant; ///< Its value, if it holds no variable.
};

/// Recursive descent. Sums and products are loops, so only nesting deepens the stack.
class Parser {
public:
    Parser(Text text, Variables& variables, std::size_t partsAllowed)
        : text_(text), rest_(text), variables_(variables), partsAllowed_(partsAllowed) {}

    Operand readAll() {
        Operand result = sum();
        if (next() != '\0' || !rest_.empty()) {
            refuseUnexpected(rest_);
        }
        return result;
    }
    Expression takeExpression() { return std::move(expression_); }

private:
    char next() {
        skipSpaces(rest_);
        return at(rest_, 0);
    }
    Text here() {
        skipSpaces(rest_);
        return rest_;
    }
    Text since(Text start) const { return trimmed(before(start, rest_)); }
    bool startsFactor() {
        return isOpening(next()) || letterLength(rest_) > 0 || rest_.starts_with("\\frac");
    }

    Operand constant(const Number& value) { return {expression_.addConstant(value), value}; }

    /// `start` is where the text of the operation begins.
    Operand apply(Operation operation, Text start, const Operand& left,
                  const Operand& right = {-1, Number()}) {
        if (expression_.nodes().size() >= partsAllowed_) {
            refuse(InputFault::FormulasTooLong, since(start), limits::formulaParts);
        }
        if (operation == Operation::Divide && right.constant && right.constant->isZero()) {
            refuse(InputFault::DivisionByZero, since(start));
        }
        Operand result{expression_.add(operation, left.node, right.node)};
        if (left.constant && right.constant) {
            result.constant = applyOperation(operation, *left.constant, *right.constant);
            if (!result.constant->isFinite()) {
                const bool undefined = std::isnan(result.constant->toDouble()) || left.constant->isZero();
                refuse(undefined ? InputFault::UndefinedConstant : InputFault::NumberTooLarge, since(start));
            }
        }
        return result;
    }

    Operand sum() {
        const Text start = here();
        Operand result = product();
        while (isOneOf(next(), "+-")) {
            const Operation operation = rest_[0] == '+' ? Operation::Add : Operation::Subtract;
            rest_.remove_prefix(1);
            const Operand term = product();
            result = apply(operation, start, result, term);
        }
        return result;
    }

    Operand product() {
        const Text start = here();
        Text lastFactor = start;
        Operand result = signedPower();
        while (true) {
            if (startsNumber(here())) {
                refuseStrayNumber(lastFactor);
            }
            const bool divides = take(rest_, "/");
            if (!divides && !take(rest_, "*") && !startsFactor()) {
                return result;
            }
            lastFactor = here();
            const Operand factor = signedPower();
            // 3/2x is (3/2)x, but people differ on 1/xy.
            if (divides && !factor.constant && startsFactor()) {
                signedPower();
                refuse(InputFault::NeedsBrackets, since(start));
            }
            result = apply(divides ? Operation::Divide : Operation::Multiply, start, result, factor);
        }
    }

    /// A number right after a factor: "x1 2" is what pasting leaves of x₁².
    [[noreturn]] void refuseStrayNumber(Text lastFactor) {
        const Text factor = since(lastFactor);
        const Text start = rest_;
        takeNumeral(rest_);
        const Text number = since(start);
        if (number.size() == 1 && !startsNumber(factor) && factor.find('^') == nowhere && !startsFactor()) {
            const std::string base(factor.size() < 30 ? factor : "(…)");
            refuse(InputFault::LostExponent, since(lastFactor), {base + '^' + number[0]});
        }
        refuse(InputFault::MissingOperator, number);
    }

    Operand signedPower() {
        const Text start = here();
        if (!isOneOf(next(), "+-")) {
            return power();
        }
        const Nesting nesting(signs_, start);
        rest_.remove_prefix(1);
        const Operand operand = signedPower();
        return start[0] == '-' ? apply(Operation::Negate, start, operand) : operand;
    }

    Operand power() {
        const Text start = here();
        if (Text after = rest_;
            takeVariableName(after) == "e" && !variables_.isDeclared("e") && !isLatin(at(after, 0))) {
            rest_ = after;
            return euler(start);
        }
        const Operand base = primary();
        return next() == '^' ? raise(base, start, exponent()) : base;
    }

    Operand euler(Text start) {
        const Operand raised = next() == '^' ? exponent() : constant(1);
        const Text typed = since(start);
        if (raised.constant) {
            variables_.noteEuler(start.substr(0, 1));
        }
        // e^2x and e^xy may have been meant as e^(2x) and e^(xy).
        if (typed.size() > 1 && !isClosing(typed.back()) && letterLength(start.substr(typed.size())) > 0) {
            power();
            refuse(InputFault::NeedsBrackets, since(start));
        }
        return apply(Operation::Exp, start, raised);
    }

    Operand exponent() {
        const Nesting nesting(powers_, rest_);
        rest_.remove_prefix(1);
        return signedPower();
    }

    Operand raise(const Operand& base, Text start, const Operand& exponent) {
        if (exponent.constant && abs(*exponent.constant) > limits::power) {
            refuse(InputFault::PowerTooLarge, since(start), limits::power);
        }
        return apply(Operation::Power, start, base, exponent);
    }

    Operand primary() {
        const Text start = here();
        if (startsNumber(rest_)) {
            return constant(takeNumeral(rest_));
        }
        if (isOpening(next())) {
            return bracketed();
        }
        if (take(rest_, "\\frac")) {
            const Nesting nesting(powers_, start);
            const Operand numerator = fractionPart();
            const Operand denominator = fractionPart();
            return apply(Operation::Divide, start, numerator, denominator);
        }
        if (letterLength(rest_) > 0) {
            return named();
        }
        if (rest_.empty() || isClosing(next()) || isOneOf(next(), "*/^")) {
            const Text previous = trimmed(before(text_, rest_));
            refuse(InputFault::MissingOperand,
                   previous.empty() ? rest_.substr(0, 1) : previous.substr(previous.size() - 1));
        }
        refuseUnexpected(rest_);
    }

    /// LaTeX's \frac12 is a half.
    Operand fractionPart() {
        if (!isDigit(next())) {
            return primary();
        }
        const int digit = rest_[0] - '0';
        rest_.remove_prefix(1);
        return constant(digit);
    }

    Operand bracketed() {
        const Text opening = rest_.substr(0, 1);
        const Nesting nesting(brackets_, opening);
        rest_.remove_prefix(1);
        Operand inside = sum();
        if (take(rest_, Text(")]}").substr(Text("([{").find(opening), 1))) {
            return inside;
        }
        if (rest_.empty() || isClosing(next())) {
            refuse(InputFault::UnclosedBracket, opening);
        }
        refuseUnexpected(rest_);
    }

    Operand named() {
        if (take(rest_, "np.") || take(rest_, "math.") || take(rest_, "numpy.")) {
            if (letterLength(rest_) == 0) {
                refuseUnexpected(rest_);
            }
            if (at(rest_, 0) == 'e' && !isLatin(at(rest_, 1))) {
                return power();
            }
        }
        const Text start = rest_;
        if (rest_.data() >= checkedUpTo_) {
            checkedUpTo_ = rest_.data() + checkLetters(rest_, variables_);
        }
        if (const auto operation = takeNamedOperation(rest_)) {
            return *operation == Operation::Pi ? apply(Operation::Pi, start, {-1, Number()})
                                               : call(*operation, start);
        }
        const std::string name = *takeVariableName(rest_);
        if (name == "e" &&
            !variables_.isDeclared(name)) { // "ex" is a product, or e^x with its exponent lost.
            refuse(InputFault::AmbiguousE, since(start));
        }
        return {expression_.addVariable(variables_.numberOf(name, since(start)))};
    }

    Operand call(Operation function, Text start) {
        if (isDigit(at(rest_, 0)) || rest_.starts_with('_') ||
            (function == Operation::Sqrt && rest_.starts_with('[') &&
             start.substr(0, 12).find("]{") != nowhere)) {
            // log10(x), log_2(x), sin2x and \sqrt[3]{x}
            rest_.remove_prefix(std::min(rest_.find_first_not_of("0123456789_[]"), rest_.size()));
            refuse(InputFault::UnknownFunction, since(start));
        }
        // sin^2 x is (sin x)², while sin^-1 x may mean the arcsine.
        std::optional<Operand> outerPower;
        if (take(rest_, "^")) {
            const Nesting nesting(powers_, start);
            outerPower = next() == '-' ? signedPower() : primary();
            if (!outerPower->constant || outerPower->constant->sign() <= 0) {
                refuse(InputFault::NeedsBrackets, since(start));
            }
        }
        const Operand argument = isOpening(next()) ? bracketed() : bareArgument(function, start);
        const Operand value = apply(function, start, argument);
        return outerPower ? raise(value, start, *outerPower) : value;
    }

    /// The 2x of "sin 2x". It ends at a space, an operator or the next function.
    Operand bareArgument(Operation function, Text start) {
        const Nesting nesting(brackets_, start);
        Operand argument = signedPower();
        const auto startsVariable = [&] {
            Text ahead = here();
            return letterLength(ahead) > 0 &&
                   takeNamedOperation(ahead).value_or(Operation::Pi) == Operation::Pi;
        };
        while (startsVariable()) {
            const bool spaced = before(start, rest_).ends_with(' ');
            const Operand factor = power();
            if (function == Operation::Sqrt || spaced) {
                refuse(InputFault::NeedsBrackets, since(start));
            }
            argument = apply(Operation::Multiply, start, argument, factor);
        }
        if (function != Operation::Sqrt && next() == '/') { // sin x/2
            rest_.remove_prefix(1);
            signedPower();
            refuse(InputFault::NeedsBrackets, since(start));
        }
        return argument;
    }

    Text text_;
    Text rest_;
    Variables& variables_;
    std::size_t partsAllowed_;
    Expression expression_;
    const char* checkedUpTo_ = text_.data(); ///< The end of the last run of letters that was checked.
    int brackets_ = 0;
    int signs_ = 0;
    int powers_ = 0;
};

} // namespace

Expression FormulaReader::read(Text text) {
    Parser parser(text, variables_,
                  limits::formulaParts - std::min<std::size_t>(partsRead_, limits::formulaParts));
    parser.readAll();
    Expression expression = parser.takeExpression();
    partsRead_ += expression.nodes().size();
    return expression;
}

bool hasVariables(const Expression& expression) {
    return std::any_of(expression.nodes().begin(), expression.nodes().end(),
                       [](const auto& node) { return node.operation == Operation::Variable; });
}

Number readNumber(Text text) {
    Variables variables;
    try {
        if (const auto value = Parser(text, variables, limits::formulaParts).readAll().constant) {
            return *value;
        }
    } catch (const Refusal& refusal) {
        if (refusal.fault != InputFault::UnknownWord) {
            throw;
        }
    }
    refuse(InputFault::ExpectedNumber, text);
}

} // namespace zigzag::reading
