#include "app/views/picture/picture_panel.h"

#include "app/picture/prepared_picture.h"
#include "app/picture/side_by_side.h"
#include "app/picture/turntable.h"
#include "app/views/ask/guess_picker.h"
#include "app/views/common/controls.h"
#include "app/views/common/current_state.h"
#include "app/views/common/workspace.h"
#include "app/views/picture/chart_chooser.h"
#include "app/views/picture/grid_chooser.h"
#include "app/views/picture/slice_chooser.h"
#include "app/views/play/handle_layer.h"
#include "app/views/play/start_mapper.h"
#include "app/views/play/start_menu.h"
#include "core/run/solution.h"

#include <QAction>
#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QEvent>
#include <QMenu>
#include <QPainter>
#include <QStackedLayout>
#include <QTabBar>
#include <QTimer>
#include <QToolButton>

namespace zigzag {
namespace {

/// Dims the last good picture while the text has an error.
class Veil : public QWidget {
public:
    Veil() { setAttribute(Qt::WA_TransparentForMouseEvents); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QColor haze = palette().color(QPalette::Base);
        haze.setAlphaF(0.62F);
        QPainter(this).fillRect(rect(), haze);
    }
};

/// The tabs and the controls, in one row or, where that is too narrow, in two.
class ViewBar : public QWidget {
public:
    ViewBar(QWidget* tabs, QWidget* controls, QWidget* parent)
        : QWidget(parent), tabs_(tabs), controls_(controls), row_(new QHBoxLayout(this)) {
        row_->setContentsMargins(12, 2, 8, 0);
        row_->setSpacing(0);
        row_->addWidget(tabs);
        row_->addWidget(controls, 1);
    }

    QSize minimumSizeHint() const override {
        return {std::max(tabs_->minimumSizeHint().width(), controls_->minimumSizeHint().width()) + margins(),
                QWidget::minimumSizeHint().height()};
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
            const bool fits =
                tabs_->sizeHint().width() + controls_->sizeHint().width() + margins() <= width();
            row_->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
        }
        return QWidget::event(event);
    }

private:
    int margins() const { return row_->contentsMargins().left() + row_->contentsMargins().right(); }

    QWidget* tabs_;
    QWidget* controls_;
    QBoxLayout* row_;
};

QToolButton* buttonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setAccessibleName(action->iconText());
    return button;
}

} // namespace

PicturePanel::PicturePanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tabs_(new QTabBar),
      sliceChooser_(new SliceChooser(workspace.document)), chartChooser_(new ChartChooser(workspace)),
      gridChooser_(new GridChooser(workspace)),
      polynomials_(flatButton(tr("Overlay") + " ▾", tr("Other polynomials"))),
      turning_(new QActionGroup(this)), swingOver_(new QTimer(this)), stack_(new QStackedLayout),
      veil_(new Veil) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    tabs_->setAccessibleName(tr("View"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    auto* controls = new QWidget;
    auto* bar = new ViewBar(tabs_, controls, this);
    auto* header = new QHBoxLayout(controls);
    header->setContentsMargins({});
    header->setSpacing(2);
    header->addWidget(sliceChooser_);
    header->addWidget(chartChooser_);
    header->addWidget(gridChooser_);
    header->addWidget(polynomials_);
    header->addStretch();
    addPolynomialActions();
    addTurningActions(*header);
    addCameraActions(*header);

    stack_->setStackingMode(QStackedLayout::StackAll);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addLayout(stack_, 1);
    stack_->addWidget(veil_); // Any sooner, it would flash up as a window of its own and take the keyboard.

    const Document& document = workspace.document;
    connect(tabs_, &QTabBar::currentChanged, this, &PicturePanel::changeView);
    swingOver_->setSingleShot(true);
    connect(swingOver_, &QTimer::timeout, this, [this] { showView(ViewKind::LevelSets); });
    const auto showAnew = [this] {
        showState();
        view_->fit();
    };
    connect(sliceChooser_, &SliceChooser::chosen, this, showAnew);
    connect(chartChooser_, &ChartChooser::chosen, this, showAnew);
    connect(gridChooser_, &GridChooser::layerChosen, this, &PicturePanel::showState);
    for (const auto signal : {&Document::problemReplaced, &Document::problemTypedOver}) {
        connect(&document, signal, this, [this] { view_->fit(); });
    }
    connect(&document, &Document::solutionChanged, this, &PicturePanel::offerViews);
    connect(&document, &Document::stateChanged, this,
            [this] { veil_->setVisible(workspace_.document.error().has_value()); });
    const auto showBar = [this, bar] { bar->setVisible(!workspace_.appearance.isPresenting()); };
    connect(&workspace.appearance, &Appearance::themeChanged, this, showBar);
    showBar();
    watchState(workspace, *this, [this] { showState(); });
    offerViews();
}

PicturePanel::~PicturePanel() = default;

void PicturePanel::fillViewMenu(QMenu& menu) {
    menu.addActions({nextView_, cutAway_});
    menu.addActions(chartChooser_->commands());
    menu.addActions(gridChooser_->commands());
    menu.addActions(polynomials_->findChild<QMenu*>()->actions());
    menu.addMenu(tr("&Turn"))->addActions(turning_->actions());
    for (QAction* action : actions()) {
        if (action != nextView_ && action != cutAway_ && action->actionGroup() != turning_) {
            menu.addAction(action);
        }
    }
}

void PicturePanel::addCameraActions(QBoxLayout& header) {
    QAction* fit = addAction(tr("&Fit"), Qt::Key_F, this, [this] {
        follow_->setChecked(false);
        view_->fit();
    });
    fit->setToolTip(tr("Show the whole path (F)"));
    follow_ = addAction(tr("F&ollow"), Qt::Key_Z);
    follow_->setCheckable(true);
    follow_->setToolTip(tr("Zoom in with the zigzag (Z)"));
    connect(follow_, &QAction::toggled, this, [this](bool following) { view_->setFollowing(following); });
    addAction(tr("Zoom &In"), this, [this] {
        view_->zoom(1.4);
    })->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    addAction(tr("Zoom O&ut"), Qt::Key_Minus, this, [this] { view_->zoom(1 / 1.4); });
    header.addWidget(buttonFor(fit));
    QToolButton* button = buttonFor(follow_);
    header.addWidget(button);
    connect(follow_, &QAction::enabledChanged, button, &QWidget::setVisible);
}

void PicturePanel::addPolynomialActions() {
    Appearance* appearance = &workspace_.appearance;
    auto* menu = new QMenu(polynomials_);
    const auto add = [&](const QString& name, Overlay overlay) {
        QAction* action =
            menu->addAction(name, appearance, [=](bool shown) { appearance->setOverlay(overlay, shown); });
        action->setCheckable(true);
        const auto follow = [=] { action->setChecked(appearance->overlays().testFlag(overlay)); };
        connect(appearance, &Appearance::changed, action, follow);
        follow();
    };
    add(tr("Steepest Descent’s Polynomial"), Overlay::SteepestPolynomial);
    add(tr("Chebyshev’s Polynomial"), Overlay::Chebyshev);
    shareKeysWithWindow(polynomials_);
    connect(polynomials_, &QToolButton::clicked, menu,
            [this, menu] { menu->popup(polynomials_->mapToGlobal(polynomials_->rect().bottomLeft())); });
}

void PicturePanel::addTurningActions(QBoxLayout& header) {
    nextView_ = addAction(tr("Other &View"), Qt::Key_V, this,
                          [this] { tabs_->setCurrentIndex((tabs_->currentIndex() + 1) % tabs_->count()); });
    cutAway_ = addAction(tr("&Cut Away"), Qt::Key_C);
    cutAway_->setCheckable(true);
    cutAway_->setToolTip(tr("Open the level surfaces along the plane of the path (C)"));
    connect(cutAway_, &QAction::toggled, this, [this](bool open) {
        if (Turntable* turntable = view_->turntable()) {
            turntable->setCutAway(open);
        }
    });
    QToolButton* button = buttonFor(cutAway_);
    header.addWidget(button);
    connect(cutAway_, &QAction::enabledChanged, button, &QWidget::setVisible);

    const auto addSwing = [this](const QString& name, Qt::Key key, std::optional<Orbit> goal) {
        turning_->addAction(addAction(name, key, this, [this, goal] { view_->turntable()->swingTo(goal); }));
    };
    addSwing(tr("&Best View"), Qt::Key_0, std::nullopt);
    addSwing(tr("From the &Front"), Qt::Key_1, Orbit{0, 0});
    addSwing(tr("From the &Side"), Qt::Key_2, Orbit{90, 0});
    addSwing(tr("From &Above"), Qt::Key_3, Orbit{});
    const auto addTurn = [this](const QString& name, Qt::Key key, double right, double up) {
        turning_->addAction(addAction(name, Qt::SHIFT | key, this, [this, right, up] {
            view_->turntable()->setOrbit(view_->turntable()->orbit().turned(right, up));
        }));
    };
    addTurn(tr("&Left"), Qt::Key_Left, 6, 0);
    addTurn(tr("&Right"), Qt::Key_Right, -6, 0);
    addTurn(tr("&Up"), Qt::Key_Up, 0, -6);
    addTurn(tr("&Down"), Qt::Key_Down, 0, 6);
}

// The level sets are the surface seen from overhead, and the camera swings between the two to show it.
void PicturePanel::changeView() {
    const ViewKind kind = offered_.at(tabs_->currentIndex());
    if (kind == ViewKind::LevelSets && shown_ == ViewKind::Surface) {
        view_->turntable()->swingTo(Orbit{});
        swingOver_->start(Turntable::swingTime);
        return;
    }
    swingOver_->stop();
    if (kind != shown_) {
        showView(kind);
        if (kind == ViewKind::Surface) {
            view_->turntable()->setOrbit({});
        }
    }
    if (kind == ViewKind::Surface) {
        view_->turntable()->swingTo(std::nullopt);
    }
}

void PicturePanel::jumpTo(ViewKind kind) {
    const QSignalBlocker quiet(tabs_);
    tabs_->setCurrentIndex(
        static_cast<int>(std::find(offered_.begin(), offered_.end(), kind) - offered_.begin()));
    if (kind != shown_ || swingOver_->isActive()) {
        showView(kind);
    }
}

void PicturePanel::offerViews() {
    const auto& solution = workspace_.document.solution();
    const std::vector<ViewKind> kinds = solution ? viewsFor(*solution) : std::vector{ViewKind::LevelSets};
    if (kinds == offered_) {
        showState();
        return;
    }
    // An edit that only adds or takes away another view leaves this one on show.
    const auto kept = std::find(kinds.begin(), kinds.end(), shown_);
    const bool stays = !offered_.empty() && offered_.front() == kinds.front() && kept != kinds.end();
    offered_ = kinds;
    const QSignalBlocker quiet(tabs_);
    while (tabs_->count() > 0) {
        tabs_->removeTab(0);
    }
    for (const ViewKind kind : offered_) {
        tabs_->addTab(viewName(kind));
    }
    tabs_->updateGeometry(); // A tab bar that is not yet on show does not ask for room itself.
    if (stays) {
        tabs_->setCurrentIndex(static_cast<int>(kept - kinds.begin()));
        showState();
    } else {
        showView(offered_.front());
    }
}

void PicturePanel::showView(ViewKind kind) {
    const bool hadFocus = view_ && view_->widget().isAncestorOf(QApplication::focusWidget());
    sideBySide_ = splits(kind);
    tools_.clear();
    const std::unique_ptr<PictureView> previous = std::exchange(
        view_, sideBySide_ ? sideBySideView(kind, Pace::Responsive) : makeView(kind, Pace::Responsive));
    view_->onCameraMoved = [this] {
        follow_->setChecked(false);
        workspace_.document.keepProblem();
    };
    view_->setFollowing(follow_->isChecked());
    shown_ = kind;
    swingOver_->stop();
    follow_->setEnabled(showsSpace(kind));
    gridChooser_->setOffered(kind == ViewKind::Grid);
    turning_->setEnabled(view_->turntable() != nullptr);
    cutAway_->setEnabled(kind == ViewKind::LevelSurfaces);
    if (Turntable* turntable = view_->turntable()) {
        turntable->setCutAway(cutAway_->isChecked());
    }
    showState();

    QWidget& widget = view_->widget();
    widget.setAccessibleName(tr("Picture"));
    tools_.push_back(std::make_unique<GuessPicker>(workspace_, *view_));
    tools_.push_back(std::make_unique<StartMenu>(workspace_, *view_));
    if (kind == ViewKind::LevelSets && !sideBySide_) {
        tools_.push_back(std::make_unique<HandleLayer>(workspace_, *view_));
        tools_.push_back(std::make_unique<StartMapper>(workspace_, *view_));
    }
    stack_->addWidget(&widget);
    veil_->raise();
    veil_->setVisible(workspace_.document.error().has_value());
    sliceChooser_->setVisible(kind == ViewKind::Slice);
    chartChooser_->setOffered(kind == ViewKind::Convergence);
    polynomials_->setVisible(kind == ViewKind::Spectrum);
    for (QAction* action : polynomials_->findChild<QMenu*>()->actions()) {
        action->setVisible(kind == ViewKind::Spectrum);
    }
    setFocusProxy(&widget);
    if (hadFocus) {
        widget.setFocus();
    }
}

void PicturePanel::showState() {
    const auto& solution = workspace_.document.solution();
    // The cursor hears of a new solution first, so it may call before the view that suits the solution is up.
    if (!solution || viewsFor(*solution) != offered_) {
        return;
    }
    if (sideBySide_ != splits(shown_)) {
        showView(shown_);
        return;
    }
    view_->setState(shownState());
}

bool PicturePanel::splits(ViewKind kind) const {
    const auto& solution = workspace_.document.solution();
    return workspace_.comparison.isSideBySide() && solution && canSplit(kind, *solution);
}

PictureState PicturePanel::shownState() const {
    PictureState state = showsSpace(shown_) ? picturedState(workspace_) : currentState(workspace_);
    state.gridLayer = gridChooser_->layer();
    state.measure = chartChooser_->measure();
    if (shown_ != ViewKind::LevelSets || sideBySide_) {
        state.startMap.reset();
    }
    state.sliceVariables = sliceChooser_->variables();
    return state;
}

PreparedPicture PicturePanel::copyPicture() const {
    PreparedPicture copy{(sideBySide_ ? sideBySideView : makeView)(shown_, Pace::Responsive), shownState(),
                         shown_};
    if (Turntable* turntable = copy.view->turntable()) {
        turntable->setCutAway(cutAway_->isChecked());
    }
    copy.view->setState(copy.state);
    copy.view->takeCameraOf(*view_);
    copy.view->setFollowing(follow_->isChecked());
    return copy;
}

} // namespace zigzag
