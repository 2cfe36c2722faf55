#pragma once

#include "app/words/number_format.h"
#include "core/methods/engine/method.h"

#include <QStringList>

namespace zigzag {

/// A language whose names for the methods are long has brief ones for tabs, buttons and narrow headings.
enum class Naming { Full, Brief };

/// "Steepest descent".
QString methodName(const Method& method, Naming naming = Naming::Full);
/// "fixed step 0.1" or "Jacobi": one setting of a run.
QString settingText(const Solution& solution, const Settings& settings, const Setting& setting);
/// Those of the settings in brackets after its method.
QStringList ownSettingTexts(const Solution& solution, const Run& run);
/// The method's name, with whatever tells this run from the others: its own settings, or that it ignores the
/// constraints.
QString runName(const Solution& solution, const Run& run, Naming naming = Naming::Full);
/// One or two sentences on why the run stopped, with the numbers compared and, if it failed, what to try.
QString outcomeSentence(const Solution& solution, const Run& run);
QString noteSentence(const Solution& solution, Note note);
/// "positive definite".
QString definitenessName(Definiteness definiteness);
/// "{x₃, x₄}".
QString basisText(const StandardForm& form, const std::vector<Index>& basic);
/// "3x₁ − 2x₂ ≥ 6".
QString constraintText(const Problem& problem, ConstraintId constraint);
/// "‖r‖", or what takes its place in the method.
QString residualSymbol(const Problem& problem, const Method& method);
/// What the run's stopping rule measures, such as "‖Δx‖∞".
QString stopSymbol(const Problem& problem, const Run& run);
/// A run that rounds is shown in decimals, with all that it keeps of them.
NumberFormat formatFor(const Run& run, NumberFormat format);

} // namespace zigzag
