#pragma once

#include "app/typeset/atoms.h"

namespace zigzag {

/// Atoms [begin, end) of a row, as one line.
struct LineRange {
    std::size_t begin = 0;
    std::size_t end = 0;
    double indent = 0;
};

/// Breaks a row as a book would: between statements, then before relations, which line up, then before + and
/// −, and inside brackets or a product only if it must. A line is too wide only if it cannot be broken.
std::vector<LineRange> breakLines(std::span<const Atom> atoms, double maxWidth, double em);

} // namespace zigzag
