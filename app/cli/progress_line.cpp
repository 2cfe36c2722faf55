#include "app/cli/progress_line.h"

#include <cstdio>
#include <utility>

#ifdef _WIN32
#include <io.h>
#else
#include <sys/ioctl.h>
#include <unistd.h>
#endif

namespace zigzag {
namespace {

constexpr int redrawMilliseconds = 100;

/// A line that has wrapped cannot be written over.
int terminalColumns() {
#ifndef _WIN32
    if (winsize size{}; ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0) {
        return size.ws_col;
    }
#endif
    return 80;
}

} // namespace

ProgressLine::ProgressLine() : hasTerminal_(isatty(fileno(stderr)) != 0) {
    clock_.start();
}

void ProgressLine::show(const Progress& progress) {
    if (!hasTerminal_ || clock_.elapsed() < due_) {
        return;
    }
    due_ = clock_.elapsed() + redrawMilliseconds;
    const QString text = QStringLiteral("%1 %  %2")
                             .arg(static_cast<int>(100 * progress.share), 3)
                             .arg(progressText(progress))
                             .leftJustified(width_)
                             .left(terminalColumns() - 1);
    width_ = static_cast<int>(text.size());
    std::fprintf(stderr, "\r%s", text.toUtf8().constData());
}

void ProgressLine::erase() {
    if (width_ > 0) {
        std::fprintf(stderr, "\r%*s\r", std::exchange(width_, 0), "");
    }
}

} // namespace zigzag
