#pragma once

#include "core/formula/formula.h"
#include "core/problem/phrase.h"

namespace zigzag {

/// A caption or a sentence, with the formulas that go into it.
struct Message {
    Phrase phrase;
    std::vector<Formula> parts;
};

} // namespace zigzag
