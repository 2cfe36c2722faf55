#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/gauss_newton/parts.h"

namespace zigzag::gauss_newton {
namespace {

/// Nocedal and Wright, section 10.3; with damping, Levenberg (1944). On equations it is their algorithm 11.1.
class Rule final : public UnconstrainedStepper {
public:
    explicit Rule(const Task& task) : UnconstrainedStepper(task), terms(task.problem) {}

    Attempt step() override {
        const Linearisation here = linearised();
        const Vector d = solved(here.matrix, here.rightSide);
        record(here);
        spend({.values = searches() ? 0 : 1});
        return moveAlong(d, stepLength(d));
    }

    /// Where the matrix is singular, that is the better thing to report.
    bool isStuck() const override {
        return UnconstrainedStepper::isStuck() && (k() > 0 || solveLinear(linearised().matrix, r()));
    }

private:
    Linearisation linearised() const {
        const Vector f = terms.at(x());
        const Matrix j = exactIfSmall(terms.jacobian(x()));
        if (j.rows() == j.cols() && lambda.isZero()) { // The same d, without squaring the condition number.
            return {f, j, true, j, -f};
        }
        Matrix jw = j.transpose();
        for (Index i = 0; i < j.rows(); ++i) {
            jw.col(i) *= terms.squares()[i].weight;
        }
        return {f, j, false, shifted(product(jw, j), lambda), -product(jw, f)}; // (JᵀWJ + λI)d = −JᵀWF
    }

    EquationResidual terms;
    Number lambda = *settings().number(damping);
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::gauss_newton
