#pragma once

#include "app/paint/ground.h"
#include "app/paint/label_placer.h"

class QPainter;

namespace zigzag {

/// A scene made ready for one projection: its labels and its legend have found their places.
class Drawing {
public:
    Drawing() = default;
    /// `beneath` is the layer that this one is painted over, whose walls it respects. The lowest layer shows
    /// no labels itself: it offers them to the next, which shows those for which its own marks leave room.
    Drawing(Scene scene, Projection projection, const Theme& theme, const Drawing* beneath = nullptr);

    void paint(QPainter& painter) const;

    /// Whether one shape would give the same pixels in both.
    bool hasSameSetting(const Drawing& other) const {
        return projection_ == other.projection_ && theme_ == other.theme_;
    }
    bool hasSameShapes(const Drawing& other) const {
        return hasSameSetting(other) && scene_.shapes == other.scene_.shapes;
    }
    /// Whether a drawing of these could differ only in its legend, and in where the labels stand.
    bool shows(const Scene& scene, const Projection& projection, const Theme& theme) const;
    /// For the lowest layer. The labels that it then covers are left out by the next.
    void setLegend(Legend legend);

    const Scene& scene() const { return scene_; }
    const Projection& projection() const { return projection_; }
    const std::vector<PlacedLabel>& labels() const { return labels_; }
    const QRectF& legendArea() const { return legend_; }
    const std::vector<LegendEntry>& legendEntries() const { return legendEntries_; }

private:
    QColor groundOf(const PlacedLabel& placed, const Drawing& beneath) const;
    void placeOver(const Drawing& beneath, LabelPlacer& placer);
    void paintLabel(QPainter& painter, const PlacedLabel& placed) const;

    Scene scene_;
    Projection projection_;
    Theme theme_;
    Ground ground_;
    std::vector<PlacedLabel> offered_;
    std::vector<PlacedLabel> labels_;
    QRectF legend_;
    /// A backdrop only keeps room for its legend. The layers over it paint it, so that no line crosses it.
    std::vector<LegendEntry> legendEntries_;
};

} // namespace zigzag
