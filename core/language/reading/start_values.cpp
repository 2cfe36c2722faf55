#include "core/language/reading/start_values.h"

#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/variables.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/statement_heads.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// "y = 5", "(x0, y0) = (4, 5)", or a point without names.
struct Assignment {
    Text names;
    Text value;
};

void addAssignments(Text value, std::vector<Assignment>& assignments) {
    takeAnyPhrase(value, {"the point", "point", "o ponto", "do ponto", "ponto", "bodu"});
    value = trimmed(value);
    if (startsDefinition(unwrapped(value))) {
        value = unwrapped(value);
    }
    while (!value.empty() && assignments.size() <= limits::variables) {
        const std::size_t sign = findOutsideBrackets(value, "=");
        const Text rest = value.substr(sign + 1);
        // The next name is the last word before the next "=".
        const std::size_t nextSign = findOutsideBrackets(rest, "=");
        const std::size_t end =
            nextSign == nowhere ? nowhere : trimmed(rest.substr(0, nextSign)).find_last_of(" ,;");
        Text own = trimmed(rest).substr(0, end);
        const Text following = end == nowhere ? rest.substr(rest.size()) : trimmed(rest).substr(end + 1);
        for (const Text ending : {" and", " e", " a", ",", ";"}) {
            own.remove_suffix(end != nowhere && own.ends_with(ending) ? ending.size() : 0);
        }
        assignments.push_back({sign == nowhere ? Text() : trimmed(value.substr(0, sign)), trimmed(own)});
        value = following;
    }
}

/// The y of "y", "y0" or "y^(0)".
std::optional<Index> variableNamed(Text text, const std::vector<std::string>& variables) {
    const auto name = takeVariableName(text);
    takeStartMark(text);
    if (!name || !text.empty()) {
        return std::nullopt;
    }
    auto found = std::find(variables.begin(), variables.end(), *name);
    if (found == variables.end() && indexIn(*name) <= 1) {
        found = std::find(variables.begin(), variables.end(), letterOf(*name));
    }
    return found == variables.end() ? std::nullopt : std::optional(found - variables.begin());
}

std::vector<Text> namesOf(const Assignment& assignment) {
    return splitOutsideBrackets(unwrapped(assignment.names), ",;", limits::variables);
}

Vector assemble(const std::vector<Assignment>& assignments, const std::vector<std::string>& variables,
                const Scope& scope) {
    const Index n = std::ssize(variables);
    const Assignment& first = assignments.front();
    const bool namesOneOfMany = n > 1 && variableNamed(first.names, variables) && !startsList(first.value) &&
                                !meansOrigin(first.value) &&
                                findOutsideBrackets(first.value, ",; ") == nowhere;
    if (assignments.size() == 1 && namesOf(first).size() <= 1 && !namesOneOfMany) {
        return meansOrigin(first.value) ? Vector(n) : readVector(first.value, scope, n);
    }
    Vector start(n);
    std::vector<bool> isGiven(n);
    for (const Assignment& assignment : assignments) {
        const std::vector<Text> names = namesOf(assignment);
        if (names.empty() || (names.size() == 1 && n > 1 && startsList(assignment.value))) {
            refuse(InputFault::GivenTwice,
                   assignments.back().names.empty() ? assignments.back().value : assignments.back().names);
        }
        const Vector values = readVector(assignment.value, scope, std::ssize(names));
        for (Index i = 0; i < values.size(); ++i) {
            const auto variable = variableNamed(names[i], variables);
            if (!variable) {
                refuse(InputFault::StrayVariable, names[i], {joined(variables)});
            }
            if (isGiven[*variable]) {
                refuse(InputFault::GivenTwice, names[i]);
            }
            isGiven[*variable] = true;
            start[*variable] = values[i];
        }
    }
    if (const auto count = std::count(isGiven.begin(), isGiven.end(), true); count < n) {
        refuse(InputFault::WrongVectorSize, assignments.back().value, count, n);
    }
    return start;
}

} // namespace

bool meansOrigin(Text value) {
    if (Text size = value; takeAnyPhrase(size, {"zeros", "np.zeros"}) && size.starts_with('(')) {
        takeBracketed(size);
        return size.empty();
    }
    return isAnyOf(value, {"0", "zeros", "origin", "the origin", "origem", "pocatek"});
}

Vector readStart(Text value, const std::vector<std::string>& variables, const Scope& scope) {
    return *readStart({{.head = value.substr(0, 0), .value = value, .setting = &setting::start}}, variables,
                      scope);
}

std::optional<Vector> readStart(const std::vector<Statement>& statements,
                                const std::vector<std::string>& variables, const Scope& scope) {
    std::vector<Assignment> assignments;
    const Statement* last = nullptr;
    for (const Statement& statement : statements) {
        if (statement.setting != &setting::start) {
            continue;
        }
        last = &statement;
        Text head = statement.whole;
        if (statement.isStartPart || (takeStartSymbol(head) && !statement.value.empty())) {
            assignments.push_back({statement.head, statement.value});
        } else {
            addAssignments(statement.value, assignments);
        }
    }
    if (last != nullptr && assignments.empty()) {
        refuse(InputFault::MissingValue, last->head);
    }
    return last == nullptr ? std::nullopt : std::optional(assemble(assignments, variables, scope));
}

} // namespace zigzag::reading
