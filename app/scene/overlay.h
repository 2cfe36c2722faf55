#pragma once

#include <QFlags>

namespace zigzag {

/// The optional parts of a picture.
enum class Overlay {
    Preview = 1 << 0,     ///< The path ahead, faintly.
    LevelLabels = 1 << 1, ///< The value of f on each level set.
    PrincipalAxes = 1 << 2,
    Gradient = 1 << 3, ///< −∇f at the current point, and the tangent that it is perpendicular to.
    Subspace = 1 << 4, ///< x₀ + span(d₀ … d_{k−1}), on which x_k is the minimiser.
};
using Overlays = QFlags<Overlay>;

inline constexpr Overlays defaultOverlays = Overlay::LevelLabels;

} // namespace zigzag
