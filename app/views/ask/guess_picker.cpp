#include "app/views/ask/guess_picker.h"

#include "app/picture/picture_view.h"
#include "app/views/common/workspace.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/geometry/plane/walls.h"
#include "core/run/solution.h"

#include <QKeyEvent>
#include <QWidget>

#include <algorithm>

namespace zigzag {

GuessPicker::GuessPicker(Workspace& workspace, PictureView& view) : workspace_(workspace), view_(view) {
    view.onPick = [this](const Vector& point) {
        if (workspace_.quiz.isOn()) {
            pick(point);
        }
    };
    view.widget().installEventFilter(this);
}

bool GuessPicker::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !workspace_.quiz.takesGuesses()) {
        return false;
    }
    const auto& press = *static_cast<QKeyEvent*>(event);
    if (!press.modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    switch (press.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        return nudge(0, press.key() == Qt::Key_Left ? -1 : 1);
    case Qt::Key_Up:
    case Qt::Key_Down:
        return nudge(1, press.key() == Qt::Key_Down ? -1 : 1);
    default:
        return false;
    }
}

void GuessPicker::pick(const Vector& point) {
    workspace_.quiz.guessPoint(point);
    // With more variables the click has taken its depth from the answer, and a wall would tell of that.
    if (point.size() <= 2) {
        pickWallNear(point);
    }
}

void GuessPicker::pickWallNear(const Vector& point) {
    const std::vector<Index> candidates = workspace_.quiz.mayLeave();
    const Solution& solution = *workspace_.comparison.pictured();
    if (candidates.empty() || point.size() != solution.problem.size()) {
        return;
    }
    std::optional<Index> nearest;
    double least = lengthOf(12);
    for (const WallShape& wall : wallShapes(solution.problem, *solution.standardForm)) {
        const double distance = wall.distanceTo(toDoubles(point));
        if (distance < least && std::count(candidates.begin(), candidates.end(), wall.variable) > 0) {
            nearest = wall.variable;
            least = distance;
        }
    }
    if (nearest) {
        workspace_.quiz.guessLeaving({nearest});
    }
}

bool GuessPicker::nudge(Index variable, int sign) {
    const int k = workspace_.cursor.step();
    const std::optional<Guess> guess = workspace_.quiz.guess();
    Vector point = guess && guess->fromStep == k && guess->point
                       ? *guess->point
                       : workspace_.comparison.pictured()->runs[workspace_.cursor.focusedRun()].iterates[k].x;
    if (point.size() > 2 || variable >= point.size()) {
        return false;
    }
    const double stride = roundStep(lengthOf(9));
    point[variable] =
        tidyNumber((std::round(point[variable].toDouble() / stride) + sign) * stride, stride / 8);
    workspace_.quiz.guessPoint(std::move(point));
    return true;
}

double GuessPicker::lengthOf(double units) const {
    const Projection& projection = view_.drawings().front()->projection();
    return units * projection.unit / projection.toScreen.col(0).hypotNorm();
}

} // namespace zigzag
