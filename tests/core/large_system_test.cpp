#include "core/methods/common/ritz_values.h"
#include "core/methods/engine/convergence.h"
#include "core/methods/engine/method.h"
#include "core/methods/large/point_finder.h"
#include "core/problem/sparse_system.h"
#include "core/sparse/random_vector.h"
#include "core/working/working_context.h"
#include "tests/core/problems.h"

#include <numbers>

namespace zigzag {
namespace {

const std::string everyLargeMethod =
    "methods: SD, SD(step-size: 0.1), SD(preconditioner: ssor), CG, CG(preconditioner: jacobi), "
    "CG(preconditioner: ssor; omega: 1.4), CG(preconditioner: incomplete-cholesky), jacobi, gauss-seidel, "
    "sor, "
    "heavy-ball, nesterov\n";

/// The problem with these settings, on any matrix as a large system with x* = `randomVector`.
Problem largeProblem(const SparseMatrix& a, const std::string& settings) {
    Problem problem = problemFrom("A = poisson1d(300)\nb = A*ones\n" + settings);
    const Eigen::VectorXd x = randomVector(a.size());
    problem.sparse =
        std::make_shared<const SparseSystem>(completed({.a = a, .b = a.times(x), .solution = x}));
    return problem;
}

/// Tridiagonal, with `diagonal(i)` between two −1s.
template <typename Diagonal>
SparseMatrix chain(std::int32_t n, Diagonal diagonal) {
    SparseMatrix a;
    for (std::int32_t i = 0; i < n; ++i) {
        a.addRow(std::array<SparseMatrix::Entry, 3>{
            {{i - 1, i > 0 ? -1.0 : 0}, {i, diagonal(i)}, {i + 1, i + 1 < n ? -1.0 : 0}}});
    }
    return a;
}

bool notes(const Solution& solution, Note note) {
    return std::count(solution.notes.begin(), solution.notes.end(), note) > 0;
}

TEST(LargeSystems, EveryMethodTakesTheStepsThatItTakesOnADenseMatrix) {
    for (const std::string rule : {"stop: relative-residual < 1e-7", "stop: relative-step < 1e-4\nnorm: max",
                                   "stop: error < 1e-3\nnorm: sum"}) {
        const std::string settings = everyLargeMethod + rule;
        const Solution dense = solved("A = poisson2d(5)\nb = A*random\n" + settings);
        const Solution large = solve(largeProblem(poissonMatrix({2, 5}), settings));
        for (std::size_t i = 0; i < dense.runs.size(); ++i) {
            SCOPED_TRACE(rule + ", run " + std::to_string(i));
            const auto& own = large.runs[i];
            ASSERT_EQ(own.stepCount(), dense.runs[i].stepCount());
            EXPECT_EQ(own.outcome.status(), Status::Converged);
            const int k = own.stepCount() / 2;
            const Iterate& wanted = dense.runs[i].iterates[k];
            EXPECT_LT((PointFinder(own).at(k).value() - toDoubles(wanted.x)).norm(), 1e-9);
            EXPECT_NEAR(own.iterates[k].f.toDouble(), wanted.f.toDouble(), 1e-9);
            for (const Measure measure : measuresFor(dense)) {
                EXPECT_NEAR(measureAt(large, own.iterates[k], measure), measureAt(dense, wanted, measure),
                            1e-9);
            }
        }
    }
}

TEST(LargeSystems, PreconditionersCutTheStepsOnAGrid) {
    const Solution solution =
        solved("A = poisson2d(100)\nb = ones\n"
               "methods: CG, CG(preconditioner: ssor), CG(preconditioner: incomplete-cholesky)");
    EXPECT_NEAR(solution.runs[0].stepCount(), 159, 2);
    EXPECT_NEAR(solution.runs[1].stepCount(), 68, 2);
    EXPECT_NEAR(solution.runs[2].stepCount(), 60, 2);
    EXPECT_NEAR(solution.spectrumEnds()->smallest, 0.001934870832, 1e-12);
    EXPECT_FALSE(solution.spectrumEnds()->estimated);
    EXPECT_EQ(solution.runs[0].iterates[5].x.size(), 0);
    EXPECT_EQ(firstRun("A = poisson1d(500)\nb = ones\npreconditioner: incomplete-cholesky").stepCount(), 1);
}

TEST(LargeSystems, AnyPointComesBackToTheLastBit) {
    // The tolerance is out of reach, so the residual is replaced on the way; and the checkpoints are thinned.
    for (const std::string method :
         {"CG\nstop: relative-residual < 3e-16", "nesterov\nmax-iterations: 2300"}) {
        const auto run = firstRun("A = poisson1d(600)\nb = A*random\nmethods: " + method);
        const Eigen::VectorXd solution = randomVector(600);
        PointFinder finder(run);
        for (const int k : {run.stepCount() - 1, 0, 17, 18, run.stepCount() / 2, 3, run.stepCount()}) {
            EXPECT_DOUBLE_EQ((finder.at(k).value() - solution).norm(), run.iterates[k].sizes->error.value())
                << k;
        }
        EXPECT_FALSE(finder.at(7, [](double /*share*/) { return false; }));
    }
}

TEST(LargeSystems, RitzValuesAreTheRootsOfThePolynomial) {
    const auto small = firstRun("A = poisson1d(3)\nb = ones");
    EXPECT_TRUE(isNear(quantityOf<Vector>(small, "ritz", 1), {2.0 / 3}, 1e-15));
    EXPECT_TRUE(isNear(quantityOf<Vector>(small, "ritz", 2), {2 - std::sqrt(2), 2 + std::sqrt(2)}, 1e-14));
    for (const std::string method : {"CG", "SD"}) {
        const Solution solution = solved("A = diag(linspace(1, 9, 250))\nb = A*ones\nmethods: " + method);
        const Eigen::ArrayXd eigenvalues = solution.problem.sparse->a.diagonal();
        Eigen::ArrayXd error = Eigen::ArrayXd::Constant(250, -1);
        for (const double root : lanczosMatrix(solution.runs[0], 6).value().eigenvalues()) {
            error *= 1 - eigenvalues / root;
        }
        EXPECT_LT((PointFinder(solution.runs[0]).at(6).value().array() - 1 - error).abs().maxCoeff(), 1e-12);
    }
    EXPECT_FALSE(lanczosMatrix(firstRun("A = [3 1; 0 2]\nb = [1; 1]"), 1));
}

TEST(LargeSystems, DefinitenessIsClaimedOnlyWhereItIsEstablished) {
    const auto diagnosed = [](std::int32_t n, auto diagonal) {
        return solve(largeProblem(chain(n, diagonal), "max-iterations: 300"));
    };
    const Solution unknown = diagnosed(2001, [](int /*i*/) { return 2.0; });
    EXPECT_FALSE(unknown.sparseDiagnosis->definiteness);
    EXPECT_TRUE(unknown.spectrumEnds()->estimated);
    EXPECT_NEAR(unknown.spectrumEnds()->largest, 4, 1e-3);
    EXPECT_GT(unknown.spectrumEnds()->smallest, PoissonGrid({1, 2001}).axisEigenvalue(1));

    const Solution dominant = diagnosed(2001, [](int /*i*/) { return 3.0; });
    EXPECT_EQ(dominant.runs[0].outcome.point->kind, PointKind::Minimum);
    EXPECT_TRUE(notes(diagnosed(2001, [](int /*i*/) { return 1.0; }), Note::Indefinite));

    const Solution known = diagnosed(220, [](int /*i*/) { return 2.0; });
    EXPECT_EQ(known.sparseDiagnosis->definiteness, Definiteness::Positive);
    EXPECT_NEAR(known.spectrumEnds()->smallest, PoissonGrid({1, 220}).axisEigenvalue(1), 1e-14);
    const Solution singular = diagnosed(220, [](int i) { return i % 219 == 0 ? 1.0 : 2.0; });
    EXPECT_TRUE(notes(singular, Note::Singular));
    EXPECT_EQ(measuresFor(singular), std::vector{Measure::Residual});
}

TEST(LargeSystems, MomentumIsTunedToAnEstimatedSpectrum) {
    const Solution solution = solve(largeProblem(chain(2500, [](int i) { return 2.05 + i % 3 * 0.01; }),
                                                 "methods: heavy-ball, nesterov, sor"));
    for (const auto& run : solution.runs) {
        EXPECT_EQ(run.outcome.status(), Status::Converged);
        EXPECT_LT(run.stepCount(), 150);
    }
}

TEST(LargeSystems, FailuresAreStatusesWithAFinitePoint) {
    const auto end = [](const std::string& text) {
        const auto run = firstRun(text);
        EXPECT_TRUE(PointFinder(run).at(run.stepCount()).value().allFinite()) << text;
        return run.outcome.status();
    };
    const std::string grid = "A = poisson2d(15)\nb = ones\n";
    EXPECT_EQ(end(grid + "methods: SD(step-size: 1)"), Status::Diverged);
    EXPECT_EQ(end(grid + "methods: SD(step-size: 1e308)"), Status::Diverged);
    EXPECT_EQ(end(grid + "stop: residual < 1e-300"), Status::Converged);
    EXPECT_EQ(end("A = diag(linspace(-1, 1, 300))\nb = ones"), Status::Breakdown);
    EXPECT_EQ(end("A = diag(linspace(0, 1, 300))\nb = ones\nmethods: jacobi"), Status::Breakdown);
    for (const std::string scale : {"1e200", "1e-200"}) {
        EXPECT_EQ(end("A = " + scale + "*poisson2d(15)\nb = A*ones"), Status::Converged);
    }
    EXPECT_EQ(end("A = diag(linspace(1, 2, 300))\nb = linspace(1e-200, 2e-200, 300)"), Status::Converged);
}

TEST(LargeSystems, TheGivenSolutionStandsWhereEliminationFails) {
    for (const std::string size : {"24", "40"}) {
        const Solution solution = solved("A = hilbert(" + size + ")\nb = A*ones");
        EXPECT_TRUE(isNear(solution.target.value().x, std::vector(solution.problem.size(), 1.0), 0)) << size;
    }
}

TEST(LargeSystems, TheWorkingOfALongDenseStepHasItsProduct) {
    const Solution solution = solved("A = poisson1d(33)\nb = random\nmethods: CG, conjugate-directions");
    for (const auto& run : solution.runs) {
        EXPECT_EQ(run.outcome.status(), Status::Converged);
        const Step& step = run.steps[3];
        const WorkingStyle style;
        const Vector h = WorkingContext{solution, run, style}.productOfStep(3);
        EXPECT_NEAR((dot(step.direction, h) / step.exactLength->curvature).toDouble(), 1, 1e-12);
    }
}

TEST(LargeSystems, RefuseWhatNeedsMoreThanProducts) {
    for (const char* line : {"methods: newton", "round: 3", "methods: SD(line-search: armijo)",
                             "preconditioner: ssor\nomega: 2"}) {
        const Reading reading = readProblem(std::string("A = poisson2d(15)\n") + line);
        EXPECT_EQ(std::get<InputError>(reading).fault, InputFault::Unsuitable) << line;
    }
}

TEST(LargeSystems, RunsTakeTurnsAndCanBeSeenAtEveryStep) {
    std::optional<Solution> partial;
    const auto solution = solve(problemFrom("A = poisson2d(15)\nb = ones\nmethods: jacobi, CG, gauss-seidel"),
                                {}, [&](const SolveProgress& progress) {
                                    if (progress.run->stepCount() == 90 && !partial) {
                                        partial = progress.soFar();
                                    }
                                });
    ASSERT_TRUE(partial);
    EXPECT_EQ(partial->runs[0].outcome.reason, StopReason::UnderWay);
    EXPECT_EQ(partial->runs[1].outcome.status(), Status::Converged);
    EXPECT_GT(partial->runs[2].stepCount(), 50);
    EXPECT_EQ(PointFinder(partial->runs[2]).at(40), PointFinder(solution->runs[2]).at(40));
}

TEST(LargeSystems, WhatIsKnownOfAGeneratedMatrixSurvivesAFactorAndRounding) {
    const Solution scaled = solved("m = 50\nA = (m + 1)^2*poisson2d(m)\nb = ones");
    EXPECT_NEAR(scaled.spectrumEnds()->smallest, 2 * std::numbers::pi * std::numbers::pi, 0.01);
    EXPECT_FALSE(scaled.spectrumEnds()->estimated);
    EXPECT_LT(scaled.runs[0].iterates.back().sizes->error.value(), 1e-6);
    EXPECT_TRUE(notes(solved("A = -poisson2d(50)"), Note::NegativeDefinite));
    for (const std::string size : {"40", "201"}) {
        const Solution hilbert = solved("A = hilbert(" + size + ")");
        EXPECT_FALSE(notes(hilbert, Note::Singular));
        EXPECT_GT(scoreOf(hilbert, hilbert.runs[0]).remaining.value(), 1e-3);
        EXPECT_EQ(scoreOf(hilbert, hilbert.runs[0]).measure, Measure::Error);
    }
}

TEST(LargeSystems, RoundingCostsOrthogonalityAndTheResidualsPart) {
    // Strakoš (1991): a few eigenvalues far above the rest are found again and again.
    const auto run =
        firstRun("A = diag([linspace(1, 100, 300), 1e4, 1e6, 1e8])\nb = ones\nstop: residual < 1e-30");
    EXPECT_LT(run.iterates[1].details.find<Drift>()->cosineWithFirst, 1e-13);
    double worst = 0;
    for (int k = 1; k <= 30; ++k) {
        worst = std::max(worst, run.iterates[k].details.find<Drift>()->cosineWithFirst);
    }
    EXPECT_GT(worst, 1e-3);
    const auto longest = firstRun("A = poisson2d(40)\nb = ones\nstop: residual < 1e-30");
    const auto parted = [](const Iterate& point) {
        const auto* drift = point.details.find<Drift>();
        return drift != nullptr && drift->trueResidual > 1.5 * drift->recurredResidual;
    };
    EXPECT_GT(std::find_if(longest.iterates.begin(), longest.iterates.end(), parted) -
                  longest.iterates.begin(),
              80);
    EXPECT_TRUE(std::any_of(longest.iterates.begin(), longest.iterates.end(), parted));
}

TEST(LargeSystems, EveryMethodHasItsWorkingWithoutVectors) {
    const Solution solution = solved("A = poisson2d(15)\nb = A*ones\nmax-iterations: 3\n" + everyLargeMethod);
    for (const auto& run : solution.runs) {
        for (const Working& working : {startWorking(solution, run, {}), stepWorking(solution, run, 3, {}),
                                       factsAt(solution, run, 3, {}), pseudocode(solution, run, {})}) {
            EXPECT_GE(working.size(), 2U);
            for (const Passage& lines : working) {
                EXPECT_FALSE(lines.statements.empty()) << run.method().keyword;
            }
        }
    }
}

} // namespace
} // namespace zigzag
