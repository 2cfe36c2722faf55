#pragma once

#include <QFlags>

namespace zigzag {

/// The optional parts of a picture.
enum class Overlay {
    Preview = 1 << 0,     ///< The path ahead, faintly.
    LevelLabels = 1 << 1, ///< The value of f on each level set.
    PrincipalAxes = 1 << 2,
    Gradient = 1 << 3,  ///< −∇f at the current point, and the tangent that it is perpendicular to.
    Subspace = 1 << 4,  ///< x₀ + span(d₀ … d_{k−1}), on which x_k is the minimiser.
    Residuals = 1 << 5, ///< r_k at the iterates, with the right angles between them.
    Conjugacy = 1 << 6, ///< Each direction as the diameter that is conjugate to the one before.
    RatioTest = 1 << 7, ///< The ray of the next step, and each wall that it would cross.
};
using Overlays = QFlags<Overlay>;

inline constexpr Overlays defaultOverlays = Overlay::LevelLabels;

} // namespace zigzag
