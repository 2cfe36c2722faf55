#pragma once

#include "app/document/progress.h"

#include <QElapsedTimer>

namespace zigzag {

/// One line on standard error that tells how far long work has come, if a terminal is there to show it.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { erase(); }

    /// It may be called at every step.
    void show(const Progress& progress);
    /// Makes way for other output.
    void erase();

private:
    bool hasTerminal_;
    QElapsedTimer clock_;
    qint64 due_ = quietMilliseconds;
    int width_ = 0; ///< Of what is on the line.
};

} // namespace zigzag
