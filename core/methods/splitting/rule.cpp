#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/splitting/parts.h"

namespace zigzag::splitting {

// Jacobi (1845), Seidel (1874), Young (1950); Saad, Iterative Methods for Sparse Linear Systems, section 4.1.
Vector Sweep::operator()(const Matrix& a, const Vector& b, const Vector& old) const {
    Vector x = old;
    const Vector& known = kind == Kind::Jacobi ? old : x;
    for (Index i = 0; i < x.size(); ++i) {
        Number rest = b[i];
        for (Index j = 0; j < x.size(); ++j) {
            if (j != i && !a(i, j).isZero()) {
                rest -= a(i, j) * known[j];
            }
        }
        x[i] = omega == 1 ? rest / a(i, i) : (1 - omega) * x[i] + omega * (rest / a(i, i));
    }
    return x;
}

namespace {

class Rule final : public UnconstrainedStepper {
public:
    Rule(const Task& task, Kind kind) : UnconstrainedStepper(task), iteration{{kind}}, purpose(task.purpose) {
        if (kind == Kind::Sor) {
            const auto& squared = iteration.jacobiRadiusSquared = jacobiRadiusSquared(a, *task.diagnosis);
            iteration.sweep.omega =
                settings().number(omegaSetting).value_or(squared ? youngsOmega(*squared) : 1);
        }
    }

    Attempt step() override {
        if (zeroOnDiagonal(a)) {
            return Outcome{StopReason::ZeroDenominator};
        }
        const Vector next = asDirection(iteration.sweep(a, evaluator().quadratic()->b(), x()));
        return moveTo(next, staircaseTo(next));
    }

    void annotate(Run& run) const override {
        Iteration whole = iteration;
        if (purpose == Purpose::Show && !zeroOnDiagonal(a)) {
            whole.radius = whole.sweep.spectralRadius(a);
            whole.bestOmega =
                whole.sweep.kind == Kind::Sor ? bestOmega(a, whole.jacobiRadiusSquared) : std::nullopt;
        }
        run.details.add(std::move(whole));
    }

private:
    /// The corners of a sweep that moves one variable after the other, where a picture can show them.
    std::vector<Vector> staircaseTo(const Vector& next) const {
        std::vector<Vector> corners;
        for (Index i = 1; i < next.size() && next.size() <= 3 && iteration.sweep.kind != Kind::Jacobi; ++i) {
            corners.push_back(x());
            corners.back().head(i) = next.head(i);
        }
        return corners;
    }

    const Matrix& a = evaluator().quadratic()->a();
    Iteration iteration;
    Purpose purpose;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task, Kind kind) {
    return std::make_unique<Rule>(task, kind);
}

} // namespace zigzag::splitting
