#pragma once

#include "core/methods/engine/convergence.h"

#include <QString>

namespace zigzag {

/// "2 steps".
QString stepCountText(int steps);
/// "‖r‖/‖r₀‖ = 8.7×10⁻⁷ · error 1.2" at the end of the run; the error only where x* is known.
QString accuracyText(const Solution& solution, const Run& run);
/// "0.42 s" or "3.1 ms".
QString secondsText(double seconds);
/// "2 products with A · error 0", in one line or two. Beyond what is worked by hand, they tell the time too.
QStringList costLines(const Solution& solution, const Run& run);
/// "order 1, rate 0.82", as observed at the end of the run. Empty if it is too short to tell.
/// `measure` names what falls at that rate.
QString orderText(const Solution& solution, const Run& run, const QString& measure = {});
/// Why a run stopped, in a few words.
QString stopText(const Problem& problem, const Run& run);
/// "κ = 3.5" or "κ ≈ 1.94".
QString conditionText(const Number& kappa);
/// What sets a run apart, a line each: its own settings, what a preconditioner does to κ, and that it ignores
/// the walls.
QStringList runRemarks(const Solution& solution, const Run& run);

} // namespace zigzag
