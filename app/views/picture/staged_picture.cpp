#include "app/views/picture/staged_picture.h"

#include "app/views/picture/picture_view.h"
#include "app/views/picture/side_by_side.h"
#include "app/views/picture/turntable.h"
#include "core/methods/solution.h"
#include "core/studies/stretch.h"

namespace zigzag {
namespace {

constexpr std::array<std::pair<Aid, Overlay>, 8> overlayAids{{
    {Aid::Values, Overlay::LevelLabels},
    {Aid::PathAhead, Overlay::Preview},
    {Aid::Axes, Overlay::PrincipalAxes},
    {Aid::Gradient, Overlay::Gradient},
    {Aid::Subspace, Overlay::Subspace},
    {Aid::Residuals, Overlay::Residuals},
    {Aid::Conjugacy, Overlay::Conjugacy},
    {Aid::RatioTest, Overlay::RatioTest},
}};

} // namespace

std::optional<ViewKind> viewKindOf(StagedView view, Index variableCount) {
    ViewKind kind = view == StagedView::Surface ? ViewKind::Surface : ViewKind::Slice;
    if (view == StagedView::Levels) {
        kind = variableCount == 3 ? ViewKind::LevelSurfaces : ViewKind::LevelSets;
    }
    const std::vector<ViewKind> offered = viewsFor(variableCount);
    return std::find(offered.begin(), offered.end(), kind) != offered.end() ? std::optional(kind)
                                                                            : std::nullopt;
}

std::optional<StagedView> stagedViewOf(ViewKind kind, Index variableCount) {
    if (kind == viewsFor(variableCount).front()) {
        return std::nullopt;
    }
    return kind == ViewKind::Surface ? StagedView::Surface : StagedView::Slice;
}

Overlays overlaysOf(const std::set<Aid>& aids) {
    Overlays overlays;
    for (const auto& [aid, overlay] : overlayAids) {
        overlays.setFlag(overlay, aids.contains(aid));
    }
    return overlays;
}

std::set<Aid> aidsOf(Overlays overlays) {
    std::set<Aid> aids;
    for (const auto& [aid, overlay] : overlayAids) {
        if (overlays.testFlag(overlay)) {
            aids.insert(aid);
        }
    }
    return aids;
}

void aimCamera(PictureView& view, const Staging& staging) {
    if (staging.frame) {
        Box3 box{Point3::Zero(), Point3::Zero()};
        for (Index axis = 0; axis < staging.frame->low.size(); ++axis) {
            box.low[axis] = staging.frame->low[axis].toDouble();
            box.high[axis] = staging.frame->high[axis].toDouble();
        }
        view.setFrame(box);
    }
    if (Turntable* turntable = view.turntable(); turntable && staging.turn) {
        turntable->setOrbit(
            Orbit{0, 0}.turned(staging.turn->azimuth.toDouble(), staging.turn->elevation.toDouble()));
    }
}

StagedPicture stagePicture(Moment moment, std::optional<ViewKind> kind) {
    const Staging staging = moment.solution->problem.staging;
    const Index size = moment.solution->problem.size();
    const ViewKind staged =
        (staging.view ? viewKindOf(*staging.view, size) : std::nullopt).value_or(viewsFor(size).front());
    const std::set<Aid> aids = staging.aids.value_or(aidsOf(moment.overlays));
    moment.overlays = overlaysOf(aids);
    if (aids.contains(Aid::Stretch) && canStretch(*moment.solution)) {
        moment.solution = std::make_shared<const Solution>(stretched(*moment.solution, 1));
    }
    auto view = (aids.contains(Aid::SideBySide) ? sideBySideView : makeView)(kind.value_or(staged));
    if (Turntable* turntable = view->turntable()) {
        turntable->setCutAway(aids.contains(Aid::CutAway));
    }
    view->setMoment(moment);
    if (kind.value_or(staged) == staged) {
        aimCamera(*view, staging);
    }
    return {std::move(view), std::move(moment)};
}

} // namespace zigzag
