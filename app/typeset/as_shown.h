#pragma once

#include "app/words/number_format.h"
#include "core/working/formula.h"

namespace zigzag {

/// The formula as it is true once its numbers are rounded. An = beside a rounded number becomes ≈, a side of
/// an equation that reads the same as the one before is dropped, and a vector or matrix with one rounded
/// entry is in decimals throughout.
Formula asShown(Formula formula, const NumberFormat& format);

} // namespace zigzag
