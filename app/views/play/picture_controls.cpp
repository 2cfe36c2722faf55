#include "app/views/play/picture_controls.h"

#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "core/studies/stretch.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace zigzag {
namespace {

constexpr int stretchSteps = 100;

} // namespace

PictureControls::PictureControls(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), stretch_(new QSlider(Qt::Horizontal)),
      sideBySide_(addAction(tr("Side &by Side"), Qt::Key_S)),
      map_(addAction(tr("&Map of Starts"), Qt::Key_M)),
      basins_(addAction(tr("Map by the Point Reache&d"), Qt::SHIFT | Qt::Key_M)),
      pin_(addAction(tr("Pin as a &Ghost"), Qt::Key_G)),
      unpin_(addAction(tr("Clear G&hosts"), Qt::SHIFT | Qt::Key_G)) {
    stretch_->setRange(0, stretchSteps);
    stretch_->setSingleStep(5);
    stretch_->setAccessibleName(tr("Stretch"));
    stretch_->setToolTip(tr("Stretch the picture until the level sets are round"));
    shareKeysWithWindow(stretch_);
    sideBySide_->setToolTip(tr("One picture for each run (S)"));
    map_->setToolTip(tr("Colour each start by the steps that the chosen run needs from it (M)"));
    basins_->setToolTip(tr("Colour each start by the point that the chosen run reaches from it (Shift+M)"));
    pin_->setToolTip(tr("Keep the chosen run in the picture, to hold against the next edit (G)"));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    auto* stretchRow = new QHBoxLayout;
    stretchRow->addWidget(new QLabel(tr("Stretch to circles")));
    stretchRow->addWidget(stretch_, 1);
    column->addLayout(stretchRow);
    auto* toggles = new QHBoxLayout;
    addCheckBox(*toggles, *sideBySide_, tr("Side by side"));
    addCheckBox(*toggles, *map_, tr("Map of starts"));
    column->addLayout(toggles);
    addCheckBox(*column, *basins_, tr("Map by the point reached"));
    auto* ghosts = new QHBoxLayout;
    addButton(*ghosts, *pin_, tr("Pin as a ghost"));
    addButton(*ghosts, *unpin_, tr("Clear ghosts"));
    column->addLayout(ghosts);

    Comparison* comparison = &workspace.comparison;
    connect(stretch_, &QSlider::valueChanged, comparison,
            [comparison](int value) { comparison->setStretch(1.0 * value / stretchSteps); });
    connect(sideBySide_, &QAction::triggered, comparison, &Comparison::setSideBySide);
    connect(map_, &QAction::triggered, comparison, &Comparison::setWantsStartMap);
    connect(basins_, &QAction::triggered, comparison, [&workspace](bool shown) {
        workspace.appearance.setOverlay(Overlay::Basins, shown);
        if (!workspace.comparison.wantsStartMap()) {
            workspace.comparison.setWantsStartMap(true);
        }
    });
    connect(&workspace.appearance, &Appearance::changed, this, &PictureControls::showState);
    connect(pin_, &QAction::triggered, comparison, [&workspace] {
        workspace.comparison.pin(
            {workspace.document.solution(), static_cast<std::size_t>(workspace.cursor.focusedRun())});
    });
    connect(unpin_, &QAction::triggered, comparison, &Comparison::clearGhosts);
    connect(comparison, &Comparison::changed, this, &PictureControls::showState);
    connect(&workspace.document, &Document::solutionChanged, this, &PictureControls::showState);
    showState();
}

void PictureControls::addCheckBox(QBoxLayout& layout, QAction& action, const QString& text) {
    action.setCheckable(true);
    QCheckBox* box = namedCheckBox(text);
    box->setToolTip(action.toolTip());
    layout.addWidget(box);
    connect(box, &QCheckBox::clicked, &action, &QAction::trigger);
    connect(&action, &QAction::toggled, box, &QCheckBox::setChecked);
    connect(&action, &QAction::enabledChanged, box, &QWidget::setEnabled);
}

void PictureControls::addButton(QBoxLayout& layout, QAction& action, const QString& text) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setToolTip(action.toolTip());
    shareKeysWithWindow(button);
    layout.addWidget(button);
    connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    connect(&action, &QAction::enabledChanged, button, &QWidget::setEnabled);
}

void PictureControls::showState() {
    const Comparison& comparison = workspace_.comparison;
    const auto& solution = workspace_.document.solution();
    const QSignalBlocker quiet(stretch_);
    stretch_->setValue(qRound(comparison.stretch() * stretchSteps));
    stretch_->setEnabled(solution && canStretch(*solution));
    sideBySide_->setChecked(comparison.isSideBySide());
    sideBySide_->setEnabled(solution && solution->runs.size() > 1);
    map_->setChecked(comparison.wantsStartMap());
    map_->setEnabled(solution && solution->problem.size() == 2);
    basins_->setChecked(map_->isChecked() && workspace_.appearance.overlays().testFlag(Overlay::Basins));
    basins_->setEnabled(map_->isEnabled());
    pin_->setEnabled(solution && !solution->problem.sparse);
    unpin_->setEnabled(!comparison.ghosts().empty());
}

} // namespace zigzag
