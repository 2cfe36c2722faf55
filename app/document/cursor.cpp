#include "app/document/cursor.h"

#include "app/document/document.h"
#include "core/methods/solution.h"

#include <QTimer>
#include <QVariantAnimation>

#include <algorithm>

namespace zigzag {
namespace {

constexpr int glideMilliseconds = 200;

} // namespace

Cursor::Cursor(const Document& document, QObject* parent)
    : QObject(parent), document_(document), glide_(new QVariantAnimation(this)),
      playTimer_(new QTimer(this)) {
    glide_->setEasingCurve(QEasingCurve::OutQuad);
    connect(glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        if (glide_->state() == QAbstractAnimation::Running) {
            setPosition(value.toDouble());
        }
    });
    connect(playTimer_, &QTimer::timeout, this, &Cursor::forward);
    connect(&document, &Document::solutionChanged, this, &Cursor::keepWithinRuns);
    connect(&document, &Document::problemReplaced, this, [this] {
        reset();
        setFocusedRun(0);
    });
    setStepsPerSecond(stepsPerSecond_);
}

int Cursor::lastStep() const {
    return document_.solution() ? document_.solution()->stepCount() : 0;
}

bool Cursor::isPlaying() const {
    return playTimer_->isActive();
}

void Cursor::forward() {
    if (step_ < lastStep()) {
        glideTo(step_ + 1);
    }
    if (step_ == lastStep()) {
        setPlaying(false);
    }
}

void Cursor::back() {
    setPlaying(false);
    if (step_ > 0) {
        glideTo(step_ - 1);
    }
}

void Cursor::reset() {
    setPlaying(false);
    goTo(0);
    emit wasReset();
}

void Cursor::goTo(int step) {
    glide_->stop();
    wantedStep_ = std::clamp(step, 0, lastStep());
    setStep(wantedStep_);
    setPosition(step_);
}

void Cursor::setFocusedRun(int run) {
    const int runCount = document_.solution() ? static_cast<int>(document_.solution()->runs.size()) : 1;
    run = std::clamp(run, 0, runCount - 1);
    if (run != focusedRun_) {
        focusedRun_ = run;
        emit focusChanged();
    }
}

void Cursor::setPlaying(bool playing) {
    playing = playing && lastStep() > 0;
    if (playing == isPlaying()) {
        return;
    }
    if (playing) {
        playTimer_->start();
    } else {
        playTimer_->stop();
    }
    emit playingChanged();
    if (playing && step_ == lastStep()) {
        goTo(0);
    } else if (playing) {
        forward();
    }
}

void Cursor::setStepsPerSecond(double speed) {
    stepsPerSecond_ = speed;
    playTimer_->setInterval(qRound(1000 / speed));
}

// A press during a glide ends that glide at once and starts its own, so that presses never queue up.
void Cursor::glideTo(int step) {
    glide_->stop();
    position_ = step_;
    glide_->setStartValue(position_);
    glide_->setEndValue(static_cast<double>(step));
    glide_->setDuration(isPlaying() ? std::min(glideMilliseconds, playTimer_->interval())
                                    : glideMilliseconds);
    wantedStep_ = step;
    setStep(step);
    glide_->start();
    emit positionChanged();
}

void Cursor::setStep(int step) {
    if (step != step_) {
        step_ = step;
        emit stepChanged();
    }
}

void Cursor::setPosition(double position) {
    if (position != position_) {
        position_ = position;
        emit positionChanged();
    }
}

void Cursor::keepWithinRuns() {
    glide_->stop();
    // Everything is made valid before anyone is told, since observers read all of it.
    const int step = std::min(wantedStep_, lastStep());
    const int run = std::min(focusedRun_, static_cast<int>(document_.solution()->runs.size()) - 1);
    const bool moved = std::exchange(step_, step) != step;
    const bool refocused = std::exchange(focusedRun_, run) != run;
    setPosition(step);
    if (moved) {
        emit stepChanged();
    }
    if (refocused) {
        emit focusChanged();
    }
}

} // namespace zigzag
