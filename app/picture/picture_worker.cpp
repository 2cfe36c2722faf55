#include "app/picture/picture_worker.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

using namespace std::chrono_literals;

/// A step that is made within this time is shown though the cursor has moved on, so that Play has pictures.
constexpr int graceMilliseconds = 250;

std::shared_ptr<FlatPicture> notice(const QString& text) {
    return std::make_shared<SystemPicture>(ChartHeading{.title = text});
}

} // namespace

PictureWorker::PictureWorker(std::unique_ptr<PictureMaker> maker, Pace pace)
    : maker_(std::move(maker)), pace_(pace), picture_(notice({})) {
    thread_.setMaxThreadCount(1);
    poll_.setInterval(15);
    QObject::connect(&poll_, &QTimer::timeout, [this] {
        collect(0ms);
        if (progress() && picture_->heading().title.isEmpty()) {
            picture_ = notice(QCoreApplication::translate("PictureWorker", "Computing…"));
        }
        onNews();
    });
}

PictureWorker::~PictureWorker() {
    demand_ = Demand::OtherRun;
    thread_.waitForDone();
}

std::shared_ptr<FlatPicture> PictureWorker::pictureOf(const PictureState& state) {
    const bool isOtherRun = !wanted_.solution || !shareRuns(*wanted_.solution, *state.solution) ||
                            state.focusedRun != wanted_.focusedRun;
    const bool isOtherStep = state.step() != wanted_.step();
    if (!isOtherRun && !isOtherStep && state.sharesBackdrop(wanted_) &&
        state.gridLayer == wanted_.gridLayer) {
        return picture_;
    }
    wanted_ = state;
    isWantedBegun_ = false;
    if (isBusy()) {
        demand_ = std::max(demand_.load(), isOtherRun    ? Demand::OtherRun
                                           : isOtherStep ? Demand::OtherStep
                                                         : Demand::Same);
        return picture_;
    }
    sincePicture_.start();
    start();
    // A small problem's picture is worth a wait, which only a busy computer makes long.
    collect(state.solution->problem.sparse ? 10ms : 100ms);
    return picture_;
}

std::optional<double> PictureWorker::progress() const {
    return isBusy() && sincePicture_.hasExpired(graceMilliseconds) ? std::optional(share_.load())
                                                                   : std::nullopt;
}

void PictureWorker::start() {
    demand_ = Demand::Same;
    share_ = 0;
    isWantedBegun_ = true;
    using Task = std::packaged_task<std::shared_ptr<FlatPicture>()>;
    // The task lives as long as its future, and must not keep the solution that long.
    const auto task = std::make_shared<Task>([this, kept = wanted_]() mutable {
        const PictureState state = std::move(kept);
        QElapsedTimer clock;
        clock.start();
        const auto withPreparation = [this](double share) {
            share_ = share;
            return demand_ != Demand::OtherRun;
        };
        const auto withStep = [&](double share) {
            return withPreparation(share) &&
                   (demand_ == Demand::Same || !clock.hasExpired(graceMilliseconds));
        };
        try {
            return maker_->pictureOf(state, {withPreparation, withStep});
        } catch (const std::bad_alloc&) {
            return notice(
                QCoreApplication::translate("PictureWorker", "There is not enough memory for this view."));
        }
    });
    job_ = task->get_future();
    if (pace_ == Pace::Complete) {
        (*task)();
    } else {
        thread_.start([task] { (*task)(); });
        poll_.start();
    }
}

void PictureWorker::collect(std::chrono::milliseconds patience) {
    if (job_.wait_for(patience) != std::future_status::ready) {
        return;
    }
    if (auto made = job_.get()) {
        picture_ = std::move(made);
        sincePicture_.start();
    }
    if (isWantedBegun_) {
        poll_.stop();
    } else {
        start();
    }
}

} // namespace zigzag
