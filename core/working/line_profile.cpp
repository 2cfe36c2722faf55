#include "core/working/line_profile.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

StepCurve searchedCurve(const Solution& solution, const Run& run, int k) {
    return run.method().curveOfStep != nullptr ? run.method().curveOfStep(solution, run, k) : StepCurve();
}

LineProfile::LineProfile(const Solution& solution, const Run& run, int k)
    : objective_(solution.problem.objective), x_(toDoubles(run.iterates[k].x)),
      d_(toDoubles(run.steps[k].direction)), curve_(searchedCurve(solution, run, k)),
      search_(trialsOf(run, k)), sign_(solution.problem.minimisedSign()),
      start_(run.iterates[k].f.toDouble()), taken_(run.steps[k].alpha.toDouble()) {
    const Step& step = run.steps[k];
    if (const auto& f = objective_.quadratic()) {
        const Eigen::VectorXd product = f->aAsDoubles() * d_;
        curvature_ = d_.dot(product);
        if (step.exactLength && solution.diagnosis->symmetric) {
            firstSlope_ = step.exactLength->slope.toDouble() * -sign_;
        } else {
            firstSlope_ = (x_.dot(product) + d_.dot(f->aAsDoubles() * x_)) / 2 - toDoubles(f->b()).dot(d_);
        }
        if (const double turn = -firstSlope_ / curvature_; std::isfinite(turn)) {
            turningPoint_ = turn;
        }
    } else if (step.lengthRule == LengthRule::LineMinimiser) {
        turningPoint_ = taken_;
    }
    if (const auto& test = step.ratioTest) {
        turningPoint_ = test->alphaStar ? std::optional(test->alphaStar->toDouble()) : std::nullopt;
        wall_ = test->alphaMax ? std::optional(test->alphaMax->toDouble()) : std::nullopt;
    }

    // A parabola is back at φ(0) at 2α*. A mark that is much further off than the step would squash the rest.
    to_ = 0;
    include(taken_ * (turningPoint_ ? 1.2 : 1.6));
    if (turningPoint_) {
        const bool isFar = taken_ != 0 && std::abs(*turningPoint_) > 12 * std::abs(taken_);
        include(isFar ? 3 * taken_ : 2.1 * *turningPoint_);
    }
    for (const SearchTrial& trial : search_ != nullptr ? search_->trials : std::vector<SearchTrial>()) {
        if (const double alpha = trial.alpha.toDouble(); alpha < 4.5 * taken_) {
            include(1.12 * alpha);
        }
    }
    if (wall_ && *wall_ < 1.5 * to_) {
        include(1.15 * *wall_);
    }
    if (!std::isnormal(to_ - from_)) {
        from_ = 0;
        to_ = 1;
    }
}

void LineProfile::include(double alpha) {
    from_ = std::min(from_, alpha);
    to_ = std::max(to_, alpha);
}

SearchTrial LineProfile::tried(double alpha) const {
    for (const SearchTrial& made : search_->trials) {
        if (made.alpha.toDouble() == alpha) {
            return made;
        }
    }
    SearchTrial trial{Number(alpha), Number(sign_ * rise(alpha))};
    trial.verdict = search_->tests.judgeRise(trial.alpha, trial.rise);
    if (trial.verdict == TrialVerdict::Accepted && search_->tests.testsSlope()) {
        trial.slope = Number(sign_ * slope(alpha));
        trial.verdict = search_->tests.judgeSlope(*trial.slope);
    }
    return trial;
}

double LineProfile::rise(double alpha) const {
    if (curve_) {
        const auto point = curve_(alpha);
        return point ? objective_.value(point->x) - start_ : std::nan("");
    }
    if (objective_.quadratic()) {
        return alpha * (firstSlope_ + alpha * curvature_ / 2);
    }
    return objective_.value(Eigen::VectorXd(x_ + alpha * d_)) - start_;
}

double LineProfile::slope(double alpha) const {
    if (curve_) {
        const auto point = curve_(alpha);
        return point ? objective_.gradient(point->x).dot(point->tangent) : std::nan("");
    }
    if (objective_.quadratic()) {
        return firstSlope_ + alpha * curvature_;
    }
    return objective_.gradient(Eigen::VectorXd(x_ + alpha * d_)).dot(d_);
}

} // namespace zigzag
