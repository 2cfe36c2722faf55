#pragma once

#include "core/language/formulas/surroundings.h"
#include "core/language/reading/model_reader.h"

namespace zigzag::reading {

/// A problem with its statements, to which the model points.
struct TypedProblem {
    Script script;
    Model model;
};

/// Throws a Refusal if the text is no problem.
TypedProblem readTyped(const NormalisedText& text, const Surroundings& surroundings);

} // namespace zigzag::reading
