#include "app/views/compare/compare_page.h"

#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/views/compare/condition_control.h"
#include "app/views/compare/dial_control.h"
#include "app/views/compare/scoreboard.h"
#include "app/views/compare/step_size_control.h"
#include "app/views/runs/run_popup.h"
#include "core/language/writing/changes.h"
#include "core/problem/input_limits.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include <algorithm>

namespace zigzag {

// The sliders come first, so that nothing that they change can move them from under the mouse.
ComparePage::ComparePage(Workspace& workspace, QWidget* parent)
    : QScrollArea(parent), workspace_(workspace), column_(new QVBoxLayout(new QWidget)),
      condition_(new ConditionControl(workspace)), stepSize_(new StepSizeControl(workspace)),
      dial_(new DialControl(workspace)), scoreboard_(new Scoreboard(workspace)),
      addRun_(flatButton(tr("Add a run…"), tr("Add a run"))),
      betterRule_(flatButton(tr("Stop on the residual instead"), tr("Stop on the residual instead"))) {
    setAccessibleName(tr("Comparison"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidgetResizable(true);
    setTextColour(*addRun_, workspace.appearance.theme().accent);
    setTextColour(*betterRule_, workspace.appearance.theme().accent);
    betterRule_->setToolTip(tr("Short steps can meet the relative-step rule far from the solution."));

    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(0, emSize(*this, 0.4), 0, 0);
    heading->addWidget(headingLabel(tr("Scoreboard")), 1);
    heading->addWidget(addRun_);
    const int margin = emSize(*this, 0.8);
    column_->setContentsMargins(margin, margin, margin, margin / 2);
    column_->setSpacing(emSize(*this, 0.3));
    column_->addWidget(condition_);
    column_->addWidget(stepSize_);
    column_->addWidget(dial_);
    column_->addLayout(heading);
    column_->addWidget(scoreboard_);
    column_->addWidget(betterRule_, 0, Qt::AlignLeft);
    column_->addStretch(1);
    setWidget(column_->parentWidget());
    widget()->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);

    auto* popup = new RunPopup(workspace, this);
    connect(addRun_, &QToolButton::clicked, popup,
            [this, popup] { popup->openAt(*addRun_, workspace_.cursor.focusedRun()); });
    connect(betterRule_, &QToolButton::clicked, this, &ComparePage::stopOnResidual);
    const auto request = [this] { refresh_.request(); };
    connect(&workspace.document, &Document::stateChanged, this, request);
    connect(&workspace.document, &Document::solutionChanged, this, [this] {
        if (workspace_.document.isGrowing()) {
            refresh_.request();
        }
    });
    connect(&workspace.cursor, &Cursor::focusChanged, this, request);
    connect(&workspace.appearance, &Appearance::changed, this, request);
}

void ComparePage::addPictureControls(QWidget* controls) {
    column_->addWidget(controls);
}

void ComparePage::refresh() {
    const Document& document = workspace_.document;
    const bool usable = document.solution() && !document.error();
    for (QWidget* part :
         std::initializer_list<QWidget*>{condition_, stepSize_, dial_, scoreboard_, betterRule_}) {
        part->setEnabled(usable);
    }
    addRun_->setEnabled(usable && document.solution()->runs.size() < limits::methods);
    if (!document.solution()) {
        return;
    }
    const Solution& solution = *document.solution();
    condition_->describe(solution);
    stepSize_->describe(solution);
    dial_->describe(solution);
    scoreboard_->describe(solution);
    const auto stoppedFarAway = [](const Run& run) {
        return run.outcome.reason == StopReason::RuleMetFarAway;
    };
    betterRule_->setVisible(solution.problem.settings.stop.kind == StopKind::RelativeStep &&
                            std::any_of(solution.runs.begin(), solution.runs.end(), stoppedFarAway));
}

void ComparePage::stopOnResidual() {
    workspace_.document.changeProblem([](Problem& problem) {
        Settings settings = problem.settings;
        settings.stop = {};
        setSettings(problem, std::move(settings));
    });
    workspace_.cursor.goToEnd();
}

} // namespace zigzag
