#pragma once

#include "app/words/number_format.h"
#include "core/formula/formula.h"

namespace zigzag {

/// The formula as it is true once its numbers are rounded. An = before a rounded number becomes ≈, an exact
/// result after that is stated anew, a side of an equation that reads the same as the one before is dropped,
/// and a vector or matrix with one rounded entry is in decimals throughout.
Formula asShown(Formula formula, const NumberFormat& format);

} // namespace zigzag
