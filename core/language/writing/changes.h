#pragma once

#include "core/problem/problem.h"

#include <vector>

namespace zigzag {

// Changes that leave a problem valid: each also adjusts or drops whatever would no longer fit (the start, a
// basis, the directions, a method that needs a quadratic), and one that cannot be made valid, such as a start
// where f is undefined, does nothing. `rewriteProblem` then carries them into the text.

/// Sets the problem's settings, and passes them on to each method except where it has its own.
void setSettings(Problem& problem, Settings settings);
/// Whether the method can run on the problem, given settings that suit it.
bool suits(const Method& method, const Problem& problem);
/// Adds a run with the problem's settings at the end.
void addMethod(Problem& problem, const Method& method);
/// Whether a setting makes a difference to a method on this problem, beside these other settings.
bool matters(const Setting& setting, const Method& method, const Problem& problem, const Settings& settings);
/// Whether the problem has a run of this method with these settings.
bool hasRun(const Problem& problem, const Method& method, const Settings& settings);
/// Adds a run at the end. Its own settings are those in which it differs from the problem.
void addRun(Problem& problem, const Method& method, const Settings& settings);
/// The last run cannot be removed.
void removeRun(Problem& problem, std::size_t run);
/// Sets a number where the run takes it from: its own settings, or the problem's. If neither has it yet, no
/// other run changes.
void setNumber(Problem& problem, std::size_t run, const Setting& setting, const std::optional<Number>& value);
/// Replaces f, keeping the entry form. The size must stay the same. Except in a system, A is made symmetric.
void setQuadratic(Problem& problem, Quadratic quadratic);
void setConstraints(Problem& problem, std::vector<Constraint> constraints, std::vector<bool> nonNegative);
/// A variable of a curved constraint cannot be dropped.
Index fewestVariables(const Problem& problem);
/// Adds or drops variables at the end of a quadratic problem. A new variable gets 1 on the diagonal of A.
void setVariableCount(Problem& problem, Index count);
/// Whether a problem can be typed in this form: equations, for one, carry no constraints.
bool canUseForm(const Problem& problem, EntryForm form);
void setEntryForm(Problem& problem, EntryForm form);

} // namespace zigzag
