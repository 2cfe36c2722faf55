#include "core/methods/reduced_gradient/tableau_stepper.h"

#include "core/methods/reduced_gradient/direction.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"

#include <algorithm>
#include <cmath>

namespace zigzag::reduced_gradient {
namespace {

BasisRule basisRuleFor(const Task& task) {
    if (task.purpose == Purpose::FindTarget) {
        return task.diagnosis ? BasisRule::WhenBlocked : BasisRule::Largest;
    }
    return task.settings.choice<BasisRule>(basisRule);
}

/// α = min(α*, α_max), where a tie goes to the wall.
void takeShorter(Step& step) {
    RatioTest& test = *step.ratioTest;
    if (test.alphaStar && (!test.alphaMax || isClearlyLess(*test.alphaStar, *test.alphaMax))) {
        step.alpha = *test.alphaStar;
        test.blocking.reset();
    } else {
        step.alpha = *test.alphaMax;
    }
}

} // namespace

TableauStepper::TableauStepper(const Task& task)
    : task_(task), form_(*task.standardForm), basisRule_(basisRuleFor(task)),
      evaluator_(task.problem, task.diagnosis, Evaluator::Reading::Minimisation),
      lineSearch_(evaluator_.objective(), task.cancelled), bounds_(task.problem, form_),
      start_(feasibleStart(task, evaluator_, bounds_)),
      x_(task.settings.arithmetic == Arithmetic::Exact ? start_.x : inexact(start_.x)),
      point_(bounds_.evaluate(evaluator_, x_)),
      basis_(form_, firstPreference(), isExact(point_.x), task.cancelled),
      firstGradientNorm_(norm(point_.residual)) {
    updateReducedGradient();
}

Iterate TableauStepper::iterate() const {
    return {point_.x, evaluator_.asTyped(point_.f), wolfe_, norm(wolfe_), std::nullopt, state_};
}

bool TableauStepper::residualVanishes(bool atRest) const {
    if (isZero(wolfe_) || !atRest || isExact(wolfe_)) {
        return isZero(wolfe_);
    }
    const Eigen::VectorXd x = toDoubles(point_.x);
    BasisState state = *state_;
    state.reducedGradient =
        reduce(basis_, state.gradient, evaluator_.gradientNoise(x, x.cwiseAbs()), task_.cancelled);
    return isZero(wolfeChange(form_, x_, state)) && steepestEdge() <= 1e-8 * firstGradientNorm_;
}

/// ‖Δx_N‖ depends on how the rows are scaled and on the basis, and ‖r₀‖ on how steep the start was. So
/// two tests in the user's variables must agree, both far more lenient than the rule.
bool TableauStepper::residualMisleads() const {
    const StopRule& rule = task_.settings.stop;
    const double lenient = 100 * rule.tolerance.toDouble();
    if (rule.kind == StopKind::Residual) {
        return steepestEdge() > lenient;
    }
    const double size = std::max(norm(point_.x), std::min(norm(start_.x.head(form_.userVariables)), 1.0));
    return steepestEdge() > lenient * firstGradientNorm_ ||
           stillFallsAfter(std::max(10 * lenient, 1e-3) * size);
}

void TableauStepper::annotate(Run& run) const {
    run.startMoved = start_.moved;
    if (run.outcome.status() == Status::Converged ||
        (task_.purpose == Purpose::FindTarget && !start_.obstacle)) {
        run.outcome.active = activeConstraints(task_.problem, form_, basis_, x_, *state_);
    }
}

Vector TableauStepper::withBasicChange(const Vector& nonBasicChange) const {
    return completeChange(basis_, nonBasicChange, task_.cancelled);
}

std::optional<Outcome> TableauStepper::moveByShorterLength(Step& step, const Vector& nonBasicChange,
                                                           const Vector& change) {
    if (isZero(nonBasicChange)) {
        return Outcome{StopReason::Jammed}; // x_j r_j has underflowed.
    }
    if (!isFinite(change)) {
        return Outcome{StopReason::BlewUp};
    }
    step.lengthRule = LengthRule::LineMinimiser;
    if (const auto failure =
            evaluator_.quadratic() ? findExactLength(step, nonBasicChange) : searchForLength(step, change)) {
        return Outcome{*failure, step.direction};
    }
    if (!moveTo(landing(form_, x_, step.alpha, change))) {
        return Outcome{StopReason::BlewUp};
    }
    return std::nullopt;
}

void TableauStepper::finishStep(Step& step) {
    undoDrift();
    updateReducedGradient();
    ++step.cost.gradients;
}

/// The user's basis, or else the positive slacks unless the rule is `largest`; then the most room.
std::vector<Index> TableauStepper::firstPreference() const {
    const auto given = task_.settings.basis(firstBasis);
    std::vector<Index> order = byRoom(form_, x_);
    std::stable_partition(order.begin(), order.end(), [&](Index j) {
        if (given) {
            return std::count(given->begin(), given->end(), j) > 0;
        }
        return basisRule_ == BasisRule::WhenBlocked && j >= form_.userVariables && x_[j].sign() > 0;
    });
    return order;
}

/// Stays put, and says so, if f is undefined at x.
bool TableauStepper::moveTo(Vector x) {
    x = bounds_.settle(std::move(x));
    Point point = bounds_.evaluate(evaluator_, x);
    if (!point.defined) {
        return false;
    }
    x_ = std::move(x);
    point_ = std::move(point);
    if (!isExact(x_)) {
        basis_.dropFractions();
    }
    return true;
}

/// Puts x back on Ax = b. A step from very far away can even have met the wrong wall first.
void TableauStepper::undoDrift() {
    if (const auto miss = drift(form_, x_, tableauNoise)) {
        moveTo(corrected(form_, basis_, x_, *miss));
        if (const auto inside = drift(form_, x_, 1e-10) ? backInRegion(task_, x_) : std::nullopt) {
            moveTo(*inside);
        }
    }
}

/// Works out the reduced gradient for the present point and basis.
void TableauStepper::updateReducedGradient() {
    const Eigen::VectorXd x = toDoubles(point_.x);
    const Eigen::VectorXd noise =
        evaluator_.quadratic() ? evaluator_.gradientNoise(x, x.cwiseAbs()) : Eigen::VectorXd::Zero(x.size());
    const Vector gradient = -point_.residual;
    state_ = std::make_shared<BasisState>(BasisState{x_.tail(x_.size() - x.size()), basis_.basic(),
                                                     basis_.nonBasic(), basis_.tableau(), gradient,
                                                     reduce(basis_, gradient, noise, task_.cancelled)});
    wolfe_ = wolfeChange(form_, x_, *state_);
}

std::optional<StopReason> TableauStepper::findExactLength(Step& step, const Vector& nonBasicChange) const {
    RatioTest& test = *step.ratioTest;
    // α* = −r_NᵀΔx_N / dᵀAd
    const ScaledNumber slope = scaledDot(-state_->reducedGradient, nonBasicChange);
    const ScaledProduct h = evaluator_.timesA(step.direction);
    const ScaledNumber& curvature = h.curvature;
    step.exactLength = h.record(slope);
    step.cost.gradients = 1;
    if (curvature.sign() > 0 && (slope / curvature).isFinite()) {
        test.alphaStar = slope / curvature;
    } else if (!test.alphaMax) {
        return StopReason::FallsForever;
    }
    takeShorter(step);
    return std::nullopt;
}

std::optional<StopReason> TableauStepper::searchForLength(Step& step, const Vector& change) {
    RatioTest& test = *step.ratioTest;
    if (test.alphaMax && test.alphaMax->isZero()) {
        takeShorter(step);
        return std::nullopt;
    }
    // The search keeps off the wall itself, where f is often undefined.
    const LineResult line = test.alphaMax ? lineSearch_.search(point_, step.direction,
                                                               test.alphaMax->toDouble() * (1 - tieWidth / 2))
                                          : lineSearch_.search(point_, step.direction);
    step.cost = {.values = line.gradients, .gradients = line.gradients};
    if (line.end == LineEnd::FallsForever || line.end == LineEnd::NoMinimiser) {
        return line.end == LineEnd::FallsForever ? StopReason::FallsForever : StopReason::NoMinimiser;
    }
    if (line.end == LineEnd::Minimiser) {
        test.alphaStar = Number(line.alpha);
    }
    takeShorter(step);
    const bool touchesWall = test.alphaMax && step.alpha.toDouble() > (1 - 1e-7) * test.alphaMax->toDouble();
    if (!touchesWall) {
        return std::nullopt;
    }
    const Point end = bounds_.evaluate(evaluator_, bounds_.settle(landing(form_, x_, step.alpha, change)));
    if (end.f.toDouble() == -std::numeric_limits<double>::infinity() && !test.alphaStar) {
        return StopReason::FallsForever;
    }
    if (!end.defined) {
        step.alpha = Number((1 - 1e-7) * test.alphaMax->toDouble());
        test.alphaStar = step.alpha;
        test.blocking.reset();
    }
    return std::nullopt;
}

/// The steepest slope, in the user's variables, that one non-basic variable can go down.
double TableauStepper::steepestEdge() const {
    const Matrix& tableau = *basis_.tableau();
    const auto& basic = basis_.basic();
    const Index userRows = std::lower_bound(basic.begin(), basic.end(), form_.userVariables) - basic.begin();
    double steepest = 0;
    for (Index i = 0; i < wolfe_.size(); ++i) {
        if (!wolfe_[i].isZero()) {
            const double own = basis_.nonBasic()[i] < form_.userVariables ? 1 : 0;
            const double length = std::hypot(own, norm(tableau.col(i).head(userRows)));
            steepest = std::max(steepest, std::abs(wolfe_[i].toDouble()) / length);
        }
    }
    return steepest;
}

/// Whether f is still falling at this distance along Wolfe's direction, walls aside.
bool TableauStepper::stillFallsAfter(double distance) const {
    const Vector d =
        inexact(completeChange(basis_, inexact(wolfe_), task_.cancelled).head(form_.userVariables));
    const Vector unit = d / Number(norm(d));
    const Point probe = evaluator_.at(along(point_.x, Number(distance), unit));
    return probe.defined && dot(probe.residual, unit).sign() > 0;
}

} // namespace zigzag::reduced_gradient
