#include "app/scene/base/tracks.h"

#include "core/methods/engine/method.h"
#include "core/methods/engine/trial_search.h"
#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {
namespace {

double spanOf(const Box3& box) {
    return box.isEmpty() ? 0 : box.size().maxCoeff();
}

/// Takes the point in, unless that makes the box more than `growth` times as large.
void extendWithin(Box3& box, const Point3& point, double growth) {
    Box3 larger = box;
    larger.extend(point);
    if (spanOf(box) == 0 || spanOf(larger) <= growth * spanOf(box)) {
        box = larger;
    }
}

std::vector<Vector> landmarksOfFigure(const Run& run) {
    std::vector<Vector> points =
        run.method().landmarks != nullptr ? run.method().landmarks(run) : std::vector<Vector>();
    if (const TrialRecord* search = trialsOf(run, 0)) { // The last trial to fail, if it is not far out.
        const Number& alpha = search->trials[std::max<std::size_t>(search->trials.size(), 2) - 2].alpha;
        points.push_back(
            along(run.iterates[0].x, std::min(alpha, 2 * run.steps[0].alpha), run.steps[0].direction));
    }
    return points;
}

} // namespace

Tracks::Tracks(const Solution& solution, Embedding embedding) : embedding_(std::move(embedding)) {
    const bool hasRoomForFigures = solution.runs.size() <= 3 && !solution.stretching;
    Eigen::VectorXd x(solution.problem.size());
    for (const Run& run : solution.runs) {
        Curve& curve = curves_.emplace_back();
        curve.reserve(run.iterates.size());
        for (const Iterate& iterate : run.iterates) {
            std::transform(iterate.x.begin(), iterate.x.end(), x.begin(), std::mem_fn(&Number::toDouble));
            curve.push_back(embedding_(x));
        }
        auto& waypoints = waypoints_.emplace_back();
        for (std::size_t k = 0; k < run.steps.size(); ++k) {
            for (const Vector& waypoint : run.steps[k].waypoints) {
                waypoints[k].push_back(place(waypoint));
            }
        }
        if (!run.choice.settings.isStartReplaced()) {
            extent_.extend(place(run.choice.settings.start));
        }
        for (const Vector& point : hasRoomForFigures ? landmarksOfFigure(run) : std::vector<Vector>()) {
            extent_.extend(place(point));
        }
        const std::size_t sure = run.outcome.status() == Status::Converged ? curve.size() : 2;
        for (std::size_t k = 0; k < std::min(sure, curve.size()); ++k) {
            extent_.extend(curve[k]);
        }
    }
    if (solution.target) {
        target_ = place(solution.target->x);
        extent_.extend(*target_);
    }
    const Box3 near = extent_.grown(1.2 * spanOf(extent_));
    for (const Curve& curve : curves_) {
        for (const Point3& point : curve) {
            if (!near.contains(point) && spanOf(near) > 0) {
                break;
            }
            extent_.extend(point);
        }
    }
}

Point3 Tracks::at(std::size_t run, double position) const {
    const Curve& curve = curves_[run];
    const auto step = static_cast<std::size_t>(position);
    if (step + 1 >= curve.size()) {
        return curve.back();
    }
    const double part = position - static_cast<double>(step);
    return part == 0 ? curve[step] : partOfStep(run, step, part).back();
}

Curve Tracks::partOfStep(std::size_t run, std::size_t k, double part) const {
    Curve points{curves_[run][k]};
    if (const auto found = waypoints_[run].find(k); found != waypoints_[run].end()) {
        points.insert(points.end(), found->second.begin(), found->second.end());
    }
    points.push_back(curves_[run][k + 1]);
    const double pieces = part * static_cast<double>(points.size() - 1);
    const auto last = std::min(static_cast<std::size_t>(pieces), points.size() - 2);
    points.resize(last + 2);
    points.back() = points[last] + (pieces - static_cast<double>(last)) * (points.back() - points[last]);
    points.erase(points.begin());
    return points;
}

Curve Tracks::path(std::size_t run, int k, double position) const {
    const Curve& curve = curves_[run];
    const std::size_t last = std::min(static_cast<std::size_t>(position), curve.size() - 1);
    Curve points;
    auto from = static_cast<std::size_t>(k);
    for (auto bent = waypoints_[run].lower_bound(from); bent != waypoints_[run].end() && bent->first < last;
         ++bent) {
        points.insert(points.end(), curve.begin() + from, curve.begin() + bent->first + 1);
        points.insert(points.end(), bent->second.begin(), bent->second.end());
        from = bent->first + 1;
    }
    points.insert(points.end(), curve.begin() + from, curve.begin() + last + 1);
    if (const double part = position - static_cast<double>(last); part > 0 && last + 1 < curve.size()) {
        const Curve begun = partOfStep(run, last, part);
        points.insert(points.end(), begun.begin(), begun.end());
    }
    return points;
}

Box3 Tracks::extentNear(std::size_t run, int step) const {
    const Curve& curve = curves_[run];
    const int last = static_cast<int>(curve.size()) - 1;
    step = std::min(step, last);
    Box3 box;
    for (int k = std::max(0, step - 1); k <= std::min(last, step + 6); ++k) {
        box.extend(curve[k]);
    }
    if (target_) {
        extendWithin(box, *target_, 2.5);
    }
    return box;
}

Curve Tracks::landmarks() const {
    constexpr std::size_t detailed = 24;
    Curve points;
    for (const Curve& curve : curves_) {
        for (std::size_t k = 0; k < curve.size(); k += k < detailed ? 1 : 1 + k / 8) {
            points.push_back(curve[k]);
            for (int part = 1; part < 8 && k < detailed && k + 1 < curve.size(); ++part) {
                points.emplace_back(curve[k] + (curve[k + 1] - curve[k]) * part / 8);
            }
        }
    }
    if (target_) {
        points.push_back(*target_);
    }
    return points;
}

} // namespace zigzag
