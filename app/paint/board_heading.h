#pragma once

#include <QString>

class QFontMetricsF;

namespace zigzag {

/// "Steepest descent, Jacobi · step 2 · 1/2".
struct BoardHeading {
    QString run;
    QString step;
    int page = 0; ///< From 0.
    int pageCount = 1;

    QString whole() const { return run + tail(); }
    /// Where all of it is too wide, the run's own settings stand for its name, as they do in the legend.
    QString within(double width, const QFontMetricsF& metrics) const;
    QString tail() const;
};

} // namespace zigzag
