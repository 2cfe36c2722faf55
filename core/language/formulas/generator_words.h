#pragma once

#include "core/language/scanning/scanning.h"

#include <array>

namespace zigzag::reading {

enum class Generator {
    Load,
    Poisson1d,
    Poisson2d,
    Poisson3d,
    Hilbert,
    Linspace,
    Random,
    Ones,
    Zeros,
    Identity,
    Diagonal
};

struct GeneratorWord {
    Text word;
    Generator generator;
    Text example; ///< A call, for hints.
};

constexpr std::array<GeneratorWord, 12> generatorWords{{
    {"load", Generator::Load, "load(\"matrix.mtx\")"},
    {"poisson1d", Generator::Poisson1d, "poisson1d(100)"},
    {"poisson2d", Generator::Poisson2d, "poisson2d(30)"},
    {"poisson3d", Generator::Poisson3d, "poisson3d(10)"},
    {"hilbert", Generator::Hilbert, "hilbert(8)"},
    {"linspace", Generator::Linspace, "linspace(1, 100, 50)"},
    {"random", Generator::Random, "random(50)"},
    {"ones", Generator::Ones, "ones(50)"},
    {"zeros", Generator::Zeros, "zeros(50)"},
    {"eye", Generator::Identity, "eye(50)"},
    {"identity", Generator::Identity, "identity(50)"},
    {"diag", Generator::Diagonal, "diag(linspace(1, 100, 50))"},
}};

/// Takes the name before a bracket, or one that stands alone for a vector of whatever size is needed.
const GeneratorWord* takeGeneratorWord(Text& rest);
/// The same, but not a call of `ones`, `zeros`, `eye` or `diag`, which may well be part of a typed problem.
bool takeSourceWord(Text& rest);

/// Whether the test holds from the start of any word of the text.
template <typename Test>
bool holdsAtSomeWord(Text text, Test test) {
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (isLatin(text[i]) && !isLatin(at(text, i - 1)) && test(text.substr(i))) {
            return true;
        }
    }
    return false;
}
bool hasSourceWord(Text text);
bool hasGeneratorWord(Text text);
/// Whether it has a `ones`, `zeros` or `random` without a size.
bool leavesSizeOpen(Text text);

} // namespace zigzag::reading
