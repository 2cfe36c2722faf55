#pragma once

#include "core/language/reading/model_reader.h"
#include "core/language/writing/text_editor.h"

namespace zigzag::writing {

/// Edits the equations or constraints of a text, of which there must be some, into those of `wanted`. Each
/// row stays in the statement that it came from, and a statement that is still right is left as typed.
void rewriteRelations(const reading::Model& typed, const Problem& wanted, TextEditor& editor);

} // namespace zigzag::writing
