#include "core/language/reading/relations.h"

#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/words.h"
#include "core/language/reading/curved_sides.h"
#include "core/language/statements/intervals.h"
#include "core/language/statements/quantifier.h"
#include "core/language/statements/statement_heads.h"
#include "core/math/expansion.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

struct Chain {
    std::vector<Text> sides;
    std::vector<Relation> relations;
};

bool endsWithFunction(Text text) {
    for (std::size_t length = 2; length <= std::min<std::size_t>(6, text.size()); ++length) {
        if (Text tail = text.substr(text.size() - length); takeNamedOperation(tail) && tail.empty()) {
            return true;
        }
    }
    return false;
}

/// What stands in the brackets of "… (3)", "… (iv)", "… (R1)" or "… (wood)".
bool isLabel(Text text) {
    const bool isWord = text.size() >= 4 && std::all_of(text.begin(), text.end(), isLatin) &&
                        text.find_first_not_of(usualLetters) != nowhere &&
                        !endsWithFunction(text.substr(0, 2)) && !endsWithFunction(text.substr(0, 3));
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
            refuseAndOffer(InputFault::StrictInequality, symbol, std::string(symbol) + '=');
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
    if (chain.relations.empty()) {
        refuse(InputFault::MissingRelation, text);
    }
    return chain;
}

/// Reads the sides of one statement.
struct SideReader {
    FormulaReader& formulas;
    const VectorClues& clues;
    std::optional<IndexRange> range; ///< Given this, a bare letter stands for its variables in it.

    /// The variables of a list or of a bare letter. None if the side is anything else.
    std::vector<Index> variablesOf(Text side) const {
        Variables& variables = formulas.variables();
        std::vector<Index> numbers;
        if (const auto letter = vectorLetter(side);
            range && letter && !variables.contains(*letter) && !formulas.scope().has(*letter)) {
            numbers = variables.indexed(*letter);
            numbers = numbers.empty() && letter == "X" ? variables.indexed("x") : numbers;
            std::erase_if(numbers, [&](Index number) {
                return !range->contains(*indexIn(variables.all()[number].name));
            });
            std::sort(numbers.begin(), numbers.end(), [&](Index a, Index b) {
                return comesBefore(variables.all()[a].name, variables.all()[b].name);
            });
        } else if (const auto list = readVariableList(side);
                   list && list->size() > 1 && !formulas.scope().has(list->front().name)) {
            for (const auto& [name, where] : *list) {
                numbers.push_back(variables.numberOf(name, where));
            }
        }
        return numbers;
    }

    /// The formulas that a side stands for. Beside `width` variables it may be a list of as many numbers.
    std::vector<Expression> read(Text side, std::size_t width = 1) const {
        std::vector<Expression> each;
        for (const Index number : variablesOf(side)) {
            each.emplace_back().addVariable(number);
        }
        if (each.empty() && width > 1 && startsList(side)) {
            for (const Number& entry : readVector(side, formulas.scope(), static_cast<Index>(width))) {
                each.emplace_back().addConstant(entry);
            }
        }
        if (!each.empty()) {
            return each;
        }
        const VectorNames vectors = vectorNamesIn(side, formulas.scope(), clues);
        each = formulas.readEach(side, vectors);
        if (!vectors.letter.empty() && each.size() == 1) {
            each[0] = withProductsCollected(std::move(each[0]), formulas.variables());
        }
        return each;
    }
};

Relation turnedRound(Relation relation) {
    if (relation == Relation::Equal) {
        return relation;
    }
    return relation == Relation::LessOrEqual ? Relation::GreaterOrEqual : Relation::LessOrEqual;
}

/// "|u| <= c" is the two constraints u >= −c and u <= c.
void addComparison(std::vector<Comparison>& comparisons, Comparison comparison) {
    const auto& nodes = comparison.left.nodes();
    if (nodes.back().operation == Operation::Abs && comparison.relation == Relation::LessOrEqual) {
        Expression::NodeId inside = nodes.back().left;
        while (nodes[inside].operation == Operation::Abs) {
            inside = nodes[inside].left;
        }
        comparison.left = comparison.left.partAt(inside);
        Comparison& lower = comparisons.emplace_back(comparison);
        lower.relation = Relation::GreaterOrEqual;
        lower.right.add(Operation::Negate, static_cast<Expression::NodeId>(lower.right.nodes().size()) - 1);
    }
    comparisons.push_back(std::move(comparison));
    if (comparisons.size() > limits::constraints + limits::variables) {
        refuse(InputFault::TooManyConstraints, comparisons.back().where, limits::constraints);
    }
}

bool isMembership(Text text) {
    return findMembership(text) != nowhere && findOutsideBrackets(text, "<>=") == nowhere;
}

std::vector<Comparison> readMembership(Text text, const SideReader& sides) {
    const std::size_t place = findMembership(text);
    const std::vector<Expression> subjects = sides.read(trimmed(text.substr(0, place)));
    const Text set = trimmed(text.substr(place + 3));
    const std::vector<Interval> intervals = readIntervals(set);
    if (intervals.size() > 1 && intervals.size() != subjects.size()) {
        refuse(InputFault::WrongVectorSize, set, std::ssize(intervals), std::ssize(subjects));
    }
    std::vector<Comparison> comparisons;
    for (std::size_t i = 0; i < subjects.size(); ++i) {
        if (!hasVariables(subjects[i])) {
            refuse(InputFault::NoVariables, text);
        }
        const auto& [low, high] = intervals[intervals.size() > 1 ? i : 0];
        for (const auto& [end, relation] :
             {std::pair(low, Relation::GreaterOrEqual), std::pair(high, Relation::LessOrEqual)}) {
            if (end) {
                addComparison(comparisons,
                              {subjects[i], relation, sides.formulas.read(end->empty() ? "0" : *end), text});
            }
        }
    }
    return comparisons;
}

/// "x <= 4,2y <= 6" and "x <= 4 y <= 6" are more likely two constraints than a chain.
void refuseRunTogether(Text middle) {
    const Text unsignedPart = middle.substr(middle.starts_with('-') ? 1 : 0);
    const char after = at(unsignedPart, unsignedPart.find_first_not_of("0123456789."));
    if (isDigit(at(unsignedPart, 0)) && isOneOf(after, ", ")) {
        refuse(after == ',' ? InputFault::AmbiguousCommas : InputFault::BadChain, middle);
    }
}

/// Compares entry with entry, or each entry with one bound.
void compareSides(const std::vector<Expression>& lefts, Relation relation,
                  const std::vector<Expression>& rights, Text text, std::vector<Comparison>& comparisons) {
    const auto anyVariable = [](const std::vector<Expression>& side) {
        return std::any_of(side.begin(), side.end(), hasVariables);
    };
    const bool turned = !anyVariable(lefts);
    const std::vector<Expression>& subjects = turned ? rights : lefts;
    const std::vector<Expression>& bounds = turned ? lefts : rights;
    if (!anyVariable(subjects)) {
        refuse(InputFault::NoVariables, text);
    }
    // "x, y <= z" may be meant for y alone.
    if (bounds.size() != subjects.size() && (bounds.size() > 1 || anyVariable(bounds))) {
        refuse(InputFault::BadChain, text);
    }
    for (std::size_t i = 0; i < subjects.size(); ++i) {
        addComparison(comparisons, {subjects[i], turned ? turnedRound(relation) : relation,
                                    bounds[bounds.size() > 1 ? i : 0], text});
    }
}

} // namespace

std::optional<Index> Comparison::signCondition() const {
    const bool isVariable = left.nodes().size() == 1 && hasVariables(left);
    const bool isZero =
        right.nodes().size() == 1 && !hasVariables(right) && right.nodes()[0].constant.isZero();
    return isVariable && isZero && relation == Relation::GreaterOrEqual
               ? std::optional(left.nodes()[0].variable)
               : std::nullopt;
}

Constraint Comparison::asConstraint(Index variableCount) const {
    const Vector origin(variableCount);
    if (const Expression difference = Equation{left, right}.difference(); !isLinear(difference)) {
        refuseIfNowhereDefined(difference, variableCount, where);
        return {origin, relation, 0, std::make_shared<const CurvedSides>(left, right)};
    }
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
    if (const std::size_t label = text.rfind(" (");
        label != nowhere && text.ends_with(')') && !isMembership(text)) {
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

std::vector<Comparison> readComparisons(Text text, FormulaReader& formulas, const VectorClues& clues) {
    const IndexRange indices = takeQuantifier(text);
    const SideReader sides{formulas, clues,
                           mayBoundVector(text, formulas.scope(), clues) ? std::optional(indices)
                                                                         : std::nullopt};
    if (isMembership(text)) {
        return readMembership(text, sides);
    }
    const Chain chain = splitChain(withoutLabels(text));
    std::size_t width = 1;
    for (const Text side : chain.sides) {
        width = std::max(width, sides.variablesOf(side).size());
    }
    std::vector<Comparison> comparisons;
    std::vector<Expression> lefts = sides.read(chain.sides[0], width);
    for (std::size_t i = 0; i < chain.relations.size(); ++i) {
        if (i + 1 < chain.relations.size() && hasVariables(lefts[0])) {
            refuseRunTogether(chain.sides[i + 1]);
        }
        std::vector<Expression> rights = sides.read(chain.sides[i + 1], width);
        compareSides(lefts, chain.relations[i], rights, text, comparisons);
        lefts = std::move(rights);
    }
    return comparisons;
}

bool mayBoundVector(Text text, const Scope& scope, const VectorClues& clues) {
    takeQuantifier(text);
    if (isMembership(text)) {
        return vectorLetter(trimmed(text.substr(0, findMembership(text)))).has_value();
    }
    const Chain chain = splitChain(withoutLabels(text));
    const auto isNumber = [&](Text side) {
        const NameSet names = namesIn(side, scope);
        return std::all_of(names.begin(), names.end(), [&](const std::string& name) {
            return scope.has(name) || (!clues.isScalar(name) && clues.matrixNamed(name));
        });
    };
    const auto subject = std::find_if_not(chain.sides.begin(), chain.sides.end(), isNumber);
    return subject != chain.sides.end() && vectorLetter(*subject) &&
           std::all_of(subject + 1, chain.sides.end(), isNumber);
}

} // namespace zigzag::reading
