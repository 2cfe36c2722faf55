#include "app/views/lecture/stage_manager.h"

#include "app/views/picture/picture_panel.h"
#include "app/views/picture/staged_picture.h"
#include "app/views/picture/turntable.h"
#include "app/views/workspace.h"
#include "core/geometry/round_numbers.h"
#include "core/methods/solution.h"
#include "core/problem/writer.h"

#include <QAction>

namespace zigzag {
namespace {

std::map<Setting, std::string> stagingValues(const Problem& problem) {
    std::map<Setting, std::string> values;
    for (const Setting setting : {Setting::View, Setting::Show, Setting::Frame, Setting::Turn}) {
        values[setting] = writeSettingValue(problem, problem.settings, setting);
    }
    return values;
}

bool isInForce(const QAction& action) {
    return action.isEnabled() && action.isChecked();
}

} // namespace

StageManager::StageManager(Workspace& workspace, PicturePanel& picture, QAction& nonBasicView)
    : QObject(&picture), workspace_(workspace), picture_(picture), nonBasicView_(nonBasicView) {
    if (const auto& solution = workspace.document.solution()) {
        obeyed_ = stagingValues(solution->problem);
    }
    connect(&workspace.document, &Document::problemReplaced, this, [this] { problemIsNew_ = true; });
    connect(&workspace.document, &Document::solutionChanged, this, &StageManager::followText);
}

Staging StageManager::staging() const {
    Staging staging{.frame = frame()};
    if (const auto& solution = workspace_.document.solution()) {
        staging.view = stagedViewOf(picture_.viewKind(), solution->problem.size());
    }
    const Comparison& comparison = workspace_.comparison;
    std::set<Aid> aids = aidsOf(workspace_.appearance.overlays());
    for (const auto& [aid, shown] : {std::pair{Aid::SideBySide, comparison.isSideBySide()},
                                     {Aid::Map, comparison.wantsStartMap()},
                                     {Aid::Stretch, comparison.stretch() >= 0.5},
                                     {Aid::CutAway, isInForce(picture_.cutAwayAction())},
                                     {Aid::NonBasic, isInForce(nonBasicView_)},
                                     {Aid::Follow, isInForce(picture_.followAction())}}) {
        if (shown) {
            aids.insert(aid);
        }
    }
    staging.aids = aids;
    if (const Turntable* turntable = picture_.view().turntable()) {
        staging.turn = {qRound(turntable->orbit().azimuth), qRound(turntable->orbit().elevation)};
    }
    return staging;
}

std::optional<StagedFrame> StageManager::frame() const {
    if (!picture_.view().isFramedByHand() || picture_.followAction().isChecked()) {
        return std::nullopt;
    }
    const Box3 box = picture_.view().frame();
    const Index axes = picture_.viewKind() == ViewKind::LevelSurfaces ? 3 : 2;
    StagedFrame frame{Vector(axes), Vector(axes)};
    for (Index axis = 0; axis < axes; ++axis) {
        const double tolerance = box.size()[axis] / 200;
        frame.low[axis] = tidyNumber(box.low[axis], tolerance);
        frame.high[axis] = tidyNumber(box.high[axis], tolerance);
    }
    return frame;
}

void StageManager::stage(const Staging& staging) {
    showView(staging.view);
    showAids(staging.aids);
    aimCamera(picture_.view(), staging);
}

void StageManager::keepView() {
    workspace_.document.changeProblem([this](Problem& problem) { problem.staging = staging(); });
}

// A setting that the last problem had and this one lacks goes back to its default.
void StageManager::followText() {
    const Problem& problem = workspace_.document.solution()->problem;
    auto before = std::exchange(obeyed_, stagingValues(problem));
    const bool isNew = std::exchange(problemIsNew_, false);
    const auto isDue = [&](Setting setting) {
        return before[setting] != obeyed_[setting] || (isNew && !obeyed_[setting].empty());
    };
    if (isDue(Setting::View)) {
        showView(problem.staging.view);
    }
    if (isDue(Setting::Show)) {
        showAids(problem.staging.aids);
    }
    if (isDue(Setting::Frame) && !problem.staging.frame) {
        picture_.view().fit();
    }
    if (isDue(Setting::View) || isDue(Setting::Show) || isDue(Setting::Frame) || isDue(Setting::Turn)) {
        aimCamera(picture_.view(), problem.staging);
    }
}

void StageManager::showView(std::optional<StagedView> view) {
    if (const auto& solution = workspace_.document.solution()) {
        const Index size = solution->problem.size();
        picture_.jumpTo((view ? viewKindOf(*view, size) : std::nullopt).value_or(viewsFor(size).front()));
    }
}

void StageManager::showAids(const std::optional<std::set<Aid>>& aids) {
    const std::set<Aid> shown = aids.value_or(aidsOf(defaultOverlays));
    workspace_.appearance.setOverlays(overlaysOf(shown));
    Comparison& comparison = workspace_.comparison;
    comparison.setSideBySide(shown.contains(Aid::SideBySide));
    comparison.setWantsStartMap(shown.contains(Aid::Map));
    if (const bool stretched = shown.contains(Aid::Stretch); stretched != (comparison.stretch() >= 0.5)) {
        comparison.setStretch(stretched ? 1 : 0);
        picture_.view().fit();
    }
    picture_.cutAwayAction().setChecked(shown.contains(Aid::CutAway));
    picture_.followAction().setChecked(shown.contains(Aid::Follow));
    nonBasicView_.setChecked(shown.contains(Aid::NonBasic));
}

} // namespace zigzag
