#include "core/solving/sparse_diagnosis.h"

#include "core/math/scaled_number.h"
#include "core/math/spectrum.h"
#include "core/methods/common/ritz_values.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/shared_settings.h"
#include "core/problem/input_limits.h"
#include "core/problem/sparse_system.h"
#include "core/problem/system_source.h"
#include "core/sparse/eigenbasis.h"
#include "core/sparse/lanczos.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

constexpr int mostLanczosSteps = 2000;

/// Eigenvalues within this share of the largest cannot be told from 0.
double roundingShare(Index n) {
    return roundingNoise / 2 * std::sqrt(static_cast<double>(n));
}

Signature signsOf(const Eigen::ArrayXd& eigenvalues, double share) {
    const double rounding = share * eigenvalues.abs().maxCoeff();
    return {.hasPositive = (eigenvalues > rounding).any(),
            .hasNegative = (eigenvalues < -rounding).any(),
            .zeros = (eigenvalues.abs() <= rounding).count()};
}

SparseDiagnosis fromAllEigenvalues(const SparseMatrix& a, const Proceed& proceed) {
    const auto basis = Eigenbasis::of(a.dense(), proceed);
    if (!basis || !basis->values().allFinite()) {
        return {};
    }
    const Eigen::VectorXd& values = basis->values();
    Signature signature = signsOf(values, roundingShare(a.size()));
    // Scaling the diagonal to ±1 keeps the signs, and lifts those that only the units have made small.
    const Eigen::VectorXd scale = a.diagonal().cwiseAbs().cwiseSqrt().cwiseInverse();
    if (signature.zeros > 0 && scale.allFinite() && scale.maxCoeff() > 3 * scale.minCoeff()) {
        if (const auto scaled =
                Eigenbasis::of(scale.asDiagonal() * a.dense() * scale.asDiagonal(), proceed)) {
            signature = signsOf(scaled->values(), roundingShare(a.size()));
        }
    }
    const Definiteness definiteness = definitenessOf(signature);
    return {definiteness,
            SpectrumEnds{definiteness == Definiteness::PositiveSemi ? 0 : values[0],
                         definiteness == Definiteness::NegativeSemi ? 0 : values[a.size() - 1]}};
}

/// What the entries prove: by Gershgorin's discs, or by the signs of the diagonal.
std::optional<Definiteness> fromEntries(const SparseMatrix& a) {
    Signature diagonal;
    bool isDominant = true;
    a.forEachRow([&](const SparseMatrix::Row& row) {
        const double own = row.at(row.index);
        double others = 0;
        row.forEachEntry([&](Index j, double entry) { others += j == row.index ? 0 : std::abs(entry); });
        diagonal.hasPositive |= own > 0;
        diagonal.hasNegative |= own < 0;
        isDominant &= std::abs(own) > others * (1 + 1e-12);
    });
    const bool isProved = isDominant || (diagonal.hasPositive && diagonal.hasNegative);
    return isProved ? std::optional(definitenessOf(diagonal)) : std::nullopt;
}

/// Ritz values lie within the spectrum, so they can prove that A is indefinite, and nothing else.
void adoptEstimate(SparseDiagnosis& diagnosis, const std::optional<std::pair<double, double>>& ends) {
    if (!ends) {
        return;
    }
    diagnosis.spectrum = {ends->first, ends->second, true};
    if (std::min(-ends->first, ends->second) > 1e-9 * (ends->second - ends->first)) {
        diagnosis.definiteness = Definiteness::Indefinite;
    }
}

bool givesRitzValuesOfA(const Run& run) {
    return run.method().hasConjugateDirections &&
           preconditionerOf(run.choice.settings) == Preconditioner::None;
}

} // namespace

SparseDiagnosis diagnoseSparse(const Problem& problem, const Proceed& proceed) {
    const SparseSystem& system = *problem.sparse;
    if (!system.symmetric) {
        return {};
    }
    if (const auto& grid = system.grid) {
        const double first = grid->factor * grid->dimensions * grid->axisEigenvalue(1);
        const double last = grid->factor * grid->dimensions * grid->axisEigenvalue(grid->side);
        return {grid->factor > 0 ? Definiteness::Positive : Definiteness::Negative,
                SpectrumEnds{std::min(first, last), std::max(first, last)}};
    }
    if (system.a.isDiagonal()) {
        const Eigen::VectorXd values = system.a.diagonal();
        return {definitenessOf(signsOf(values, 0)), SpectrumEnds{values.minCoeff(), values.maxCoeff()}};
    }
    const bool isSmallEnough = system.a.size() <= limits::unknownsMadeDense;
    SparseDiagnosis diagnosis =
        isSmallEnough ? fromAllEigenvalues(system.a, proceed) : SparseDiagnosis{fromEntries(system.a)};
    if (problem.source && problem.source->isKnownDefinite) {
        diagnosis.definiteness = Definiteness::Positive;
    }
    if (!isSmallEnough &&
        std::any_of(problem.methods.begin(), problem.methods.end(),
                    [](const MethodChoice& choice) { return choice.method->needsSpectrum; })) {
        adoptEstimate(diagnosis, extremeRitzValues(system.a, {}, mostLanczosSteps, proceed));
    }
    return diagnosis;
}

void completeSparseDiagnosis(Solution& solution, const Proceed& proceed) {
    SparseDiagnosis& diagnosis = *solution.sparseDiagnosis;
    if (diagnosis.spectrum || !solution.hasSymmetricMatrix()) {
        return;
    }
    for (const Run& run : solution.runs) {
        if (const auto t = givesRitzValuesOfA(run) ? lanczosMatrix(run, run.stepCount()) : std::nullopt) {
            return adoptEstimate(diagnosis, std::pair(t->eigenvalue(0), t->eigenvalue(t->size() - 1)));
        }
    }
    // It may take a few times as long as the runs have, and no longer.
    const int steps = std::clamp(4 * solution.stepCount(), 20, mostLanczosSteps);
    adoptEstimate(diagnosis, extremeRitzValues(solution.problem.sparse->a, {}, steps, proceed));
}

} // namespace zigzag
