#pragma once

#include "app/scene/theme.h"

#include <QSize>
#include <QString>

#include <optional>

namespace zigzag {

class PictureView;

/// A view under its title.
struct Page {
    PictureView& view;
    QString title;
    Theme theme;
    QSize size;
};

/// Writes a PNG, SVG or PDF file, as the suffix says. On failure the old file stays whole, and a message
/// comes back.
[[nodiscard]] std::optional<QString> writePicture(const Page& page, const QString& path);

} // namespace zigzag
