#include "app/views/basis/non_basic_panel.h"

#include "app/scene/basis_in_force.h"
#include "app/scene/non_basic_picture.h"
#include "app/views/picture/current_moment.h"
#include "app/views/picture/flat_view.h"
#include "app/views/workspace.h"
#include "core/methods/solution.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>

namespace zigzag {

NonBasicPanel::NonBasicPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), toggle_(new QAction(tr("View from the &Non-Basic Pair"), this)),
      heading_(new QLabel), view_(flatView(nonBasicPicture)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    toggle_->setCheckable(true);
    toggle_->setShortcut(Qt::Key_N);
    toggle_->setToolTip(tr("With two non-basic variables: the problem in their coordinates, where the step "
                           "is steepest descent (N)"));
    heading_->setAlignment(Qt::AlignCenter);
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    heading_->setContentsMargins(0, 9, 0, 6);
    view_->widget().setAccessibleName(tr("Picture in the non-basic variables"));
    view_->widget().setCursor(Qt::OpenHandCursor);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(heading_);
    column->addWidget(&view_->widget(), 1);

    connect(toggle_, &QAction::toggled, this, &NonBasicPanel::showMoment);
    connect(&workspace.document, &Document::solutionChanged, this, &NonBasicPanel::showMoment);
    watchMoment(workspace, *this, [this] { showMoment(); });
    showMoment();
}

NonBasicPanel::~NonBasicPanel() = default;

void NonBasicPanel::showMoment() {
    Moment moment = currentMoment(workspace_);
    toggle_->setEnabled(hasNonBasicPicture(moment));
    const bool shown = toggle_->isEnabled() && toggle_->isChecked();
    if (shown) {
        const std::vector<Index>& pair = basisInForce(moment)->now().nonBasic;
        const auto& names = moment.solution->standardForm->names;
        const QString heading =
            tr("Seen from %1 and %2").arg(formatVariable(names[pair[0]]), formatVariable(names[pair[1]]));
        moment.overlays &= ~(Overlays(Overlay::PrincipalAxes) | Overlay::LevelLabels);
        view_->setMoment(moment);
        if (heading != heading_->text()) {
            heading_->setText(heading);
            view_->fit();
        }
    }
    setVisible(shown);
}

} // namespace zigzag
