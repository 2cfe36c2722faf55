#pragma once

#include "core/run/run.h"
#include "core/sparse/tridiagonal.h"

#include <optional>

namespace zigzag {

/// The k × k matrix whose eigenvalues are the roots of P_k, for k ≥ 1. Without β it is diagonal, with the
/// roots 1/α. Nothing unless the run has a polynomial, and its roots are real and finite.
std::optional<Tridiagonal> lanczosMatrix(const Run& run, int k);

/// Those eigenvalues, for the first steps.
extern const Quantity ritzQuantity;

} // namespace zigzag
