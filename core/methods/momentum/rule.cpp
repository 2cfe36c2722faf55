#include "core/math/spectrum.h"
#include "core/methods/common/momentum_setting.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/momentum/parts.h"

namespace zigzag::momentum {
namespace {

Vector curvaturesAt(const Task& task, const Objective& f, const Vector& x) {
    if (task.diagnosis) {
        return task.diagnosis->eigenvalues;
    }
    const Matrix h = exactIfSmall(f.hessian(x));
    return isFinite(h.reshaped()) ? spectrumOf(h, signatureOf(h).zeros).values : Vector(1);
}

/// The α and β that are best on a quadratic with these eigenvalues.
Tuning tuned(Kind kind, const Vector& eigenvalues, const Settings& settings) {
    const Number& mu = eigenvalues[0];
    const Number& l = eigenvalues[eigenvalues.size() - 1];
    Tuning tuning{kind, mu, l, mu.sign() > 0};
    if (tuning.isDefinite) {
        const Number sum = sqrt(l) + sqrt(mu);
        const Number root = sqrt(l / mu);
        const Number rate = root.isFinite() ? (root - 1) / (root + 1) : Number(1.0);
        // (√L + √μ)² = μ(√κ + 1)², which is a fraction whenever √κ is.
        tuning.usualAlpha = kind == Kind::Nesterov ? 1 / l
                            : root.isExact()       ? 4 / (mu * (root + 1) * (root + 1))
                                                   : 2 / sum * (2 / sum);
        tuning.usualBeta = kind == Kind::Nesterov ? rate : rate * rate;
    } else {
        tuning.usualAlpha = 1 / std::max({Number(1), abs(mu), abs(l)});
        tuning.usualBeta = Number(9) / 10;
    }
    tuning.beta = settings.number(momentumSetting).value_or(tuning.usualBeta);
    return tuning;
}

/// Polyak (1964) and Nesterov (1983).
class Rule final : public UnconstrainedStepper {
public:
    Rule(const Task& task, Kind kind)
        : UnconstrainedStepper(task),
          tuning(tuned(kind, curvaturesAt(task, evaluator().objective(), x()), settings())) {}

    Attempt step() override {
        const Number alpha = stepSize(tuning.usualAlpha);
        const Vector carried = k() == 0 ? Vector(x().size()) : Vector((x() - oldX) * tuning.beta);
        const Vector downhill = tuning.kind == Kind::Nesterov ? residualAt(x() + carried) : r();
        record(Push{carried, downhill});
        oldX = x();
        return moveAlong(asDirection(downhill + carried / alpha), alpha); // x ← x + β(x − x_old) − αg
    }

    void annotate(Run& run) const override { run.details.add(tuning); }

private:
    Tuning tuning;
    Vector oldX;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task, Kind kind) {
    return std::make_unique<Rule>(task, kind);
}

} // namespace zigzag::momentum
