#include "app/views/constants/constant_slider.h"

#include "app/document/sweeps.h"
#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QSlider>
#include <QTimer>
#include <QToolButton>

#include <cmath>

namespace zigzag {
namespace {

constexpr int frameMilliseconds = 33;
constexpr double sweepMilliseconds = 6000;
constexpr int keysPerSweep = 50;

} // namespace

ConstantSlider::ConstantSlider(Workspace& workspace, const Constant& constant)
    : workspace_(workspace), constant_(constant), scale_(constant),
      play_(flatButton(QStringLiteral("▶"), tr("Play %1").arg(QString::fromStdString(constant.name)))),
      value_(headingLabel({})), low_(new QLabel), slider_(new QSlider(Qt::Horizontal)), high_(new QLabel),
      frames_(new QTimer(this)) {
    slider_->setAccessibleName(tr("Constant %1").arg(QString::fromStdString(constant.name)));
    shareKeysWithWindow(slider_);
    Document* document = &workspace.document;
    onRelease(*slider_, [document] { document->finishEdit(); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{play_, value_, low_, slider_, high_}) {
        row->addWidget(part, part == slider_ ? 1 : 0);
    }
    for (QLabel* end : {low_, high_}) {
        setTextColour(*end, workspace.appearance.theme().mutedInk);
    }

    frames_->setInterval(frameMilliseconds);
    connect(frames_, &QTimer::timeout, this, &ConstantSlider::playOn);
    connect(play_, &QToolButton::clicked, this, [this] { setPlaying(!frames_->isActive()); });
    connect(slider_, &QSlider::actionTriggered, this, [this] { setPlaying(false); });
    connect(slider_, &QSlider::sliderPressed, this, [this] { setPlaying(false); });
    connect(slider_, &QSlider::valueChanged, this, &ConstantSlider::write);
    connect(document, &Document::textChanged, this, [this] {
        wrote_ = writing_;
        if (!wrote_) { // Typing, undo or another control has taken over.
            setPlaying(false);
        }
    });
    connect(document, &Document::solutionChanged, this, [this] {
        if (wrote_ && showsEnds_ && !workspace_.document.hasOnlyGrown()) {
            workspace_.cursor.goToEnd();
        }
    });
    showScale();
    showConstant(constant);
}

void ConstantSlider::showConstant(const Constant& constant) {
    if (wrote_) {
        return;
    }
    const bool keepsScale = constant.range == constant_.range && scale_.holds(constant.value);
    constant_ = constant;
    if (!keepsScale) {
        scale_ = SliderScale(constant);
        showScale();
    }
    const QSignalBlocker silence(slider_);
    slider_->setValue(scale_.positionOf(constant.value));
    showValue(constant.value);
}

void ConstantSlider::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        showScale();
    }
}

void ConstantSlider::showScale() {
    const QSignalBlocker silence(slider_);
    slider_->setRange(0, scale_.lastPosition());
    slider_->setSingleStep(std::max(1, scale_.lastPosition() / keysPerSweep));
    slider_->setPageStep(5 * slider_->singleStep());
    slider_->setMinimumWidth(emSize(*this, 4));
    low_->setText(sliderValueText(scale_.range().low));
    high_->setText(sliderValueText(scale_.range().high));
    play_->setFixedWidth(emSize(*this, 1.9));
    // Wide enough for any value, so that the slider does not shift under the hand.
    QFont bold = font();
    bold.setBold(true);
    int widest = 0;
    for (const int position : {1, scale_.lastPosition() / 2 + 1, scale_.lastPosition() - 1}) {
        const QString text = constantReadout(constant_.name, scale_.valueAt(position));
        widest = std::max(widest, QFontMetrics(bold).horizontalAdvance(text));
    }
    value_->setContentsMargins(0, 0, emSize(*this, 0.4), 0);
    value_->setMinimumWidth(widest + emSize(*this, 0.7));
}

void ConstantSlider::showValue(const Number& value) {
    value_->setText(constantReadout(constant_.name, value));
    slider_->setAccessibleDescription(value_->text());
}

void ConstantSlider::write(int position) {
    Cursor& cursor = workspace_.cursor;
    // Whoever looks at step 2 wants to see step 2 change, and whoever looks at a whole path, the whole path.
    if (!wrote_ || workspace_.document.isCurrent() || workspace_.document.error()) {
        showsEnds_ = cursor.step() == cursor.lastStep() && (cursor.step() > 0 || (wrote_ && showsEnds_));
    }
    cursor.setPlaying(false);
    if (!wrote_) {
        isSize_ = workspace_.document.isSize(constant_);
    }
    constant_.value = constantAt(scale_, position, isSize_);
    showValue(constant_.value);
    writing_ = true;
    workspace_.document.setConstant(constant_.name, constant_.value);
    writing_ = false;
}

void ConstantSlider::setPlaying(bool playing) {
    if (playing == frames_->isActive()) {
        return;
    }
    workspace_.document.finishEdit();
    play_->setText(playing ? QStringLiteral("❚❚") : QStringLiteral("▶"));
    if (playing) {
        phase_ = static_cast<double>(slider_->value()) / slider_->maximum();
        clock_.start();
        frames_->start();
    } else {
        frames_->stop();
    }
}

void ConstantSlider::playOn() {
    if (workspace_.document.wasInterrupted()) {
        setPlaying(false);
        return;
    }
    // Another value would cancel the run that is still being worked out, and none would ever be seen.
    if (workspace_.document.isSolving()) {
        return;
    }
    phase_ = std::fmod(phase_ + std::min(static_cast<double>(clock_.restart()) / sweepMilliseconds, 0.05), 2);
    slider_->setValue(qRound((1 - std::abs(1 - phase_)) * slider_->maximum()));
}

} // namespace zigzag
