#pragma once

#include "core/working/working_context.h"

namespace zigzag::reduced_gradient {

// The split of the standard form into basic and non-basic variables, as the working writes it.

/// A_B, x_B and the like.
Formula basicPart(Formula whole);
Formula nonBasicPart(Formula whole);
/// A_B⁻¹A_N.
Formula tableauSymbol();
/// Δx.
Formula changeSymbol();
/// With ⁽ᵏ⁾, which tells the step on the blackboard from the next one in the picture.
Formula ofStep(Formula symbol, std::optional<int> k);

/// The user's variables, and then the slacks.
Vector allVariables(const Iterate& iterate);
Vector entriesAt(const Vector& v, const std::vector<Index>& indices);
Matrix columnsAt(const Matrix& a, const std::vector<Index>& indices);

/// x_B = (x₃, x₄), and x_N beside it.
Formula partitionLine(const WorkingContext& context, const BasisState& state);

} // namespace zigzag::reduced_gradient
