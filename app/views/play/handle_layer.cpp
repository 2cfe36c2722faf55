#include "app/views/play/handle_layer.h"

#include "app/paint/changed_region.h"
#include "app/picture/picture_view.h"
#include "app/scene/flat/handle_scene.h"
#include "app/scene/flat/probe_scene.h"
#include "app/views/common/workspace.h"
#include "app/views/play/start_menu.h"
#include "core/run/solution.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

#include <algorithm>

namespace zigzag {

HandleLayer::HandleLayer(Workspace& workspace, PictureView& view)
    : QWidget(&view.widget()), workspace_(workspace), view_(view) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    resize(view.widget().size());
    view.widget().setMouseTracking(true);
    view.widget().installEventFilter(this);
    show();
    connect(&workspace.document, &Document::problemReplaced, this, [this] {
        level_.reset();
        setActive(std::nullopt);
    });
    connect(&workspace.quiz, &Quiz::changed, this, [this] { setActive(std::nullopt); });
    // Once the new picture is up. A probe that chose its place afresh would jump about as a slider moves.
    connect(&workspace.document, &Document::solutionChanged, this, &HandleLayer::keepProbeWhereShown,
            Qt::QueuedConnection);
}

// A drag ends with its view. The news is queued, since the panel is in the middle of changing views.
HandleLayer::~HandleLayer() {
    if (pressedAt_) {
        QMetaObject::invokeMethod(&workspace_.document, &Document::finishEdit, Qt::QueuedConnection);
    }
}

const Projection& HandleLayer::projection() const {
    return view_.drawings().front()->projection();
}

bool HandleLayer::isOffered() const {
    const auto& solution = workspace_.document.solution();
    return solution && solution->problem.size() == 2 && !workspace_.document.error() &&
           workspace_.comparison.pictured() == solution && !workspace_.quiz.isOn();
}

std::vector<Handle> HandleLayer::handles() {
    if (!isOffered()) {
        return {};
    }
    const Solution& solution = *workspace_.document.solution();
    const Viewport viewport = projection().viewport();
    if (!pressedAt_ || !level_) {
        level_ = handleLevel(solution, viewport, level_);
    }
    std::vector<Handle> all = handlesOf(solution, viewport, level_);
    if (const auto probe = probeIn(view_.drawings().back()->scene())) {
        all.insert(all.begin(), {Handle::Kind::Probe, 0, 1, *probe});
    }
    return all;
}

std::optional<Handle> HandleLayer::handleNear(QPointF pixel) {
    std::optional<Handle> nearest;
    double least = 15 * projection().unit;
    for (const Handle& handle : handles()) {
        if (const double distance = QLineF(toQt(projection().pixelOf(lifted(handle.at))), pixel).length();
            distance < least) {
            // The probe lies over the handles of the wall that it is on.
            least = handle.kind == Handle::Kind::Probe ? 0 : distance;
            nearest = handle;
        }
    }
    return nearest;
}

void HandleLayer::setActive(const std::optional<Handle>& handle) {
    const bool same = handle ? active_ && handle->isSameAs(*active_) : !active_;
    active_ = handle;
    if (!same) {
        grip_.reset();
        view_.widget().setCursor(handle && handle->kind != Handle::Kind::Sign ? Qt::OpenHandCursor
                                                                              : Qt::ArrowCursor);
        view_.widget().setAccessibleDescription(handle ? handleHint(*handle) : QString());
        requestLayOut();
    }
}

void HandleLayer::keepProbeWhereShown() {
    // A hidden view still holds the picture that it showed last.
    if (const auto probe = isVisible() ? probeIn(view_.drawings().back()->scene()) : std::nullopt) {
        workspace_.pointer.setProbe(probe);
    }
}

void HandleLayer::moveGrip(const Point2& shift) {
    Document& document = workspace_.document;
    grip_->shift = shift;
    active_->at = grip_->handle.at + shift;
    const double pixel = projection().viewport().pixel * projection().unit;
    if (active_->kind == Handle::Kind::Probe) {
        const std::optional<Point2> shown = probeIn(view_.drawings().back()->scene());
        workspace_.pointer.setProbe(active_->at);
        if (!probeIn(view_.drawings().back()->scene())) { // It stops short of where f has no gradient.
            workspace_.pointer.setProbe(shown);
        }
        requestLayOut();
        return;
    }
    document.changeProblem(
        [&](Problem& problem) { dragHandle(problem, *grip_->solution, grip_->handle, active_->at, pixel); },
        EditKind::Drag);
    grip_->text = document.text();
    requestLayOut();
}

bool HandleLayer::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == laidOutEvent) {
        requestLayOut();
    }
    switch (event->type()) {
    case QEvent::Resize:
        resize(view_.widget().size());
        return false;
    case QEvent::Leave:
        hovered_ = false;
        requestLayOut();
        [[fallthrough]];
    case QEvent::FocusOut:
        release();
        setActive(std::nullopt);
        return false;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        return press(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove:
        return move(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease:
        return release();
    case QEvent::Wheel:
        keepProbeWhereShown();
        return false;
    case QEvent::KeyPress:
        return isOffered() && !pressedAt_ && takeKey(*static_cast<QKeyEvent*>(event));
    case QEvent::ContextMenu:
        offerWalls(*static_cast<QContextMenuEvent*>(event));
        return true;
    default:
        return false;
    }
}

bool HandleLayer::press(const QMouseEvent& event) {
    keepProbeWhereShown();
    setActive(handleNear(event.position()));
    if (!active_ || active_->kind == Handle::Kind::Sign || event.button() != Qt::LeftButton ||
        workspace_.document.isSolving()) {
        return false;
    }
    pressedAt_ = event.position();
    grip_ = {workspace_.document.solution(), *active_, Point2::Zero(), workspace_.document.text()};
    return true;
}

bool HandleLayer::move(const QMouseEvent& event) {
    // An undo or another problem in the middle of a drag ends it.
    if (pressedAt_ && grip_ && grip_->text == workspace_.document.text()) {
        // A hand that shakes during a click is no drag.
        if (!grip_->shift.isZero(0) ||
            (event.position() - *pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
            moveGrip(projection().planePointAt(event.position()) - projection().planePointAt(*pressedAt_));
        }
    } else if (event.buttons() == Qt::NoButton) {
        if (!std::exchange(hovered_, true)) {
            requestLayOut();
        }
        setActive(handleNear(event.position()));
    }
    return pressedAt_.has_value();
}

bool HandleLayer::release() {
    if (!std::exchange(pressedAt_, std::nullopt)) {
        return false;
    }
    grip_.reset();
    keepProbeWhereShown();
    workspace_.document.finishEdit();
    requestLayOut();
    return true;
}

bool HandleLayer::takeKey(const QKeyEvent& event) {
    const bool control = event.modifiers().testFlag(Qt::ControlModifier);
    switch (event.key()) {
    case Qt::Key_H:
        selectNext(event.modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
        return true;
    case Qt::Key_W:
        addWallAt(projection().centre.head<2>());
        return true;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        return removeActiveWall();
    case Qt::Key_Escape:
        setActive(std::nullopt);
        return false;
    case Qt::Key_Left:
    case Qt::Key_Right:
        return control && nudge({event.key() == Qt::Key_Left ? -1 : 1, 0});
    case Qt::Key_Up:
    case Qt::Key_Down:
        return control && nudge({0, event.key() == Qt::Key_Down ? -1 : 1});
    default:
        return false;
    }
}

bool HandleLayer::nudge(const Point2& direction) {
    Document& document = workspace_.document;
    if (!grip_ || grip_->text != document.text()) {
        const std::vector<Handle> all = handles();
        const auto chosen = std::find_if(
            all.begin(), all.end(), [&](const Handle& each) { return !active_ || each.isSameAs(*active_); });
        if (chosen == all.end() || document.isSolving()) {
            return false;
        }
        setActive(*chosen);
        keepProbeWhereShown();
        grip_ = {document.solution(), *chosen};
    }
    // Even along a slanting wall, a stride takes the probe out of the reach of the point that it has snapped
    // to.
    const bool isProbe = grip_->handle.kind == Handle::Kind::Probe;
    const double stride = isProbe ? 1.8 * probeReach : 12;
    moveGrip(grip_->shift + direction * stride * projection().viewport().pixel * projection().unit);
    if (isProbe) {
        grip_.reset();
        keepProbeWhereShown();
    }
    document.finishEdit();
    return true;
}

void HandleLayer::selectNext(int step) {
    std::vector<Handle> all = handles();
    std::erase_if(
        all, [box = projection().viewport().box](const Handle& handle) { return !box.contains(handle.at); });
    if (all.empty()) {
        return;
    }
    const auto current = std::find_if(all.begin(), all.end(),
                                      [&](const Handle& each) { return active_ && each.isSameAs(*active_); });
    setActive(
        all[current == all.end() ? 0 : (current - all.begin() + step + std::ssize(all)) % std::ssize(all)]);
}

void HandleLayer::offerWalls(const QContextMenuEvent& event) {
    if (!isOffered() || pressedAt_) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    StartMenu::addCommand(*menu, workspace_, view_, event.pos());
    const Point2 point = projection().planePointAt(event.pos());
    menu->addAction(tr("&Add a Wall Here"), this, [this, point] { addWallAt(point); });
    const auto solution = workspace_.document.solution();
    const double reach = 10 * projection().viewport().pixel * projection().unit;
    const std::optional<Handle> wall =
        active_ && active_->isOnWall() ? active_ : curvedWallAt(solution->problem, point, reach);
    QAction* remove = menu->addAction(tr("&Remove This Wall"), this, [this, wall, solution] {
        Document& document = workspace_.document;
        if (wall && document.solution() == solution && !document.isSolving()) {
            document.changeProblem([&](Problem& problem) { removeWall(problem, *wall); });
            setActive(std::nullopt);
        }
    });
    remove->setEnabled(wall.has_value());
    menu->popup(event.globalPos());
}

void HandleLayer::addWallAt(const Point2& point) {
    const double pixel = projection().viewport().pixel * projection().unit;
    workspace_.document.changeProblem([&](Problem& problem) { addWall(problem, point, pixel); });
}

bool HandleLayer::removeActiveWall() {
    const std::vector<Handle> all = handles();
    const auto isActiveWall = [&](const Handle& each) {
        return active_ && each.isOnWall() && each.isSameAs(*active_);
    };
    if (workspace_.document.isSolving() || std::none_of(all.begin(), all.end(), isActiveWall)) {
        return false;
    }
    workspace_.document.changeProblem([&](Problem& problem) { removeWall(problem, *active_); });
    setActive(std::nullopt);
    return true;
}

Drawing HandleLayer::drawingOfHandles() {
    const Theme& theme = workspace_.appearance.theme();
    if (!isOffered() || (!hovered_ && !active_)) {
        return {{}, projection(), theme};
    }
    const std::vector<Handle> all = handles();
    std::optional<Handle> active = active_;
    // The probe and the start are shown where they have snapped to. Any other handle stays under the pointer.
    if (active && (active->kind <= Handle::Kind::Start || !pressedAt_)) {
        const auto found =
            std::find_if(all.begin(), all.end(), [&](const Handle& each) { return each.isSameAs(*active); });
        active = found == all.end() ? std::nullopt : std::optional(*found);
    }
    return {handleScene(*workspace_.document.solution(), all, active, projection(), theme), projection(),
            theme, view_.drawings().back()};
}

// A queued call comes before the request to repaint, and after all the changes that one event makes.
void HandleLayer::requestLayOut() {
    if (!std::exchange(isStale_, true)) {
        QMetaObject::invokeMethod(this, &HandleLayer::layOut, Qt::QueuedConnection);
    }
}

void HandleLayer::layOut() {
    if (std::exchange(isStale_, false)) {
        Drawing next = drawingOfHandles();
        update(changedRegion(shown_, next));
        shown_ = std::move(next);
    }
}

void HandleLayer::paintEvent(QPaintEvent* /*event*/) {
    layOut();
    QPainter painter(this);
    shown_.paint(painter);
}

} // namespace zigzag
