#include "app/views/basis/non_basic_panel.h"

#include "app/picture/picture_view.h"
#include "app/scene/flat/non_basic_picture.h"
#include "app/views/common/current_state.h"
#include "app/views/common/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>

namespace zigzag {

NonBasicPanel::NonBasicPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), toggle_(new QAction(tr("View from the &Non-Basic Pair"), this)),
      heading_(new QLabel) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    toggle_->setCheckable(true);
    toggle_->setShortcut(Qt::Key_N);
    toggle_->setToolTip(tr("With two non-basic variables: the problem in their coordinates, where the step "
                           "is steepest descent (N)"));
    heading_->setAlignment(Qt::AlignCenter);
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    heading_->setContentsMargins(0, 9, 0, 6);
    view().widget().setAccessibleName(tr("Picture in the non-basic variables"));
    view().widget().setCursor(Qt::OpenHandCursor);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(heading_);
    column->addWidget(&view().widget(), 1);

    connect(toggle_, &QAction::toggled, this, &NonBasicPanel::showState);
    connect(&workspace.document, &Document::solutionChanged, this, &NonBasicPanel::showState);
    watchState(workspace, *this, [this] { showState(); });
    showState();
}

void NonBasicPanel::showState() {
    const PictureState state = currentState(workspace_);
    toggle_->setEnabled(hasNonBasicPicture(state));
    const bool shown = toggle_->isEnabled() && toggle_->isChecked();
    if (shown) {
        picture_.setState(state);
        heading_->setText(picture_.heading());
    }
    setVisible(shown);
}

} // namespace zigzag
