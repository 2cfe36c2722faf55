#pragma once

#include "app/document/progress.h"
#include "core/problem/input_error.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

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

    struct Request {
        std::string text;
        std::size_t part = 0;
        QString folder; ///< In which `load` looks.
        /// Of a large system. Its runs are the answer too if only the words or the view have changed.
        std::shared_ptr<const Solution> finished;
    };

    explicit BackgroundSolver(QObject* parent = nullptr);
    ~BackgroundSolver() override;

    /// Cancels the last one. `awaitQuickAnswer` must follow.
    void request(Request request);
    /// Waits for part of a frame, so that a quick answer is painted together with the keystroke that caused
    /// it. Returns whether `answered` has been emitted; if not, it will be later.
    bool awaitQuickAnswer();
    /// Nothing more is heard of the request.
    void cancel();
    /// Lets go of a solution on another thread: freeing a long run takes many frames.
    void discard(std::shared_ptr<const Solution> solution);

signals:
    void answered(const zigzag::BackgroundSolver::Answer& answer);
    /// A few times a second, once the work has gone on for a while.
    void progressed(const zigzag::Progress& progress);
    /// The runs of a large system, as far as they have come.
    void grew(const std::shared_ptr<const zigzag::Solution>& soFar);

private:
    class Job;

    void lookAtJob();
    void deliver(const std::shared_ptr<Job>& job);

    std::shared_ptr<Job> current_;
    QTimer nextLook_;
    QThreadPool worker_;
    QThreadPool sweeper_;
};

} // namespace zigzag
