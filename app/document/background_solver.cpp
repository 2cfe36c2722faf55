#include "app/document/background_solver.h"

#include "core/language/reading/reader.h"
#include "core/run/solution.h"
#include "core/solving/solve.h"

#include <QSemaphore>

#include <atomic>

namespace zigzag {
namespace {

constexpr int patienceMilliseconds = 10;

std::optional<BackgroundSolver::Answer> readAndSolve(const std::string& text, std::size_t part,
                                                     const Cancelled& cancelled) {
    if (cancelled()) {
        return std::nullopt;
    }
    Reading reading = readProblem(text, part);
    if (const auto* error = std::get_if<InputError>(&reading)) {
        return *error;
    }
    std::optional<Solution> solution = solve(std::get<Problem>(std::move(reading)), cancelled);
    if (!solution) {
        return std::nullopt;
    }
    return std::make_shared<const Solution>(std::move(*solution));
}

} // namespace

struct BackgroundSolver::Job {
    std::atomic<bool> cancelled = false;
    QSemaphore done;
    std::optional<Answer> answer;
};

BackgroundSolver::BackgroundSolver(QObject* parent) : QObject(parent) {
    worker_.setMaxThreadCount(1);
}

BackgroundSolver::~BackgroundSolver() {
    if (current_) {
        current_->cancelled = true;
    }
    worker_.waitForDone();
}

bool BackgroundSolver::request(std::string text, std::size_t part) {
    if (current_) {
        current_->cancelled = true;
    }
    const auto job = current_ = std::make_shared<Job>();
    worker_.start([this, job, text = std::move(text), part] {
        job->answer = readAndSolve(text, part, [&] { return job->cancelled.load(); });
        job->done.release();
        if (!job->cancelled) {
            QMetaObject::invokeMethod(this, [this, job] { deliver(job); }, Qt::QueuedConnection);
        }
    });
    const bool quick = job->done.tryAcquire(1, patienceMilliseconds);
    if (quick) {
        deliver(job);
    }
    return quick;
}

void BackgroundSolver::discard(std::shared_ptr<const Solution> solution) {
    // Queued, so that the views have let go of their copies by then.
    QMetaObject::invokeMethod(
        this,
        [this, solution = std::move(solution)]() mutable {
            worker_.start([last = std::move(solution)]() mutable { last.reset(); });
        },
        Qt::QueuedConnection);
}

void BackgroundSolver::deliver(const std::shared_ptr<Job>& job) {
    if (job == current_) {
        current_.reset();
        emit answered(*std::exchange(job->answer, std::nullopt));
    }
}

} // namespace zigzag
