#pragma once

#include "app/paint/label_placer.h"

class QPainter;

namespace zigzag {

class ShapePainter;

/// A scene made ready for one projection: its labels and its legend have found their places.
class Drawing {
public:
    Drawing() = default;
    /// `beneath` is the layer that this one is painted over, whose labels and walls it respects.
    Drawing(Scene scene, Projection projection, const Theme& theme, const Drawing* beneath = nullptr);

    void paint(QPainter& painter) const;

    const Scene& scene() const { return scene_; }
    const Projection& projection() const { return projection_; }
    const std::vector<PlacedLabel>& labels() const { return labels_; }

private:
    void paintGaps(ShapePainter& shapes) const;
    void paintLabel(QPainter& painter, const PlacedLabel& placed) const;

    Scene scene_;
    Projection projection_;
    Theme theme_;
    std::vector<PlacedLabel> labels_;
    QRectF legend_;
    /// A backdrop only keeps room for its legend. The layers over it paint it, so that no line crosses it.
    std::optional<Legend> legendToPaint_;
};

} // namespace zigzag
