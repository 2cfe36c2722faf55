#include "app/views/lecture/view_settings_controller.h"

#include "app/picture/prepared_picture.h"
#include "app/picture/turntable.h"
#include "app/views/common/workspace.h"
#include "app/views/picture/picture_panel.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/language/writing/writer.h"
#include "core/run/solution.h"

#include <QAction>

namespace zigzag {
namespace {

std::map<const Setting*, std::string> viewSettingValues(const Problem& problem) {
    std::map<const Setting*, std::string> values;
    for (const Setting* setting : {&setting::view, &setting::show, &setting::frame, &setting::turn}) {
        values[setting] = writeSettingValue(problem, problem.settings, *setting);
    }
    return values;
}

bool isInForce(const QAction& action) {
    return action.isEnabled() && action.isChecked();
}

} // namespace

ViewSettingsController::ViewSettingsController(Workspace& workspace, PicturePanel& picture,
                                               QAction& nonBasicView)
    : QObject(&picture), workspace_(workspace), picture_(picture), nonBasicView_(nonBasicView) {
    if (const auto& solution = workspace.document.solution()) {
        obeyed_ = viewSettingValues(solution->problem);
    }
    connect(&workspace.document, &Document::problemReplaced, this, [this] { problemIsNew_ = true; });
    connect(&workspace.document, &Document::solutionChanged, this, &ViewSettingsController::followText);
}

ViewSettings ViewSettingsController::current() const {
    ViewSettings viewSettings{.frame = frame()};
    if (const auto& solution = workspace_.document.solution()) {
        viewSettings.view = namedViewOf(picture_.viewKind(), *solution);
    }
    const Comparison& comparison = workspace_.comparison;
    std::set<Overlay> overlays = setOf(workspace_.appearance.overlays());
    for (const auto& [overlay, shown] : {std::pair{Overlay::SideBySide, comparison.isSideBySide()},
                                         {Overlay::Map, comparison.wantsStartMap()},
                                         {Overlay::Stretch, comparison.stretch() >= 0.5},
                                         {Overlay::CutAway, isInForce(picture_.cutAwayAction())},
                                         {Overlay::NonBasic, isInForce(nonBasicView_)},
                                         {Overlay::Follow, isInForce(picture_.followAction())}}) {
        if (shown) {
            overlays.insert(overlay);
        }
    }
    viewSettings.overlays = overlays;
    if (const Turntable* turntable = picture_.view().turntable()) {
        viewSettings.turn = {qRound(turntable->orbit().azimuth), qRound(turntable->orbit().elevation)};
    }
    return viewSettings;
}

std::optional<ViewFrame> ViewSettingsController::frame() const {
    if (!picture_.view().isFramedByHand() || picture_.followAction().isChecked()) {
        return std::nullopt;
    }
    const Box3 box = picture_.view().frame();
    const Index axes = picture_.viewKind() == ViewKind::LevelSurfaces ? 3 : 2;
    ViewFrame frame{Vector(axes), Vector(axes)};
    for (Index axis = 0; axis < axes; ++axis) {
        const double tolerance = box.size()[axis] / 200;
        frame.low[axis] = tidyNumber(box.low[axis], tolerance);
        frame.high[axis] = tidyNumber(box.high[axis], tolerance);
    }
    return frame;
}

void ViewSettingsController::apply(const ViewSettings& viewSettings) {
    showView(viewSettings.view);
    showOverlays(viewSettings.overlays);
    aimCamera(picture_.view(), viewSettings);
}

void ViewSettingsController::keepView() {
    workspace_.document.changeProblem([this](Problem& problem) { problem.viewSettings = current(); });
}

// A setting that the last problem had and this one lacks goes back to its default.
void ViewSettingsController::followText() {
    const Problem& problem = workspace_.document.solution()->problem;
    auto before = std::exchange(obeyed_, viewSettingValues(problem));
    const bool isNew = std::exchange(problemIsNew_, false);
    const auto isDue = [&](const Setting& setting) {
        return before[&setting] != obeyed_[&setting] || (isNew && !obeyed_[&setting].empty());
    };
    if (isDue(setting::view) || (isNew && problem.source)) {
        showView(problem.viewSettings.view);
    }
    if (isDue(setting::show)) {
        showOverlays(problem.viewSettings.overlays);
    }
    if (isDue(setting::frame) && !problem.viewSettings.frame) {
        picture_.view().fit();
    }
    if (isDue(setting::view) || isDue(setting::show) || isDue(setting::frame) || isDue(setting::turn)) {
        aimCamera(picture_.view(), problem.viewSettings);
    }
}

void ViewSettingsController::showView(std::optional<NamedView> view) {
    if (const auto& solution = workspace_.document.solution()) {
        picture_.jumpTo(
            (view ? viewKindOf(*view, *solution) : std::nullopt).value_or(viewsFor(*solution).front()));
    }
}

void ViewSettingsController::showOverlays(const std::optional<std::set<Overlay>>& overlays) {
    const std::set<Overlay> shown = overlays.value_or(setOf(defaultOverlays));
    workspace_.appearance.setOverlays(drawnOverlays(shown));
    Comparison& comparison = workspace_.comparison;
    comparison.setSideBySide(shown.contains(Overlay::SideBySide));
    comparison.setWantsStartMap(shown.contains(Overlay::Map));
    if (const bool stretched = shown.contains(Overlay::Stretch); stretched != (comparison.stretch() >= 0.5)) {
        comparison.setStretch(stretched ? 1 : 0);
        picture_.view().fit();
    }
    picture_.cutAwayAction().setChecked(shown.contains(Overlay::CutAway));
    picture_.followAction().setChecked(shown.contains(Overlay::Follow));
    nonBasicView_.setChecked(shown.contains(Overlay::NonBasic));
}

} // namespace zigzag
