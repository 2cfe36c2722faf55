#pragma once

#include "core/language/scanning/scanning.h"
#include "core/problem/problem.h"

#include <optional>

namespace zigzag::reading {

enum class StatementKind {
    Goal,      ///< "minimize …"; the value may be empty.
    Formula,   ///< A formula without a relation or a goal.
    SubjectTo, ///< Only these words.
    Relation,  ///< An equation or a constraint.
    Matrix,    ///< "A = …", also for a vector or a scalar.
    Constant,  ///< "a = 10". Only `sortDefinitions` can tell it from a constraint.
    Setting,
};

struct Statement {
    StatementKind kind = StatementKind::Formula;
    Text whole;
    Text head;  ///< The keyword, name or label with which it starts.
    Text value; ///< What follows the head and its ":" or "=".
    Goal goal = Goal::Minimize;
    const Setting* setting = nullptr;
    bool isStartPart = false; ///< As "y0 = 5": its head names the variables that it starts.
    bool followsWhere = false;
    std::vector<Text> variables; ///< Of a goal that lists them after f, as Wolfram does.
};

/// Cuts a normalised text into statements, wherever they stand: on a line each, on many, or many on one.
std::vector<Statement> splitStatements(Text text);

/// Whether it says something of f or of the constraints.
inline bool isMathematics(const Statement& statement) {
    return statement.kind != StatementKind::Setting && statement.kind != StatementKind::Constant;
}

} // namespace zigzag::reading
