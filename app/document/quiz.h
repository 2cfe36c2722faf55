#pragma once

#include "app/document/guess.h"

#include <QObject>

namespace zigzag {

class Cursor;
class Document;

/// "Ask first": the class guesses before each step, and the step shows the answer beside the guess.
class Quiz : public QObject {
    Q_OBJECT

public:
    Quiz(const Document& document, const Cursor& cursor, QObject* parent = nullptr);

    bool isOn() const { return on_; }
    void setOn(bool on);

    /// For the step that is about to be taken, or for the one that has just been.
    const std::optional<Guess>& guess() const { return guess_; }
    void setGuess(std::optional<Guess> guess);

signals:
    void changed();

private:
    bool on_ = false;
    std::optional<Guess> guess_;
};

} // namespace zigzag
