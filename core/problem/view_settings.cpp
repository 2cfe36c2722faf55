#include "core/problem/view_settings.h"

namespace zigzag {

std::string_view keyword(NamedView view) {
    switch (view) {
    case NamedView::Levels:
        return "levels";
    case NamedView::Surface:
        return "surface";
    case NamedView::Slice:
        return "slice";
    case NamedView::Convergence:
        return "convergence";
    case NamedView::Spectrum:
        return "spectrum";
    case NamedView::Matrix:
        return "matrix";
    case NamedView::Grid:
        return "grid";
    }
    return {};
}

} // namespace zigzag
