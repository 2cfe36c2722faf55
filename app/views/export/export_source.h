#pragma once

#include "app/export/picture_export.h"

#include <QCoreApplication>

class QWidget;

namespace zigzag {

class FileCommands;
class NonBasicPanel;
class PicturePanel;
struct Workspace;

/// The window, as the exports draw on it.
struct ExportSource {
    Q_DECLARE_TR_FUNCTIONS(ExportSource)

public:
    Workspace& workspace;
    FileCommands& files;
    PicturePanel& picture;
    NonBasicPanel& nonBasic;

    QWidget& window() const;
    /// False if the user gives up waiting.
    bool awaitRuns() const;

    /// What the window shows, ready to be put on pages, in its own theme or in another.
    std::unique_ptr<Handout> handout(PagePlan plan, const std::optional<Theme>& theme = {}) const;

    /// For the problems of the lecture, each in its own view but in the window's theme and notation.
    PictureRequest lectureRequest() const;
    /// Nothing if it is cancelled, or if a problem has a mistake, which is reported.
    std::optional<LectureSource> readLecture() const;
    /// Null if it is cancelled or has a mistake.
    std::shared_ptr<const Solution> solveText(const std::string& text, const Cancelled& cancelled) const;
};

} // namespace zigzag
