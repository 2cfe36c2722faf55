#pragma once

#include "app/typeset/box.h"
#include "app/typeset/typeset.h"

#include <limits>
#include <span>

namespace zigzag {

/// One piece of a row. Its role decides the space around it, and whether a line may break there.
struct Atom {
    enum class Role {
        Ordinary,
        Function,
        Binary,
        Sign,
        Relation,
        Punctuation,
        Gap,
        Word,
        Open,
        Close,
        Group
    };

    Box box;
    Role role = Role::Ordinary;
    int depth = 0; ///< How many brackets are open around it.
    double spaceBefore = 0;
};

/// The formula as a row of atoms. Brackets and sentences that are wider than `maxWidth` are taken apart, so
/// that a line can break inside them.
std::vector<Atom> setAtoms(const Formula& formula, const TypeStyle& style,
                           double maxWidth = std::numeric_limits<double>::infinity());

Box joinAtoms(std::span<const Atom> atoms);

} // namespace zigzag
