#include "core/language/reading/typed_problem.h"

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

} // namespace

TypedProblem readTyped(const NormalisedText& text) {
    std::vector<Statement> statements = splitStatements(text.text());
    findObjective(statements);
    TypedProblem typed{sortDefinitions(statements, text, LateLetters::AreConstants)};
    if (auto counted = typed.script.hasLateLetters ? withCountedLetters(statements, text) : std::nullopt) {
        typed = std::move(*counted);
    } else {
        typed.model = readModel(typed.script, text.text());
    }
    readSettings(typed.script, typed.model);
    return typed;
}

} // namespace zigzag::reading
