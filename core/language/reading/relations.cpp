#include "core/language/reading/relations.h"

#include "core/language/formulas/words.h"
#include "core/language/reading/quantifier.h"
#include "core/language/reading/statement_heads.h"
#include "core/math/expansion.h"
#include "core/math/polynomial.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

struct Chain {
    std::vector<Text> sides;
    std::vector<Relation> relations;
};

bool endsWithFunction(Text text) {
    for (std::size_t length = 2; length <= std::min<std::size_t>(4, text.size()); ++length) {
        if (Text tail = text.substr(text.size() - length); takeNamedOperation(tail) && tail.empty()) {
            return true;
        }
    }
    return false;
}

/// What stands in the brackets of "… (3)", "… (iv)", "… (R1)" or "… (wood)".
bool isLabel(Text text) {
    const bool isWord = text.size() >= 4 && std::all_of(text.begin(), text.end(), isLatin) &&
                        text.find_first_not_of("uvwxyz") != nowhere && !endsWithFunction(text.substr(0, 2)) &&
                        !endsWithFunction(text.substr(0, 3));
    const bool isCoded = isOneOf(at(text, 0), "RC") && isDigit(at(text, 1));
    return isWord || (text != "v" && text.find_first_not_of("0123456789iv", isCoded ? 1 : 0) == nowhere);
}

/// After a number, "(2.1)", "(1a)" and "(b)" could as well be factors.
bool mayBeLabel(Text text) {
    return text.find_first_not_of("0123456789.", 0) >= text.size() - (isOneOf(lastOf(text), "abcd") ? 1 : 0);
}

Chain splitChain(Text text) {
    Chain chain;
    for (std::size_t i = findOutsideBrackets(text, "<>="); i != nowhere;
         i = findOutsideBrackets(text, "<>=")) {
        const Text symbol = text.substr(i, text[i] != '=' && at(text, i + 1) == '=' ? 2 : 1);
        if (symbol == "<" || symbol == ">") {
            refuse(InputFault::StrictInequality, symbol, {std::string(symbol) + '='});
        }
        chain.sides.push_back(trimmed(text.substr(0, i)));
        chain.relations.push_back(symbol == "="    ? Relation::Equal
                                  : symbol == "<=" ? Relation::LessOrEqual
                                                   : Relation::GreaterOrEqual);
        text.remove_prefix(i + symbol.size());
        if (chain.sides.back().empty() || trimmed(text).empty()) {
            refuse(InputFault::MissingOperand, symbol);
        }
        if (chain.relations.back() != chain.relations.front()) {
            refuse(InputFault::BadChain, symbol);
        }
        if (chain.relations.size() > limits::constraints) {
            refuse(InputFault::TooManyConstraints, symbol, limits::constraints);
        }
    }
    chain.sides.push_back(trimmed(text));
    return chain;
}

/// The formulas that one side stands for. Given a range, a bare letter stands for its variables in it.
std::vector<Expression> readSide(Text side, std::optional<IndexRange> range, FormulaReader& formulas) {
    Variables& variables = formulas.variables();
    std::vector<Index> numbers;
    if (const auto letter = vectorLetter(side); range && letter && !variables.contains(*letter)) {
        numbers = variables.indexed(*letter);
        std::erase_if(numbers,
                      [&](Index number) { return !range->contains(*indexIn(variables.all()[number].name)); });
        std::sort(numbers.begin(), numbers.end(), [&](Index a, Index b) {
            return comesBefore(variables.all()[a].name, variables.all()[b].name);
        });
    } else if (const auto list = readVariableList(side); list && list->size() > 1) {
        for (const auto& [name, where] : *list) {
            numbers.push_back(variables.numberOf(name, where));
        }
    }
    if (numbers.empty()) {
        return {formulas.read(side)};
    }
    std::vector<Expression> each(numbers.size());
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        each[i].addVariable(numbers[i]);
    }
    return each;
}

Relation turnedRound(Relation relation) {
    if (relation == Relation::Equal) {
        return relation;
    }
    return relation == Relation::LessOrEqual ? Relation::GreaterOrEqual : Relation::LessOrEqual;
}

bool isLinear(const Expression& expression) {
    ExpansionBudget budget;
    const auto polynomial =
        foldExpression<Polynomial>(expression, [&](const auto& node, Polynomial left, Polynomial right) {
            return expandNode(node, left, right, budget);
        });
    return polynomial && polynomial->degree() <= 1;
}

} // namespace

std::optional<Index> Comparison::signCondition() const {
    const bool isVariable = left.nodes().size() == 1;
    const bool isZero =
        right.nodes().size() == 1 && !hasVariables(right) && right.nodes()[0].constant.isZero();
    return isVariable && isZero && relation == Relation::GreaterOrEqual
               ? std::optional(left.nodes()[0].variable)
               : std::nullopt;
}

std::optional<Constraint> Comparison::asConstraint(Index variableCount) const {
    if (!isLinear(left) || !isLinear(right)) {
        return std::nullopt;
    }
    const Vector origin(variableCount);
    Constraint constraint{left.gradient(origin) - right.gradient(origin), relation,
                          right.value(origin) - left.value(origin)};
    if (!isFinite(constraint.coefficients) || !constraint.bound.isFinite()) {
        refuse(InputFault::NumberTooLarge, where);
    }
    return constraint;
}

Text withoutLabels(Text text) {
    Text rest = text;
    const auto arguments = takeFunctionHead(rest);
    if (arguments && (!arguments->empty() || isOneOf(text[0], "gh")) && hasRelation(rest)) {
        text = rest;
    }
    if (const std::size_t label = text.rfind(" ("); label != nowhere && text.ends_with(')')) {
        const Text number = text.substr(label + 2, text.size() - label - 3);
        const bool followsOperand =
            !isOneOf(at(text, label - 1), "+-*/^<>=") && !endsWithFunction(text.substr(0, label));
        if (followsOperand && isLabel(number)) {
            text = text.substr(0, label);
        } else if (isDigit(at(text, label - 1)) && mayBeLabel(number) && hasRelation(text)) {
            refuse(InputFault::MissingOperator, text.substr(label + 1));
        }
    }
    return text;
}

std::vector<Comparison> readComparisons(Text text, FormulaReader& formulas) {
    const IndexRange indices = takeQuantifier(text);
    const auto range = mayBoundVector(text) ? std::optional(indices) : std::nullopt;
    const Chain chain = splitChain(withoutLabels(text));
    std::vector<Comparison> comparisons;
    std::vector<Expression> lefts = readSide(chain.sides[0], range, formulas);
    for (std::size_t i = 0; i < chain.relations.size(); ++i) {
        const Text side = chain.sides[i + 1];
        // "x <= 4,2y <= 6" and "x <= 4 y <= 6" are more likely two constraints than a chain.
        Text afterDigits = side.substr(side.starts_with('-') ? 1 : 0);
        afterDigits.remove_prefix(std::min(afterDigits.find_first_not_of("0123456789."), afterDigits.size()));
        const bool startsNumber = isDigit(at(side, side.starts_with('-') ? 1 : 0));
        if (i + 1 < chain.relations.size() && hasVariables(lefts[0]) && startsNumber &&
            isOneOf(at(afterDigits, 0), ", ")) {
            refuse(afterDigits[0] == ',' ? InputFault::AmbiguousCommas : InputFault::BadChain, side);
        }
        std::vector<Expression> rights = readSide(side, range, formulas);
        const bool turned = !hasVariables(lefts[0]);
        if (turned && !hasVariables(rights[0])) {
            refuse(InputFault::NoVariables, text);
        }
        if ((lefts.size() > 1 && hasVariables(rights[0])) || (rights.size() > 1 && !turned)) {
            refuse(InputFault::BadChain, text);
        }
        for (const Expression& subject : turned ? rights : lefts) {
            comparisons.push_back({subject, turned ? turnedRound(chain.relations[i]) : chain.relations[i],
                                   turned ? lefts[0] : rights[0], text});
        }
        if (comparisons.size() > limits::constraints + limits::variables) {
            refuse(InputFault::TooManyConstraints, text, limits::constraints);
        }
        lefts = std::move(rights);
    }
    return comparisons;
}

bool mayBoundVector(Text text) {
    takeQuantifier(text);
    const Chain chain = splitChain(withoutLabels(text));
    const auto isNumber = [](Text side) { return side.find_first_not_of("0123456789.,/- ") == nowhere; };
    const auto subject = std::find_if_not(chain.sides.begin(), chain.sides.end(), isNumber);
    return subject != chain.sides.end() && vectorLetter(*subject) &&
           std::all_of(subject + 1, chain.sides.end(), isNumber);
}

} // namespace zigzag::reading
