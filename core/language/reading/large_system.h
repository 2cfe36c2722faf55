#pragma once

#include "core/language/reading/model_reader.h"
#include "core/language/reading/named_matrices.h"
#include "core/language/reading/outline.h"

namespace zigzag::reading {

/// The model of a problem whose A has more than `limits::variables` rows. Nothing for any other problem.
std::optional<Model> readLargeSystem(const Script& script, const Outline& outline, NamedMatrices& matrices);

/// Reads a start that is generated, or that of a large system, and notes in the source how it was typed.
/// False for any other start.
bool readGeneratedStart(Text value, const Problem& problem, const Scope& scope, Settings& settings);

} // namespace zigzag::reading
