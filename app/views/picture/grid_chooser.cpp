#include "app/views/picture/grid_chooser.h"

#include "app/scene/systems/grid_picture.h"
#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

namespace zigzag {

GridChooser::GridChooser(Workspace& workspace)
    : workspace_(workspace), button_(flatButton({}, tr("Shown on the grid"))),
      fields_(new QActionGroup(this)), layer_(new QSpinBox),
      nextField_(new QAction(tr("Iterate, Error or Residual"), this)),
      layerUp_(new QAction(tr("Next Layer"), this)), layerDown_(new QAction(tr("Previous Layer"), this)) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(button_);
    layout->addWidget(layer_);
    shareKeysWithWindow(button_);
    shareKeysWithWindow(layer_);
    layer_->setAccessibleName(tr("Layer of the cube"));
    layer_->setToolTip(layer_->accessibleName());
    layer_->setRange(1, 1);

    auto* menu = new QMenu(this);
    for (const QString& name : {tr("Iterate"), tr("Error"), tr("Residual")}) {
        const auto field = static_cast<int>(fields_->actions().size());
        fields_->addAction(menu->addAction(name, this, [this, field] { choose(field); }))->setCheckable(true);
    }
    connect(button_, &QToolButton::clicked, menu,
            [this, menu] { menu->popup(button_->mapToGlobal(button_->rect().bottomLeft())); });
    nextField_->setShortcut(Qt::Key_E);
    layerUp_->setShortcut(Qt::Key_U);
    layerDown_->setShortcut(Qt::SHIFT | Qt::Key_U);
    connect(nextField_, &QAction::triggered, this,
            [this] { choose((static_cast<int>(shownField(workspace_.appearance.overlays())) + 1) % 3); });
    connect(layerUp_, &QAction::triggered, layer_, [this] { layer_->setValue(layer_->value() + 1); });
    connect(layerDown_, &QAction::triggered, layer_, [this] { layer_->setValue(layer_->value() - 1); });
    connect(layer_, &QSpinBox::valueChanged, this, &GridChooser::layerChosen);
    connect(&workspace.document, &Document::solutionChanged, this, &GridChooser::refresh);
    connect(&workspace.appearance, &Appearance::changed, this, &GridChooser::refresh);
}

std::optional<Index> GridChooser::layer() const {
    return layer_->isHidden() ? std::nullopt : std::optional<Index>(layer_->value());
}

void GridChooser::setOffered(bool offered) {
    setVisible(offered);
    nextField_->setVisible(offered);
    refresh();
}

void GridChooser::choose(int field) {
    Overlays overlays = workspace_.appearance.overlays();
    overlays.setFlag(Overlay::GridError, static_cast<GridField>(field) == GridField::Error);
    overlays.setFlag(Overlay::GridResidual, static_cast<GridField>(field) == GridField::Residual);
    workspace_.appearance.setOverlays(overlays);
}

void GridChooser::refresh() {
    QAction* shown = fields_->actions().at(static_cast<int>(shownField(workspace_.appearance.overlays())));
    shown->setChecked(true);
    button_->setText(shown->text() + " ▾");
    const auto& solution = workspace_.document.solution();
    const auto grid = solution ? gridOf(solution->problem) : std::nullopt;
    const bool hasLayers = nextField_->isVisible() && grid && grid->dimensions == 3;
    layer_->setVisible(hasLayers);
    layerUp_->setVisible(hasLayers);
    layerDown_->setVisible(hasLayers);
    if (hasLayers && layer_->maximum() != grid->side) {
        const QSignalBlocker quiet(layer_);
        layer_->setMaximum(static_cast<int>(grid->side));
        layer_->setValue((layer_->maximum() + 1) / 2);
    }
}

} // namespace zigzag
