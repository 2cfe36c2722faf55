#pragma once

#include "core/run/solution.h"

#include <cstddef>
#include <memory>

namespace zigzag {

/// Runs one method on the problem of `solution` until it has a reason to stop. What its records weigh is
/// taken off `bytesLeft`. A cancelled run just ends early.
Run runMethod(const Solution& solution, const MethodChoice& choice, std::size_t& bytesLeft,
              const Cancelled& cancelled);

/// The same a step at a time, and timed. Its arguments must outlive it.
class RunInProgress {
public:
    RunInProgress(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled);
    ~RunInProgress();

    /// One step. False once the run has ended.
    bool goOn(std::size_t& bytesLeft);
    /// The iterates and steps so far, and nothing else.
    const Run& record() const;
    /// A run that views can show, which is `UnderWay` unless it has ended.
    Run copy() const;
    /// The same, and leaves nothing behind.
    Run take();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// The same steps, with a record that does not grow with the unknowns: only the last iterate keeps its
/// vectors.
Run runForScalars(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled);

/// For when only the end matters: the run keeps its last iterate and no steps.
Run runToEnd(const Solution& solution, const MethodChoice& choice, const Cancelled& cancelled);

} // namespace zigzag
