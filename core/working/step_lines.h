#pragma once

#include "core/working/working_context.h"

namespace zigzag {

// The lines that several methods share. Each is about the step that leaves x_k.

/// b − Ax_k, or −∇f(x_k).
Formula residualDefinition(const WorkingContext& context, int k);
/// r_k, worked out from its definition.
Formula residualEquation(const WorkingContext& context, int k);
/// A line that gives r_k; for a large system with ‖r_k‖ beside it, in the place of its entries.
Formula withResidualSize(const WorkingContext& context, int k, Formula line);
/// z_k, which is r_k without a preconditioner.
const Vector& preconditionedAt(const Run& run, int k);
/// z_k = M⁻¹r_k.
Passage preconditioning(const WorkingContext& context, int k);
/// The α that minimises f(x + αd).
Formula lineMinimiser(const WorkingContext& context, Formula x, Formula d);
/// How α was found, whatever the step rule was. `direction` stands for d_k in the formula for a quadratic.
Passage stepLengthLines(const WorkingContext& context, int k, const Formula& direction);
/// f and, where it is known, the error at a point of a large system.
Formula scalarsOfPoint(const WorkingContext& context, int k);
/// x_{k+1}, by way of these sides of its equation.
Passage moveLines(const WorkingContext& context, int k, std::vector<Formula> sides);
Passage moveAlongDirection(const WorkingContext& context, int k);
/// `sum` + v, in numbers.
Formula plusVector(const WorkingContext& context, Formula sum, const Vector& v);
/// F(x_k), of equations that are not linear.
Formula equationResidual(const WorkingContext& context, int k);
/// r_{k+1}, from its definition.
Passage newResidual(const WorkingContext& context, int k);

/// α, by the run's step rule.
Passage stepLengthCode(const WorkingContext& context);
/// x ← x + αd, and r from its definition.
Passage moveCode(const WorkingContext& context);
/// The same with another formula for x.
Passage moveCode(const WorkingContext& context, const Formula& moved);

} // namespace zigzag
