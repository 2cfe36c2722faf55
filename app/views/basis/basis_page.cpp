#include "app/views/basis/basis_page.h"

#include "app/scene/base/symbols.h"
#include "app/typeset/formula_list.h"
#include "app/views/basis/basis_chooser.h"
#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/words/run_words.h"
#include "core/formula/problem_formulas.h"
#include "core/formula/sentence.h"
#include "core/region/walls.h"
#include "core/run/solution.h"
#include "core/working/kkt_lines.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostEntries = 5;
constexpr Index mostConstraints = 10;

using Entries = std::vector<FormulaList::Entry>;

Formula constraintFormula(const Problem& problem, ConstraintId id) {
    return id.kind == ConstraintId::Kind::Row
               ? constraint(problem.constraints[id.index], problem.variables, mostEntries)
               : row({variable(problem.variables[id.index]), op("≥"), value(0)});
}

void addConclusion(Entries& entries, const PictureState& state, const Run& run) {
    const Problem& problem = state.solution->problem;
    const Theme& theme = state.theme;
    const auto& active = run.outcome.active;
    const QString optimum =
        problem.goal == Goal::Maximize ? BasisPage::tr("At the maximum") : BasisPage::tr("At the minimum");
    entries.push_back(
        {words((state.solution->knownConvex ? optimum : BasisPage::tr("At a KKT point")).toStdString()),
         theme.mutedInk, true});
    if (active.empty()) {
        entries.push_back(
            {words(BasisPage::tr("No constraint is active, so the gradient itself is zero.").toStdString()),
             theme.ink});
        return;
    }
    const Formula downhill = downhillSymbol(problem, state.notation);
    std::vector<Formula> sum{downhill, op("=")};
    for (const Index i : elidedIndices(std::ssize(active), mostConstraints)) {
        if (sum.size() > 2) {
            sum.push_back(op("+"));
        }
        if (i == omitted) {
            sum.push_back(upright("⋯"));
            entries.push_back({upright("⋮"), theme.ink});
            continue;
        }
        const Formula name = multiplierSymbol(state.notation, placeOf(active[i].constraint, problem));
        const Formula claim = stated(name, active[i].multiplier, state.numbers);
        entries.push_back({sentence(BasisPage::tr("%1 is active, %2").toStdString(),
                                    {constraintFormula(problem, active[i].constraint), claim}),
                           theme.ink});
        sum.insert(sum.end(), {name, columnVector(active[i].normal, mostEntries)});
    }
    sum.insert(sum.begin() + 2, {columnVector(run.iterates.back().downhill(), mostEntries), op("=")});
    entries.push_back({row(std::move(sum)), theme.ink, true});
    // Along a wall that bends the wrong way, a better point may lie within the region.
    const QString cone =
        problem.hasCurvedConstraints() && !state.solution->knownConvex
            ? BasisPage::tr("✓ %1 lies in the cone of their normals.")
            : BasisPage::tr(
                  "✓ %1 lies in the cone of their normals: every way that is better leaves the region.");
    entries.push_back({sentence(cone.toStdString(), {downhill}), theme.good, true});
}

} // namespace

BasisPage::BasisPage(Workspace& workspace, QAction& nonBasicView, QWidget* parent)
    : QScrollArea(parent), ratioTest_(namedCheckBox(tr("Ratio test in the picture"))),
      story_(new FormulaList) {
    setAccessibleName(tr("Choice of basis, and multipliers"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    story_->setAccessibleName(tr("Bases and active constraints"));
    auto* heading = new QLabel(tr("First basis"));
    heading->setForegroundRole(QPalette::PlaceholderText);
    QCheckBox* view = namedCheckBox(tr("View from the non-basic pair"));

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(emSize(*this, 0.8), emSize(*this, 0.6), emSize(*this, 0.8), 0);
    column->addWidget(heading);
    column->addWidget(new BasisChooser(workspace));
    column->addSpacing(emSize(*this, 0.6));
    column->addWidget(ratioTest_);
    column->addWidget(view);
    column->addSpacing(emSize(*this, 0.6));
    column->addWidget(story_);
    column->addStretch();
    setWidget(page);
    page->setAutoFillBackground(false);
    viewport()->setAutoFillBackground(false);

    connect(ratioTest_, &QCheckBox::clicked, this,
            [&workspace](bool shown) { workspace.appearance.setOverlay(Overlay::RatioTest, shown); });
    connect(view, &QCheckBox::clicked, &nonBasicView, &QAction::setChecked);
    const auto followAction = [view, &nonBasicView] {
        view->setChecked(nonBasicView.isChecked());
        view->setEnabled(nonBasicView.isEnabled());
        view->setToolTip(nonBasicView.toolTip());
    };
    connect(&nonBasicView, &QAction::changed, view, followAction);
    followAction();
    watchBasis(workspace, *this, [this](const ShownBasis& shown) { describe(shown); });
}

void BasisPage::describe(const ShownBasis& shown) {
    if (!shown.basis) {
        return;
    }
    const PictureState& state = shown.state;
    const Run& run = *shown.basis->run;
    ratioTest_->setChecked(state.overlays.testFlag(Overlay::RatioTest));
    Entries entries{{words(tr("Bases so far").toStdString()), state.theme.mutedInk},
                    {words(basisHistory(*state.solution->standardForm, *shown.basis)
                               .replace(", ", ",\u00a0")
                               .toStdString()),
                     state.theme.ink}};
    if (shown.basis->step == run.stepCount() && run.outcome.isKktPoint()) {
        addConclusion(entries, state, run);
    }
    story_->setEntries(std::move(entries), state.numbers);
}

} // namespace zigzag
