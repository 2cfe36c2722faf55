#include "app/picture/prepared_picture.h"

#include "app/picture/picture_view.h"
#include "app/picture/side_by_side.h"
#include "app/picture/turntable.h"
#include "core/run/solution.h"
#include "core/studies/stretch.h"

namespace zigzag {
namespace {

std::optional<NamedView> nameInText(ViewKind kind) {
    switch (kind) {
    case ViewKind::LevelSets:
    case ViewKind::LevelSurfaces:
        return NamedView::Levels;
    case ViewKind::Surface:
        return NamedView::Surface;
    case ViewKind::Slice:
        return NamedView::Slice;
    case ViewKind::Convergence:
        return NamedView::Convergence;
    case ViewKind::Spectrum:
        return NamedView::Spectrum;
    case ViewKind::Matrix:
        return NamedView::Matrix;
    case ViewKind::Grid:
        return NamedView::Grid;
    case ViewKind::Curve:
        break;
    }
    return std::nullopt;
}

} // namespace

std::optional<ViewKind> viewKindOf(NamedView view, const Solution& solution) {
    for (const ViewKind kind : viewsFor(solution)) {
        if (nameInText(kind) == view) {
            return kind;
        }
    }
    return std::nullopt;
}

std::optional<NamedView> namedViewOf(ViewKind kind, const Solution& solution) {
    return kind == viewsFor(solution).front() ? std::nullopt : nameInText(kind);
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

PreparedPicture preparePicture(PictureState state, std::optional<ViewKind> kind, Pace pace) {
    const ViewSettings viewSettings = state.solution->problem.viewSettings;
    const ViewKind named =
        (viewSettings.view ? viewKindOf(*viewSettings.view, *state.solution) : std::nullopt)
            .value_or(viewsFor(*state.solution).front());
    const std::set<Overlay> overlays = viewSettings.overlays.value_or(setOf(state.overlays));
    state.overlays = drawnOverlays(overlays);
    const ViewKind shown = kind.value_or(named);
    if (showsSpace(shown) && overlays.contains(Overlay::Stretch) && canStretch(*state.solution)) {
        state.solution = std::make_shared<const Solution>(stretched(state.solution, 1));
    }
    const bool splits = overlays.contains(Overlay::SideBySide) && canSplit(shown, *state.solution);
    auto view = (splits ? sideBySideView : makeView)(shown, pace);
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
