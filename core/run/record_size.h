#pragma once

#include "core/run/step.h"

#include <cstddef>

namespace zigzag {

/// About how many bytes a vector takes, with its fractions.
std::size_t bytesOf(const Vector& v);
std::size_t bytesOf(const Matrix& a);
/// About how many bytes a step and the iterate that it leads to add to a run.
std::size_t recordSize(const Iterate& from, const Step& step, const Iterate& to);

/// Drops the vectors of a step and of the point that it leaves.
void keepScalars(Iterate& from, Step& step);

} // namespace zigzag
