#include "core/language/statements/wolfram.h"

#include "core/language/formulas/variables.h"
#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

namespace zigzag::reading {
namespace {

std::optional<Goal> goalOfFunction(Text name) {
    if (isAnyOf(name, {"minimize", "nminimize", "findminimum", "argmin", "nargmin", "findargmin"})) {
        return Goal::Minimize;
    }
    if (isAnyOf(name, {"maximize", "nmaximize", "findmaximum", "argmax", "nargmax", "findargmax"})) {
        return Goal::Maximize;
    }
    return isAnyOf(name, {"solve", "nsolve"}) ? std::optional(Goal::SolveSystem) : std::nullopt;
}

std::vector<Text> itemsOf(Text list) {
    return splitOutsideBrackets(list.starts_with('{') ? unwrapped(list) : list, ",", limits::constraints);
}

bool isOneVariable(Text text) {
    return takeVariableName(text) && text.empty();
}

/// "x", "{x, y}", "{x, 1}" with its start, or a list of those. Lists nest no deeper than that.
void addVariables(Text list, std::vector<Statement>& statements, int depth = 0) {
    const std::vector<Text> items = itemsOf(list);
    if (items.size() == 2 && isOneVariable(items[0]) && !isOneVariable(items[1])) {
        statements.front().variables.push_back(items[0]);
        statements.push_back({.kind = StatementKind::Setting,
                              .whole = list,
                              .head = items[0],
                              .value = items[1],
                              .setting = &setting::start,
                              .isStartPart = true});
        return;
    }
    for (const Text item : items) {
        if (isOneVariable(item)) {
            statements.front().variables.push_back(item);
        } else if (item.starts_with('{') && depth == 0) {
            addVariables(item, statements, 1);
        } else {
            refuse(InputFault::UnexpectedText, item);
        }
    }
}

void addRelations(Text list, std::vector<Statement>& statements) {
    for (const Text group : itemsOf(list)) {
        for (Text item : itemsOf(group)) {
            for (std::size_t end = 0; end != nowhere && statements.size() <= 2 * limits::constraints;) {
                constexpr Text conjunction = " and ";
                end = item.find(conjunction);
                const Text relation = trimmed(item.substr(0, end));
                statements.push_back({.kind = StatementKind::Relation, .whole = relation, .value = relation});
                item.remove_prefix(end == nowhere ? 0 : end + conjunction.size());
            }
        }
    }
}

} // namespace

std::vector<Statement> takeWolframCall(Text& rest) {
    const Text name = firstWord(rest.substr(0, longestKey));
    Text after = rest.substr(name.size());
    const auto goal = after.starts_with('[') ? goalOfFunction(name) : std::nullopt;
    if (!goal) {
        return {};
    }
    const std::vector<Text> arguments = splitOutsideBrackets(takeBracketed(after), ",", limits::variables);
    if (arguments.size() < 2 || !(arguments[1].starts_with('{') || isOneVariable(arguments[1]))) {
        return {};
    }
    rest = after;
    std::vector<Statement> statements;
    if (goal == Goal::SolveSystem) {
        addRelations(arguments[0], statements);
        return statements;
    }
    const Text problem = arguments[0].starts_with('{') ? unwrapped(arguments[0]) : arguments[0];
    const Text f = trimmed(problem.substr(0, findOutsideBrackets(problem, ",")));
    statements.push_back({StatementKind::Goal, f, name, f, *goal});
    if (const Text constraints = problem.substr(f.size()); !constraints.empty()) {
        const Text comma = trimmed(constraints).substr(0, 1);
        statements.push_back({StatementKind::SubjectTo, comma, comma});
        addRelations(trimmed(trimmed(constraints).substr(1)), statements);
    }
    for (std::size_t i = 1; i < arguments.size(); ++i) {
        addVariables(arguments[i], statements);
    }
    return statements;
}

} // namespace zigzag::reading
