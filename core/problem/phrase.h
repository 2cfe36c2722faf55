#pragma once

namespace zigzag {

/// English words that `app` translates. %1, %2, … stand for whatever goes into them.
struct Phrase {
    const char* context =
        nullptr; ///< Groups the texts for a translator. Null for one that is never translated.
    const char* text = "";

    bool isEmpty() const { return *text == 0; }
};

/// For words that are the same in every language, such as a mathematician's name.
constexpr Phrase verbatim(const char* text) {
    return {nullptr, text};
}

} // namespace zigzag

/// Marks a text for `lupdate`, which looks for this name.
#define PHRASE(context, text) (::zigzag::Phrase{context, text})
