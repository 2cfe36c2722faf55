#pragma once

#include "app/picture/view_kinds.h"
#include "app/scene/systems/system_picture.h"

#include <QElapsedTimer>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <future>

namespace zigzag {

/// Has a maker's pictures made on another thread, for the newest state only.
class PictureWorker {
public:
    PictureWorker(std::unique_ptr<PictureMaker> maker, Pace pace);
    ~PictureWorker();

    /// The picture of this state if that comes at once or is waited for, and otherwise the last one. Never
    /// null.
    std::shared_ptr<FlatPicture> pictureOf(const PictureState& state);
    bool isBusy() const { return job_.valid(); }
    /// The share that is done, once the last picture has been out of date for a moment.
    std::optional<double> progress() const;

    /// Called when there is a new picture, or progress.
    std::function<void()> onNews;

private:
    /// What has been asked for since the job began.
    enum class Demand { Same, OtherStep, OtherRun };

    void start();
    void collect(std::chrono::milliseconds patience);

    std::unique_ptr<PictureMaker> maker_;
    Pace pace_;
    std::shared_ptr<FlatPicture> picture_;
    PictureState wanted_;
    bool isWantedBegun_ = true;
    std::future<std::shared_ptr<FlatPicture>> job_;
    std::atomic<Demand> demand_ = Demand::Same;
    std::atomic<double> share_ = 0;
    QElapsedTimer sincePicture_; ///< Or since the worker was last idle.
    QTimer poll_;
    QThreadPool thread_;
};

} // namespace zigzag
