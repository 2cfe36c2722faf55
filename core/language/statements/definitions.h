#pragma once

#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// A statement that gives a name one value: "a = 10 in [1, 50]", "tol = 0.01" or "y^(0) = 5". It may turn out
/// to be a constant, a setting, a part of the start, the objective or a constraint.
struct Definition {
    std::string name; ///< Such as "x1" or "alpha".
    Text typedName;
    Text value;
    Text range; ///< What follows "in".
    bool hasStartMark = false;

    bool isWord() const { return isLatin(at(name, 1)); }
};

std::optional<Definition> asDefinition(const Statement& statement);

/// "α" for "alpha", and "ε" for "eps"; any other name itself.
std::string letterFor(const std::string& name);
/// The ways in which a formula may spell the name.
std::vector<std::string> spellingsOf(const std::string& name);

/// Makes "z = x^2 + y^2" the objective of a problem that has none, unless it is an equation of a system.
void findObjective(std::vector<Statement>& statements);

} // namespace zigzag::reading
