#pragma once

#include "core/language/statements/script.h"

namespace zigzag::reading {

/// Which statements of a script say what. Null for one that it lacks.
struct Outline {
    const Statement* goal = nullptr;
    const Statement* formula = nullptr; ///< The goal itself, if f follows it.
    const Statement* subjectTo = nullptr;
    std::vector<const Statement*> relations;
};

/// Refuses a second f, and a "subject to" without constraints.
Outline outlineOf(const Script& script);

} // namespace zigzag::reading
