#include "core/math/spectrum.h"
#include "core/methods/common/momentum_setting.h"
#include "core/methods/momentum/parts.h"
#include "core/problem/sparse_system.h"

#include <algorithm>
#include <cmath>

namespace zigzag::momentum {
namespace {

/// Of a large system only the ends. Where they are not known, A is not taken for definite.
Vector curvaturesOfLarge(const Task& task) {
    const double bound = task.problem.sparse->a.largestRowSum();
    SpectrumEnds ends = task.sparseDiagnosis->spectrum.value_or(SpectrumEnds{0, bound});
    if (ends.estimated) { // Too small an L would make the run diverge.
        ends.largest = std::min(bound, ends.largest + 0.01 * std::abs(ends.largest));
    }
    return inexactVector(Eigen::Vector2d(ends.smallest, ends.largest));
}

/// The eigenvalues of the minimised f's Hessian at the start, rising.
Vector curvaturesOf(const Task& task) {
    if (task.problem.sparse) {
        return curvaturesOfLarge(task);
    }
    if (task.diagnosis) {
        return task.diagnosis->eigenvalues;
    }
    const Vector& start = task.settings.start;
    const Matrix h = exactIfSmall(task.problem.minimised().hessian(
        task.settings.arithmetic == Arithmetic::Exact ? allExactOrAllInexact(start) : inexact(start)));
    return isFinite(h.reshaped()) ? spectrumOf(h, signatureOf(h).zeros).values : Vector(1);
}

} // namespace

Tuning tuned(const Task& task, Kind kind) {
    const Vector eigenvalues = curvaturesOf(task);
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
    tuning.beta = task.settings.number(momentumSetting).value_or(tuning.usualBeta);
    return tuning;
}

} // namespace zigzag::momentum
