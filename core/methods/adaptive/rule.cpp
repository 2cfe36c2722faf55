#include "core/math/vector_of.h"
#include "core/methods/adaptive/parts.h"
#include "core/methods/common/momentum_setting.h"
#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag::adaptive {
namespace {

/// Duchi, Hazan and Singer (2011); Tieleman and Hinton (2012); Kingma and Ba (2015), algorithm 1.
class Rule final : public UnconstrainedStepper {
public:
    Rule(const Task& task, Kind kind) : UnconstrainedStepper(task), kind(kind) {}

    Attempt step() override {
        const Vector g = -r();
        v = kind == Kind::AdaGrad ? Vector(v + g.cwiseAbs2())
                                  : Vector(v * gamma + g.cwiseAbs2() * (1 - gamma));
        Moments moments{{}, v, g, v};
        if (kind == Kind::Adam) {
            m = m * beta + g * (1 - beta);
            moments = {m, v, m / (1 - powerOf(beta)), v / (1 - powerOf(gamma))};
        }
        if (!isFinite(moments.square)) {
            fail({StopReason::BlewUp});
        }
        const Vector d = vectorOf(g.size(), [&](Index i) { return -moments.mean[i] / moments.divisor(i); });
        record(std::move(moments));
        return moveAlong(asDirection(d), stepLength(d));
    }

    void annotate(Run& run) const override { run.details.add(kind); }

private:
    /// To the power k + 1.
    Number powerOf(const Number& weight) const {
        return pow(isExact(x()) ? weight : weight.inexact(), k() + 1);
    }

    Kind kind;
    Number beta = settings().number(momentumSetting).value_or(0);
    Number gamma = settings().number(decay).value_or(0);
    Vector m = Vector(x().size());
    Vector v = Vector(x().size());
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task, Kind kind) {
    return std::make_unique<Rule>(task, kind);
}

} // namespace zigzag::adaptive
