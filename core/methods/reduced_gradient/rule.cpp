#include "core/methods/engine/feasible_start.h"
#include "core/methods/engine/line_search.h"
#include "core/methods/reduced_gradient/direction.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// Wolfe's reduced gradient method on the standard form Ax = b.
class ReducedGradient final : public Stepper {
public:
    explicit ReducedGradient(const Task& task)
        : task_(task), form_(*task.standardForm),
          evaluator_(task.problem, task.diagnosis, Evaluator::Reading::Minimisation),
          lineSearch_(evaluator_.objective(), task.cancelled), bounds_(task.problem, form_),
          start_(feasibleStart(task, evaluator_, bounds_)),
          x_(task.settings.arithmetic == Arithmetic::Exact ? start_.x : inexact(start_.x)),
          point_(bounds_.evaluate(evaluator_, x_)),
          basis_(form_, firstPreference(), isExact(point_.x), task.cancelled), direction_(task),
          firstGradientNorm_(norm(point_.residual)) {
        updateReducedGradient();
    }

    std::optional<Outcome> obstacle() const override { return start_.obstacle; }

    Iterate iterate() const override {
        return {point_.x, evaluator_.asTyped(point_.f), wolfe_, norm(wolfe_), std::nullopt, state_};
    }

    Attempt step() override {
        auto [nonBasicChange, beta, only] = direction_.choose(x_, *state_, degenerate_);
        if (isZero(nonBasicChange)) {
            return Outcome{StopReason::Jammed}; // x_j r_j has underflowed.
        }
        ReducedGradientWork work{.change = completeChange(basis_, nonBasicChange, task_.cancelled),
                                 .blandsRule = degenerate_};
        if (!isFinite(work.change)) {
            return Outcome{StopReason::BlewUp};
        }
        work.blocking = testRatios(form_, x_, work);
        Step step{.direction = work.change.head(form_.userVariables)};
        const auto failure = evaluator_.quadratic() ? findExactLength(step, work, nonBasicChange)
                                                    : searchForLength(step, work);
        if (failure) {
            return Outcome{*failure, step.direction};
        }
        if (!moveTo(landing(form_, x_, step.alpha, work.change))) {
            return Outcome{StopReason::BlewUp};
        }
        degenerate_ = work.blocking && step.alpha.isZero();
        updateBasis(work, degenerate_ ? only : std::nullopt);
        undoDrift();
        updateReducedGradient();
        ++step.products;
        step.work = std::move(work);
        return Move{std::move(step), std::move(beta)};
    }

    bool residualVanishes(bool atRest) const override {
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
    bool residualMisleads() const override {
        const StopRule& rule = task_.settings.stop;
        const double lenient = 100 * rule.tolerance.toDouble();
        if (rule.kind == StopKind::Residual) {
            return steepestEdge() > lenient;
        }
        const double size = std::max(norm(point_.x), std::min(norm(start_.x.head(form_.userVariables)), 1.0));
        return steepestEdge() > lenient * firstGradientNorm_ ||
               stillFallsAfter(std::max(10 * lenient, 1e-3) * size);
    }

    /// Short steps may have to change every variable of the basis before x gets going again.
    Index patience() const override { return form_.columns() + 2; }

    void annotate(Run& run) const override {
        run.startMoved = start_.moved;
        if (run.outcome.status() == Status::Converged) {
            run.outcome.active = activeConstraints(task_.problem, form_, basis_, x_, *state_);
        }
    }

private:
    /// The user's basis, or else the positive slacks unless the rule is `largest`; then the most room.
    std::vector<Index> firstPreference() const {
        const Settings& settings = task_.settings;
        std::vector<Index> order = byRoom(form_, x_);
        std::stable_partition(order.begin(), order.end(), [&](Index j) {
            if (settings.basis) {
                return std::count(settings.basis->begin(), settings.basis->end(), j) > 0;
            }
            return settings.basisRule == BasisRule::WhenBlocked && j >= form_.userVariables &&
                   x_[j].sign() > 0;
        });
        return order;
    }

    /// Stays put, and says so, if f is undefined at x.
    bool moveTo(Vector x) {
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
    void undoDrift() {
        if (const auto miss = drift(form_, x_, tableauNoise)) {
            moveTo(corrected(form_, basis_, x_, *miss));
            if (const auto inside = drift(form_, x_, 1e-10) ? backInRegion(task_, x_) : std::nullopt) {
                moveTo(*inside);
            }
        }
    }

    /// Works out the reduced gradient for the present point and basis.
    void updateReducedGradient() {
        const Eigen::VectorXd x = toDoubles(point_.x);
        const Eigen::VectorXd noise = evaluator_.quadratic() ? evaluator_.gradientNoise(x, x.cwiseAbs())
                                                             : Eigen::VectorXd::Zero(x.size());
        const Vector gradient = -point_.residual;
        state_ = std::make_shared<BasisState>(BasisState{x_.tail(x_.size() - x.size()), basis_.basic(),
                                                         basis_.nonBasic(), basis_.tableau(), gradient,
                                                         reduce(basis_, gradient, noise, task_.cancelled)});
        wolfe_ = wolfeChange(form_, x_, *state_);
    }

    /// α = min(α*, α_max), where a tie goes to the wall.
    static void takeShorter(Step& step, ReducedGradientWork& work) {
        if (work.alphaStar && (!work.alphaMax || isClearlyLess(*work.alphaStar, *work.alphaMax))) {
            step.alpha = *work.alphaStar;
            work.blocking.reset();
        } else {
            step.alpha = *work.alphaMax;
        }
    }

    std::optional<StopReason> findExactLength(Step& step, ReducedGradientWork& work,
                                              const Vector& nonBasicChange) const {
        // α* = −r_NᵀΔx_N / dᵀAd
        const ScaledNumber slope = scaledDot(-state_->reducedGradient, nonBasicChange);
        Bend bend = evaluator_.bend(step.direction);
        const ScaledNumber curvature = bend.curvature;
        step.exactLength = std::move(bend).record(slope);
        step.products = 1;
        if (curvature.sign() > 0 && (slope / curvature).isFinite()) {
            work.alphaStar = slope / curvature;
        } else if (!work.alphaMax) {
            return StopReason::FallsForever;
        }
        takeShorter(step, work);
        return std::nullopt;
    }

    std::optional<StopReason> searchForLength(Step& step, ReducedGradientWork& work) {
        if (work.alphaMax && work.alphaMax->isZero()) {
            takeShorter(step, work);
            return std::nullopt;
        }
        // The search keeps off the wall itself, where f is often undefined.
        const LineResult line =
            work.alphaMax
                ? lineSearch_.search(point_, step.direction, work.alphaMax->toDouble() * (1 - tieWidth / 2))
                : lineSearch_.search(point_, step.direction);
        step.products = line.gradients;
        if (line.end == LineEnd::FallsForever || line.end == LineEnd::NoMinimiser) {
            return line.end == LineEnd::FallsForever ? StopReason::FallsForever : StopReason::NoMinimiser;
        }
        if (line.end == LineEnd::Minimiser) {
            work.alphaStar = Number(line.alpha);
        }
        takeShorter(step, work);
        const bool touchesWall =
            work.alphaMax && step.alpha.toDouble() > (1 - 1e-7) * work.alphaMax->toDouble();
        if (!touchesWall) {
            return std::nullopt;
        }
        const Point end =
            bounds_.evaluate(evaluator_, bounds_.settle(landing(form_, x_, step.alpha, work.change)));
        if (end.f.toDouble() == -std::numeric_limits<double>::infinity() && !work.alphaStar) {
            return StopReason::FallsForever;
        }
        if (!end.defined) {
            step.alpha = Number((1 - 1e-7) * work.alphaMax->toDouble());
            work.alphaStar = step.alpha;
            work.blocking.reset();
        }
        return std::nullopt;
    }

    void updateBasis(ReducedGradientWork& work, std::optional<Index> entering) {
        const bool basicBlocked = work.blocking && basis_.isBasic(*work.blocking);
        const bool chooseAfresh = task_.settings.basisRule == BasisRule::Largest && !degenerate_;
        if (!basicBlocked && !chooseAfresh) {
            return;
        }
        const std::vector<Index> order = byRoom(form_, x_);
        if (basicBlocked) {
            // The blocking variable has moved, so its row holds a pivot.
            const auto roomiest = std::find_if(order.begin(), order.end(), [&](Index j) {
                return !basis_.isBasic(j) && basis_.canExchange({*work.blocking, j});
            });
            work.basisChange = BasisChange{*work.blocking, entering.value_or(*roomiest)};
            basis_.exchange(*work.basisChange);
        }
        if (chooseAfresh) {
            basis_.prefer(order);
        }
    }

    /// The steepest slope, in the user's variables, that one non-basic variable can go down.
    double steepestEdge() const {
        const Matrix& tableau = *basis_.tableau();
        const auto& basic = basis_.basic();
        const Index userRows =
            std::lower_bound(basic.begin(), basic.end(), form_.userVariables) - basic.begin();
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
    bool stillFallsAfter(double distance) const {
        const Vector d =
            inexact(completeChange(basis_, inexact(wolfe_), task_.cancelled).head(form_.userVariables));
        const Vector unit = d / Number(norm(d));
        const Point probe = evaluator_.at(along(point_.x, Number(distance), unit));
        return probe.defined && dot(probe.residual, unit).sign() > 0;
    }

    Task task_;
    const StandardForm& form_;
    Evaluator evaluator_;
    LineSearch lineSearch_;
    Bounds bounds_;
    FeasibleStart start_;
    Vector x_; ///< All variables of the standard form.
    Point point_;
    Basis basis_;
    ReducedDirection direction_;
    double firstGradientNorm_;
    std::shared_ptr<const BasisState> state_;
    Vector wolfe_;
    bool degenerate_ = false; ///< The last step had length zero.
};

} // namespace

std::unique_ptr<Stepper> reducedGradient(const Task& task) {
    return std::make_unique<ReducedGradient>(task);
}

} // namespace zigzag
