#pragma once

#include <QSize>
#include <QString>

#include <memory>
#include <optional>

namespace zigzag {

struct Solution;

/// Levels are the level sets of two or three variables; only two have a surface, and only more have a slice.
enum class RequestedView { Levels, Surface, Slice };

struct PictureRequest {
    QString path;
    std::optional<int> step; ///< The last by default.
    QSize size{1600, 1000};
    std::optional<RequestedView> view; ///< The problem's ordinary one by default.
};

/// Writes the picture that the window would show of the solution. Returns a message if it cannot.
[[nodiscard]] std::optional<QString> exportPicture(std::shared_ptr<const Solution> solution,
                                                   const PictureRequest& request);

} // namespace zigzag
