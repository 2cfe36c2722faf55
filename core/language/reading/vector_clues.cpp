#include "core/language/reading/vector_clues.h"

#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/words.h"
#include "core/language/statements/statement_heads.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// From the start, or else from the constraints.
Index likelySizeOf(const std::string& letter, const Script& script, NamedMatrices& matrices) {
    Index size = 0;
    for (const Statement& statement : script.statements) {
        if (statement.setting == &setting::start && !statement.value.empty() && startsList(statement.value) &&
            !leavesSizeOpen(statement.value)) {
            return readMatrix(statement.value, script.scope).size();
        }
        if (statement.kind != StatementKind::Relation) {
            continue;
        }
        for (const std::string& name : namesIn(statement.value, script.scope)) {
            if (const auto matrix =
                    name == letter || script.scope.has(name) ? std::nullopt : matrices.valueOf(name)) {
                size = std::max(size, matrix->cols() == 1 && statement.value.find('\'') != nowhere
                                          ? matrix->rows()
                                          : matrix->cols());
            } else if (letterOf(name) == letter && !isLatin(at(name, 1))) {
                size = std::max<Index>(size, indexIn(name).value_or(0));
            }
        }
    }
    return size;
}

} // namespace

VectorClues vectorCluesOf(const Script& script, const Variables& variables, NamedMatrices& matrices) {
    return {[&](const std::string& name) { return matrices.valueOf(name); },
            [&](const std::string& name) { return variables.contains(name); },
            [&](const std::string& letter) {
                // Without a header, f may have just some of x1, …, xn.
                return variables.areDeclared() ? std::ssize(variables.indexed(letter)) : 0;
            },
            [&](const std::string& letter) {
                return std::max(likelySizeOf(letter, script, matrices),
                                std::ssize(variables.indexed(letter)));
            }};
}

bool occursIndexed(const std::string& letter, Text formula, const Scope& scope) {
    const NameSet names = namesIn(formula, scope);
    // Beside an x, an x2 or an x3 is more likely a power that has lost its exponent.
    return !indexIn(letter) && std::any_of(names.begin(), names.end(), [&](const std::string& name) {
        return !scope.has(name) && lowered(letterOf(name)) == lowered(letter) && indexIn(name) &&
               name != letter + '2' && (!names.contains(letter) || indexIn(name) <= 1);
    });
}

} // namespace zigzag::reading
