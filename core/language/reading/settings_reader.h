#pragma once

#include "core/language/reading/model_reader.h"

namespace zigzag::reading {

/// Gives the model's problem its title, settings and methods, and refuses a method that cannot run on it.
void readSettings(const Script& script, Model& model);

} // namespace zigzag::reading
