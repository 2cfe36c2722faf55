#include "core/methods/common/observed_order.h"
#include "core/methods/splitting/parts.h"
#include "tests/core/problems.h"

#include <sstream>

namespace zigzag {
namespace {

double radiusOf(const zigzag::Run& run) {
    return quantityOf<Number>(run, "spectral_radius").toDouble();
}

TEST(Splitting, SweepsAsTheTextbookDoes) {
    // The worked examples of Burden and Faires, Numerical Analysis.
    const Solution solution = solved("A = [10 -1 2 0; -1 11 -1 3; 2 -1 10 -1; 0 3 -1 8]\nb = [6; 25; -11; "
                                     "15]\nmethods: jacobi, gauss-seidel");
    EXPECT_EQ(spelled(solution.runs[0].iterates[1].x), "3/5 25/11 -11/10 15/8");
    EXPECT_TRUE(isNear(solution.runs[0].iterates[2].x, {1.0473, 1.7159, -0.8052, 0.8852}, 1e-4));
    EXPECT_TRUE(isNear(solution.runs[1].iterates[1].x, {0.6, 2.3272, -0.9873, 0.8789}, 1e-4));
    const Solution relaxed = solved(
        "A = [4 3 0; 3 4 -1; 0 -1 4]\nb = [24; 30; -24]\nstart: (1, 1, 1)\nmethods: sor(omega: 1.25), sor");
    EXPECT_TRUE(isNear(relaxed.runs[0].iterates[1].x, {6.3125, 3.5195313, -6.6501465}, 1e-7));
    EXPECT_NEAR(splitting::iterationOf(relaxed.runs[1]).sweep.omega.toDouble(), 1.24, 0.001);
}

TEST(Splitting, YoungsTheoremHoldsOnTridiagonalSystems) {
    Dice dice(2);
    for (int draw = 0; draw < 15; ++draw) {
        const auto p = dice.between(1, 4);
        const auto q = dice.between(-4, -1);
        std::ostringstream text;
        text << "A = [6 " << p << " 0; " << p << " 7 " << q << "; 0 " << q
             << " 5]\nb = [1; 2; 3]\nmethods: jacobi, gauss-seidel, sor";
        const Solution solution = solved(text.str());
        const splitting::Iteration& relaxed = splitting::iterationOf(solution.runs[2]);
        EXPECT_NEAR(radiusOf(solution.runs[1]), std::pow(radiusOf(solution.runs[0]), 2), 1e-12);
        EXPECT_NEAR(radiusOf(solution.runs[2]), relaxed.sweep.omega.toDouble() - 1, 1e-6);
        EXPECT_EQ(relaxed.bestOmega, relaxed.sweep.omega.toDouble());
    }
}

TEST(Splitting, OnAPositiveDefiniteSystemEveryOmegaBelowTwoConvergesAndTheBestIsBest) {
    for (unsigned seed = 0; seed < 10; ++seed) {
        const Solution solution = solvedRandomSystem(
            seed, 3,
            "methods: sor(omega: 0.5), sor(omega: 1), sor(omega: 1.3), sor(omega: 1.9), sor(omega: 2.1)");
        const Number best(splitting::iterationOf(solution.runs[0]).bestOmega.value());
        const double least = splitting::Sweep{splitting::Kind::Sor, best}
                                 .spectralRadius(solution.problem.objective.quadratic()->a())
                                 .value();
        for (const zigzag::Run& run : solution.runs) {
            EXPECT_EQ(run.outcome.status(),
                      &run == &solution.runs.back() ? Status::Diverged : Status::Converged);
            EXPECT_LE(least, radiusOf(run) + 1e-6);
        }
        const zigzag::Run& slow = solution.runs[0];
        EXPECT_NEAR(observedOrder(solution, slow, slow.stepCount()).value().rate, radiusOf(slow), 0.03);
    }
}

TEST(Splitting, TheUsualOmegaIsAFractionWhereItCanBeAndOneWhereJacobiFails) {
    const auto omega = [](const std::string& system) {
        return splitting::iterationOf(firstRun(system + "\nmethods: sor")).sweep.omega.toString();
    };
    EXPECT_EQ(omega("A = [5 4; 4 5]\nb = [1; 2]"), "5/4");
    EXPECT_EQ(omega("A = [2 1 1; 1 2 1; 1 1 2]\nb = [1; 2; 3]"), "1");
    EXPECT_EQ(omega("A = [5 4; 1 5]\nb = [1; 2]"), "1");
}

TEST(Splitting, ABetterOrderIsDominantIfOneIs) {
    const auto order = [](const std::string& a) {
        const auto found =
            splitting::betterOrder(problemFrom("A = " + a + "\nb = [1; 1; 1]").objective.quadratic()->a());
        return found
                   ? spelled(Eigen::Map<const Eigen::VectorX<Index>>(found->rows.data(), 3).cast<Number>()) +
                         (found->isDominant ? " dominant" : "")
                   : "none";
    };
    EXPECT_EQ(order("[0 1 5; 4 1 1; 1 6 1]"), "1 2 0 dominant");
    EXPECT_EQ(order("[0 1 0; 1 1 1; 0 0 1]"), "1 0 2");
    EXPECT_EQ(order("[0 1 1; 0 2 1; 0 1 3]"), "none");
    EXPECT_EQ(firstRun("A = [0 2; 3 1]\nb = [2; 4]\nmethods: jacobi").outcome.status(), Status::Breakdown);
}

} // namespace
} // namespace zigzag
