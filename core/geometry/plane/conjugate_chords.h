#pragma once

#include <Eigen/Core>

#include <vector>

namespace zigzag {

class Quadratic;

struct Chord {
    Eigen::VectorXd from;
    Eigen::VectorXd to;
};

/// Chords of the level set through x, parallel to `tangent`, in the plane that it spans with `inward`. Their
/// midpoints lie on the line from x that is conjugate to `tangent`. None where that section is no ellipse.
std::vector<Chord> conjugateChords(const Quadratic& f, const Eigen::VectorXd& x,
                                   const Eigen::VectorXd& tangent, const Eigen::VectorXd& inward, int count);

} // namespace zigzag
