#pragma once

#include <QObject>

class QMenu;
class QPoint;

namespace zigzag {

class PictureView;
struct Workspace;

/// The context menu of a picture, which moves the start to the point under the pointer.
class StartMenu : public QObject {
    Q_OBJECT

public:
    StartMenu(Workspace& workspace, PictureView& view);

    /// Adds "Start Here", if the pixel is a point of the problem.
    static void addCommand(QMenu& menu, Workspace& workspace, const PictureView& view, const QPoint& pixel);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Workspace& workspace_;
    PictureView& view_;
};

} // namespace zigzag
