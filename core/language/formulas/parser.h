#pragma once

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/operands.h"
#include "core/language/formulas/words.h"

namespace zigzag::reading {

/// One level of nesting, for as long as it lives.
class Nesting {
public:
    Nesting(int& depth, Text where);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

private:
    int& depth_;
};

/// Recursive descent. Sums and products are loops, so only nesting deepens the stack. `start` is always where
/// the text of an operation begins.
class Parser {
public:
    Parser(Text text, Variables& variables, const Scope& scope, const VectorNames& vectors,
           std::size_t partsAllowed)
        : text_(text), rest_(text), variables_(variables), scope_(scope), vectors_(vectors),
          builder_(partsAllowed) {}

    Operand readAll();
    Expression& expression() { return builder_.expression(); }

private:
    // parser.cpp: arithmetic and names.
    char next();
    Text here();
    Text since(Text start) const { return trimmed(before(start, rest_)); }
    bool startsFactor();
    bool isKnownLetter(char letter) const;
    Operand apply(Operation operation, Text start, const Operand& left,
                  const Operand& right = {{-1, Number()}}) {
        return builder_.apply(operation, since(start), left, right);
    }
    /// All of a stretch that has been taken already.
    Operand within(Text part);
    Operand sum();
    Operand product();
    void refuseSlipAfter(Text lastFactor, const Operand& soFar);
    Operand signedPower();
    Operand power();
    bool takeEuler();
    Operand euler(Text start);
    Operand exponent();
    Operand raise(const Operand& base, Text start, const Operand& exponent);
    Operand primary();
    Operand numeral();
    Operand fractionPart();
    Operand bracketed();
    Operand named();
    Operand variable(std::string name, Text start);

    // parser_functions.cpp
    Operand call(Operation function, Text start);
    Operand call(CompoundFunction function, Text start);
    std::optional<Operand> takeBase(Operation function, Text start);
    Operand argument(Operation function, Text start);

    // parser_vectors.cpp: bars, norms, lists and transposition.
    Operand barred();
    Operand sizeOf(const Operand& inside, Text start, std::optional<Text> kind = std::nullopt);
    std::optional<Operand> takeList();
    std::optional<Operand> namedVector(const std::string& name, Text start);
    bool takeTransposition(const Operand& operand);

    Text text_;
    Text rest_;
    Variables& variables_;
    const Scope& scope_;
    const VectorNames& vectors_;
    ExpressionBuilder builder_;
    const char* checkedUpTo_ = text_.data(); ///< The end of the last run of letters that was checked.
    bool isBetweenBars_ = false;             ///< So that a bar after an operand closes.
    int brackets_ = 0;
    int signs_ = 0;
    int powers_ = 0;
};

} // namespace zigzag::reading
