#pragma once

#include "app/scene/base/scene.h"

#include <functional>
#include <map>

namespace zigzag {

struct Solution;

/// Where a point of the problem stands in a picture.
using Embedding = std::function<Point3(const Eigen::VectorXd&)>;

/// The iterates of every run, in the coordinates of one picture.
class Tracks {
public:
    Tracks() = default; ///< Of a chart, which shows no point of the problem.
    Tracks(const Solution& solution, Embedding embedding);

    Point3 place(const Eigen::VectorXd& x) const { return embedding_(x); }
    Point3 place(const Vector& x) const { return embedding_(toDoubles(x)); }
    const Curve& of(std::size_t run) const { return curves_[run]; }
    /// Where the run stands at a position of the cursor.
    Point3 at(std::size_t run, double position) const;

    /// The line that the run takes from x_k to a position of the cursor, with the bends of its steps.
    Curve path(std::size_t run, int k, double position) const;

    /// What a first look should hold: the paths, but only the beginning of one that runs away, and x*.
    const Box3& extent() const { return extent_; }
    /// The few steps about step k, for a view that follows the zigzag.
    Box3 extentNear(std::size_t run, int step) const;
    /// A bounded sample of the points on all paths, for labels and the legend to keep clear of.
    Curve landmarks() const;

private:
    /// The points that the step from x_k has passed after this part of its way, the last being where it
    /// stands.
    Curve partOfStep(std::size_t run, std::size_t k, double part) const;

    Embedding embedding_;
    std::vector<Curve> curves_;
    std::vector<std::map<std::size_t, Curve>> waypoints_; ///< Of each run, by the step.
    std::optional<Point3> target_;
    Box3 extent_;
};

} // namespace zigzag
