#pragma once

#include "app/paint/label_places.h"
#include "app/typeset/typeset.h"

namespace zigzag {

struct PlacedLabel {
    Label label;
    TypesetFormula type;
    Footprint footprint;
    std::optional<Segment> leader;
    QColor ground; ///< What hides the curves behind it.

    std::optional<QColor> frame() const;
    /// Whether both give the same pixels.
    bool operator==(const PlacedLabel& other) const;
};

/// Of its type.
double pixelSizeOf(const Label& label, const Projection& projection);

/// Finds room for the labels of a picture, one after the other. None leaves the frame or touches another, and
/// no wall, path, arrow or marker crosses one. A label beside a point is nearer to that than to any other, or
/// has a leader. One for which there is no such place is left out.
class LabelPlacer {
public:
    explicit LabelPlacer(const Projection& projection) : projection_(projection) {}

    /// No label may overlap this.
    void reserve(const Footprint& footprint) { taken_.push_back(footprint); }
    void avoid(const Scene& scene);
    /// Labels that can be spared stay well away from these points.
    void keepClearOf(const Curve& points);

    std::optional<PlacedLabel> place(const Label& label);
    /// Leaves a label of the layer beneath where it is, if that place is still free.
    std::optional<PlacedLabel> keep(const PlacedLabel& placed);

private:
    struct Obstacle {
        Obstacle(const Footprint& covered, double price)
            : footprint(covered), bounds(covered.bounds()), cost(price) {}

        Footprint footprint;
        Box2 bounds;
        double cost; ///< Infinite for what may never cross a label.
    };

    void avoidLine(const Polyline& line, double width, double cost);
    void avoidMarker(const Marker& marker, Role role);
    bool isFree(const LabelPlace& place, double margin) const;
    bool isNearestTo(const Point2& point, const Footprint& footprint) const;
    double costOfLeader(const LabelPlace& place) const;
    double costOfCovering(const Footprint& footprint, double enough) const;
    std::optional<LabelPlace> cheapest(std::vector<LabelPlace> places, const Label& label) const;
    std::optional<LabelPlace> bestPlace(const Label& label, const Point2& halfSize) const;
    void take(const PlacedLabel& placed);

    const Projection& projection_;
    std::vector<Footprint> taken_;
    std::vector<Obstacle> obstacles_;
    Polyline points_; ///< The markers that a label could be taken to name.
};

} // namespace zigzag
