#pragma once

#include "core/methods/engine/line_search.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/engine/stepper.h"
#include "core/problem/equation_residual.h"
#include "core/sparse/factors.h"

namespace zigzag {

/// The detail of a step under a preconditioner.
struct Preconditioned {
    Vector z;

    std::size_t vectorBytes() const;
};

/// The detail of a step under `round:`.
struct Unrounded {
    Vector x; ///< Where the step led, before it was rounded.

    std::size_t vectorBytes() const;
};

/// The detail of a point whose residual came from a recurrence, and has been replaced by the true one.
struct Recurred {
    Vector residual;

    std::size_t vectorBytes() const;
};

/// The words in which a rule without constraints is written. Each adds its work to the record of the step.
/// One that fails, as by a zero denominator, says nothing; the move that ends the step then reports it.
class UnconstrainedStepper : public Stepper {
public:
    using Column = Vector;
    static constexpr bool recordsVectors = true;

    explicit UnconstrainedStepper(const Task& task);

    std::optional<Outcome> obstacle() const override;
    Iterate iterate() const override;
    bool residualVanishes(bool atRest) const override;
    bool refreshResidual() override;
    bool isStuck() const override;
    bool onlyDescends() const override { return takesTrials(search_); }
    void annotate(Run& run) const override;

protected:
    const Settings& settings() const { return settings_; }
    const Evaluator& evaluator() const { return evaluator_; }
    int k() const { return k_; }
    const Point& point() const { return point_; }
    const Vector& x() const { return point_.x; }
    const Vector& r() const { return point_.residual; }
    /// Whether r came from a recurrence that had strayed, and has just been put right.
    bool recurrenceWasLost() const { return recurrenceWasLost_; }

    /// z = M⁻¹r, which is r without a preconditioner.
    const Vector& preconditioned();
    /// rᵀv.
    ScaledNumber residualDot(const Vector& v) const;
    /// d ← z + βd.
    void renew(Vector& d, const Vector& z, const Number& beta) const;
    /// d, in doubles once the run is.
    Vector asDirection(Vector d) const;
    // Of a quadratic.
    const Matrix& a() const { return evaluator_.quadratic()->a(); }
    const Vector& b() const { return evaluator_.quadratic()->b(); }
    ScaledProduct timesA(const Vector& d) const { return evaluator_.timesA(d); }
    /// α = slope / dᵀh, on a quadratic.
    Number exactLength(const Vector& d, const ScaledNumber& slope, const ScaledProduct& h);
    /// Whether α is searched for, so that d has to lead downhill.
    bool searches() const { return search_ != Search::None; }
    /// α by the run's step rule. A search along d = 0 gives 0.
    Number stepLength(const Vector& d);
    /// α_k from `step-size:`, or else the usual one.
    Number stepSize(const Number& usual);

    /// ∇²f(x).
    Matrix hessian();
    /// The d with Md = v.
    Vector solved(const Matrix& m, const Vector& v);
    /// −∇f at another point. It takes the place of that at the next point in the cost.
    Vector residualAt(const Vector& y);
    /// f(x) − f(x + p), or −∞ where f or its gradient is undefined.
    Number fallAlong(const Vector& p);

    void spend(const Cost& cost) { step_.cost += cost; }
    void fail(Outcome outcome);

    template <typename Record>
    void record(Record detail) {
        step_.details.add(std::move(detail));
    }

    // Each of these ends the step.
    /// x ← x + αd.
    Attempt moveAlong(const Vector& d, const Number& alpha);
    /// The same on a quadratic, with the recurrence r ← r − αh for the new residual.
    Attempt moveAlong(const Vector& d, const Number& alpha, const ScaledProduct& h);
    /// Through the waypoints to a point that the rule has found by other means.
    Attempt moveTo(Vector next, std::vector<Vector> waypoints = {});
    /// Considers d, and leaves x where it is.
    Attempt stay(const Vector& d);

    // For methods that keep points of their own.
    /// x itself, or x rounded as `round:` asks.
    Vector kept(const Vector& x) const;
    void beginAt(const Vector& x);
    virtual bool isUsable(const Point& point) const { return point.defined; }
    LineResult exactSearch(const Point& from, const Vector& d) { return lineSearch_.search(from, d); }

private:
    bool isQuadratic() const { return evaluator_.quadratic().has_value(); }
    Number exactStep(const Vector& d);
    Number stepByTrials(const Vector& d);
    /// Whether x is so far from the start that the run has no way back.
    bool hasRunOff(const Vector& x, double factor) const;
    /// The point that is kept for the end of a step: x itself, or x rounded.
    Point landing(Vector x);
    Attempt arrive(Point next);

    const Settings& settings_;
    Search search_;
    std::optional<int> decimals_;
    bool isPreconditioned_;
    Evaluator evaluator_;
    std::optional<Factors<Number>> factors_; ///< Of the preconditioner, if it exists.
    LineSearch lineSearch_;
    std::optional<EquationResidual> equations_; ///< Of a system that is not linear.
    int k_ = 0;
    Point point_;
    Eigen::VectorXd previousX_;
    double residualNorm_;
    double firstResidualNorm_;
    Number firstValue_;
    bool residualIsTrue_ = true;
    bool recurrenceWasLost_ = false;
    std::optional<Recurred> recurred_;
    Step step_; ///< The one that is being worked out.
    std::optional<Outcome> failure_;
};

} // namespace zigzag
