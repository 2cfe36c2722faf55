#include "app/picture/prepared_picture.h"

#include "app/picture/picture_view.h"
#include "app/picture/side_by_side.h"
#include "app/picture/turntable.h"
#include "core/run/solution.h"
#include "core/studies/stretch.h"

namespace zigzag {

std::optional<ViewKind> viewKindOf(NamedView view, Index variableCount) {
    if (view == NamedView::Convergence) {
        return ViewKind::Convergence;
    }
    ViewKind kind = view == NamedView::Surface ? ViewKind::Surface : ViewKind::Slice;
    if (view == NamedView::Levels) {
        kind = variableCount == 3 ? ViewKind::LevelSurfaces : ViewKind::LevelSets;
    }
    const std::vector<ViewKind> offered = viewsFor(variableCount);
    return std::find(offered.begin(), offered.end(), kind) != offered.end() ? std::optional(kind)
                                                                            : std::nullopt;
}

std::optional<NamedView> namedViewOf(ViewKind kind, Index variableCount) {
    if (kind == viewsFor(variableCount).front()) {
        return std::nullopt;
    }
    if (kind == ViewKind::Convergence) {
        return NamedView::Convergence;
    }
    return kind == ViewKind::Surface ? NamedView::Surface : NamedView::Slice;
}

void aimCamera(PictureView& view, const ViewSettings& viewSettings) {
    if (viewSettings.frame) {
        Box3 box{Point3::Zero(), Point3::Zero()};
        for (Index axis = 0; axis < viewSettings.frame->low.size(); ++axis) {
            box.low[axis] = viewSettings.frame->low[axis].toDouble();
            box.high[axis] = viewSettings.frame->high[axis].toDouble();
        }
        view.setFrame(box);
    }
    if (Turntable* turntable = view.turntable(); turntable && viewSettings.turn) {
        turntable->setOrbit(Orbit{0, 0}.turned(viewSettings.turn->azimuth.toDouble(),
                                               viewSettings.turn->elevation.toDouble()));
    }
}

PreparedPicture preparePicture(PictureState state, std::optional<ViewKind> kind) {
    const ViewSettings viewSettings = state.solution->problem.viewSettings;
    const Index size = state.solution->problem.size();
    const ViewKind named = (viewSettings.view ? viewKindOf(*viewSettings.view, size) : std::nullopt)
                               .value_or(viewsFor(size).front());
    const std::set<Overlay> overlays = viewSettings.overlays.value_or(setOf(state.overlays));
    state.overlays = drawnOverlays(overlays);
    const ViewKind shown = kind.value_or(named);
    const bool showsSpace = shown != ViewKind::Convergence;
    if (showsSpace && overlays.contains(Overlay::Stretch) && canStretch(*state.solution)) {
        state.solution = std::make_shared<const Solution>(stretched(state.solution, 1));
    }
    auto view = (showsSpace && overlays.contains(Overlay::SideBySide) ? sideBySideView : makeView)(shown);
    if (Turntable* turntable = view->turntable()) {
        turntable->setCutAway(overlays.contains(Overlay::CutAway));
    }
    view->setState(state);
    if (shown == named) {
        aimCamera(*view, viewSettings);
    }
    return {std::move(view), std::move(state), shown};
}

} // namespace zigzag
