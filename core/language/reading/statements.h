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
    Setting,
};

struct Statement {
    StatementKind kind = StatementKind::Formula;
    Text whole;
    Text head;  ///< The keyword, name or label with which it starts.
    Text value; ///< What follows the head and its ":" or "=".
    Goal goal = Goal::Minimize;
    const Setting* setting = nullptr;
};

/// Cuts a normalised text into statements, wherever they stand: on a line each, on many, or many on one.
std::vector<Statement> splitStatements(Text text);

} // namespace zigzag::reading
