#include "app/document/quiz.h"

#include "app/document/comparison.h"
#include "app/document/cursor.h"
#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {

Quiz::Quiz(const Comparison& comparison, const Cursor& cursor, QObject* parent)
    : QObject(parent), comparison_(comparison), cursor_(cursor) {
    connect(&cursor, &Cursor::wasReset, this, [this] {
        if (std::exchange(guess_, std::nullopt)) {
            emit changed();
        }
    });
}

void Quiz::setOn(bool on) {
    if (std::exchange(on_, on) != on) {
        guess_.reset();
        emit changed();
    }
}

bool Quiz::takesGuesses() const {
    const auto& solution = comparison_.pictured();
    return on_ && solution && !solution->problem.sparse &&
           cursor_.step() < solution->runs[cursor_.focusedRun()].stepCount() &&
           cursor_.phase() != Phase::StepLength;
}

std::vector<Index> Quiz::mayLeave() const {
    const auto& solution = comparison_.pictured();
    if (!solution) {
        return {};
    }
    const Run& run = solution->runs[cursor_.focusedRun()];
    std::vector<Index> variables;
    const int k = cursor_.step();
    // A line at a time, the list would tell of the last step's basis change before the blackboard does.
    const bool untold = cursor_.phase() == Phase::Move && changesBasis(run, k);
    if (k < run.stepCount() && run.iterates[k].basis && !untold) {
        variables = run.iterates[k].basis->basic;
        std::erase_if(variables, [&](Index each) { return !solution->standardForm->nonNegative[each]; });
    }
    return variables;
}

std::optional<Guess> Quiz::guess() const {
    const bool holds = guess_ && solution_.lock() == comparison_.pictured() && run_ == cursor_.focusedRun() &&
                       (cursor_.step() == guess_->fromStep || cursor_.step() == guess_->fromStep + 1);
    return holds ? guess_ : std::nullopt;
}

void Quiz::guessPoint(std::optional<Vector> point) {
    if (takesGuesses() &&
        (!point || (point->size() == comparison_.pictured()->problem.size() && isFinite(*point)))) {
        openGuess().point = std::move(point);
        emit changed();
    }
}

void Quiz::guessLeaving(LeavingGuess leaving) {
    if (takesGuesses()) {
        openGuess().leaving = leaving;
        emit changed();
    }
}

Guess& Quiz::openGuess() {
    if (!guess() || guess_->fromStep != cursor_.step()) {
        guess_ = Guess{cursor_.step()};
        solution_ = comparison_.pictured();
        run_ = cursor_.focusedRun();
    }
    return *guess_;
}

} // namespace zigzag
