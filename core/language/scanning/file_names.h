#pragma once

#include "core/language/scanning/scanning.h"

namespace zigzag::reading {

// A file's name may hold any character, and none of them may be taken for a comment, a bracket or a letter of
// a formula. So the normalised text spells it in digits, three for each byte, between straight quotes.

struct QuotedName {
    Text name;
    std::size_t length = 0; ///< With the quotes.
};

/// The name in quotes of any kind with which the source starts, if the text before it ends with "load(".
std::optional<QuotedName> fileNameAfter(Text before, Text source);

std::string normalisedFileName(Text name);
/// Nothing if the text is not such a spelling.
std::optional<std::string> fileNameIn(Text normalised);
/// A stretch of the normalised text with its files' names as they are typed.
std::string withFileNames(Text normalised);
/// In quotes that it does not hold itself.
std::string quotedFileName(Text name);
/// The stretches of a normalised text that spell a file's name.
std::vector<Text> fileNamesOf(Text normalised);

} // namespace zigzag::reading
