#include "app/views/window/main_window.h"

#include "app/views/lecture/presenter.h"
#include "app/views/lecture/view_settings_controller.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/style/window_style.h"
#include "app/views/window/menus.h"
#include "app/views/window/panels.h"
#include "app/views/window/step_keys.h"

#include <QCloseEvent>
#include <QLayout>
#include <QMenuBar>
#include <QTimer>

namespace zigzag {

MainWindow::MainWindow()
    : files_(workspace_.document, *this), presenter_(std::make_unique<Presenter>(workspace_, *this)) {
    // The font follows the window's size, so the least size of the panels must not set that in turn.
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumSize(800, 540);
    new StepKeys(workspace_, *this);
    connect(&workspace_.appearance, &Appearance::themeChanged, this, &MainWindow::followLook);
    build();
}

MainWindow::~MainWindow() = default;

void MainWindow::build() {
    const auto viewSettings = panels_ ? std::optional(panels_->viewSettings().current()) : std::nullopt;
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    panels_.reset();
    builtScheme_ = workspace_.appearance.scheme();
    applyWindowStyle(workspace_.appearance.theme());
    panels_ = std::make_unique<Panels>(workspace_);
    setCentralWidget(panels_.get());
    panels_->lower();
    buildMenus(*this, {workspace_, files_, *panels_, *presenter_});
    if (viewSettings) {
        panels_->viewSettings().apply(*viewSettings);
    }
    panels_->picture().setFocus();
}

// The request comes from a menu, which must outlive its own signal.
void MainWindow::rebuildSoon() {
    if (!std::exchange(rebuildDue_, true)) {
        QTimer::singleShot(0, this, [this] {
            rebuildDue_ = false;
            build();
        });
    }
}

void MainWindow::followLook() {
    const Appearance& appearance = workspace_.appearance;
    // A hidden menu bar would lose its shortcuts.
    menuBar()->setMaximumHeight(appearance.isPresenting() ? 0 : QWIDGETSIZE_MAX);
    fitFontToWindow(size(), appearance);
    if (appearance.scheme() != builtScheme_) {
        rebuildSoon();
    }
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange) {
        rebuildSoon();
    }
    QMainWindow::changeEvent(event);
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    workspace_.appearance.setScreenSize(size());
    fitFontToWindow(size(), workspace_.appearance);
    QMainWindow::resizeEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayClose());
}

} // namespace zigzag
