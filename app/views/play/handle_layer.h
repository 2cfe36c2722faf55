#pragma once

#include "app/paint/drawing.h"
#include "app/scene/flat/handles.h"

#include <QWidget>

#include <memory>

class QContextMenuEvent;
class QKeyEvent;
class QMouseEvent;

namespace zigzag {

class PictureView;
struct Workspace;

/// Lies over the level sets of a two-variable problem and shows its handles while the pointer is there. It
/// takes the view's mouse and key events that concern a handle, and turns them into edits of the text,
/// or moves of the probe.
class HandleLayer : public QWidget {
    Q_OBJECT

public:
    HandleLayer(Workspace& workspace, PictureView& view);
    ~HandleLayer() override;

    /// Those on show.
    std::vector<Handle> handles();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// A handle as it was when it was taken hold of, so that rounding does not add up along a drag.
    struct Grip {
        std::shared_ptr<const Solution> solution;
        Handle handle;
        Point2 shift = Point2::Zero();
        QString text; ///< As this grip left it.
    };

    const Projection& projection() const;
    bool isOffered() const;
    std::optional<Handle> handleNear(QPointF pixel);
    void setActive(const std::optional<Handle>& handle);
    void keepProbeWhereShown();
    void moveGrip(const Point2& shift);
    Drawing drawingOfHandles();
    void requestLayOut();
    void layOut();

    bool press(const QMouseEvent& event);
    bool move(const QMouseEvent& event);
    bool release();
    bool takeKey(const QKeyEvent& event);
    bool nudge(const Point2& direction);
    void selectNext(int step);
    void offerWalls(const QContextMenuEvent& event);
    void addWallAt(const Point2& point);
    bool removeActiveWall();

    Workspace& workspace_;
    PictureView& view_;
    bool hovered_ = false;
    std::optional<Handle> active_;
    std::optional<Grip> grip_;
    std::optional<QPointF> pressedAt_;
    std::optional<double> level_;
    Drawing shown_;
    bool isStale_ = false;
};

} // namespace zigzag
