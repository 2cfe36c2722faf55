#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/quasi_newton/parts.h"

namespace zigzag::quasi_newton {
namespace {

/// Nothing where the update is skipped.
std::optional<Matrix> updated(Update update, const Matrix& m, const Vector& s, const Vector& y) {
    const Vector my = product(m, y);
    const Number sy = dot(s, y);
    if (update == Update::Sr1) {
        const Vector v = s - my;
        const Number vy = dot(v, y);
        if (std::abs(vy.toDouble()) <= 1e-8 * norm(v) * norm(y)) {
            return std::nullopt;
        }
        return m + outer(v, v / vy);
    }
    if (sy.sign() <= 0) {
        return std::nullopt;
    }
    if (update == Update::Dfp) {
        return m + outer(s, s / sy) - outer(my, my / dot(y, my));
    }
    // (I − syᵀ/sᵀy) M (I − ysᵀ/sᵀy) + ssᵀ/sᵀy, multiplied out so that it takes n² operations and not n³.
    const Vector u = s / sy;
    return m + outer(u, s) * (1 + dot(y, my) / sy) - (outer(u, my) + outer(my, u));
}

/// Nocedal and Wright, algorithm 6.1, with the updates 6.15, 6.17 and 6.25.
class Rule final : public UnconstrainedStepper {
public:
    Rule(const Task& task, Update update) : UnconstrainedStepper(task), update(update) {}

    Attempt step() override {
        Vector d = product(m, r()); // d = −Mg
        if (searches() && scaledDot(r(), d).sign() <= 0) {
            m = first;
            d = product(m, r());
            record(Reset{});
        }
        d = asDirection(d);
        const Point old = point();
        Attempt attempt = moveAlong(d, stepLength(d));

        secant = {x() - old.x, old.residual - r()};
        const auto next = updated(update, m, secant.s, secant.y);
        secant.isSkipped = !next || !isFinite(next->reshaped());
        m = secant.isSkipped ? m : *next;
        return attempt;
    }

    Iterate iterate() const override {
        Iterate here = UnconstrainedStepper::iterate();
        here.details.add(Estimate{update, m, secant});
        return here;
    }

private:
    Matrix firstEstimate() const {
        const Matrix identity = Matrix::Identity(x().size(), x().size());
        const auto rows = settings().vectors(firstHessian);
        return exactIfSmall(rows ? solveLinear(exactIfSmall(matrixOfRows(*rows)), identity).value_or(identity)
                                 : identity);
    }

    Update update;
    Matrix first = firstEstimate();
    Matrix m = first;
    Secant secant;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task, Update update) {
    return std::make_unique<Rule>(task, update);
}

} // namespace zigzag::quasi_newton
