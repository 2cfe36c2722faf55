#include "app/views/picture/chart_chooser.h"

#include "app/scene/flat/convergence_picture.h"
#include "app/views/common/controls.h"
#include "app/views/common/current_state.h"
#include "app/views/common/workspace.h"
#include "app/words/measure_words.h"

#include <QActionGroup>
#include <QMenu>

#include <algorithm>

namespace zigzag {

ChartChooser::ChartChooser(Workspace& workspace)
    : workspace_(workspace), nextMeasure_(new QAction(tr("Next M&easure"), this)),
      againstCost_(new QAction(tr("&Against Cost"), this)) {
    setAccessibleName(tr("Measure of convergence"));
    setAutoRaise(true);
    shareKeysWithWindow(this);
    nextMeasure_->setShortcut(Qt::Key_E);
    againstCost_->setShortcut(Qt::Key_X);
    againstCost_->setCheckable(true);
    connect(nextMeasure_, &QAction::triggered, this, [this] {
        const std::vector<Measure> measures = measuresFor(*workspace_.document.solution());
        const auto next = std::find(measures.begin(), measures.end(), shown()) + 1;
        choose(next == measures.end() ? measures.front() : *next);
    });
    connect(againstCost_, &QAction::triggered, this, [this](bool cost) {
        workspace_.appearance.setOverlay(Overlay::Cost, cost);
        emit chosen();
    });
    connect(this, &QToolButton::clicked, this, &ChartChooser::offerChoices);
    connect(&workspace.document, &Document::solutionChanged, this, &ChartChooser::refresh);
    connect(&workspace.appearance, &Appearance::changed, this, &ChartChooser::refresh);
}

void ChartChooser::setOffered(bool offered) {
    offered = offered && workspace_.document.solution();
    setVisible(offered);
    nextMeasure_->setEnabled(offered);
    againstCost_->setEnabled(offered);
    refresh();
}

Measure ChartChooser::shown() const {
    PictureState state = currentState(workspace_);
    state.measure = measure_;
    return shownMeasure(state);
}

void ChartChooser::choose(Measure measure) {
    measure_ = measure;
    refresh();
    emit chosen();
}

void ChartChooser::offerChoices() {
    const Solution& solution = *workspace_.document.solution();
    auto* menu = new QMenu(this);
    auto* group = new QActionGroup(menu);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Measure measure : measuresFor(solution)) {
        const QString symbol = measureSymbol(solution, measure, workspace_.appearance.notation());
        QAction* action = menu->addAction(measureMeaning(measure) + u'\t' + symbol, this,
                                          [this, measure] { choose(measure); });
        action->setActionGroup(group);
        action->setCheckable(true);
        action->setChecked(measure == shown());
    }
    menu->addSeparator();
    menu->addAction(againstCost_);
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

void ChartChooser::refresh() {
    const bool cost = workspace_.appearance.overlays().testFlag(Overlay::Cost);
    againstCost_->setChecked(cost);
    if (const auto& solution = workspace_.document.solution(); solution && !isHidden()) {
        const QString symbol = measureSymbol(*solution, shown(), workspace_.appearance.notation());
        setText((cost ? tr("%1 by cost") : tr("%1 by step")).arg(symbol) + " ▾");
    }
}

} // namespace zigzag
