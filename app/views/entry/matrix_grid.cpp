#include "app/views/entry/matrix_grid.h"

#include "app/views/common/workspace.h"
#include "app/views/entry/grid_view.h"
#include "app/views/entry/problem_models.h"
#include "core/language/writing/changes.h"
#include "core/problem/input_limits.h"
#include "core/run/solution.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

namespace zigzag {

MatrixGrid::MatrixGrid(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), quadratic_(new QuadraticModel(workspace, this)),
      constraints_(new ConstraintModel(workspace, this)),
      caption_(messageLabel(workspace.appearance.theme().mutedInk, tr("Meaning of the grid"))),
      sizeLabel_(new QLabel(tr("Size"))), size_(new QSpinBox),
      quadraticView_(new GridView(*quadratic_, workspace.appearance.theme())),
      constraintView_(new GridView(*constraints_, workspace.appearance.theme())),
      constraintsLabel_(new QLabel(tr("Constraints"))), add_(flatButton(tr("Add"), tr("Add a constraint"))),
      remove_(flatButton(tr("Remove"), tr("Remove the current constraint"))),
      complaint_(messageLabel(workspace.appearance.theme().error, tr("Error in the grid"))) {
    size_->setAccessibleName(tr("Number of variables"));
    size_->setRange(1, limits::variables);
    size_->setKeyboardTracking(false);
    shareKeysWithWindow(size_);
    quadraticView_->setAccessibleName(tr("Matrix A and vector b"));
    constraintView_->setAccessibleName(tr("Constraints"));
    layOut();
    connectControls();
}

void MatrixGrid::layOut() {
    const Theme& theme = workspace_.appearance.theme();
    setTextColour(*constraintsLabel_, theme.mutedInk);
    setTextColour(*sizeLabel_, theme.mutedInk);
    setTextColour(*add_, theme.accent);
    setTextColour(*remove_, theme.accent);

    auto* top = new QHBoxLayout;
    top->addWidget(caption_, 1);
    top->addWidget(sizeLabel_);
    top->addWidget(size_);
    auto* middle = new QHBoxLayout;
    middle->addWidget(constraintsLabel_, 1);
    middle->addWidget(add_);
    middle->addWidget(remove_);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(emSize(*this, 0.3));
    column->addLayout(top);
    column->addWidget(quadraticView_, 1);
    column->addLayout(middle);
    column->addWidget(constraintView_, 1);
    column->addWidget(complaint_);
    column->addStretch();
}

void MatrixGrid::connectControls() {
    Document* document = &workspace_.document;
    connect(document, &Document::stateChanged, this, [this] { refresh_.request(); });
    for (GridModel* model : std::initializer_list<GridModel*>{quadratic_, constraints_}) {
        connect(document, &Document::problemReplaced, model, &GridModel::forgetTyping);
        connect(model, &GridModel::dataChanged, this, &MatrixGrid::showComplaint);
    }
    connect(size_, &QSpinBox::valueChanged, this, [document](int count) {
        document->changeProblem([count](Problem& problem) {
            if (problem.objective.quadratic()) {
                setVariableCount(problem, count);
            }
        });
    });
    connect(add_, &QToolButton::clicked, this, [this] {
        constraints_->addConstraint();
        constraintView_->scrollToBottom();
    });
    connect(remove_, &QToolButton::clicked, this,
            [this] { constraints_->removeConstraint(constraintView_->currentIndex().row()); });
}

void MatrixGrid::refresh() {
    const Document& document = workspace_.document;
    const std::shared_ptr<const Solution>& solution = document.solution();
    setEnabled(solution && !document.error());
    if (!solution || (document.isSolving() && !document.isCurrent() && !caption_->isHidden())) {
        return;
    }
    const std::shared_ptr<const Problem> problem(solution, &solution->problem);
    quadratic_->setProblem(problem);
    constraints_->setProblem(problem);

    const bool hasCells = problem->objective.quadratic() && !problem->sparse;
    if (problem->sparse) {
        showMessage(*caption_,
                    tr("Above %1 unknowns there is no grid to edit. The Matrix view shows the pattern of A.")
                        .arg(limits::variables));
    } else if (!hasCells) {
        showMessage(*caption_, tr("f is not quadratic, so it has no A and b. Edit it as text."));
    } else {
        showMessage(*caption_, problem->goal == Goal::SolveSystem ? "Ax = b" : "½xᵀAx − bᵀx + c");
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{sizeLabel_, size_, quadraticView_}) {
        widget->setVisible(hasCells);
    }
    constraintsLabel_->setVisible(!problem->sparse);
    add_->setVisible(!problem->sparse);
    const QSignalBlocker silence(size_);
    if (const int fewest = static_cast<int>(fewestVariables(*problem)); fewest != size_->minimum()) {
        size_->setMinimum(fewest);
    }
    if (const int count = static_cast<int>(problem->size()); count != size_->value()) {
        size_->setValue(count);
    }
    constraintView_->setVisible(problem->isConstrained());
    add_->setEnabled(std::ssize(problem->constraints) < limits::constraints);
    remove_->setVisible(!problem->constraints.empty());
    showComplaint();
}

void MatrixGrid::showComplaint() {
    const QString first = quadratic_->complaint();
    showMessage(*complaint_, first.isEmpty() ? constraints_->complaint() : first);
}

} // namespace zigzag
