#pragma once

#include "core/run/solution.h"

#include <cmath>
#include <functional>
#include <limits>

namespace zigzag {

/// φ(t) and φ′(t), where φ is a function along a path.
struct PathSample {
    double t = 0;
    double f = std::numeric_limits<double>::quiet_NaN();
    double slope = 0;
    double slopeNoise = 0;

    bool defined() const { return std::isfinite(f) && std::isfinite(slope); }
};

/// A line or a curve from a point x, whose speed is about 1.
struct SearchPath {
    std::function<PathSample(double t)> sample;
    double size = 0;  ///< Of x.
    double grain = 0; ///< The least t that changes x.
};

/// The grain of the line x + tu.
double grainOf(const Eigen::VectorXd& x, const Eigen::VectorXd& u);

enum class LineEnd {
    Minimiser,
    Limit,        ///< f still falls at the longest step allowed.
    FallsForever, ///< Without limit, towards infinity or a pole.
    LevelsOff,
    Edge, ///< f falls until it ceases to be defined.
};

struct LineResult {
    LineEnd end = LineEnd::Minimiser;
    double alpha = 0;
    int gradients = 0;

    /// Although f is bounded.
    bool hasNoMinimiser() const { return end == LineEnd::LevelsOff || end == LineEnd::Edge; }
};

/// The first local minimiser of φ on 0 ≤ t ≤ limit, from its slope and to near full precision.
LineResult firstMinimiser(const SearchPath& path, const PathSample& start, double stride, double limit,
                          const Cancelled& cancelled);

} // namespace zigzag
