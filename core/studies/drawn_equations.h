#pragma once

#include "core/formula/formula.h"
#include "core/run/solution.h"

namespace zigzag {

/// An equation as a picture has it: the points at which `excess` is zero.
struct DrawnEquation {
    /// normal · x = offset.
    struct Hyperplane {
        Eigen::VectorXd normal;
        double offset = 0;
    };

    Formula name;
    std::function<double(const Eigen::VectorXd&)> excess; ///< Unless it is flat.
    std::size_t cost = 1;                                 ///< The operations in one value of that.
    std::optional<Hyperplane> flat;
};

/// Those that the problem was typed as, if they are not linear, or that one of its methods works from. If
/// there are none and they are `wanted` all the same, the entries of ∇f = 0, which for a system are its rows.
/// None if they are too many to tell apart. They refer to the solution.
std::vector<DrawnEquation> drawnEquations(const Solution& solution, bool wanted);

/// Whether no run looks at f, so that its level sets are only the background of the equations.
bool onlySolvesEquations(const Solution& solution);

} // namespace zigzag
