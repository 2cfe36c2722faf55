#pragma once

#include "core/formula/formula.h"

namespace zigzag {

/// The formula as the current language writes it: with its names for "sin" and "old", and with semicolons in
/// a list of numbers if its decimals have commas. Whatever draws or writes a formula applies this first.
Formula inLanguage(Formula formula);

} // namespace zigzag
