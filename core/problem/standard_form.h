#pragma once

#include "core/problem/problem.h"

#include <optional>
#include <string>
#include <vector>

namespace zigzag {

/// The constraints as Ax = b with independent rows. x holds the user's variables and then one slack for each
/// inequality, in the order typed: +s for ≤ and −s for ≥, with the row unscaled. A curved constraint
/// has a row too, which holds only its slack until `linearisedAt` fills it in.
struct StandardForm {
    Matrix a;
    Vector b;
    Index userVariables = 0;
    std::vector<std::string> names;
    std::vector<bool> nonNegative;
    std::vector<Index> constraintOfRow;              ///< Indices into Problem::constraints.
    std::vector<std::optional<Index>> slackVariable; ///< For each constraint; an equality has none.
    /// Equalities left out of A because their left side depends on earlier ones. A redundant one agrees with
    /// those; a contradictory one makes the region empty.
    std::vector<Index> redundant;
    std::vector<Index> contradictory;

    std::vector<std::shared_ptr<const CurvedSides>> curved; ///< For each row; null for a linear one.

    bool isCurved() const;
    /// With the tangent at the user's x in the place of each curved row, so that A is the Jacobian.
    StandardForm linearisedAt(const Vector& x) const;
    Index rows() const { return a.rows(); }
    Index columns() const { return a.cols(); }
    /// The user's x followed by its slacks.
    Vector withSlacks(const Vector& x) const;
    /// Whether these are m variables whose columns are independent. A curved row is taken at a point where
    /// nothing special happens.
    bool isBasis(const std::vector<Index>& variables) const;
};

StandardForm standardForm(const Problem& problem);

} // namespace zigzag
