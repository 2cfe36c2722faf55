#pragma once

#include "core/math/vector.h"

#include <QObject>

namespace zigzag {

class PictureView;
struct Workspace;

/// While the class is asked first, takes the clicks that would move the start, and Ctrl with the arrows, and
/// makes guesses of them.
class GuessPicker : public QObject {
public:
    GuessPicker(Workspace& workspace, PictureView& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void pick(const Vector& point);
    void pickWallNear(const Vector& point);
    bool nudge(Index variable, int sign);
    /// The length in the problem of this many of the picture's units.
    double lengthOf(double units) const;

    Workspace& workspace_;
    PictureView& view_;
};

} // namespace zigzag
