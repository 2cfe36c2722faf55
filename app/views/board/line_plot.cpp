#include "app/views/board/line_plot.h"

#include "app/typeset/typeset.h"
#include "app/views/board/board_state.h"
#include "app/views/board/trial_painter.h"
#include "app/views/common/workspace.h"
#include "core/formula/algebra.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using namespace formula;

constexpr int intervals = 80;
constexpr double keyStrides = 40; ///< Across the plot.
constexpr double snapPixels = 5;

} // namespace

LinePlot::LinePlot(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    setAccessibleName(tr("Line search"));
    setAccessibleDescription(tr("Up and Down try another step length, and Return the best one."));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::SizeHorCursor);
    Pointer* pointer = &workspace.pointer;
    connect(pointer, &Pointer::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.document, &Document::solutionChanged, pointer, &Pointer::clearTrial);
    for (const auto signal :
         {&Cursor::stepChanged, &Cursor::phaseChanged, &Cursor::focusChanged, &Cursor::wasReset}) {
        connect(&workspace.cursor, signal, pointer, &Pointer::clearTrial);
    }
}

void LinePlot::showStep(const BoardState& state, int k) {
    profile_.reset();
    if (state.solution.problem.sparse) {
        return;
    }
    solution_ = workspace_.document.solution();
    step_ = k;
    colour_ = state.colour;
    run_ = &state.run;
    if (k < state.run.stepCount()) {
        sample();
    }
    update();
}

void LinePlot::showTrial(int way) {
    const std::vector<SearchTrial>& trials = profile_->search()->trials;
    const auto shown = std::find_if(trials.begin(), trials.end() - 1, [&](const SearchTrial& trial) {
        return trial.alpha.toDouble() == alpha();
    });
    const double next =
        trials[(shown - trials.begin() + way + std::ssize(trials)) % std::ssize(trials)].alpha.toDouble();
    sample(next);
    tryAlpha(next);
}

void LinePlot::sample(std::optional<double> trial) {
    profile_.emplace(*solution_, *run_, step_);
    profile_->include(1.12 * trial.value_or(0));
    samples_.clear();
    lowest_ = highest_ = 0;
    for (int i = 0; i <= intervals; ++i) {
        const double alpha = std::lerp(profile_->from(), profile_->to(), static_cast<double>(i) / intervals);
        samples_.append({alpha, profile_->rise(alpha)});
        if (const double rise = samples_.last().y(); std::isfinite(rise)) {
            lowest_ = std::min(lowest_, rise);
            highest_ = std::max(highest_, rise);
        }
    }
    // A steep far side would flatten the dip that matters.
    if (const double gain = std::abs(profile_->rise(profile_->taken()));
        std::isnormal(gain) && !profile_->wall()) {
        lowest_ = std::max(lowest_, -4 * gain);
        highest_ = std::min(highest_, 4 * gain);
    }
    if (const double rise = profile_->rise(trial.value_or(0)); std::isfinite(rise)) {
        lowest_ = std::min(lowest_, rise);
        highest_ = std::max(highest_, rise);
    }
    const double span = std::isnormal(highest_ - lowest_) ? highest_ - lowest_ : 1;
    lowest_ -= 0.15 * span;
    highest_ += 0.15 * span;
}

double LinePlot::alpha() const {
    return workspace_.pointer.trialAlpha().value_or(profile_->taken());
}

QRectF LinePlot::frame() const {
    const double em = fontInfo().pixelSize();
    return QRectF(rect()).adjusted(1.4 * em, 1.8 * em, -1.8 * em, -1.9 * em);
}

QPointF LinePlot::pixelOf(QPointF point) const {
    const QRectF area = frame();
    const double across = (point.x() - profile_->from()) / (profile_->to() - profile_->from());
    const double up = (point.y() - lowest_) / (highest_ - lowest_);
    return {area.left() + std::clamp(across, -10.0, 10.0) * area.width(),
            area.bottom() - (std::isnan(up) ? 10 : std::clamp(up, -10.0, 10.0)) * area.height()};
}

QPointF LinePlot::pixelOf(double alpha) const {
    return pixelOf(QPointF(alpha, profile_->rise(alpha)));
}

void LinePlot::paintEvent(QPaintEvent* /*event*/) {
    if (!profile_) {
        return;
    }
    const Theme& theme = workspace_.appearance.theme();
    const QRectF area = frame();
    const double em = fontInfo().pixelSize();
    const double zero = pixelOf(0.0).x();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const TrialPainter trials{painter, *profile_, theme,
                              area,    em,        [this](QPointF point) { return pixelOf(point); }};
    if (hasTrials()) {
        trials.paintAcceptable();
    }
    painter.setPen(QPen(theme.mutedInk, 1.2));
    painter.drawLine(area.bottomLeft(), area.bottomRight());
    painter.drawLine(QPointF(zero, area.top()), QPointF(zero, area.bottom()));
    paintLabel(painter, symbol("φ"), {zero, area.top() - 0.6 * em}, 0.5, theme.ink);
    paintLabel(painter, workspace_.appearance.notation().stepLength(),
               area.bottomRight() + QPointF(0.3 * em, 0.3 * em), 0, theme.ink);
    paintMarks(painter);
    paintCurve(painter);
    if (hasTrials()) {
        const QPointF end = trials.paintArmijoLine();
        const bool hasRoomBelow = end.y() + 2 * em < area.bottom();
        paintLabel(painter, words("Armijo"), end + QPointF(0, hasRoomBelow ? 1.3 * em : -0.8 * em),
                   hasRoomBelow ? 0.6 : 0, theme.ink);
        trials.paintSlopeTest(alpha());
        trials.paintTrials(alpha());
    }
    paintHandle(painter);
}

QRectF LinePlot::paintLabel(QPainter& painter, const Formula& label, QPointF anchor, double across,
                            const QColor& colour) const {
    const TypesetFormula set(label, {1.3 * fontInfo().pixelSize()});
    const double left =
        std::clamp(anchor.x() - across * set.width(), 0.0, std::max(0.0, width() - set.width()));
    set.paint(painter, {left, anchor.y()}, colour);
    return {left, anchor.y() - set.ascent(), set.width(), set.ascent() + set.descent()};
}

void LinePlot::paintMarks(QPainter& painter) const {
    const Theme& theme = workspace_.appearance.theme();
    const Notation& notation = workspace_.appearance.notation();
    const QRectF area = frame();
    const double em = fontInfo().pixelSize();
    const auto isOnShow = [&](std::optional<double> alpha) {
        return alpha && *alpha >= profile_->from() && *alpha <= profile_->to();
    };
    const double zero = pixelOf(0.0).x();
    if (isOnShow(profile_->wall())) {
        const double x = pixelOf(*profile_->wall()).x();
        painter.fillRect(QRectF(QPointF(x, area.top()), area.bottomRight()),
                         blend(theme.board, theme.blockingWall, 0.15));
        painter.setPen(QPen(theme.blockingWall, 3, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
        paintLabel(painter, notation.alphaMax(step_), {std::max(x, zero + 2 * em), area.top() - 0.6 * em},
                   0.5, theme.blockingWall.darker(120));
    }
    QRectF taken;
    if (isOnShow(profile_->turningPoint())) {
        const QPointF turn = pixelOf(*profile_->turningPoint());
        painter.setPen(QPen(theme.mutedInk, 1.2, Qt::DashLine));
        painter.drawLine(QPointF(turn.x(), std::clamp(turn.y(), area.top(), area.bottom())),
                         QPointF(turn.x(), area.bottom()));
        taken = paintLabel(painter, notation.alphaStar(step_), {turn.x(), area.bottom() + 1.3 * em}, 0.35,
                           theme.ink);
    }
    if (taken.isNull() || std::abs(taken.center().x() - zero) > 1.2 * em) {
        paintLabel(painter, numeral(0), {zero, area.bottom() + 1.3 * em}, 0.5, theme.mutedInk);
    }
}

void LinePlot::paintCurve(QPainter& painter) const {
    QPainterPath curve;
    bool joined = false;
    for (const QPointF& point : samples_) {
        const bool defined = std::isfinite(point.y());
        if (defined && joined) {
            curve.lineTo(pixelOf(point));
        } else if (defined) {
            curve.moveTo(pixelOf(point));
        }
        joined = defined;
    }
    painter.save();
    painter.setClipRect(frame());
    painter.strokePath(curve, QPen(colour_, fontInfo().pixelSize() / 5.0));
    painter.restore();
}

// The point on the curve, with a piece of its tangent, which is level at α*.
void LinePlot::paintHandle(QPainter& painter) const {
    const Theme& theme = workspace_.appearance.theme();
    const double em = fontInfo().pixelSize();
    const QRectF area = frame();
    QPointF centre = pixelOf(alpha());
    const double steepness =
        profile_->slope(alpha()) * (profile_->to() - profile_->from()) / (highest_ - lowest_);
    if (std::isfinite(steepness) && centre.y() >= area.top() && centre.y() <= area.bottom()) {
        const double angle = std::atan2(-steepness * area.height(), area.width());
        const QPointF reach = 2.4 * em * QPointF(std::cos(angle), std::sin(angle));
        painter.setPen(QPen(theme.ink, 1.5));
        painter.drawLine(centre - reach, centre + reach);
    }
    centre.setY(std::clamp(centre.y(), area.top(), area.bottom()));
    painter.setPen(QPen(hasFocus() ? theme.ink : theme.board, 2));
    painter.setBrush(colour_);
    painter.drawEllipse(centre, 0.5 * em, 0.5 * em);
}

void LinePlot::tryAlpha(double alpha) {
    const double longest = std::min(profile_->to(), profile_->wall().value_or(profile_->to()));
    workspace_.pointer.setTrial(step_, std::clamp(alpha, profile_->from(), longest));
}

void LinePlot::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void LinePlot::mouseMoveEvent(QMouseEvent* event) {
    if (!profile_ || !event->buttons().testFlag(Qt::LeftButton) || frame().width() <= 0) {
        return;
    }
    const double x = event->position().x();
    const auto turn = profile_->turningPoint();
    tryAlpha(turn && std::abs(pixelOf(*turn).x() - x) <= snapPixels
                 ? *turn
                 : std::lerp(profile_->from(), profile_->to(), (x - frame().left()) / frame().width()));
}

void LinePlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (hasTrials() && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        showTrial(key == Qt::Key_Down ? 1 : -1);
    } else if (profile_ && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        tryAlpha(alpha() + (key == Qt::Key_Up ? 1 : -1) * (profile_->to() - profile_->from()) / keyStrides);
    } else if (profile_ && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        tryAlpha(profile_->turningPoint().value_or(profile_->taken()));
    } else if (key == Qt::Key_Escape && workspace_.pointer.trialAlpha() && profile_) {
        sample();
        workspace_.pointer.clearTrial();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void LinePlot::hideEvent(QHideEvent* /*event*/) {
    workspace_.pointer.clearTrial();
}

} // namespace zigzag
