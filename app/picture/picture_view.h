#pragma once

#include "app/paint/drawing.h"
#include "app/scene/base/picture_state.h"

#include <QEvent>

#include <functional>

class QCPPainter;
class QWidget;

namespace zigzag {

class Turntable;

/// Sent to the widget of a flat view once it has taken a state or moved its camera, even if no pixel changes.
inline constexpr auto laidOutEvent = static_cast<QEvent::Type>(QEvent::User + 1);

/// A widget that shows a PictureState. The window and the exports use the same ones.
class PictureView {
public:
    virtual ~PictureView() = default;

    virtual QWidget& widget() = 0;
    /// Draws the state. The camera stays where it is, unless an edit has taken the paths out of sight.
    virtual void setState(const PictureState& state) = 0;
    /// Frames the paths, now and for the next solution.
    virtual void fit() = 0;
    /// What is in sight. A flat view has no depth.
    virtual Box3 frame() const = 0;
    virtual void setFrame(const Box3& frame) = 0;
    /// Whether the frame is the user's choice, and not the one that `fit` gives.
    virtual bool isFramedByHand() const = 0;
    virtual void zoom(double factor) = 0;
    /// Whether the camera closes in with the steps.
    virtual void setFollowing(bool following) = 0;
    /// Looks at what another view of the same kind looks at.
    virtual void takeCameraOf(const PictureView& other) = 0;
    /// Paints what the widget would show at this size.
    virtual void paintTo(QCPPainter& painter, QSize size) = 0;
    /// The layers on show, from back to front.
    virtual std::vector<const Drawing*> drawings() const = 0;
    /// The point of the problem that stands at a pixel of the widget, if the view has one there.
    virtual std::optional<Vector> pointAt(QPointF pixel) const = 0;
    /// Whether the picture of its state is still being made.
    virtual bool isBusy() const { return false; }
    /// More than one if each run has a picture of its own.
    virtual int paneCount() const { return 1; }
    /// Nothing for a flat view.
    virtual Turntable* turntable() { return nullptr; }

    /// Called with the point of the problem that the user clicked.
    std::function<void(const Vector&)> onPick;
    /// Called when the user pans or zooms.
    std::function<void()> onCameraMoved;
    /// Called when the user drags a view with three axes round.
    std::function<void()> onTurned;
};

} // namespace zigzag
