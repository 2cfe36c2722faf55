#pragma once

#include "core/problem/phrase.h"

#include <QString>

namespace zigzag {

/// In the current language.
QString phraseText(Phrase phrase);

} // namespace zigzag
