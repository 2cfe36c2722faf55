#include "core/methods/reduced_gradient/tableau_stepper.h"

#include "core/methods/reduced_gradient/curved_search.h"
#include "core/methods/reduced_gradient/direction.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"
#include "core/region/balance.h"

#include <algorithm>
#include <cmath>

namespace zigzag::reduced_gradient {
namespace {

/// The largest size that an entry of A_B⁻¹A_N may have on curved constraints, and after a failed way back.
constexpr int usualEntryLimit = 10;
constexpr int strictEntryLimit = 1;

BasisRule basisRuleFor(const Task& task) {
    if (task.purpose == Purpose::FindTarget) {
        return task.diagnosis ? BasisRule::WhenBlocked : BasisRule::Largest;
    }
    return task.settings.choice<BasisRule>(basisRule);
}

} // namespace

TableauStepper::TableauStepper(const Task& task)
    : task_(task), basisRule_(basisRuleFor(task)),
      evaluator_(task.problem, task.diagnosis, Evaluator::Reading::Minimisation),
      search_(evaluator_, task.cancelled), bounds_(task.problem, *task.standardForm),
      start_(feasibleStart(task, evaluator_, bounds_)),
      x_(task.settings.arithmetic == Arithmetic::Exact ? start_.x : inexact(start_.x)),
      point_(bounds_.evaluate(evaluator_, x_)),
      tangent_(task.standardForm->isCurved() && !start_.obstacle
                   ? std::optional(task.standardForm->linearisedAt(point_.x))
                   : std::nullopt),
      form_(tangent_ ? *tangent_ : *task.standardForm),
      basis_(form_, firstPreference(), isExact(point_.x), task.cancelled),
      firstGradientNorm_(norm(point_.residual)) {
    if (tangent_ && !task.settings.basis(firstBasis)) {
        firstExchange_ = regularise(usualEntryLimit);
    }
    updateReducedGradient();
}

Iterate TableauStepper::iterate() const {
    return {allExactOrAllInexact(x_.head(form_.userVariables)),
            evaluator_.asTyped(point_.f),
            wolfe_,
            norm(wolfe_),
            std::nullopt,
            state_};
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

bool TableauStepper::barsStopping() const {
    return tangent_ && !task_.settings.stop.isOnResidual() &&
           hasClearlyNegativeMultiplier(wallsAt(wallsOf(task_.problem), point_.x), point_.x, point_.residual);
}

void TableauStepper::annotate(Run& run) const {
    if (firstExchange_) {
        run.details.add(*firstExchange_);
    }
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
    const ScaledNumber slope = scaledDot(-state_->reducedGradient, nonBasicChange);
    const auto& alphaMax = step.ratioTest->alphaMax;
    Vector next;
    if (tangent_ && !(alphaMax && alphaMax->isZero())) {
        CurvedSearch curve(task_, form_, evaluator_, bounds_, x_, basis_.basic(), change);
        if (const auto failure = curve.findLength(step, point_, slope, search_)) {
            return Outcome{*failure, bends(step) ? std::nullopt : std::optional(step.direction)};
        }
        next = curve.end(step);
        step.waypoints = curve.waypoints(step);
    } else {
        const auto end = [&](const Number& alpha) {
            return bounds_.evaluate(evaluator_, bounds_.settle(landing(form_, x_, alpha, change)));
        };
        if (tangent_) {
            step.alpha = *alphaMax;
        } else if (const auto failure = search_.findLength(step, point_, slope, end)) {
            return Outcome{*failure, step.direction};
        }
        next = landing(form_, x_, step.alpha, change);
    }
    return moveTo(std::move(next)) ? std::nullopt : std::optional(Outcome{StopReason::BlewUp});
}

void TableauStepper::keepBasisRegular(Step& step) {
    const auto* curved = step.details.find<CurvedStep>();
    if (curved == nullptr) {
        return;
    }
    if (const auto exchange = regularise(curved->wayBackFails ? strictEntryLimit : usualEntryLimit)) {
        step.details.add(*exchange);
        step.basisChange = step.basisChange.value_or(exchange->change);
    }
}

/// Each exchange multiplies |det A_B| by its entry, so they come to an end.
std::optional<NearSingular> TableauStepper::regularise(int limit) {
    auto first = nearSingularity(form_, basis_, x_, limit);
    auto next = first;
    for (Index count = 0; next && count < 4 * form_.columns(); ++count) {
        basis_.exchange(next->change);
        next = nearSingularity(form_, basis_, x_, limit);
    }
    return first;
}

void TableauStepper::finishStep(Step& step) {
    if (!tangent_) {
        undoDrift();
    }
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
    if (tangent_) {
        *tangent_ = task_.standardForm->linearisedAt(point_.x);
        std::vector<Index> order = byRoom(form_, x_);
        std::stable_partition(order.begin(), order.end(), [&](Index j) { return basis_.isBasic(j); });
        basis_.startAgain(order);
    }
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
