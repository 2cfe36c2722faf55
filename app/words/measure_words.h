#pragma once

#include "core/formula/notation.h"
#include "core/methods/engine/convergence.h"

#include <QString>

namespace zigzag {

/// "f − f*" or "‖r‖".
QString measureSymbol(const Solution& solution, Measure measure, const Notation& notation);
QString measureMeaning(Measure measure);

} // namespace zigzag
