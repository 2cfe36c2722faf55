#include "core/problem/staging.h"

namespace zigzag {

std::string_view keyword(StagedView view) {
    switch (view) {
    case StagedView::Levels:
        return "levels";
    case StagedView::Surface:
        return "surface";
    case StagedView::Slice:
        return "slice";
    }
    return {};
}

std::string_view keyword(Aid aid) {
    switch (aid) {
    case Aid::Values:
        return "values";
    case Aid::PathAhead:
        return "path-ahead";
    case Aid::Axes:
        return "axes";
    case Aid::Gradient:
        return "gradient";
    case Aid::Subspace:
        return "subspace";
    case Aid::Residuals:
        return "residuals";
    case Aid::Conjugacy:
        return "conjugacy";
    case Aid::RatioTest:
        return "ratio-test";
    case Aid::SideBySide:
        return "side-by-side";
    case Aid::Map:
        return "map";
    case Aid::Stretch:
        return "stretch";
    case Aid::CutAway:
        return "cut-away";
    case Aid::NonBasic:
        return "non-basic";
    case Aid::Follow:
        return "follow";
    }
    return {};
}

} // namespace zigzag
