#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace zigzag {

/// What the word before the caret may become.
struct Completions {
    std::size_t typedLength = 0;    ///< Of that word, which is in ASCII.
    std::vector<std::string> words; ///< With the ": " or " < " that follows them.
};

/// Keywords at the start of a line, methods after `methods:`, their settings in their brackets, the
/// values of a setting, and the generators of A and b. Nothing for a word that is whole already.
Completions completionsAfter(std::string_view line);

} // namespace zigzag
