// Times floating-point conjugate gradients at n = 200, with every step recorded, beside Eigen's on the same
// dense system and to the same tolerance.

#include "tests/bench/solver.h"

#include "core/language/reading/reader.h"
#include "core/methods/engine/run_loop.h"

#include <Eigen/IterativeLinearSolvers>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <iostream>

namespace zigzag {
namespace {

constexpr int size = 200;
constexpr double tolerance = 1e-10;

/// a_ij = min(i, j) is dense and positive definite, with κ ≈ 65,000.
Solution denseSystem() {
    std::string a;
    std::string b;
    for (int i = 1; i <= size; ++i) {
        for (int j = 1; j <= size; ++j) {
            a += std::to_string(std::min(i, j)) + (j < size ? " " : i < size ? ";" : "");
        }
        b += std::to_string(i * i % 17 - 8) + (i < size ? ";" : "");
    }
    Solution unsolved{std::get<Problem>(readProblem("A = [" + a + "]\nb = [" + b +
                                                    "]\nmethods: conjugate-gradient\narithmetic: floating\n"
                                                    "stop: relative-residual < 1e-10"))};
    unsolved.diagnosis = diagnose(unsolved.problem);
    return unsolved;
}

// Both return their steps.
double runEigen(const Solution& solution) {
    const Quadratic& system = *solution.problem.objective.quadratic();
    Eigen::ConjugateGradient<Eigen::MatrixXd, Eigen::Lower | Eigen::Upper, Eigen::IdentityPreconditioner>
        solver(system.aAsDoubles());
    solver.setTolerance(tolerance).setMaxIterations(1000);
    Eigen::VectorXd x = solver.solve(toDoubles(system.b()));
    benchmark::DoNotOptimize(x);
    return static_cast<double>(solver.iterations() + 1);
}

double runOwn(const Solution& solution) {
    std::size_t bytesLeft = 600'000'000;
    return runMethod(solution, solution.problem.methods.front(), bytesLeft, [] { return false; }).stepCount();
}

template <double (*run)(const Solution&)>
void repeated(benchmark::State& state) {
    static const Solution solution = denseSystem();
    for ([[maybe_unused]] const auto iteration : state) {
        state.counters["steps"] = run(solution);
    }
}

BENCHMARK(repeated<runEigen>)->Name("eigen-cg")->Unit(benchmark::kMillisecond);
BENCHMARK(repeated<runOwn>)->Name("cg")->Unit(benchmark::kMillisecond);

} // namespace

int timeFirstSolve() {
    const Solution solution = denseSystem();
    const auto timeOf = [&](auto run) {
        QElapsedTimer clock;
        clock.start();
        run(solution);
        return static_cast<double>(clock.nsecsElapsed());
    };
    const double own = timeOf(runOwn);
    std::cout << own / timeOf(runEigen);
    return 0;
}

void reportFirstSolve() {
    std::array<double, 15> ratios{};
    for (double& ratio : ratios) {
        QProcess copy;
        copy.start(QCoreApplication::applicationFilePath(), {firstSolveArgument});
        copy.waitForFinished();
        ratio = copy.readAll().toDouble();
    }
    std::sort(ratios.begin(), ratios.end());
    std::cout << "cg/eigen-cg in a fresh process " << ratios[ratios.size() / 2] << '\n';
}

} // namespace zigzag
