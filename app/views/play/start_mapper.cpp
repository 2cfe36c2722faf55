#include "app/views/play/start_mapper.h"

#include "app/picture/picture_view.h"
#include "app/views/common/workspace.h"
#include "core/studies/start_map.h"

#include <QElapsedTimer>
#include <QEvent>
#include <QWidget>

namespace zigzag {
namespace {

constexpr int coarsestColumns = 12;
constexpr int finestColumns = 384;
/// A pass takes four times as long as the one before, so none is begun after this.
constexpr int mappingMilliseconds = 4000;

} // namespace

StartMapper::StartMapper(Workspace& workspace, PictureView& view)
    : QObject(&view.widget()), workspace_(workspace), view_(view) {
    worker_.setMaxThreadCount(1);
    worker_.setThreadPriority(QThread::LowPriority);
    rest_.setSingleShot(true);
    rest_.setInterval(40);
    connect(&rest_, &QTimer::timeout, this, &StartMapper::mapView);
    view.widget().installEventFilter(this);
}

StartMapper::~StartMapper() {
    ++generation_;
    worker_.waitForDone();
}

// Whatever changes the map also gives the view a new state or camera.
bool StartMapper::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != laidOutEvent) {
        return false;
    }
    const auto& solution = workspace_.document.solution();
    const bool wanted = workspace_.comparison.wantsStartMap() && workspace_.comparison.pictured() == solution;
    const Box2 box = view_.drawings().front()->projection().viewport().box;
    const int run = workspace_.cursor.focusedRun();
    if (!wanted) {
        ++generation_;
        solution_.reset();
    } else if (solution_.lock() != solution || run != run_ || box.low != box_.low || box.high != box_.high) {
        ++generation_;
        solution_ = solution;
        run_ = run;
        box_ = box;
        rest_.start();
    }
    return false;
}

void StartMapper::mapView() {
    const auto solution = solution_.lock();
    if (!solution || solution->problem.size() != 2) {
        return;
    }
    worker_.start([this, solution, run = run_, box = box_, generation = generation_.load()] {
        const auto outdated = [this, generation] { return generation != generation_; };
        QElapsedTimer clock;
        clock.start();
        for (int columns = coarsestColumns;
             columns <= finestColumns && !clock.hasExpired(mappingMilliseconds); columns *= 2) {
            auto map = mapStarts(*solution, run, box, columns, outdated);
            if (!map) {
                return;
            }
            // The coarse passes of a quick map would only flicker.
            if (columns < 96 && !clock.hasExpired(60)) {
                continue;
            }
            const auto deliver = [this, outdated,
                                  shared = std::make_shared<const StartMap>(std::move(*map))] {
                if (!outdated()) {
                    workspace_.comparison.setStartMap(shared);
                }
            };
            QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
        }
    });
}

} // namespace zigzag
