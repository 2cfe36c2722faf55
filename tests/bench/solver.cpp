// Times floating-point conjugate gradients at n = 200, with every step recorded, beside Eigen's on the same
// dense system and to the same tolerance.

#include "core/language/reading/reader.h"
#include "core/methods/engine/run_loop.h"
#include "core/solving/solve.h"

#include <Eigen/IterativeLinearSolvers>
#include <benchmark/benchmark.h>

namespace zigzag {
namespace {

constexpr int size = 200;
constexpr double tolerance = 1e-10;

/// a_ij = min(i, j) is dense and positive definite, with κ ≈ 65,000.
const Solution& denseSystem() {
    static const Solution solution = [] {
        std::string a;
        std::string b;
        for (int i = 1; i <= size; ++i) {
            for (int j = 1; j <= size; ++j) {
                a += std::to_string(std::min(i, j)) + (j < size ? " " : i < size ? ";" : "");
            }
            b += std::to_string(i * i % 17 - 8) + (i < size ? ";" : "");
        }
        return solve(std::get<Problem>(readProblem("A = [" + a + "]\nb = [" + b +
                                                   "]\nmethods: conjugate-gradient\narithmetic: floating\n"
                                                   "stop: relative-residual < 1e-10")));
    }();
    return solution;
}

void eigenCg(benchmark::State& state) {
    const Quadratic& system = *denseSystem().problem.objective.quadratic();
    const Eigen::VectorXd b = toDoubles(system.b());
    for ([[maybe_unused]] const auto iteration : state) {
        Eigen::ConjugateGradient<Eigen::MatrixXd, Eigen::Lower | Eigen::Upper, Eigen::IdentityPreconditioner>
            solver(system.aAsDoubles());
        solver.setTolerance(tolerance).setMaxIterations(1000);
        Eigen::VectorXd x = solver.solve(b);
        benchmark::DoNotOptimize(x);
        state.counters["steps"] = static_cast<double>(solver.iterations() + 1);
    }
}

void cg(benchmark::State& state) {
    const Solution& solution = denseSystem();
    for ([[maybe_unused]] const auto iteration : state) {
        std::size_t bytesLeft = 600'000'000;
        const Run run =
            runMethod(solution, solution.problem.methods.front(), bytesLeft, [] { return false; });
        state.counters["steps"] = run.stepCount();
    }
}

BENCHMARK(eigenCg)->Name("eigen-cg")->Unit(benchmark::kMillisecond);
BENCHMARK(cg)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace zigzag
