#pragma once

#include <QString>

#include <optional>

namespace zigzag {

/// Opens the window on one problem of a file (from 0), or else on an example, and returns the exit status
/// once it is closed.
int runWindow(const std::optional<QString>& path, int part);

} // namespace zigzag
