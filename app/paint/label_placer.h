#pragma once

#include "app/paint/footprint.h"
#include "app/scene/base/projection.h"
#include "app/scene/base/scene.h"
#include "app/typeset/typeset.h"

namespace zigzag {

struct PlacedLabel {
    Label label;
    TypesetFormula type;
    Footprint footprint;
};

/// Finds room for the labels of a picture, one after the other, so that none overlaps another or leaves the
/// frame.
class LabelPlacer {
public:
    explicit LabelPlacer(const Projection& projection);

    /// No label may overlap this.
    void reserve(const Footprint& footprint) { taken_.push_back(footprint); }
    /// Labels stay off the scene's paths and points, and prefer to stay off its walls.
    void avoid(const Scene& scene);
    /// Labels stay well away from these points.
    void keepClearOf(const Curve& points);

    std::optional<PlacedLabel> place(const Label& label);

private:
    struct Obstacle {
        Footprint footprint;
        double cost;
    };
    struct Candidate {
        Footprint footprint;
        double cost;
    };

    void avoidLine(const Polyline& line, double width, double cost);
    std::vector<Candidate> candidates(const BesidePoint& place, const Point2& halfSize) const;
    std::vector<Candidate> candidates(const AlongCurves& place, const Point2& halfSize) const;
    double costOfCovering(const Footprint& footprint, double enough) const;

    const Projection& projection_;
    std::vector<Footprint> taken_;
    std::vector<Obstacle> obstacles_;
};

} // namespace zigzag
