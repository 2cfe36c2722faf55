#pragma once

#include <QString>

namespace zigzag {

struct Notation;
struct NumberFormat;
struct Run;
struct Solution;

/// The whole worked solution, as a document that pdflatex compiles with amsmath alone.
QString latexDocument(const Solution& solution, const Notation& notation, const NumberFormat& numbers);

/// The step that arrives at x_k, or the checks before the first for k = 0, to paste into any document that
/// uses amsmath.
QString latexStep(const Solution& solution, const Run& run, int k, const Notation& notation,
                  const NumberFormat& numbers);

} // namespace zigzag
