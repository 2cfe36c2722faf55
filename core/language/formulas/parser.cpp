#include "core/language/formulas/parser.h"

#include "core/language/formulas/numerals.h"
#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// What followed an e as its exponent before it was pasted: the "-2x" of "e-2x + 1".
Text flattenedExponent(Text rest) {
    const Text ahead = rest.substr(0, longestKey);
    const Text tail = ahead.substr(1);
    std::size_t length = std::min(findOutsideBrackets(tail, " \n+-*/)]}<>="), tail.size());
    for (std::size_t i = 0; i < length; ++i) {
        if (Text function = tail.substr(i); takeNamedOperation(function)) {
            length = i;
        }
    }
    return ahead.substr(0, 1 + length);
}

bool holdsLetter(Text text) {
    return std::any_of(text.begin(), text.end(), [](char c) { return isLatin(c) || isContinuationByte(c); });
}

/// `lost` follows the e with which `start` begins.
[[noreturn]] void refuseFlattenedPower(Text start, Text lost) {
    refuseAndOffer(InputFault::LostExponent, start.substr(0, 1 + lost.size()),
                   "e^(" + std::string(lost) + ')');
}

} // namespace

Nesting::Nesting(int& depth, Text where) : depth_(depth) {
    if (++depth_ > limits::nesting) {
        refuse(InputFault::NestedTooDeeply, where.substr(0, 1), limits::nesting);
    }
}

Operand Parser::readAll() {
    if (text_.find(' ') == nowhere) {
        refuseLostPowerOfTen(text_);
    }
    return within(text_);
}

char Parser::next() {
    return at(here(), 0);
}

Text Parser::here() {
    skipSpaces(rest_);
    return rest_;
}

bool Parser::startsFactor() {
    return isOpening(next()) || letterLength(rest_) > 0 || rest_.starts_with("\\frac") ||
           (next() == '|' && !isBetweenBars_);
}

bool Parser::isKnownLetter(char letter) const {
    const std::string name(1, letter);
    return variables_.contains(name) || scope_.has(name) || vectors_.matrices.contains(name) ||
           (vectors_.areUsed && letter == 'T');
}

Operand Parser::within(Text part) {
    const Text after = std::exchange(rest_, part);
    const bool wasBetweenBars = std::exchange(isBetweenBars_, false);
    Operand result = sum();
    if (!here().empty()) {
        refuseUnexpected(rest_);
    }
    rest_ = after;
    isBetweenBars_ = wasBetweenBars;
    return result;
}

Operand Parser::sum() {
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

Operand Parser::product() {
    const Text start = here();
    Text lastFactor = start;
    Operand result = signedPower();
    while (true) {
        refuseSlipAfter(lastFactor, result);
        const bool divides = take(rest_, "/");
        const bool multiplies = !divides && (take(rest_, "*") || (vectors_.areUsed && take(rest_, "@")));
        if (!divides && !multiplies && !startsFactor()) {
            return result;
        }
        lastFactor = here();
        if (multiplies && result.constant && lastFactor.starts_with("10-")) {
            refuseLostPowerOfTen(lastFactor.substr(0, lastFactor.find_first_not_of("0123456789", 3)));
        }
        const Operand factor = signedPower();
        // 3/2x is (3/2)x, but people differ on 1/xy.
        if (divides && (!factor.constant || scope_.has(since(lastFactor))) && startsFactor()) {
            signedPower();
            refuseAndOffer(InputFault::NeedsBrackets, since(start),
                           std::string(before(start, lastFactor)) + '(' + std::string(since(lastFactor)) +
                               ')');
        }
        result = apply(divides ? Operation::Divide : Operation::Multiply, start, result, factor);
    }
}

/// A number right after a factor: "x1 2" is what pasting leaves of x₁².
void Parser::refuseSlipAfter(Text lastFactor, const Operand& soFar) {
    if (!startsNumber(here())) {
        return;
    }
    const Text factor = since(lastFactor);
    const Text start = rest_;
    takeNumeral(rest_, Comma::Decimal);
    const Text number = since(start);
    if (number.size() == 1 && !startsNumber(factor) && factor.find('^') == nowhere && !startsFactor()) {
        // No power is 1, so in "x2 1" the index comes last.
        const bool isIndex =
            number == "1" && factor.size() == letterLength(factor) + 1 && isDigit(factor.back());
        refuseAndOffer(InputFault::LostExponent, since(lastFactor),
                       isIndex ? std::string(factor).insert(factor.size() - 1, "1^")
                               : std::string(factor) + '^' + number[0]);
    }
    if (soFar.constant) {
        refuse(InputFault::MissingOperator, number);
    }
    refuseAndOffer(InputFault::MissingOperator, number, "* " + std::string(number));
}

Operand Parser::signedPower() {
    const Text start = here();
    if (!isOneOf(next(), "+-")) {
        return power();
    }
    const Nesting nesting(signs_, start);
    rest_.remove_prefix(1);
    const Operand operand = signedPower();
    return start[0] == '-' ? apply(Operation::Negate, start, operand) : operand;
}

Operand Parser::power() {
    const Text start = here();
    if (takeEuler()) {
        return euler(start);
    }
    Operand base = primary();
    if (takeTransposition(base)) {
        base = transposedOperand(base);
    }
    return next() == '^' ? raise(base, start, exponent()) : base;
}

/// Wolfram's E is Euler's number only under an exponent with a letter, since E² may be a variable's square.
bool Parser::takeEuler() {
    if (lowered(next()) != 'e') {
        return false;
    }
    Text after = rest_;
    const std::string name = *takeVariableName(after);
    const bool isEuler =
        name == "e" ||
        (name == "E" && after.starts_with('^') && !variables_.contains(name) && after.size() > 1 &&
         holdsLetter(flattenedExponent(after.substr(1))) && !isDigit(after[1]));
    if (!isEuler || variables_.isDeclared(name) || scope_.has(name) || isLatin(at(after, 0))) {
        return false;
    }
    rest_ = after;
    return true;
}

Operand Parser::euler(Text start) {
    if (const Text lost = rest_.starts_with('-') ? flattenedExponent(rest_) : Text(); holdsLetter(lost)) {
        refuseFlattenedPower(start, lost);
    }
    const Operand raised = next() == '^' ? exponent() : builder_.constant(1);
    const Text typed = since(start);
    if (raised.constant) {
        variables_.noteEuler(start.substr(0, 1));
    }
    // e^2x and e^xy may have been meant as e^(2x) and e^(xy).
    if (typed.size() > 1 && !isClosing(typed.back()) && letterLength(start.substr(typed.size())) > 0) {
        power();
        const Text whole = since(start);
        refuseAndOffer(InputFault::NeedsBrackets, whole,
                       "e^(" + std::string(whole.substr(whole.find('^') + 1)) + ')');
    }
    return apply(Operation::Exp, start, raised);
}

Operand Parser::exponent() {
    const Nesting nesting(powers_, rest_);
    rest_.remove_prefix(1);
    return signedPower();
}

Operand Parser::raise(const Operand& base, Text start, const Operand& exponent) {
    if (exponent.constant && abs(*exponent.constant) > limits::power) {
        refuse(InputFault::PowerTooLarge, since(start), limits::power);
    }
    return apply(Operation::Power, start, base, exponent);
}

Operand Parser::primary() {
    const Text start = here();
    if (startsNumber(rest_)) {
        return numeral();
    }
    if (auto list = takeList()) {
        return std::move(*list);
    }
    if (isOpening(next())) {
        return bracketed();
    }
    if (next() == '|') {
        return barred();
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

Operand Parser::numeral() {
    const Text start = rest_;
    const Number value = takeNumeral(rest_, scope_.comma);
    if (const Text typed = since(start);
        typed.find_first_of("eE") != nowhere && typed.find_first_of("+-") == nowhere) {
        variables_.noteScientific(typed);
    }
    return builder_.constant(value);
}

/// LaTeX's \frac12 is a half.
Operand Parser::fractionPart() {
    if (!isDigit(next())) {
        return primary();
    }
    const int digit = rest_[0] - '0';
    rest_.remove_prefix(1);
    return builder_.constant(digit);
}

Operand Parser::bracketed() {
    const Text start = rest_;
    const Text opening = rest_.substr(0, 1);
    const Nesting nesting(brackets_, opening);
    const bool wasBetweenBars = std::exchange(isBetweenBars_, false);
    rest_.remove_prefix(1);
    Operand inside = sum();
    if (!inside.isScalar() && opening == "(" && take(rest_, ",")) { // The inner product (Ax, x).
        const Operand other = sum();
        inside = apply(Operation::Multiply, start, inside, other);
    }
    while (vectors_.areUsed && inside.isVector() && (take(rest_, ",") || take(rest_, ";"))) {
        std::vector<ScalarOperand> entries =
            inside.isScalar() ? inside.allEntries() : std::move(inside.entries);
        const std::vector<ScalarOperand> more = sum().allEntries();
        entries.insert(entries.end(), more.begin(), more.end());
        inside = operandOf(std::move(entries));
    }
    isBetweenBars_ = wasBetweenBars;
    if (take(rest_, Text(")]}").substr(Text("([{").find(opening), 1))) {
        return inside;
    }
    if (rest_.empty() || isClosing(next())) {
        refuse(InputFault::UnclosedBracket, opening);
    }
    refuseUnexpected(rest_);
}

Operand Parser::named() {
    if (takeModuleName(rest_)) {
        if (letterLength(rest_) == 0) {
            refuseUnexpected(rest_);
        }
        if (at(rest_, 0) == 'e' && !isLatin(at(rest_, 1))) {
            return power();
        }
    }
    const Text start = rest_;
    if (const Text word = scope_.wordAt(rest_); !word.empty()) {
        rest_.remove_prefix(word.size());
        return builder_.constant(scope_.constants.find(word)->second);
    }
    if (rest_.data() >= checkedUpTo_) {
        checkedUpTo_ =
            rest_.data() + checkLetters(rest_, [this](char letter) { return isKnownLetter(letter); });
    }
    if (const auto function = takeCompoundFunction(rest_)) {
        return call(*function, start);
    }
    // Beside an a, "asinx" is a·sin x.
    const bool startsWithA =
        (rest_.starts_with("asin") || rest_.starts_with("acos") || rest_.starts_with("atan")) &&
        isKnownLetter('a') && (rest_.data() + 4 < checkedUpTo_ || isLatin(lastOf(before(text_, rest_))));
    if (const auto operation = startsWithA ? std::nullopt : takeNamedOperation(rest_)) {
        return *operation == Operation::Pi ? apply(Operation::Pi, start, {{-1, Number()}})
                                           : call(*operation, start);
    }
    return variable(*takeVariableName(rest_), start);
}

Operand Parser::variable(std::string name, Text start) {
    const LateIndex late = indexAfterPower(name, rest_);
    name += late.digits;
    std::optional<Operand> result;
    if (const auto constant = scope_.constants.find(name); constant != scope_.constants.end()) {
        result = builder_.constant(constant->second);
    } else {
        result = namedVector(name, start);
    }
    if (!result) {
        // "ex" and "e2x" are products, or powers of e that have lost their exponents.
        if (name[0] == 'e' && !variables_.isDeclared(name) && since(start) == name &&
            (name == "e" ||
             (isOneOf(at(rest_, 0), "tuvwxyz") && !isDigit(at(rest_, 1)) && at(rest_, 1) != '_'))) {
            const Text lost = flattenedExponent(start).substr(1);
            if (lost.empty()) {
                refuse(InputFault::AmbiguousE, since(start));
            }
            refuseFlattenedPower(start, lost);
        }
        result = builder_.variable(variables_.numberOf(name, since(start)));
    }
    if (late.digits.empty()) {
        return std::move(*result);
    }
    const Nesting nesting(powers_, start);
    const Text raised = before(rest_, late.whole).substr(1);
    rest_.remove_prefix(1 + raised.size() + late.whole.size());
    return raise(*result, start, within(raised));
}

} // namespace zigzag::reading
