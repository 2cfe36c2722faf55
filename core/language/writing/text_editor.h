#pragma once

#include "core/language/scanning/normalised_text.h"

#include <optional>

namespace zigzag::writing {

/// Collects changes to a text as it was typed, which are given as stretches of its normalised text, and makes
/// them all at once. No comment is lost.
class TextEditor {
public:
    using Text = reading::Text;

    TextEditor(std::string_view source, const reading::NormalisedText& normalised)
        : source_(source), normalised_(normalised) {}

    void replace(Text stretch, const std::string& replacement);
    /// Also removes the separator after it, and its line if nothing else is left there.
    void remove(Text statement);
    /// Adds lines above or below the line on which a statement starts or ends.
    void insertAbove(Text statement, const std::string& lines);
    void insertBelow(Text statement, const std::string& lines);
    void insertAfter(Text stretch, const std::string& addition);

    /// The bytes before a stretch on its line.
    std::size_t columnOf(Text stretch) const;
    /// The blanks before a statement, if it has its lines to itself.
    std::optional<std::string> indentOf(Text statement) const;

    std::string result() const;

private:
    struct Edit {
        TextSpan span;
        std::string replacement;
    };

    std::size_t lineStart(std::size_t offset) const;
    std::size_t lineEnd(std::size_t offset) const;
    void replaceSpan(TextSpan span, const std::string& replacement);

    std::string_view source_;
    const reading::NormalisedText& normalised_;
    std::vector<Edit> edits_;
};

/// Each line of a text, without its "\n".
std::vector<std::string_view> linesOf(std::string_view text);
/// The comment at the end of a line, with its mark. It is empty if there is none.
std::string_view commentIn(std::string_view line);

} // namespace zigzag::writing
