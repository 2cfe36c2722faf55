#include "core/language/statements/statements.h"

#include "core/language/formulas/variables.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/quantifier.h"
#include "core/language/statements/statement_heads.h"
#include "core/language/statements/wolfram.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// Whether a line can be a row of pasted cells.
bool isRowOfCells(Text line) {
    return !line.empty() && line.find_first_not_of("0123456789+-.,;/eE()[] ") == nowhere;
}

/// Those of "e" and "a", which are "and" in Portuguese and in Czech, that the text does not give a value.
std::string conjunctionLetters(Text text) {
    std::string letters = "ea";
    for (std::size_t i = text.find('='); i != nowhere; i = text.find('=', i + 1)) {
        const Text name = trimmed(text.substr(0, i).substr(i - std::min<std::size_t>(i, 3)));
        const bool isAlone = !isLatin(at(name, name.size() - 2)) && !isDigit(at(name, name.size() - 2));
        if (isOneOf(lastOf(name), letters) && isAlone && !startsList(text.substr(i + 1))) {
            std::erase(letters, lastOf(name));
        }
    }
    return letters;
}

/// "0 <= x, y <= 4" may bound both variables on both sides, or each on one.
void refuseSharedBounds(Text first, Text second) {
    const std::size_t relation = first.find("<=");
    const Text next = second.substr(0, std::min(second.substr(0, longestKey).find("<="), longestKey));
    if (relation != nowhere && isRowOfCells(trimmed(first.substr(0, relation))) &&
        second.substr(next.size()).starts_with("<=") && next.find_first_of("\n([{") == nowhere &&
        readVariableList(next) && readVariableList(first.substr(relation + 2))) {
        refuse(InputFault::BadChain, trimmed(first));
    }
}

class Splitter {
public:
    explicit Splitter(Text text) : rest_(text), conjunctions_(conjunctionLetters(text)) {}

    std::vector<Statement> run() {
        // Each variable may have a sign condition of its own, and a few dozen statements are of other kinds.
        constexpr std::size_t most = limits::constraints + 2 * limits::variables;
        while (skipFillers()) {
            if (const std::vector<Statement> call = takeWolframCall(rest_); !call.empty()) {
                statements_.insert(statements_.end(), call.begin(), call.end());
            } else {
                statements_.push_back(next());
            }
            // One "where" holds for all the definitions that follow it.
            followsWhere_ = followsWhere_ && startsDefinition(statements_.back().whole);
            statements_.back().followsWhere = followsWhere_;
            if (statements_.size() > most) {
                refuse(InputFault::TooManyConstraints, statements_.back().whole, limits::constraints);
            }
        }
        for (Statement& statement : statements_) {
            reconsider(statement);
        }
        return std::move(statements_);
    }

private:
    /// Takes "and". One letter counts as that only where an operand follows.
    bool takeConjunction(Text& rest) const {
        if (isOneOf(at(rest, 0), conjunctions_) && at(rest, 1) == ' ' &&
            (isLatin(at(rest, 2)) || isDigit(at(rest, 2)))) {
            rest.remove_prefix(1);
            return true;
        }
        return takePhrase(rest, "and");
    }

    bool skipFillers() {
        while (true) {
            rest_.remove_prefix(std::min(rest_.find_first_not_of(" \n,;"), rest_.size()));
            if (takeWhere(rest_)) {
                followsWhere_ = true;
            } else if (!take(rest_, ">>>") && !take(rest_, ">>") &&
                       (statements_.empty() || statements_.back().kind == StatementKind::SubjectTo ||
                        !takeConjunction(rest_)) &&
                       !takeAnyPhrase(rest_, {"with", "let", "given", "com", "sejam", "seja", "necht"})) {
                return !rest_.empty();
            }
        }
    }

    /// Whether what seemed a setting is the label of a constraint, as in "norm: x + y <= 1".
    bool labelsConstraint(const Statement& statement) const {
        const Setting::Kind kind = statement.setting->kind;
        return (kind == Setting::Kind::Choice || kind == Setting::Kind::Number) &&
               hasRelation(rest_.substr(0, valueLength(statement)));
    }

    Statement next() {
        const Text start = rest_;
        Statement statement = takeHead();
        if (statement.kind != StatementKind::SubjectTo) {
            const bool isFreeText =
                statement.kind == StatementKind::Setting && statement.setting->isFreeText();
            const std::size_t length = isFreeText ? firstLine(rest_).size() : valueLength(statement);
            statement.value = trimmed(rest_.substr(0, length));
            rest_.remove_prefix(length);
            // The full stop of a sentence.
            if (!isFreeText && statement.value.ends_with('.') && !statement.value.ends_with("..")) {
                statement.value.remove_suffix(1);
            }
        }
        statement.whole = trimmed(before(start, rest_));
        if (statement.kind == StatementKind::Formula) {
            classifyFormula(statement);
        }
        return statement;
    }

    Statement takeHead() {
        const Text start = rest_;
        const auto headed = [&](StatementKind kind) {
            return Statement{.kind = kind, .head = trimmed(before(start, rest_))};
        };
        if (const Setting* named = takeSettingName(rest_)) {
            Statement statement = headed(StatementKind::Setting);
            statement.setting = named;
            if (take(rest_, ":")) {
                return labelsConstraint(statement) ? headed(StatementKind::Formula) : statement;
            }
            // Whether "α = 0.1" is a setting depends on the formulas.
            if (isLatin(start[0]) && (take(rest_, "=") || (rest_.starts_with(' ') && !named->isFreeText()))) {
                return statement;
            }
            rest_ = start;
        }
        if (takeFrom(rest_)) {
            Statement statement = headed(StatementKind::Setting);
            statement.setting = &setting::start;
            return statement;
        }
        refuseMisspeltSetting(rest_);
        if (takeSubjectTo(rest_)) {
            take(rest_, ":");
            return headed(StatementKind::SubjectTo);
        }
        if (const auto goal = takeGoal(rest_)) {
            skipGoalSubscript(rest_);
            Statement statement =
                headed(*goal == Goal::SolveSystem ? StatementKind::Formula : StatementKind::Goal);
            statement.goal = *goal;
            take(rest_, ":");
            if (statement.kind == StatementKind::Goal) {
                skipObjectiveLabel(rest_);
            }
            return statement;
        }
        if (takeStartSymbol(rest_) && (startsList(rest_) || !usesX0())) {
            Statement statement = headed(StatementKind::Setting);
            statement.setting = &setting::start;
            statement.head = trimmed(statement.head.substr(0, statement.head.size() - 1));
            return statement;
        }
        rest_ = start;
        if (takeMatrixName(rest_) && (startsList(rest_) || isMatrixName(start[0]))) {
            hasMatrix_ = true;
            return {.kind = StatementKind::Matrix, .head = start.substr(0, 1)};
        }
        rest_ = start;
        skipLabel(rest_);
        return headed(StatementKind::Formula);
    }

    /// Whether "A =", "b =" or "c =" defines a matrix even though no bracket follows.
    bool isMatrixName(char name) const {
        if (name == 'A') {
            const Text line = trimmed(firstLine(rest_.substr(0, longestKey)));
            const Text scaled = line.substr(line.find('*') + 1);
            return (isRowOfCells(line) || line.find('[') != nowhere || startsList(scaled)) &&
                   (statements_.empty() || statements_.back().kind != StatementKind::SubjectTo);
        }
        return hasMatrix_ && isOneOf(lowered(name), "bc");
    }

    /// Whether x0 has been met as a variable, so that "x0 = 1" is an equation.
    bool usesX0() {
        for (; scannedForX0_ < statements_.size() && !usesX0_; ++scannedForX0_) {
            const Statement& statement = statements_[scannedForX0_];
            for (const Text spelling : {"x0", "x_0", "x_{0}", "x[0]"}) {
                usesX0_ |=
                    statement.kind != StatementKind::Setting && statement.value.find(spelling) != nowhere;
            }
        }
        return usesX0_;
    }

    /// Whether the statement goes on after the line break that follows `sofar`.
    static bool continues(const Statement& statement, Text sofar, Text next, bool related) {
        const bool isList =
            statement.kind == StatementKind::Matrix || statement.kind == StatementKind::Setting;
        const char last = lastOf(trimmed(sofar));
        if (next.empty() || startsStatement(next)) {
            return false;
        }
        if (isList) {
            const Text line = firstLine(next);
            const bool isOpenEnded = last == '\0' || (last == ',' && statement.setting == &setting::methods);
            return (isOpenEnded && line.find('=') == nowhere) ||
                   (isRowOfCells(line) &&
                    (last != ']' || (statement.kind == StatementKind::Matrix && line[0] == '[')));
        }
        if (last == '\0') {
            return !hasRelation(firstLine(next)) || takeFunctionHead(next);
        }
        if (isOneOf(last, "+-*/^<>=") || isOneOf(next[0], "<>=")) {
            return true;
        }
        const bool isObjective = statement.kind == StatementKind::Goal || !related;
        return isObjective && isOneOf(next[0], "+-") && !hasRelation(firstLine(next));
    }

    /// As at the comma of "start: x = 4, y = 5".
    static bool continuesNamedStart(const Statement& statement, Text sofar, Text next) {
        Text named = next;
        return statement.setting == &setting::start && startsDefinition(sofar) && !isClosing(lastOf(sofar)) &&
               startsDefinition(next) && takeSettingName(named) == nullptr;
    }

    /// Whether the statement ends at the space between `sofar` and `next`.
    bool endsAtSpace(const Statement& statement, Text sofar, Text next, bool related) const {
        if (Text after = next; startsStatement(next) || takeWhere(after) ||
                               (takeAnyPhrase(after, {"with", "com"}) && startsDefinition(after))) {
            return true;
        }
        if (!takeConjunction(next) || continuesNamedStart(statement, sofar, next)) {
            return false;
        }
        return startsStatement(trimmed(next)) ||
               (statement.kind == StatementKind::Setting && startsDefinition(next)) ||
               (related && !isOneOf(lastOf(sofar), "+-*/^<>="));
    }

    /// Whether a comma or a semicolon ends the statement. In "x1, x2 >= 0" and "basis: 3, 4" it does not.
    static bool endsAtSeparator(const Statement& statement, Text sofar, Text rest, bool related) {
        Text next = rest.substr(1);
        const bool endsLine = next.empty() || next[0] == '\n';
        skipSpaces(next);
        if (statement.kind == StatementKind::Matrix || statement.kind == StatementKind::Setting) {
            if (endsLine) {
                return rest[0] == ';' ? !isRowOfCells(firstLine(next))
                                      : statement.setting != &setting::methods;
            }
            if (continuesNamedStart(statement, sofar, next)) {
                return false;
            }
            return startsStatement(next) || startsDefinition(next) || takeMatrixName(next) ||
                   takeStartSymbol(next) || takeGoal(next) || takeWhere(next);
        }
        const bool followsFormula =
            (startsDefinition(next) || takeWhere(next)) && sofar.find_first_of("+-*/^") != nowhere;
        return endsLine || related || followsFormula || rest[0] == ';' ||
               statement.kind == StatementKind::Goal;
    }

    std::size_t valueLength(const Statement& statement) const {
        int depth = 0;
        std::size_t opening = 0;
        bool related = false;
        for (std::size_t i = 0; i < rest_.size(); ++i) {
            const char c = rest_[i];
            if (isOpening(c)) {
                opening = depth++ == 0 ? i : opening;
            } else if (isClosing(c) && --depth < 0) {
                refuse(InputFault::UnopenedBracket, rest_.substr(i, 1));
            }
            if (depth > 0) {
                continue;
            }
            related |= isOneOf(c, "<>=") || (c == ' ' && startsMembership(rest_.substr(i)));
            Text next = rest_.substr(i + 1);
            if (related && isOneOf(c, ", ") && startsQuantifier(next) &&
                hasGenericIndex(rest_.substr(0, i))) {
                return i + firstLine(rest_.substr(i)).size();
            }
            if ((c == '\n' && !continues(statement, rest_.substr(0, i), next, related)) ||
                (c == ' ' && i > 0 && endsAtSpace(statement, rest_.substr(0, i), next, related)) ||
                ((c == ';' || (c == ',' && !isDecimalComma(rest_, i))) &&
                 endsAtSeparator(statement, rest_.substr(0, i), rest_.substr(i), related))) {
                if (c == ',' && related) {
                    refuseSharedBounds(rest_.substr(0, i), next);
                }
                return i;
            }
        }
        if (depth > 0) {
            refuse(InputFault::UnclosedBracket, rest_.substr(opening, 1));
        }
        return rest_.size();
    }

    static void classifyFormula(Statement& statement) {
        // "f(x) -> min"
        if (const std::size_t arrow = statement.value.rfind("->"); arrow != nowhere) {
            Text after = statement.value.substr(arrow + 2);
            if (const auto goal = takeGoal(after); goal && *goal != Goal::SolveSystem && after.empty()) {
                statement.kind = StatementKind::Goal;
                statement.goal = *goal;
                statement.value = trimmed(statement.value.substr(0, arrow));
                return;
            }
        }
        Text formula = statement.value;
        if (const auto goal = takeGoal(formula); goal && *goal != Goal::SolveSystem) { // After a label.
            statement.kind = StatementKind::Goal;
            statement.goal = *goal;
            statement.value = trimmed(formula);
            return;
        }
        // "z = x + y" is an equation, but "f = x + y" and "z(x, y) = x + y" define a function.
        formula = statement.value;
        const auto arguments = takeFunctionHead(formula);
        const bool definesFunction = arguments && (!arguments->empty() || lowered(statement.value[0]) == 'f');
        if (hasRelation(definesFunction ? formula : statement.value) || freeVariablesOf(statement.value)) {
            statement.kind = StatementKind::Relation;
        }
    }

    /// "c = 0" before the line of A could not yet be told from an equation.
    void reconsider(Statement& statement) const {
        Text value = statement.value;
        if (hasMatrix_ && statement.kind == StatementKind::Relation && isOneOf(at(value, 0), "bc") &&
            takeMatrixName(value) && isRowOfCells(value)) {
            statement = {StatementKind::Matrix, statement.whole, statement.value.substr(0, 1),
                         trimmed(value)};
        }
    }

    Text rest_;
    std::string conjunctions_;
    std::vector<Statement> statements_;
    bool followsWhere_ = false;
    bool hasMatrix_ = false;
    bool usesX0_ = false;
    std::size_t scannedForX0_ = 0;
};

} // namespace

std::vector<Statement> splitStatements(Text text) {
    return Splitter(text).run();
}

} // namespace zigzag::reading
