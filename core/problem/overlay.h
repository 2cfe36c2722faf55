#pragma once

#include <array>
#include <string_view>

namespace zigzag {

/// What can be added to a picture: by `show:`, from the View menu, or with the check box of a fact.
enum class Overlay {
    Values = 1 << 0,    ///< The value of f on each level set.
    PathAhead = 1 << 1, ///< Faintly.
    PrincipalAxes = 1 << 2,
    Gradient = 1 << 3,  ///< −∇f at the current point, and the tangent that it is perpendicular to.
    Subspace = 1 << 4,  ///< x₀ + span(d₀ … d_{k−1}), on which x_k is the minimiser.
    Residuals = 1 << 5, ///< r_k at the iterates, with the right angles between them.
    Conjugacy = 1 << 6, ///< Each direction as the diameter that is conjugate to the one before.
    RatioTest = 1 << 7, ///< The ray of the next step, and each wall that it would cross.
    Cost = 1 << 8,      ///< In the convergence view, the cost along the axis in place of the steps.

    Field = 1 << 9,               ///< −∇f on a grid.
    Equations = 1 << 10,          ///< Where each equation holds, or each entry of ∇f is zero.
    Basins = 1 << 11,             ///< On the map of starts, the point reached in place of the steps.
    Probe = 1 << 12,              ///< A point to drag along the walls, with what their normals leave of −∇f.
    SteepestPolynomial = 1 << 13, ///< In the spectrum view, that of as many steps of steepest descent.
    Chebyshev = 1 << 14,          ///< Likewise, the scaled Chebyshev polynomial.
    GridError = 1 << 15,          ///< In the grid view, the error in place of x.
    GridResidual = 1 << 16,       ///< Likewise the residual.
    // These are not drawn into a picture, but change how it is shown.
    SideBySide = 1 << 17,
    Map = 1 << 18,
    Stretch = 1 << 19,
    CutAway = 1 << 20,
    NonBasic = 1 << 21,
    Follow = 1 << 22,
};

inline constexpr std::array allOverlays{Overlay::Values,        Overlay::PathAhead,
                                        Overlay::PrincipalAxes, Overlay::Gradient,
                                        Overlay::Subspace,      Overlay::Residuals,
                                        Overlay::Conjugacy,     Overlay::RatioTest,
                                        Overlay::Cost,          Overlay::Field,
                                        Overlay::Equations,     Overlay::Basins,
                                        Overlay::Probe,         Overlay::SteepestPolynomial,
                                        Overlay::Chebyshev,     Overlay::GridError,
                                        Overlay::GridResidual,  Overlay::SideBySide,
                                        Overlay::Map,           Overlay::Stretch,
                                        Overlay::CutAway,       Overlay::NonBasic,
                                        Overlay::Follow};

constexpr bool isDrawn(Overlay overlay) {
    return overlay < Overlay::SideBySide;
}

std::string_view keyword(Overlay overlay);

} // namespace zigzag
