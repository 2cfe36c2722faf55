#pragma once

#include "core/language/scanning/scanning.h"

#include <cstdint>

namespace zigzag::reading {

/// A problem's text in the one spelling that the rest of the reader knows: without comments, with typeset
/// characters and LaTeX as a keyboard would have them, and with a single space or "\n" for each run of
/// blanks. What it cannot spell stays as it is, for the reader to refuse.
class NormalisedText {
public:
    /// From `begin` up to the next anchor, the normalised text stands for the bytes [from, to) of the source:
    /// one for one if `isCopy`, else as a whole.
    struct Anchor {
        std::uint32_t begin;
        std::uint32_t from;
        std::uint32_t to;
        bool isCopy;
    };

    enum class Placing { WithinLine, Indented, AtMargin, AfterEmptyLine };

    /// The source must outlive it.
    explicit NormalisedText(std::string_view source);

    Text text() const { return text_; }
    /// Where a stretch of `text()` was typed.
    TextSpan sourceOf(Text stretch) const;
    Placing placingOf(Text stretch) const;

private:
    std::string_view source_;
    std::string text_;
    std::vector<Anchor> anchors_;
};

/// The value of a free-text setting without its escapes, and the reverse. Only "#" ever needs one.
std::string unescapedFreeText(std::string_view typed);
std::string escapedFreeText(std::string_view text);

} // namespace zigzag::reading
