#include "core/language/reading/typed_problem.h"

#include "core/language/formulas/generators.h"
#include "core/language/reading/settings_reader.h"
#include "core/language/reading/start_values.h"
#include "core/language/scanning/file_names.h"
#include "core/language/statements/definitions.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// The problem with its late letters as variables, if its start has an entry for each of them.
std::optional<TypedProblem> withCountedLetters(const std::vector<Statement>& statements,
                                               const NormalisedText& text, MatrixSupply& supply) {
    try {
        TypedProblem typed{sortDefinitions(statements, text, LateLetters::AreVariables)};
        typed.script.scope.supply = &supply;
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

TypedProblem readTyped(const NormalisedText& text, const Surroundings& surroundings) {
    MatrixSupply supply{surroundings};
    std::vector<Statement> statements = splitStatements(text.text());
    findObjective(statements);
    TypedProblem typed{sortDefinitions(statements, text, LateLetters::AreConstants)};
    typed.script.scope.supply = &supply;
    if (auto counted =
            typed.script.hasLateLetters ? withCountedLetters(statements, text, supply) : std::nullopt) {
        typed = std::move(*counted);
    } else {
        typed.model = readModel(typed.script, text.text());
    }
    // The defaults depend on there being a source, which is complete only once the starts are read.
    const auto source = std::make_shared<SystemSource>(supply.source);
    if (typed.model.isGenerated || !fileNamesOf(text.text()).empty()) {
        typed.model.problem.source = source;
    }
    readSettings(typed.script, typed.model);
    *source = std::move(supply.source);
    typed.script.scope.supply = nullptr;
    return typed;
}

} // namespace zigzag::reading
