#include "app/views/compare/problem_slider.h"

#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"

#include <QCoreApplication>
#include <QPainter>
#include <QSlider>

#include <algorithm>

namespace zigzag {
namespace {

constexpr int positionsPerKey = 4;
constexpr double tickEms = 0.3;
constexpr double scaleEms = 1.3;

} // namespace

ProblemSlider::ProblemSlider(Workspace& workspace, const QString& name, int lastPosition, Change change)
    : workspace_(workspace), slider_(new QSlider(Qt::Horizontal, this)) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    slider_->setAccessibleName(name);
    slider_->setToolTip(QCoreApplication::translate("ProblemSlider", "Drag, or press Up and Down."));
    slider_->setRange(0, lastPosition);
    slider_->setSingleStep(positionsPerKey);
    shareKeysWithWindow(slider_);
    onRelease(*slider_, [&workspace] { workspace.document.finishEdit(); });

    connect(slider_, &QSlider::valueChanged, this, [this, change = std::move(change)](int position) {
        changeProblem([&](Problem& problem) { change(problem, position); });
    });
    const Document* document = &workspace.document;
    connect(document, &Document::textChanged, this, [this] { wrote_ = writing_; });
    connect(document, &Document::problemReplaced, this, &ProblemSlider::forgetWriting);
    connect(document, &Document::solutionChanged, this, &ProblemSlider::showEnds);
}

void ProblemSlider::setMarks(std::vector<Mark> marks) {
    if (marks != marks_) {
        marks_ = std::move(marks);
        update();
    }
}

void ProblemSlider::showPosition(double position) {
    if (!wrote_ && !slider_->isSliderDown()) {
        const QSignalBlocker silence(slider_);
        slider_->setValue(qRound(std::clamp<double>(position, 0, slider_->maximum())));
    }
}

void ProblemSlider::changeOnce(const std::function<void(Problem&)>& change) {
    workspace_.document.finishEdit();
    workspace_.document.changeProblem(change);
    workspace_.cursor.setPlaying(false);
    workspace_.cursor.goToEnd();
}

void ProblemSlider::changeProblem(const std::function<void(Problem&)>& change) {
    writing_ = true;
    workspace_.document.changeProblem(change, EditKind::Drag);
    writing_ = false;
}

void ProblemSlider::showEnds() {
    if (wrote_ && !workspace_.document.hasOnlyGrown()) {
        workspace_.cursor.setPlaying(false);
        workspace_.cursor.goToEnd();
    }
}

QSize ProblemSlider::sizeHint() const {
    return slider_->sizeHint() + QSize(0, emSize(*this, scaleEms));
}

void ProblemSlider::resizeEvent(QResizeEvent* /*event*/) {
    slider_->resize(width(), slider_->sizeHint().height());
}

/// The middle of the handle, which is about as wide as the slider is high.
int ProblemSlider::xOf(double position) const {
    const double handle = slider_->height();
    return qRound(handle / 2 + (width() - handle) * position / slider_->maximum());
}

void ProblemSlider::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = workspace_.appearance.theme();
    const int top = slider_->height();
    const int tick = emSize(*this, tickEms);
    QPainter painter(this);
    painter.setFont(smallPrint(font(), theme));
    QRegion taken;
    for (const Mark& mark : marks_) {
        const QColor colour = mark.warns ? theme.error : theme.mutedInk;
        const int x = xOf(mark.position);
        painter.fillRect(x, top - tick, 1, 2 * tick - 1, colour);
        if (mark.warns) {
            painter.fillRect(x, top - tick, xOf(slider_->maximum()) - x, tick,
                             blend(theme.paper, colour, 0.4));
        }
        const int textWidth = painter.fontMetrics().horizontalAdvance(mark.text);
        QRect label(std::max(0, std::min(x - textWidth / 2, width() - textWidth)), top, textWidth,
                    height() - top);
        if (const QRect obstacle = taken.intersected(label).boundingRect(); !obstacle.isEmpty()) {
            label.moveRight(obstacle.left());
        }
        painter.setPen(colour);
        painter.drawText(label, Qt::AlignBottom | Qt::TextDontClip, mark.text);
        taken += label.adjusted(-2 * tick, 0, 2 * tick, 0);
    }
}

} // namespace zigzag
