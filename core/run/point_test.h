#pragma once

#include "core/math/vector.h"

#include <optional>
#include <string_view>

namespace zigzag {

/// Of f as it was typed.
enum class PointKind { Minimum, Maximum, Saddle, Undecided };

/// As in the JSON.
std::string_view keyword(PointKind kind);

/// What kind of point a run has reached, and how that is known.
struct PointTest {
    enum class Evidence {
        Convexity,
        Curvatures,
        Corner,        ///< The constraints that press on the point leave no direction free.
        NotStationary, ///< f has a slope there: A is not symmetric, or the run has stopped short.
    };

    PointKind kind = PointKind::Undecided;
    Evidence evidence = Evidence::Convexity;
    // The rest is about the minimised f, and goes with `Curvatures`.
    Matrix hessian;
    Vector curvatures; ///< The Hessian's eigenvalues on the free directions, ascending.
    bool alongWalls = false;
    /// Feasible directions in which it falls: none, one, or two opposite ones.
    std::vector<Vector> waysDown;
};

} // namespace zigzag
