#include "core/problem/diagnosis.h"

#include "core/math/convexity.h"
#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/problem/sparse_system.h"
#include "core/problem/system_source.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

bool isSmaller(const Number& a, const Number& b) {
    return abs(a) < abs(b);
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

std::optional<double> SpectrumEnds::conditionNumber(std::optional<Definiteness> known) const {
    const bool isPositive = smallest > 0 && (!estimated || !known || known == Definiteness::Positive);
    return isPositive && std::isfinite(largest / smallest) ? std::optional(largest / smallest) : std::nullopt;
}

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
    const bool isKnownDefinite =
        problem.source && problem.source->isKnownDefinite && problem.goal == Goal::SolveSystem;
    const bool flat = signature.zeros > 0 && !isKnownDefinite;
    diagnosis.definiteness = isKnownDefinite ? Definiteness::Positive : definitenessOf(signature);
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
    // The v of b = A*v is exact, where elimination on an ill-conditioned A is far off, or finds nothing.
    const Vector* given = problem.source && problem.source->solution ? &*problem.source->solution : nullptr;
    if (given != nullptr && given->size() == f.size() && (!diagnosis.singular || !diagnosis.solution) &&
        product(typed->a(), *given) == typed->b()) {
        diagnosis.solution = *given;
    }
    diagnosis.centre = diagnosis.symmetric ? diagnosis.solution : solutionOf(s, f.b(), start, flat);
    return diagnosis;
}

bool hasUniqueSolution(const Problem& problem) {
    if (problem.sparse) {
        return problem.sparse->solution.has_value();
    }
    const auto& f = problem.objective.quadratic();
    if (!f || !hasConvexRegion(problem)) {
        return false;
    }
    const Matrix a = exactIfSmall(f->a());
    if (problem.goal == Goal::SolveSystem) {
        return std::ssize(independentColumns(a)) == a.cols();
    }
    return definitenessOf(signatureOf(a)) ==
           (problem.goal == Goal::Maximize ? Definiteness::Negative : Definiteness::Positive);
}

bool isKnownConvex(const Constraint& constraint, const std::vector<bool>& nonNegative) {
    if (!constraint.curved) {
        return true;
    }
    const Curvature curvature = curvatureOf(constraint.curved->difference, nonNegative);
    return (curvature.convex || constraint.relation == Relation::GreaterOrEqual) &&
           (curvature.concave || constraint.relation == Relation::LessOrEqual);
}

bool hasConvexRegion(const Problem& problem) {
    return std::all_of(problem.constraints.begin(), problem.constraints.end(),
                       [&](const Constraint& row) { return isKnownConvex(row, problem.nonNegative); });
}

bool isKnownConvex(const Problem& problem, const std::optional<Diagnosis>& diagnosis) {
    if (!hasConvexRegion(problem)) {
        return false;
    }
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
