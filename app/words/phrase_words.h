#pragma once

#include "core/working/phrase.h"

#include <QString>

namespace zigzag {

/// The caption or sentence, with %1, %2, … where its formulas go.
QString phraseText(Phrase phrase);

} // namespace zigzag
