#include "core/problem/diagnosis.h"

#include "core/math/convexity.h"
#include "core/math/elimination.h"
#include "core/math/spectrum.h"

#include <algorithm>

namespace zigzag {
namespace {

Definiteness definitenessOf(const Signature& signature) {
    if (signature.hasPositive && signature.hasNegative) {
        return Definiteness::Indefinite;
    }
    if (signature.hasPositive) {
        return signature.zeros == 0 ? Definiteness::Positive : Definiteness::PositiveSemi;
    }
    if (signature.hasNegative) {
        return signature.zeros == 0 ? Definiteness::Negative : Definiteness::NegativeSemi;
    }
    return Definiteness::Zero;
}

bool isSmaller(const Number& a, const Number& b) {
    return abs(a) < abs(b);
}

/// The solution of a singular system that is nearest to x₀: x₀ + Rᵀ(RRᵀ)⁻¹(b_R − Rx₀), where R holds the
/// independent rows of A.
std::optional<Vector> nearestSolution(const Matrix& a, const Vector& b, const Vector& start) {
    Matrix augmented(a.rows(), a.cols() + 1);
    augmented.leftCols(a.cols()) = a;
    augmented.col(a.cols()) = b;
    if (const auto kept = independentColumns(augmented); !kept.empty() && kept.back() == a.cols()) {
        return std::nullopt;
    }
    const std::vector<Index> independent = independentColumns(a.transpose());
    Matrix rows(std::ssize(independent), a.cols());
    Vector bounds(rows.rows());
    for (Index i = 0; i < rows.rows(); ++i) {
        // Rows of size 1 keep RRᵀ from overflowing.
        const Vector row = a.row(independent[i]).transpose();
        const Number size = *std::max_element(row.begin(), row.end(), isSmaller);
        rows.row(i) = row.transpose() / size;
        bounds[i] = b[independent[i]] / size;
    }
    const Matrix columns = rows.transpose();
    const auto weights = solveLinear(product(rows, columns), Vector(bounds - product(rows, start)));
    return weights ? std::optional<Vector>(start + product(columns, *weights)) : std::nullopt;
}

std::optional<Vector> solutionOf(const Matrix& a, const Vector& b, const Vector& start, bool singular) {
    const Vector origin(b.size());
    auto x = singular ? nearestSolution(a, b, start.size() == b.size() ? start : origin) : solveLinear(a, b);
    return x && isFinite(*x) ? x : std::nullopt;
}

std::optional<Number> conditionNumber(const Vector& eigenvalues) {
    const auto [smallest, largest] = std::minmax_element(eigenvalues.begin(), eigenvalues.end(), isSmaller);
    const Number ratio = abs(*largest / *smallest);
    return ratio.isFinite() ? std::optional(ratio) : std::nullopt;
}

} // namespace

bool Diagnosis::isConvex() const {
    return definiteness == Definiteness::Positive || definiteness == Definiteness::PositiveSemi ||
           definiteness == Definiteness::Zero;
}

std::optional<Diagnosis> diagnose(const Problem& problem) {
    const auto& typed = problem.objective.quadratic();
    if (!typed || typed->size() == 0) {
        return std::nullopt;
    }
    const Quadratic f = problem.goal == Goal::Maximize ? typed->negated() : *typed;
    const Matrix a = exactIfSmall(f.a());
    Diagnosis diagnosis;
    diagnosis.symmetric = f.a() == f.a().transpose();
    const Matrix s = diagnosis.symmetric ? a : Quadratic(a, f.b()).symmetrised().a();

    const Signature signature = signatureOf(s);
    const bool flat = signature.zeros > 0;
    diagnosis.definiteness = definitenessOf(signature);
    diagnosis.singular = diagnosis.symmetric ? flat : std::ssize(independentColumns(a)) < a.cols();
    diagnosis.leadingMinors = leadingMinors(s);
    if (flat) {
        diagnosis.leadingMinors.back() = 0;
    }

    Spectrum spectrum = spectrumOf(s, signature.zeros);
    diagnosis.eigenvalues = std::move(spectrum.values);
    diagnosis.eigenvectors = std::move(spectrum.vectors);
    diagnosis.conditionNumber = conditionNumber(diagnosis.eigenvalues);

    const Vector& start = problem.settings.start;
    diagnosis.solution = solutionOf(a, f.b(), start, diagnosis.singular);
    diagnosis.centre = diagnosis.symmetric ? diagnosis.solution : solutionOf(s, f.b(), start, flat);
    return diagnosis;
}

bool hasUniqueSolution(const Problem& problem) {
    const auto& f = problem.objective.quadratic();
    if (!f) {
        return false;
    }
    const Matrix a = exactIfSmall(f->a());
    if (problem.goal == Goal::SolveSystem) {
        return std::ssize(independentColumns(a)) == a.cols();
    }
    return definitenessOf(signatureOf(a)) ==
           (problem.goal == Goal::Maximize ? Definiteness::Negative : Definiteness::Positive);
}

bool isKnownConvex(const Problem& problem, const std::optional<Diagnosis>& diagnosis) {
    if (diagnosis) {
        return diagnosis->isConvex();
    }
    const auto& expression = problem.objective.expression();
    if (!expression) {
        return false;
    }
    const Curvature curvature = curvatureOf(*expression, problem.nonNegative);
    return problem.goal == Goal::Maximize ? curvature.concave : curvature.convex;
}

} // namespace zigzag
