#pragma once

#include <QString>

#include <optional>

namespace zigzag {

/// Opens the window on a file, or else on an example, and returns the exit status once it is closed.
int runWindow(const std::optional<QString>& path);

} // namespace zigzag
