#include "core/language/reading/typed_problem.h"

#include "core/language/formulas/words.h"
#include "core/language/reading/settings_reader.h"
#include "core/language/reading/start_values.h"
#include "core/language/statements/definitions.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// The problem with its late letters as variables, if its start has an entry for each of them.
std::optional<TypedProblem> withCountedLetters(const std::vector<Statement>& statements,
                                               const NormalisedText& text) {
    try {
        TypedProblem typed{sortDefinitions(statements, text, LateLetters::AreVariables)};
        const auto counts = [](const Statement& statement) {
            return statement.setting == &setting::start && !meansOrigin(statement.value);
        };
        if (std::none_of(typed.script.statements.begin(), typed.script.statements.end(), counts)) {
            return std::nullopt;
        }
        typed.model = readModel(typed.script, text.text());
        readStart(typed.script.statements, typed.model.problem.variables, typed.script.scope);
        return typed;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

/// "ax + y >= 1" is linear once "a = 2" is a constant and not another constraint.
void offerWhere(Refusal& refusal, const Script& script) {
    const NameSet names = namesIn(refusal.where, script.scope);
    for (const Statement& statement : script.statements) {
        const auto definition =
            statement.kind == StatementKind::Relation ? asDefinition(statement) : std::nullopt;
        if (definition && names.contains(definition->name) && namesIn(definition->value, {}).empty() &&
            !isOneOf(lowered(definition->name[0]), usualLetters)) {
            refusal.likelyReading = "where " + std::string(statement.value);
            refusal.fix.push_back({definition->typedName, "where " + std::string(definition->typedName)});
        }
    }
}

} // namespace

TypedProblem readTyped(const NormalisedText& text) {
    std::vector<Statement> statements = splitStatements(text.text());
    findObjective(statements);
    TypedProblem typed{sortDefinitions(statements, text, LateLetters::AreConstants)};
    if (auto counted = typed.script.hasLateLetters ? withCountedLetters(statements, text) : std::nullopt) {
        typed = std::move(*counted);
    } else {
        try {
            typed.model = readModel(typed.script, text.text());
        } catch (Refusal& refusal) {
            if (refusal.fault == InputFault::CurvedConstraint) {
                offerWhere(refusal, typed.script);
            }
            throw;
        }
    }
    readSettings(typed.script, typed.model);
    return typed;
}

} // namespace zigzag::reading
