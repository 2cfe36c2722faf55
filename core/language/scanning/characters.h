#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace zigzag::reading {

struct Character {
    char32_t code = 0;
    std::size_t length = 1; ///< In bytes. A byte that is not UTF-8 counts as U+FFFD.
};

Character firstCharacter(std::string_view text);

/// How a keyboard would spell a typeset character: "<=" for ≤, "x" for 𝑥, "i" for í, "" for one of no width.
std::optional<std::string> plainSpelling(char32_t code);
bool isVulgarFraction(char32_t code);
/// The ordinary character for a raised or lowered one, or zero.
char fromSuperscript(char32_t code);
char fromSubscript(char32_t code);

/// The same for a LaTeX command that stands for a symbol, a word or a space; without its backslash.
std::optional<std::string_view> latexSpelling(std::string_view command);
/// "α" for "alpha", and the reverse.
std::optional<std::string_view> greekLetterNamed(std::string_view name);
std::optional<std::string_view> nameOfGreekLetter(std::string_view letter);

} // namespace zigzag::reading
