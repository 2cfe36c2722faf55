#include "app/document/background_solver.h"

#include "app/document/memory_cap.h"
#include "app/files/matrix_file.h"
#include "core/language/reading/reader.h"
#include "core/language/writing/equality.h"
#include "core/run/solution.h"
#include "core/solving/solve.h"

#include <QElapsedTimer>
#include <QSemaphore>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <new>

namespace zigzag {
namespace {

constexpr int patienceMilliseconds = 10;
constexpr qint64 lookMilliseconds = 100;
/// Showing the runs so far may take one part in this many of a thread's time.
constexpr qint64 partsOfTime = 10;

/// The finished runs under the new text, if that would give the same ones.
std::shared_ptr<const Solution> reused(const Solution& finished, const std::string& text, std::size_t part) {
    const Problem& before = finished.problem;
    Reading reading = readProblem(text, part, quickSurroundings(&before));
    auto* problem = std::get_if<Problem>(&reading);
    if (problem == nullptr || problem->sparse != before.sparse) {
        return nullptr;
    }
    Problem asBefore = *problem;
    asBefore.title = before.title;
    asBefore.caption = before.caption;
    asBefore.viewSettings = before.viewSettings;
    if (!isSame(asBefore, before)) {
        return nullptr;
    }
    auto solution = std::make_shared<Solution>(finished);
    solution->problem = std::move(*problem);
    return solution;
}

} // namespace

/// The work on one request, and what the two threads tell each other about it.
class BackgroundSolver::Job {
public:
    explicit Job(Request request) : request_(std::move(request)) { age.start(); }

    void work() {
        try {
            answer = cancelled ? std::nullopt : readAndSolve();
        } catch (const std::bad_alloc&) {
            answer = InputError{.fault = InputFault::OutOfMemory};
        }
        request_ = {};
        takeNews();
        done.release();
    }

    /// The runs are copied anew only once the last copy has been taken, so that copies never queue up.
    std::pair<Progress, std::shared_ptr<const Solution>> takeNews() {
        const std::scoped_lock lock(mutex_);
        return {progress_, std::exchange(soFar_, nullptr)};
    }

    std::atomic<bool> cancelled = false;
    QElapsedTimer age;
    QSemaphore done;
    std::optional<Answer> answer;

private:
    std::optional<Answer> readAndSolve() {
        if (const auto finished = std::exchange(request_.finished, nullptr)) {
            if (auto solution = reused(*finished, request_.text, request_.part)) {
                return solution;
            }
        }
        MemoryCap cap;
        const auto proceed = [&](double share) {
            cap.engage();
            tell({Progress::Stage::Reading, share});
            return !cancelled;
        };
        Reading reading = readProblem(request_.text, request_.part, surroundingsIn(request_.folder, proceed));
        if (const auto* error = std::get_if<InputError>(&reading)) {
            return *error;
        }
        if (std::get<Problem>(reading).sparse) {
            cap.engage();
        }
        tell({Progress::Stage::Preparing});
        std::optional<Solution> solution = solve(
            std::get<Problem>(std::move(reading)), [this] { return cancelled.load(); },
            [this](const SolveProgress& progress) { report(progress); });
        if (!solution) {
            return std::nullopt;
        }
        return std::make_shared<const Solution>(std::move(*solution));
    }

    /// Returns whether the last copy of the runs has been taken.
    bool tell(const Progress& progress) {
        const std::scoped_lock lock(mutex_);
        progress_ = progress;
        return soFar_ == nullptr;
    }

    void report(const SolveProgress& progress) {
        if (!tell(progressOf(progress)) || !progress.soFar || age.elapsed() < copyDue_) {
            return;
        }
        const qint64 began = age.elapsed();
        auto soFar = std::make_shared<const Solution>(progress.soFar());
        copyDue_ = began + partsOfTime * (age.elapsed() - began);
        const std::scoped_lock lock(mutex_);
        soFar_ = std::move(soFar);
    }

    Request request_;
    qint64 copyDue_ = lookMilliseconds / 2;
    std::mutex mutex_;
    Progress progress_;
    std::shared_ptr<const Solution> soFar_;
};

BackgroundSolver::BackgroundSolver(QObject* parent) : QObject(parent) {
    worker_.setMaxThreadCount(1);
    sweeper_.setMaxThreadCount(1);
    nextLook_.setSingleShot(true);
    connect(&nextLook_, &QTimer::timeout, this, &BackgroundSolver::lookAtJob);
}

BackgroundSolver::~BackgroundSolver() {
    cancel();
    worker_.waitForDone();
}

void BackgroundSolver::request(Request request) {
    cancel();
    const auto job = current_ = std::make_shared<Job>(std::move(request));
    worker_.start([this, job] {
        job->work();
        if (!job->cancelled) {
            QMetaObject::invokeMethod(this, [this, job] { deliver(job); }, Qt::QueuedConnection);
        }
        if (job->age.hasExpired(lookMilliseconds)) {
            releaseFreedMemory();
        }
    });
}

bool BackgroundSolver::awaitQuickAnswer() {
    const std::shared_ptr<Job> job = current_;
    if (!job) {
        return true;
    }
    const bool quick = job->done.tryAcquire(1, patienceMilliseconds);
    if (quick) {
        deliver(job);
    } else {
        nextLook_.start(lookMilliseconds);
    }
    return quick;
}

void BackgroundSolver::cancel() {
    nextLook_.stop();
    if (const auto job = std::exchange(current_, nullptr)) {
        job->cancelled = true;
    }
}

void BackgroundSolver::discard(std::shared_ptr<const Solution> solution) {
    // Queued, so that the views have let go of their copies by then.
    QMetaObject::invokeMethod(
        this,
        [this, solution = std::move(solution)]() mutable {
            sweeper_.start([last = std::move(solution)]() mutable {
                const bool isLarge = last && last->problem.sparse;
                const bool wasFinished = isLarge && last->runs.back().outcome.reason != StopReason::UnderWay;
                last.reset();
                if (wasFinished) {
                    releaseFreedMemory();
                }
            });
        },
        Qt::QueuedConnection);
}

void BackgroundSolver::lookAtJob() {
    const std::shared_ptr<Job> job = current_;
    const qint64 began = job->age.elapsed();
    const auto [progress, soFar] = job->takeNews();
    if (soFar) {
        emit grew(soFar);
    }
    if (job == current_) { // An observer may have changed the text.
        nextLook_.start(
            static_cast<int>(std::max(lookMilliseconds, partsOfTime * (job->age.elapsed() - began))));
        if (began >= quietMilliseconds) {
            emit progressed(progress);
        }
    }
}

void BackgroundSolver::deliver(const std::shared_ptr<Job>& job) {
    if (job == current_) {
        nextLook_.stop();
        current_.reset();
        emit answered(*std::exchange(job->answer, std::nullopt));
    }
}

} // namespace zigzag
