#include "core/solving/second_order.h"

#include "core/math/spectrum.h"
#include "core/methods/engine/method.h"
#include "core/region/wall_terms.h"

#include <algorithm>

// The second-order conditions of Nocedal and Wright, theorems 2.4 and 12.6. All but `asTyped` is about the
// minimised f.

namespace zigzag {
namespace {

using Evidence = PointTest::Evidence;

PointTest asTyped(const Problem& problem, PointTest test) {
    if (problem.goal == Goal::Maximize &&
        (test.kind == PointKind::Minimum || test.kind == PointKind::Maximum)) {
        test.kind = test.kind == PointKind::Minimum ? PointKind::Maximum : PointKind::Minimum;
    }
    return test;
}

/// With its largest entry 1.
Vector tidyDirection(const Eigen::VectorXd& d) {
    Index largest = 0;
    d.cwiseAbs().maxCoeff(&largest);
    return inexactVector(
        (d / d[largest]).unaryExpr([](double entry) { return std::abs(entry) < 1e-9 ? 0.0 : entry; }));
}

PointTest testQuadratic(const Solution& solution) {
    const Diagnosis& diagnosis = *solution.diagnosis;
    if (diagnosis.isConvex()) {
        return {PointKind::Minimum};
    }
    const Vector down = tidyDirection(diagnosis.eigenvectors.col(0));
    return {.kind =
                diagnosis.definiteness == Definiteness::Indefinite ? PointKind::Saddle : PointKind::Maximum,
            .evidence = Evidence::Curvatures,
            .hessian = solution.problem.minimised().quadratic()->symmetrised().a(),
            .curvatures = diagnosis.eigenvalues,
            .waysDown = {down, -down}};
}

/// Only as much is claimed as has been established about A.
PointTest testLargeSystem(const Solution& solution) {
    const auto& definiteness = solution.sparseDiagnosis->definiteness;
    if (!definiteness) {
        return {PointKind::Undecided,
                solution.hasSymmetricMatrix() ? Evidence::Convexity : Evidence::NotStationary};
    }
    return {solution.knownConvex                       ? PointKind::Minimum
            : definiteness == Definiteness::Indefinite ? PointKind::Saddle
                                                       : PointKind::Maximum};
}

/// Orthonormal columns that span the directions which are perpendicular to all the normals.
Eigen::MatrixXd freeDirections(const std::vector<Eigen::VectorXd>& normals, Index n) {
    Eigen::MatrixXd rest = Eigen::MatrixXd::Identity(n, n); // Projects on those directions.
    const auto takeOut = [&rest](const Eigen::VectorXd& unit) { rest -= unit.lazyProduct(unit.transpose()); };
    Index count = n;
    for (const Eigen::VectorXd& normal : normals) {
        if (const Eigen::VectorXd part = rest.lazyProduct(normal); part.norm() > 1e-9) {
            takeOut(part.normalized());
            --count;
        }
    }
    Eigen::MatrixXd directions(n, count);
    for (Index j = 0; j < count; ++j) {
        Index longest = 0;
        rest.diagonal().maxCoeff(&longest);
        directions.col(j) = rest.col(longest).normalized();
        takeOut(directions.col(j));
    }
    return directions;
}

/// f + Σ μ_i c_i over the curved constraints, which is all of the Lagrangian that curves.
SmoothFunction lagrangianOf(const Objective& f, const std::vector<Wall>& walls, const Problem& problem,
                            const Outcome& outcome) {
    std::vector<double> multipliers(walls.size());
    for (const ActiveConstraint& active : outcome.active) {
        const Index place = placeOf(active.constraint, problem);
        multipliers[place] = walls[place].curved ? active.multiplier.toDouble() : 0;
    }
    SmoothFunction own = smoothFunctionOf(f);
    if (std::all_of(multipliers.begin(), multipliers.end(),
                    [](double multiplier) { return multiplier == 0; })) {
        return own;
    }
    return withWallTerms(own, walls, [multipliers](std::size_t i, double c) {
        return WallTerm{multipliers[i] * c, multipliers[i]};
    });
}

/// How f curves in some directions about a point that is all but stationary there.
struct Curving {
    Eigen::VectorXd values; ///< Ascending.
    Eigen::VectorXd lowest; ///< The direction of the first.
    Index positive = 0;     ///< How many of them are so beyond doubt.
    Index negative = 0;
};

/// A run stops a little short. Where f is flatter than a quadratic, as x³ is, the curvature there says
/// nothing of that at the stationary point; it is trusted only if Newton's step towards that point would
/// hardly change it.
Curving curvingOn(const Eigen::MatrixXd& directions, const SmoothFunction& f, const Eigen::VectorXd& x,
                  const Eigen::MatrixXd& hessian) {
    const auto reduced = [&](const Eigen::MatrixXd& whole) -> Eigen::MatrixXd {
        const Eigen::MatrixXd part = directions.transpose().lazyProduct(whole.lazyProduct(directions).eval());
        return (part + part.transpose()) / 2;
    };
    const Eigen::MatrixXd here = reduced(hessian);
    if (directions.cols() == 0 || !here.allFinite()) {
        return {};
    }
    const Spectrum spectrum = spectrumOf(inexactMatrix(here), 0);
    Curving curving{toDoubles(spectrum.values), directions.lazyProduct(spectrum.vectors.col(0))};
    const double noise =
        1e-13 * hessian.unaryExpr([](double h) { return std::isfinite(h) ? std::abs(h) : 0.0; }).maxCoeff();
    const Eigen::VectorXd slope = directions.transpose().lazyProduct(f.at(x).gradient);
    Eigen::VectorXd newton = Eigen::VectorXd::Zero(slope.size());
    for (Index i = 0; i < slope.size(); ++i) {
        if (std::abs(curving.values[i]) > noise) {
            newton -= spectrum.vectors.col(i) * (spectrum.vectors.col(i).dot(slope) / curving.values[i]);
        }
    }
    const Eigen::MatrixXd further = reduced(f.hessian(Eigen::VectorXd(x + directions.lazyProduct(newton))));
    if (!further.allFinite()) {
        return curving;
    }
    const Eigen::VectorXd later = toDoubles(spectrumOf(inexactMatrix(further), 0).values);
    for (Index i = 0; i < later.size(); ++i) {
        const double value = curving.values[i];
        if (std::abs(value) > noise && std::abs(later[i] - value) < 0.25 * std::abs(value)) {
            ++(value > 0 ? curving.positive : curving.negative);
        }
    }
    return curving;
}

/// The unit normals of the active constraints.
struct Normals {
    std::vector<Eigen::VectorXd> binding; ///< Equalities, and inequalities with a positive multiplier.
    std::vector<Eigen::VectorXd> idle;    ///< The other inequalities.
    bool risesInwards = false;
};

Normals normalsAt(const Problem& problem, const Run& run) {
    const Iterate& end = run.iterates.back();
    const double slope = run.outcome.active.empty() ? 0 : norm(end.downhill());
    const double least = std::max(10 * end.residualNorm, 1e-10 * slope);
    Normals normals;
    for (const auto& [id, normal, multiplier] : run.outcome.active) {
        const bool equality =
            id.kind == ConstraintId::Kind::Row && problem.constraints[id.index].relation == Relation::Equal;
        const bool presses = !equality && multiplier.toDouble() * norm(normal) > least;
        (equality || presses ? normals.binding : normals.idle)
            .push_back(toDoubles(normal).stableNormalized());
        normals.risesInwards = normals.risesInwards || presses;
    }
    return normals;
}

std::vector<Vector> feasibleWays(const Eigen::VectorXd& line, const Normals& normals) {
    std::vector<Vector> ways{tidyDirection(line), -tidyDirection(line)};
    std::erase_if(ways, [&](const Vector& way) {
        return std::any_of(normals.idle.begin(), normals.idle.end(),
                           [&](const Eigen::VectorXd& normal) { return normal.dot(toDoubles(way)) > 1e-9; });
    });
    return ways;
}

PointTest testCurvatures(const Problem& problem, const Run& run) {
    const Objective minimised = problem.minimised();
    const std::vector<Wall> walls = wallsOf(problem);
    const SmoothFunction f = lagrangianOf(minimised, walls, problem, run.outcome);
    const Eigen::VectorXd x = toDoubles(run.iterates.back().x);
    const Normals normals = normalsAt(problem, run);
    const Eigen::MatrixXd directions = freeDirections(normals.binding, x.size());
    if (directions.cols() == 0) {
        return {PointKind::Minimum, Evidence::Corner};
    }
    const Eigen::MatrixXd hessian = f.hessian(x);
    const Curving curving = curvingOn(directions, f, x, hessian);
    PointTest test{.evidence = Evidence::Curvatures,
                   .hessian = minimised.quadratic() && areFlat(walls) ? minimised.quadratic()->a()
                                                                      : inexactMatrix(hessian),
                   .curvatures = inexactVector(curving.values),
                   .alongWalls = !normals.binding.empty()};
    if (curving.positive == directions.cols()) {
        test.kind = PointKind::Minimum;
        return test;
    }
    if (curving.negative > 0) {
        test.waysDown = feasibleWays(curving.lowest, normals);
    }
    // An idle wall may bar some directions, but never those that run along it.
    Curving unbarred = curving;
    if (!normals.idle.empty()) {
        std::vector<Eigen::VectorXd> all = normals.binding;
        all.insert(all.end(), normals.idle.begin(), normals.idle.end());
        unbarred = curvingOn(freeDirections(all, x.size()), f, x, hessian);
        if (test.waysDown.empty() && unbarred.negative > 0) {
            test.waysDown = feasibleWays(unbarred.lowest, normals);
        }
    }
    if (curving.negative == directions.cols() && !normals.risesInwards) {
        test.kind = PointKind::Maximum;
    } else if (!test.waysDown.empty() && (normals.risesInwards || unbarred.positive > 0)) {
        test.kind = PointKind::Saddle;
    }
    return test;
}

/// Nothing unless a residual rule has stopped the run, H is invertible, and the step is still long.
std::optional<Eigen::VectorXd> longNewtonStep(const Solution& solution, const Run& run) {
    if (solution.problem.objective.quadratic() || solution.problem.isConstrained() ||
        run.outcome.reason != StopReason::RuleMet || !run.choice.settings.stop.isOnResidual()) {
        return std::nullopt;
    }
    const Eigen::VectorXd x = toDoubles(run.iterates.back().x);
    const Eigen::MatrixXd hessian = solution.problem.objective.hessian(x);
    // With its rows at one scale, H is not taken for singular just because f is far flatter along one axis.
    const Eigen::VectorXd scale = hessian.cwiseAbs().rowwise().maxCoeff().cwiseSqrt().cwiseInverse();
    const Eigen::MatrixXd scaled = scale.asDiagonal() * hessian * scale.asDiagonal();
    if (!scaled.allFinite()) {
        return std::nullopt;
    }
    const Spectrum spectrum = spectrumOf(inexactMatrix(scaled), 0);
    const Eigen::VectorXd values = toDoubles(spectrum.values);
    const Eigen::VectorXd slopes = spectrum.vectors.transpose().lazyProduct(
        scale.cwiseProduct(solution.problem.objective.gradient(x)).eval());
    const Eigen::VectorXd newton =
        scale.cwiseProduct(spectrum.vectors.lazyProduct(slopes.cwiseQuotient(values).eval()));
    const bool isLong =
        values.cwiseAbs().minCoeff() > 1e-12 && newton.norm() > 0.01 * std::max(1.0, x.norm());
    return isLong ? std::optional<Eigen::VectorXd>(-newton) : std::nullopt;
}

} // namespace

PointTest testEnd(const Solution& solution, const Run& run) {
    if (solution.sparseDiagnosis) {
        return testLargeSystem(solution);
    }
    if (solution.problem.isNonlinearSystem()) { // A sum of squares is never below the 0 of a solution.
        return {stoppedShort(run.outcome.reason) ? PointKind::Undecided : PointKind::Minimum};
    }
    if (solution.diagnosis && (!solution.problem.isConstrained() || ignoresConstraints(solution, run))) {
        return testCentre(solution);
    }
    // A simplex or an interval may have closed in on a kink, where H is that of one side only.
    if (!solution.knownConvex && run.iterates.back().extent && longNewtonStep(solution, run)) {
        return {PointKind::Undecided, Evidence::NotStationary};
    }
    return asTyped(solution.problem, solution.knownConvex ? PointTest{PointKind::Minimum}
                                                          : testCurvatures(solution.problem, run));
}

bool stoppedWhereFlat(const Solution& solution, const Run& run) {
    const auto step = longNewtonStep(solution, run);
    if (!step || !run.iterates.back().extent) {
        return step.has_value();
    }
    // A simplex or an interval also closes in on a kink, from where Newton's step leads uphill.
    const Objective minimised = solution.problem.minimised();
    const Eigen::VectorXd x = toDoubles(run.iterates.back().x);
    return minimised.value(Eigen::VectorXd(x + *step)) < minimised.value(x);
}

PointTest testCentre(const Solution& solution) {
    if (solution.problem.goal == Goal::SolveSystem && !solution.diagnosis->symmetric) {
        return {PointKind::Undecided, Evidence::NotStationary};
    }
    return asTyped(solution.problem, testQuadratic(solution));
}

} // namespace zigzag
