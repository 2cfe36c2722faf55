#pragma once

#include "core/problem/standard_form.h"

namespace zigzag {

/// The first `limit` bases in dictionary order, each in index order.
std::vector<std::vector<Index>> firstBases(const StandardForm& form, std::size_t limit);

/// Replaces the problem's runs of the model's method by one like it for each basis. Nothing stands for
/// the automatic choice. A single basis becomes the problem's `basis:`.
void setFirstBases(Problem& problem, MethodChoice model,
                   const std::vector<std::optional<std::vector<Index>>>& bases);

} // namespace zigzag
