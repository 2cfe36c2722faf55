#pragma once

#include "core/geometry/plane/box.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <atomic>
#include <memory>

namespace zigzag {

class PictureView;
struct Solution;
struct Workspace;

/// Keeps the map of starts up to date with a view of the level sets: on a worker, coarsely at first and then
/// finer.
class StartMapper : public QObject {
    Q_OBJECT

public:
    StartMapper(Workspace& workspace, PictureView& view);
    ~StartMapper() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void mapView();

    Workspace& workspace_;
    PictureView& view_;
    std::weak_ptr<const Solution> solution_;
    int run_ = 0;
    Box2 box_;
    std::atomic<int> generation_ = 0; ///< A job of an earlier one gives up.
    QTimer rest_;
    QThreadPool worker_;
};

} // namespace zigzag
