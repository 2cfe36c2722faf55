#include "core/language/statements/definitions.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/words.h"
#include "core/language/scanning/characters.h"
#include "core/language/statements/statement_heads.h"
#include "core/math/expansion.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// A short word may be a product. The keyword of a setting that every run has stays a setting, but a formula
/// may well use a word such as “radius”.
bool mayNameConstant(Text word, const Statement& statement) {
    if ((greekLetterNamed(word) && word != "xi" && word != "Pi") || word == "tol" || word == "eps") {
        return true;
    }
    const bool isOfMethod = statement.setting != nullptr && statement.setting->steersRuns() &&
                            statement.setting->scope == Setting::Scope::ThoseThatListIt;
    return (statement.kind == StatementKind::Relation || isOfMethod) && word.size() > 3 &&
           word.find_first_not_of(usualLetters) != nowhere;
}

/// "A = 2*poisson2d(m)" or "A = 2*[1 0; 0 1]".
bool isScaledMatrix(const Statement& statement) {
    const Text value = statement.value;
    return statement.kind == StatementKind::Matrix &&
           (hasSourceWord(value) ||
            (statement.head == "A" && (hasGeneratorWord(value) || value.find(';') != nowhere)));
}

bool isCurved(Text formula) {
    try {
        Variables variables;
        return !isLinear(FormulaReader(variables, Scope()).read(formula));
    } catch (const Refusal&) {
        return true;
    }
}

bool namesUsualVariable(Text formula) {
    const NameSet names = namesIn(formula, {});
    return names.size() > 1 ||
           (names.size() == 1 && (indexIn(*names.begin()) || isOneOf(names.begin()->front(), usualLetters)));
}

} // namespace

std::optional<Definition> asDefinition(const Statement& statement) {
    const bool isLabelled = statement.kind == StatementKind::Relation && !statement.head.empty();
    if (isLabelled || statement.kind == StatementKind::Goal || statement.kind == StatementKind::Formula ||
        statement.value.empty() || !startsDefinition(statement.whole)) {
        return std::nullopt;
    }
    // Without the full stop of a sentence.
    const Text whole = before(statement.whole, statement.value.substr(statement.value.size()));
    Text rest = whole;
    Definition definition;
    if (const Text word = firstWord(rest); word.size() <= 1) {
        definition.name = takeVariableName(rest).value_or("");
    } else if (mayNameConstant(word, statement)) {
        definition.name = word;
        rest.remove_prefix(word.size());
    }
    definition.hasStartMark = takeStartMark(rest);
    definition.typedName = before(whole, rest);
    if (definition.name.empty() || !take(rest, "=") || findOutsideBrackets(rest, "<>=") != nowhere ||
        trimmed(rest).empty() || startsList(rest) || rest.find('\n') != nowhere ||
        isScaledMatrix(statement)) {
        return std::nullopt;
    }
    const std::size_t membership = findMembership(rest);
    definition.value = trimmed(rest.substr(0, membership));
    definition.range = membership == nowhere ? Text() : trimmed(rest.substr(membership + 3));
    return definition;
}

std::string letterFor(const std::string& name) {
    return std::string(greekLetterNamed(name == "eps" ? "epsilon" : name).value_or(name));
}

std::vector<std::string> spellingsOf(const std::string& name) {
    std::vector spellings{letterFor(name)};
    if (const auto word = nameOfGreekLetter(spellings.front()); word && word != "xi" && word != "Pi") {
        spellings.emplace_back(*word);
    }
    if (spellings.front() == "ε") {
        spellings.emplace_back("eps");
    }
    return spellings;
}

void findObjective(std::vector<Statement>& statements) {
    const auto find = [&](StatementKind kind) {
        return std::find_if(statements.begin(), statements.end(),
                            [&](const Statement& statement) { return statement.kind == kind; });
    };
    const auto goal = find(StatementKind::Goal);
    const auto subjectTo = find(StatementKind::SubjectTo);
    const auto candidate = std::find_if(statements.begin(), subjectTo, [](const Statement& statement) {
        const auto definition =
            statement.kind == StatementKind::Relation ? asDefinition(statement) : std::nullopt;
        return definition && (definition->isWord() || !indexIn(definition->name)) &&
               namesUsualVariable(definition->value);
    });
    if (candidate == subjectTo || find(StatementKind::Formula) != statements.end()) {
        return;
    }
    const Definition definition = *asDefinition(*candidate);
    const Text sought = goal == statements.end() ? Text() : goal->value;
    bool hasInequality = false;
    for (const Statement& other : statements) {
        const Text text = &other == &*candidate ? definition.value : other.value;
        if (other.kind == StatementKind::Relation && namesIn(text, {}).contains(definition.name)) {
            return;
        }
        hasInequality |=
            other.kind == StatementKind::Relation && !startsDefinition(other.value) &&
            (other.value.find_first_of("<>") != nowhere || findMembership(other.value) != nowhere);
    }
    // Under "maximize z", a linear z is one more variable, with its equation as a constraint.
    const bool asksForOptimum = hasInequality || goal != statements.end() || subjectTo != statements.end();
    const bool isObjective = sought.empty()
                                 ? isCurved(definition.value) ||
                                       (asksForOptimum && find(StatementKind::Matrix) == statements.end())
                                 : sought == definition.typedName && isCurved(definition.value);
    if (isObjective) {
        candidate->kind = StatementKind::Formula;
        candidate->value = definition.value;
        if (!sought.empty()) {
            goal->value = sought.substr(0, 0);
        }
    }
}

} // namespace zigzag::reading
