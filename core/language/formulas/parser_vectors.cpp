#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/parser.h"
#include "core/language/scanning/vocabulary.h"

namespace zigzag::reading {
namespace {

/// Whether the "||" with which the text starts opens a norm. In "||x| - 1|" it opens two absolute values.
bool opensNorm(Text text) {
    const std::size_t bar = text.starts_with("||") ? text.find('|', 2) : nowhere;
    if (bar == nowhere || bar == 2) {
        return false;
    }
    const bool opensAnother = isOneOf(lastOf(trimmed(text.substr(0, bar))), "+-*/^([{,");
    return opensAnother || at(text, bar + 1) == '|';
}

/// Takes "_2" or "_{2}".
std::optional<Text> takeSubscript(Text& rest) {
    if (!take(rest, "_")) {
        return std::nullopt;
    }
    if (isOpening(at(rest, 0))) {
        return takeBracketed(rest);
    }
    const Text word = isDigit(at(rest, 0)) ? rest.substr(0, 1) : firstWord(rest);
    rest.remove_prefix(word.size());
    return word;
}

} // namespace

Operand Parser::barred() {
    const Text start = rest_;
    const Text bars = rest_.substr(0, opensNorm(rest_) ? 2 : 1);
    const Nesting nesting(brackets_, bars);
    const bool wasBetweenBars = std::exchange(isBetweenBars_, true);
    rest_.remove_prefix(bars.size());
    const Operand inside = sum();
    if (!take(rest_, bars)) {
        refuse(InputFault::UnclosedBracket, bars);
    }
    isBetweenBars_ = wasBetweenBars;
    // In "|2|x| - 1|" the second bar opens.
    if (inside.constant && letterLength(rest_) > 0 && rest_.substr(0, longestKey).find('|') != nowhere) {
        refuse(InputFault::NeedsBrackets, since(start));
    }
    return sizeOf(inside, start);
}

/// The absolute value or the norm, with the subscript and the power that follow it. Its square needs no root,
/// so that a sum of squares is seen to be quadratic.
Operand Parser::sizeOf(const Operand& inside, Text start, std::optional<Text> kind) {
    kind = kind ? kind : takeSubscript(rest_);
    const std::optional<Operand> power = next() == '^' ? std::optional(exponent()) : std::nullopt;
    kind = kind ? kind : takeSubscript(rest_);
    if (kind && kind != "1" && kind != "2") {
        refuse(InputFault::UnknownChoice, *kind, {"1, 2"});
    }
    if (!inside.isVector()) {
        refuse(InputFault::NotAVector, since(start));
    }
    const bool isEven = power && power->constant && (*power->constant / 2).isInteger();
    if (inside.isScalar() || kind == "1") {
        const Operand size = inside.isScalar() && isEven
                                 ? inside
                                 : builder_.total(apply(Operation::Abs, start, inside), since(start));
        return power ? raise(size, start, *power) : size;
    }
    Operand square = builder_.total(raise(inside, start, builder_.constant(2)), since(start));
    if (isEven) {
        const Number half = *power->constant / 2;
        return half == 1 ? square : raise(square, start, builder_.constant(half));
    }
    const Operand length = apply(Operation::Sqrt, start, square);
    return power ? raise(length, start, *power) : length;
}

/// A list of numbers, such as "[3 2; 2 6]", "(1,2)" or "c(1, 2)".
std::optional<Operand> Parser::takeList() {
    const auto list = vectors_.areUsed ? listAt(rest_) : std::nullopt;
    if (!list || (list->starts_with('c') && isKnownLetter('c'))) {
        return std::nullopt;
    }
    rest_.remove_prefix(list->size());
    return builder_.constant(readMatrix(*list, scope_), *list);
}

std::optional<Operand> Parser::namedVector(const std::string& name, Text start) {
    if (const auto matrix = vectors_.matrices.find(name); matrix != vectors_.matrices.end()) {
        return builder_.constant(matrix->second, since(start));
    }
    if (name == "t" && rest_.starts_with('(') && !isKnownLetter('t') && !vectors_.letter.empty()) {
        return transposedOperand(bracketed());
    }
    if (name != vectors_.letter) {
        return std::nullopt;
    }
    std::vector<ScalarOperand> entries;
    entries.reserve(vectors_.components.size());
    for (const std::string& component : vectors_.components) {
        entries.push_back({builder_.variable(variables_.numberOf(component, since(start))).node});
    }
    return operandOf(std::move(entries));
}

bool Parser::takeTransposition(const Operand& operand) {
    if (operand.isScalar() && vectors_.components.size() != 1) {
        return false;
    }
    for (const Text mark : {"'", "^T", "^{T}", "^(T)", ".T", "T", "^t", "^{t}"}) {
        const std::size_t letter = mark.find_first_of("Tt");
        const std::string name(mark.substr(std::min(letter, mark.size()), 1));
        if (!scope_.has(name) && !vectors_.matrices.contains(name) && take(rest_, mark)) {
            return true;
        }
    }
    return false;
}

} // namespace zigzag::reading
