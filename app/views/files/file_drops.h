#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace zigzag {

/// Passes on a file that is dropped anywhere on the window, before a text field can take it for text.
void acceptFileDrops(QWidget& window, std::function<void(const QString& path)> open);

} // namespace zigzag
