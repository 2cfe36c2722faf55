#include "core/problem/overlay.h"

namespace zigzag {

std::string_view keyword(Overlay overlay) {
    switch (overlay) {
    case Overlay::Values:
        return "values";
    case Overlay::PathAhead:
        return "path-ahead";
    case Overlay::PrincipalAxes:
        return "axes";
    case Overlay::Gradient:
        return "gradient";
    case Overlay::Subspace:
        return "subspace";
    case Overlay::Residuals:
        return "residuals";
    case Overlay::Conjugacy:
        return "conjugacy";
    case Overlay::RatioTest:
        return "ratio-test";
    case Overlay::Cost:
        return "cost";
    case Overlay::Field:
        return "field";
    case Overlay::Equations:
        return "equations";
    case Overlay::Basins:
        return "basins";
    case Overlay::Probe:
        return "probe";
    case Overlay::SteepestPolynomial:
        return "steepest-polynomial";
    case Overlay::Chebyshev:
        return "chebyshev";
    case Overlay::GridError:
        return "grid-error";
    case Overlay::GridResidual:
        return "grid-residual";
    case Overlay::SideBySide:
        return "side-by-side";
    case Overlay::Map:
        return "map";
    case Overlay::Stretch:
        return "stretch";
    case Overlay::CutAway:
        return "cut-away";
    case Overlay::NonBasic:
        return "non-basic";
    case Overlay::Follow:
        return "follow";
    }
    return {};
}

} // namespace zigzag
