#pragma once

#include "app/scene/base/theme.h"
#include "core/working/line_profile.h"

#include <QPainter>

namespace zigzag {

/// Paints what a search by trials adds to the plot of φ.
struct TrialPainter {
    QPainter& painter;
    const LineProfile& profile;
    const Theme& theme;
    QRectF frame;
    double em;
    /// Of (α, φ(α) − φ(0)).
    std::function<QPointF(QPointF)> pixelOf;

    /// The stretches of α that pass every test.
    void paintAcceptable() const;
    /// Returns where its right end is.
    QPointF paintArmijoLine() const;
    /// The slopes that bound the acceptable ones, drawn through the point of the curve at this α.
    void paintSlopeTest(double alpha) const;
    /// Those that failed, with their numbers: up to the one at this α, or all if none is there.
    void paintTrials(double alpha) const;
};

} // namespace zigzag
