#pragma once

#include "core/problem/input_error.h"

#include <QObject>
#include <QThreadPool>

#include <memory>
#include <string>
#include <variant>

namespace zigzag {

struct Solution;

/// Reads and solves a text away from the window's thread. Only the newest request is answered.
class BackgroundSolver : public QObject {
    Q_OBJECT

public:
    using Answer = std::variant<std::shared_ptr<const Solution>, InputError>;

    explicit BackgroundSolver(QObject* parent = nullptr);
    ~BackgroundSolver() override;

    /// Waits for part of a frame, so that a quick answer is painted together with the keystroke that caused
    /// it. Returns whether `answered` has been emitted; if not, it will be later.
    bool request(std::string text, std::size_t part);
    /// Lets go of a solution on the worker's thread: freeing a long run takes many frames.
    void discard(std::shared_ptr<const Solution> solution);

signals:
    void answered(const zigzag::BackgroundSolver::Answer& answer);

private:
    struct Job;

    void deliver(const std::shared_ptr<Job>& job);

    std::shared_ptr<Job> current_;
    QThreadPool worker_;
};

} // namespace zigzag
