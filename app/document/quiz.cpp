#include "app/document/quiz.h"

#include "app/document/cursor.h"
#include "app/document/document.h"

namespace zigzag {

Quiz::Quiz(const Document& document, const Cursor& cursor, QObject* parent) : QObject(parent) {
    const auto forget = [this] {
        if (guess_) {
            setGuess(std::nullopt);
        }
    };
    connect(&document, &Document::solutionChanged, this, forget);
    connect(&cursor, &Cursor::focusChanged, this, forget);
}

void Quiz::setOn(bool on) {
    on_ = on;
    setGuess(std::nullopt);
}

void Quiz::setGuess(std::optional<Guess> guess) {
    guess_ = std::move(guess);
    emit changed();
}

} // namespace zigzag
