#pragma once

#include "core/studies/guess.h"

#include <QObject>

#include <memory>
#include <vector>

namespace zigzag {

class Comparison;
class Cursor;
struct Solution;

/// "Ask first": the class guesses before each step, and the step shows the answer beside the guess.
class Quiz : public QObject {
    Q_OBJECT

public:
    Quiz(const Comparison& comparison, const Cursor& cursor, QObject* parent = nullptr);

    bool isOn() const { return on_; }
    void setOn(bool on);

    /// Whether the focused run has a next step whose end has not been shown, and is a point that can be
    /// guessed.
    bool takesGuesses() const;
    /// The basic variables with a sign condition: only they can leave in that step.
    std::vector<Index> mayLeave() const;

    /// For the step that is about to be taken, or for the one that has just been.
    std::optional<Guess> guess() const;
    /// Nothing takes the point back.
    void guessPoint(std::optional<Vector> point);
    void guessLeaving(LeavingGuess leaving);

signals:
    void changed();

private:
    /// The guess for the next step, begun anew if the last was for another.
    Guess& openGuess();

    const Comparison& comparison_;
    const Cursor& cursor_;
    bool on_ = false;
    std::optional<Guess> guess_;
    // What the guess was made about.
    std::weak_ptr<const Solution> solution_;
    int run_ = 0;
};

} // namespace zigzag
