#pragma once

#include <QImage>

#include <functional>

class QCPPainter;
class QWidget;

namespace zigzag {

/// Keeps the pixels of a widget's backdrop, so that a step paints only the foreground. A backdrop is kept
/// once it is asked for a second time: in a drag each is shown just once, and copying it would be a waste.
class BackdropCache {
public:
    void invalidate() { state_ = State::New; }
    bool isKept() const { return state_ == State::Kept; }

    /// `painter` is on the widget. `paintAnew` must cover all of it.
    void paint(QCPPainter& painter, const QWidget& widget, const std::function<void(QCPPainter&)>& paintAnew);

private:
    enum class State { New, ShownOnce, Kept };

    State state_ = State::New;
    QImage pixels_;
};

} // namespace zigzag
