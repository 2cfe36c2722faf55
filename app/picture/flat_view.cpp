#include "app/picture/flat_view.h"

#include "app/picture/flat_axes.h"
#include "core/run/solution.h"

#include <qcustomplot.h>

namespace zigzag {
namespace {

/// Puts a drawing on one of the plot's layers.
class DrawingItem : public QCPLayerable {
public:
    DrawingItem(QCustomPlot* plot, const QString& layer, const Drawing& drawing)
        : QCPLayerable(plot, layer), drawing_(drawing) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override { drawing_.paint(*painter); }

private:
    const Drawing& drawing_;
};

class FlatView : public QCustomPlot, public PictureView {
public:
    explicit FlatView(FlatPictureSource source) : source_(std::move(source)) {
        // The plot owns the items. Its overlay layer has a buffer of its own, so a step leaves the rest
        // alone.
        new DrawingItem(this, QStringLiteral("main"), backdrop_);
        new DrawingItem(this, QStringLiteral("overlay"), foreground_);

        setFocusPolicy(Qt::StrongFocus);
        setMinimumSize(240, 160);
    }

    QWidget& widget() override { return *this; }
    std::vector<const Drawing*> drawings() const override { return {&backdrop_, &foreground_}; }

    void setState(const PictureState& state) override {
        const bool edited = state.solution != state_.solution;
        const auto picture = source_(state, edited ? nullptr : picture_);
        const bool dropped = state_.dragging && !state.dragging;
        const bool sameBackdrop = picture == picture_ && state.sharesBackdrop(state_) && !dropped;
        state_ = state;
        if ((std::exchange(picture_, picture) != picture && (!state.dragging || picture->isChart())) ||
            dropped) {
            keepInSight(dropped);
        }
        if (sameBackdrop && !following_ && isVisible()) {
            foreground_ = foregroundOver(backdrop_);
            layer(QStringLiteral("overlay"))->replot();
        } else {
            redraw();
        }
    }

    void fit() override {
        framing_ = Framing::Fresh;
        if (picture_) {
            camera_ = fittedCamera();
            redraw();
        }
    }

    Box3 frame() const override {
        const Box2 visible = camera_.visibleBox(backdrop_.projection().frame.size());
        return {lifted(visible.low), lifted(visible.high)};
    }

    bool isFramedByHand() const override { return framing_ == Framing::Users; }

    void setFrame(const Box3& frame) override {
        camera_ = FlatCamera(frame.centre().head<2>(), frame.size().head<2>() / 2,
                             !picture_ || picture_->hasEqualScales());
        cameraMoved();
    }

    void zoom(double factor) override { zoomAt(factor, backdrop_.projection().frame.center()); }

    void setFollowing(bool following) override {
        following_ = following;
        redraw();
    }

    void takeCameraOf(const PictureView& other) override {
        const auto& leader = dynamic_cast<const FlatView&>(other);
        framing_ = leader.framing_;
        if (std::exchange(camera_, leader.camera_) != leader.camera_) {
            redraw();
        }
    }

    std::optional<Vector> pointAt(QPointF pixel) const override {
        const Projection& projection = backdrop_.projection();
        return picture_ && projection.frame.contains(pixel) && !foreground_.legendArea().contains(pixel)
                   ? picture_->pointAt(projection.planePointAt(pixel), projection.viewport().pixel)
                   : std::nullopt;
    }

    void paintTo(QCPPainter& painter, QSize size) override {
        layOut(size);
        toPainter(&painter, size.width(), size.height());
        redraw();
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        if (isVisible()) {
            layOut(size());
        }
        QCustomPlot::resizeEvent(event);
    }

    void showEvent(QShowEvent* /*event*/) override { redraw(); }

    void paintEvent(QPaintEvent* event) override {
        // The plot reads the pixel ratio only once, and the window may since have moved to a projector.
        if (bufferDevicePixelRatio() != devicePixelRatioF()) {
            setBufferDevicePixelRatio(devicePixelRatioF());
            replot(rpQueuedRefresh);
        }
        QCustomPlot::paintEvent(event);
    }

    void mousePressEvent(QMouseEvent* event) override {
        pressedAt_ = event->position();
        dragging_ = false;
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }

    void mouseMoveEvent(QMouseEvent* event) override {
        const QPointF shift = event->position() - pressedAt_;
        if (event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton) &&
            (dragging_ || shift.manhattanLength() >= QApplication::startDragDistance())) {
            dragging_ = true;
            setCursor(Qt::ClosedHandCursor);
            panBy(shift);
            pressedAt_ = event->position();
        }
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        unsetCursor();
        if (const auto point = pointAt(event->position());
            point && onPick && !dragging_ && event->button() == Qt::LeftButton) {
            onPick(*point);
        }
    }

    void wheelEvent(QWheelEvent* event) override {
        zoomAt(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
    }

    void keyPressEvent(QKeyEvent* event) override {
        const QHash<int, QPointF> arrows{
            {Qt::Key_Left, {1, 0}}, {Qt::Key_Right, {-1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
        if (event->modifiers().testFlag(Qt::ShiftModifier) && arrows.contains(event->key())) {
            panBy(arrows[event->key()] * height() / 10);
        } else {
            QCustomPlot::keyPressEvent(event);
        }
    }

private:
    /// Who chose the camera, which decides how readily an edit moves it.
    enum class Framing { Fresh, Automatic, Users };

    FlatCamera fittedCamera() const {
        const Box2 extent = picture_->extent();
        return picture_->isChart() ? FlatCamera(extent.centre(), extent.size() / 2, false)
                                   : FlatCamera::framing(extent, picture_->hasEqualScales());
    }

    /// After a drag, the picture moves only to bring back a path that has left it.
    void keepInSight(bool dropped) {
        const Box2 extent = picture_->extent();
        const QSizeF frame = backdrop_.projection().frame.size();
        const bool lost = framing_ == Framing::Users ? !camera_.visibleBox(frame).overlaps(extent)
                                                     : framing_ == Framing::Fresh || picture_->isChart() ||
                                                           !camera_.showsWell(extent, frame);
        const bool stays = dropped && !picture_->isChart() &&
                           camera_.visibleBox(frame).contains(flattened(picture_->tracks().extent()));
        if (lost && !stays) {
            camera_ = fittedCamera();
            framing_ = Framing::Automatic;
        }
    }

    /// Follows the focused run or, once that has ended, the longest.
    FlatCamera followingCamera(int step) const {
        const auto& runs = state_.solution->runs;
        std::size_t run = state_.focusedRun;
        for (std::size_t other = 0; other < runs.size(); ++other) {
            run =
                step > runs[run].stepCount() && runs[other].stepCount() > runs[run].stepCount() ? other : run;
        }
        const Box2 near = flattened(picture_->tracks().extentNear(run, step));
        const bool whole = step == 0 || near.isEmpty() || near.size().isZero(0);
        return FlatCamera::framing(whole ? picture_->extent() : near.scaled(1.15),
                                   picture_->hasEqualScales());
    }

    void panBy(QPointF pixels) {
        const Projection& projection = backdrop_.projection();
        camera_.pan(projection.planePointAt(projection.frame.center() - pixels) -
                    projection.centre.head<2>());
        cameraMoved();
    }

    void zoomAt(double factor, QPointF pixel) {
        camera_.zoom(factor, backdrop_.projection().planePointAt(pixel));
        cameraMoved();
    }

    void cameraMoved() {
        framing_ = Framing::Users;
        following_ = false;
        redraw();
        if (onCameraMoved) {
            onCameraMoved();
        }
    }

    Drawing foregroundOver(const Drawing& backdrop) const {
        return {picture_->foreground(state_, backdrop.projection()), backdrop.projection(), state_.theme,
                &backdrop};
    }

    void layOut(QSize size) {
        if (picture_ && following_ && !state_.dragging && !picture_->isChart()) {
            const int step = state_.step();
            camera_ =
                FlatCamera::between(followingCamera(step), followingCamera(step + 1), state_.position - step);
        }
        const Projection projection = layOutAxes(*this, picture_.get(), camera_, size, state_.theme);
        if (!picture_) {
            backdrop_ = Drawing({}, projection, state_.theme);
            return;
        }
        Scene scene = picture_->backdrop(state_, projection);
        addAxisNames(scene, picture_->axisNames(), projection, state_.theme);
        backdrop_ = Drawing(std::move(scene), projection, state_.theme);
        foreground_ = foregroundOver(backdrop_);
    }

    void redraw() {
        if (isVisible()) {
            layOut(size());
            replot(rpQueuedRefresh);
        }
    }

    FlatPictureSource source_;
    PictureState state_;
    std::shared_ptr<FlatPicture> picture_;
    FlatCamera camera_;
    Framing framing_ = Framing::Fresh;
    bool following_ = false;
    Drawing backdrop_;
    Drawing foreground_;
    QPointF pressedAt_;
    bool dragging_ = false;
};

} // namespace

std::unique_ptr<PictureView> flatView(FlatPictureSource source) {
    return std::make_unique<FlatView>(std::move(source));
}

} // namespace zigzag
