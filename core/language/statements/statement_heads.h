#pragma once

#include "core/language/scanning/scanning.h"

#include <optional>

namespace zigzag::reading {

// The ways in which a statement can start. Each looks only a short way ahead.

/// Whether a matrix or a point starts here, rather than a formula in brackets.
bool startsList(Text rest);
/// Takes "x0 =", however the zero is attached; before a point, also "X1 =" or "p0 =".
bool takeStartSymbol(Text& rest);
/// Takes the "^(0)" that makes "y^(0)" a part of the start.
bool takeStartMark(Text& rest);
/// Whether a name and "=" follow.
bool startsDefinition(Text rest);
/// Takes "where", or the bar of "… | a = 1".
bool takeWhere(Text& rest);
/// Takes "from" before a point.
bool takeFrom(Text& rest);
/// Takes "A =".
bool takeMatrixName(Text& rest);
/// Whether something that is surely a new statement starts here, even in the middle of a line.
bool startsStatement(Text rest);
/// Takes the "_{x}" of "min_{x}", and returns the constraint in it, as in "min_{x >= 0}". Empty if there is
/// none.
Text takeGoalSubscript(Text& rest);
/// Takes "over", "on" or "for" before a constraint.
bool takeOver(Text& rest);
/// Refuses words before a colon that are neither a keyword nor a label.
void refuseMisspeltSetting(Text rest);
/// Skips "budget:", "(1)", "(ii)", "a)" or "1."
void skipLabel(Text& rest);
/// Skips the "Z:" of "Max Z: 3x + 2y", or "profit =".
void skipObjectiveLabel(Text& rest);
/// Takes "f(x, y) =" or "z =", and returns what is in its brackets, which may be nothing.
std::optional<Text> takeFunctionHead(Text& rest);
/// Whether " in " and an interval or R₊ start here.
bool startsMembership(Text rest);
/// Where that stands.
std::size_t findMembership(Text text);
/// Whether an equals sign, an inequality or such a membership stands outside all brackets.
bool hasRelation(Text text);

} // namespace zigzag::reading
