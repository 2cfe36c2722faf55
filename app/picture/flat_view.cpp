#include "app/picture/flat_view.h"

#include "app/paint/changed_region.h"
#include "app/paint/heading_painter.h"
#include "app/picture/backdrop_cache.h"
#include "app/picture/flat_axes.h"
#include "app/picture/heat_map_plot.h"
#include "app/picture/picture_worker.h"
#include "core/run/solution.h"

#include <qcustomplot.h>

namespace zigzag {
namespace {

/// Paints on one of the plot's layers.
class DrawingItem : public QCPLayerable {
public:
    DrawingItem(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override { paint_(*painter); }

private:
    std::function<void(QPainter&)> paint_;
};

/// Pales the picture that is out of date, and draws a thin bar along its top.
void paintProgress(QPainter& painter, double share, const Projection& projection, const Theme& theme) {
    QColor haze = theme.paper;
    haze.setAlphaF(0.5F);
    painter.fillRect(projection.frame, haze);
    QRectF bar = projection.frame;
    bar.setHeight(4 * projection.unit);
    painter.fillRect(bar, theme.border);
    bar.setWidth(share * bar.width());
    painter.fillRect(bar, theme.accent);
}

class FlatView : public QCustomPlot, public PictureView {
public:
    explicit FlatView(FlatPictureSource source) : source_(std::move(source)) {
        // The plot's own buffers are translucent, and clearing and blending them would take a third of a
        // frame. With this flag set it never fills them.
        mReplotting = true;
        setAttribute(Qt::WA_OpaquePaintEvent);
        // The plot owns the item.
        new DrawingItem(this, QStringLiteral("main"), [this](QPainter& painter) {
            backdrop_.paint(painter);
            if (!heading_.title.isEmpty()) {
                paintHeading(painter, heading_, viewport().size(), state_.theme);
            }
        });
        setFocusPolicy(Qt::StrongFocus);
        setMinimumSize(240, 160);
    }

    explicit FlatView(std::unique_ptr<PictureWorker> worker)
        : FlatView(
              [&worker = *worker](const PictureState& state, const std::shared_ptr<FlatPicture>& /*shown*/) {
                  return worker.pictureOf(state);
              }) {
        worker_ = std::move(worker);
        worker_->onNews = [this] {
            if (worker_->pictureOf(state_) != picture_ || worker_->progress() != progress_) {
                setState(PictureState(state_));
            }
        };
    }

    QWidget& widget() override { return *this; }
    bool isBusy() const override { return worker_ && worker_->isBusy(); }
    std::vector<const Drawing*> drawings() const override { return {&backdrop_, &foreground_}; }

    void setState(const PictureState& state) override {
        const bool edited = state.solution != state_.solution;
        const auto picture = source_(state, edited ? nullptr : picture_);
        const bool dropped = state_.dragging && !state.dragging;
        const bool sameBackdrop = picture == picture_ && state.sharesBackdrop(state_) && !dropped;
        state_ = state;
        if (const auto progress = worker_ ? worker_->progress() : std::nullopt;
            std::exchange(progress_, progress) != progress) {
            update();
        }
        if (picture != picture_) {
            showChartParts(*picture);
            if (picture_) {
                picture->reusePartsOf(*picture_);
            }
        }
        if ((std::exchange(picture_, picture) != picture && (!state.dragging || picture->isChart())) ||
            dropped) {
            keepInSight(dropped);
        }
        if (sameBackdrop && !following_ && isVisible()) {
            layOutForeground();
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
        if (picture_ && picture_->isChart() && leader.framing_ != Framing::Users) {
            fit(); // The other's picture may not have been made yet.
            return;
        }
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
        paintForeground(painter);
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
        setBufferDevicePixelRatio(devicePixelRatioF());
        // At a scale such as 125 %, kept pixels lie a fraction off those painted directly, so the two must
        // not mix.
        if (!cache_.isKept() && event->region() != visibleRegion()) {
            update();
        }
        QCPPainter painter(this);
        cache_.paint(painter, *this, [this](QCPPainter& onto) {
            onto.fillRect(rect().adjusted(0, 0, 1, 1), state_.theme.paper);
            draw(&onto);
        });
        paintForeground(painter);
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

    void showChartParts(const FlatPicture& picture) {
        heading_ = picture.heading();
        setAccessibleDescription((heading_.title + u'\n' + heading_.note).trimmed());
        showHeatMap(*this, picture.heatMap());
    }

    FlatCamera fittedCamera() const {
        const Box2 extent = picture_->extent();
        return picture_->isChart()
                   ? FlatCamera(extent.centre(), extent.size() / 2, picture_->hasEqualScales())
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

    void layOutForeground() {
        const Projection& projection = backdrop_.projection();
        Drawing next(picture_->foreground(state_, projection), projection, state_.theme, &backdrop_);
        update(cache_.isKept() ? changedRegion(foreground_, next) : rect());
        foreground_ = std::move(next);
        QEvent news(laidOutEvent);
        QCoreApplication::sendEvent(this, &news);
    }

    void paintForeground(QPainter& painter) const {
        foreground_.paint(painter);
        if (progress_) {
            paintProgress(painter, *progress_, backdrop_.projection(), state_.theme);
        }
    }

    void layOut(QSize size) {
        if (picture_ && following_ && !state_.dragging && !picture_->isChart()) {
            const int step = state_.step();
            camera_ =
                FlatCamera::between(followingCamera(step), followingCamera(step + 1), state_.position - step);
        }
        if (const auto box = picture_ && framing_ == Framing::Users
                                 ? picture_->confined(camera_.visibleBox(size))
                                 : std::nullopt) {
            camera_ = FlatCamera(box->centre(), box->size() / 2, picture_->hasEqualScales());
        }
        const Projection projection = layOutAxes(*this, picture_.get(), camera_, size, state_.theme);
        if (!picture_) {
            backdrop_ = Drawing({}, projection, state_.theme);
            cache_.invalidate();
            update();
            return;
        }
        Scene scene = picture_->backdrop(state_, projection);
        if (picture_->hasAxes()) {
            addAxisNames(scene, picture_->axisNames(), projection, state_.theme);
        }
        bool sameShapes = true;
        if (state_.dragging && backdrop_.shows(scene, projection, state_.theme)) {
            backdrop_.setLegend(std::move(scene.legend)); // The labels would hop about to dodge the path.
        } else {
            const Drawing before =
                std::exchange(backdrop_, Drawing(std::move(scene), projection, state_.theme));
            sameShapes = backdrop_.hasSameShapes(before);
        }
        // The plot paints parts of a chart that are not in the drawing.
        if (picture_->isChart() || !sameShapes) {
            cache_.invalidate();
        }
        layOutForeground();
    }

    void redraw() {
        if (isVisible()) {
            layOut(size());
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
    BackdropCache cache_;
    QPointF pressedAt_;
    bool dragging_ = false;
    ChartHeading heading_;
    std::optional<double> progress_;
    std::unique_ptr<PictureWorker> worker_;
};

} // namespace

std::unique_ptr<PictureView> flatView(FlatPictureSource source) {
    return std::make_unique<FlatView>(std::move(source));
}

std::unique_ptr<PictureView> flatView(std::unique_ptr<PictureMaker> maker, Pace pace) {
    return std::make_unique<FlatView>(std::make_unique<PictureWorker>(std::move(maker), pace));
}

} // namespace zigzag
