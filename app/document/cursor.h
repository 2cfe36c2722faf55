#pragma once

#include <QObject>

class QTimer;
class QVariantAnimation;

namespace zigzag {

class Document;

/// The step k that all runs stand at, in lockstep, and the run that the panels describe. A run that has ended
/// stays at its last point.
class Cursor : public QObject {
    Q_OBJECT

public:
    explicit Cursor(const Document& document, QObject* parent = nullptr);

    int step() const { return step_; }
    int lastStep() const;
    /// Where the picture is: `step`, or within one of it while a step glides.
    double position() const { return position_; }
    /// An index into Solution::runs.
    int focusedRun() const { return focusedRun_; }

    bool isPlaying() const;
    double stepsPerSecond() const { return stepsPerSecond_; }

    void forward();
    void back();
    /// Stops playing, and goes back to the start.
    void reset();
    /// Jumps, without a glide.
    void goTo(int step);
    void setFocusedRun(int run);
    void setPlaying(bool playing);
    void setStepsPerSecond(double speed);

signals:
    void stepChanged();
    void positionChanged();
    void wasReset();
    void focusChanged();
    void playingChanged();

private:
    void glideTo(int step);
    void setStep(int step);
    void setPosition(double position);
    void keepWithinRuns();

    const Document& document_;
    int step_ = 0;
    int wantedStep_ = 0; ///< Kept while an edit passes through a problem with fewer steps.
    double position_ = 0;
    int focusedRun_ = 0;
    double stepsPerSecond_ = 1;
    QVariantAnimation* glide_;
    QTimer* playTimer_;
};

} // namespace zigzag
