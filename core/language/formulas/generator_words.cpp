#include "core/language/formulas/generator_words.h"

namespace zigzag::reading {

const GeneratorWord* takeGeneratorWord(Text& rest) {
    using enum Generator;
    Text name = rest;
    if (!take(name, "np.")) {
        take(name, "numpy.");
    }
    skipSpaces(name);
    for (const GeneratorWord& known : generatorWords) {
        const bool mayStandAlone =
            known.generator == Random || known.generator == Ones || known.generator == Zeros;
        if (Text after = name; lowered(at(name, 0)) == known.word[0] && takePhrase(after, known.word) &&
                               (mayStandAlone || after.starts_with('('))) {
            rest = after;
            return &known;
        }
    }
    return nullptr;
}

bool takeSourceWord(Text& rest) {
    Text after = rest;
    const GeneratorWord* word = takeGeneratorWord(after);
    if (word == nullptr || (word->generator >= Generator::Ones && after.starts_with('('))) {
        return false;
    }
    rest = after;
    return true;
}

bool hasSourceWord(Text text) {
    return holdsAtSomeWord(text, [](Text rest) { return takeSourceWord(rest); });
}

bool hasGeneratorWord(Text text) {
    return holdsAtSomeWord(text, [](Text rest) { return takeGeneratorWord(rest) != nullptr; });
}

bool leavesSizeOpen(Text text) {
    return holdsAtSomeWord(text, [](Text rest) { return takeSourceWord(rest) && !rest.starts_with('('); });
}

} // namespace zigzag::reading
