#pragma once

#include "app/scene/flat/flat_picture.h"
#include "core/studies/systems/studied_run.h"

namespace zigzag {

/// A chart of one step, which holds all that it draws: it may stay on show when its solution has gone.
class SystemPicture : public FlatPicture {
public:
    explicit SystemPicture(ChartHeading heading) : heading_(std::move(heading)) {}

    ChartHeading heading() const final { return heading_; }
    bool isChart() const final { return true; }
    const Tracks& tracks() const final { return tracks_; }
    std::optional<Vector> pointAt(const Point2& /*point*/, double /*pixel*/) const final {
        return std::nullopt;
    }
    Scene foreground(const PictureState& /*state*/, const Projection& /*projection*/) const final {
        return {};
    }

    // As it stands, it is a heading over an empty frame.
    std::array<Formula, 2> axisNames() const override { return {}; }
    bool hasAxes() const override { return false; }
    bool hasEqualScales() const override { return false; }
    Box2 extent() const override { return {{0, 0}, {1, 1}}; }
    std::optional<Box2> confined(const Box2& /*wanted*/) const override { return extent(); }
    Scene backdrop(const PictureState& /*state*/, const Projection& /*projection*/) override { return {}; }

private:
    ChartHeading heading_;
    Tracks tracks_;
};

/// Makes the pictures of a view, which may take long. It works on any thread, and keeps what the next can
/// use.
class PictureMaker {
public:
    virtual ~PictureMaker() = default;

    /// Null if it is abandoned.
    virtual std::shared_ptr<FlatPicture> pictureOf(const PictureState& state, const Patience& patience) = 0;
};

/// An upright rectangle.
Area rectangle(const Point2& corner, const Point2& opposite, const QColor& fill);
/// A text that stands on the side `away` of a point, or nowhere.
Label pinnedText(Role role, const QString& text, const QColor& colour, double size, const Point2& at,
                 const Point2& away);

} // namespace zigzag
