#include "core/language/statements/statements.h"

#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/variables.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/statement_ends.h"
#include "core/language/statements/statement_heads.h"
#include "core/language/statements/wolfram.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

class Splitter {
public:
    explicit Splitter(Text text) : rest_(text), ends_(text) {}

    std::vector<Statement> run() {
        // Each variable may have a sign condition of its own, and a few dozen statements are of other kinds.
        constexpr std::size_t most = limits::constraints + 2 * limits::variables;
        while (skipFillers()) {
            if (const std::vector<Statement> call = takeWolframCall(rest_); !call.empty()) {
                statements_.insert(statements_.end(), call.begin(), call.end());
            } else {
                statements_.push_back(next());
            }
            if (const Text constraint = std::exchange(underGoal_, {}); !constraint.empty()) {
                statements_.push_back(
                    {.kind = StatementKind::Relation, .whole = constraint, .value = constraint});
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
    bool followsGoal() const {
        return !statements_.empty() && statements_.back().kind == StatementKind::Goal;
    }

    bool skipFillers() {
        while (true) {
            rest_.remove_prefix(std::min(rest_.find_first_not_of(" \n,;"), rest_.size()));
            if (takeWhere(rest_)) {
                followsWhere_ = true;
            } else if (!(followsGoal() && takeOver(rest_)) && !take(rest_, ">>>") && !take(rest_, ">>") &&
                       (statements_.empty() || statements_.back().kind == StatementKind::SubjectTo ||
                        !ends_.takeConjunction(rest_)) &&
                       !takeAnyPhrase(rest_, {"with", "let", "given", "com", "sejam", "seja", "necht"})) {
                return !rest_.empty();
            }
        }
    }

    /// Whether what seemed a setting is the label of a constraint, as in "norm: x + y <= 1".
    bool labelsConstraint(const Statement& statement) const {
        const Setting::Kind kind = statement.setting->kind;
        return kind >= Setting::Kind::Choice && kind != Setting::Kind::Basis &&
               hasRelation(rest_.substr(0, ends_.valueLength(statement, rest_)));
    }

    Statement next() {
        const Text start = rest_;
        Statement statement = takeHead();
        if (statement.kind != StatementKind::SubjectTo) {
            const bool isFreeText =
                statement.kind == StatementKind::Setting && statement.setting->isFreeText();
            const std::size_t length =
                isFreeText ? firstLine(rest_).size() : ends_.valueLength(statement, rest_);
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
            underGoal_ = takeGoalSubscript(rest_);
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
            return (isRowOfCells(line) || line.find('[') != nowhere || startsList(scaled) ||
                    hasSourceWord(line)) &&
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
    StatementEnds ends_;
    std::vector<Statement> statements_;
    Text underGoal_; ///< The constraint in the subscript of the last goal.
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
