#pragma once

#include "core/problem/objective.h"
#include "core/problem/settings.h"
#include "core/problem/view_settings.h"

#include <string>
#include <vector>

namespace zigzag {

enum class Goal { SolveSystem, Minimize, Maximize };
/// How the problem was typed. Edits keep to it.
enum class EntryForm { Matrices, Equations, Formula };
enum class Relation { LessOrEqual, GreaterOrEqual, Equal };

/// coefficients · x (relation) bound, unscaled.
struct Constraint {
    Vector coefficients;
    Relation relation = Relation::LessOrEqual;
    Number bound;
};

struct Problem {
    std::string title;
    std::string caption;
    std::vector<std::string> variables; ///< Plain names, such as "x1" or "y".
    Goal goal = Goal::SolveSystem;
    EntryForm form = EntryForm::Matrices;
    Objective objective; ///< f as typed, also under `maximize`.
    std::string formula; ///< The text of f, if it was typed as a formula that is not quadratic.
    std::vector<Constraint> constraints; ///< In the order typed, without the sign conditions.
    std::vector<bool> nonNegative;       ///< For each variable, whether `x_j >= 0` was typed.
    Settings settings;                   ///< Those of the whole problem, with the defaults filled in.
    std::vector<MethodChoice> methods;   ///< Never empty.
    ViewSettings viewSettings;

    Index size() const { return static_cast<Index>(variables.size()); }
    bool isConstrained() const;
    /// What the methods run on: f, or −f under `maximize`.
    Objective minimised() const;
};

Settings defaultSettings(const Problem& problem);

} // namespace zigzag
