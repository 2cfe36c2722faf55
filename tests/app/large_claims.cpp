#include "core/methods/common/ritz_values.h"
#include "core/methods/engine/convergence.h"
#include "core/methods/large/point_finder.h"
#include "core/problem/sparse_system.h"
#include "core/sparse/eigenbasis.h"
#include "tests/app/course_claims.h"

#include <gtest/gtest.h>

namespace zigzag {
namespace {

Eigen::VectorXd rootsAt(const Solution& s, int k) {
    return lanczosMatrix(s.runs[0], k).value().eigenvalues();
}

void smoothsTheError(const Solution& s) {
    const SparseSystem& system = *s.problem.sparse;
    for (const Run& run : s.runs) {
        // Differences between neighbours, or in Jacobi's case next but one: it keeps a chessboard.
        const auto roughness = [&](int k) {
            const Eigen::VectorXd e = PointFinder(run).at(k).value() - *system.solution;
            return (e.head(e.size() - 2) - e.tail(e.size() - 2)).norm();
        };
        EXPECT_LT(roughness(6), roughness(0) / 4);
        EXPECT_GT(*run.iterates[12].sizes->error, 0.9 * *run.iterates[11].sizes->error);
    }
}

void gathersTheEigenvalues(const Solution& s) {
    const Cancelled never = [] { return false; };
    const SparseMatrix& a = s.problem.sparse->a;
    const auto felt =
        preconditionedMatrix(a.dense(), factorsFor(a, s.runs[0].choice.settings, never).value(), never);
    const Eigen::ArrayXd values = Eigenbasis::of(felt.value(), alwaysProceed).value().values();
    EXPECT_GT(((values - 1).abs() < 0.25).count(), 0.8 * 900);
    EXPECT_LT(2 * s.runs[0].stepCount(), s.runs[1].stepCount());
}

} // namespace

std::map<std::string, Claim> largeClaims() {
    return {
        {"Two unknowns, two steps", [](const Solution& s) { EXPECT_EQ(s.runs[0].stepCount(), 2); }},
        {"A polynomial with two roots",
         [](const Solution& s) { EXPECT_LT((rootsAt(s, 2) - Eigen::Vector2d(2, 7)).norm(), 1e-13); }},
        {"The best polynomial",
         [](const Solution& s) {
             const RateBound bound = rateBound(s, s.runs[0], Measure::EnergyError).value();
             const double share = measureAt(s, s.runs[0].iterates[8], Measure::EnergyError) /
                                  (bound.initial * std::pow(bound.rate, 8));
             EXPECT_GT(share, 0.2);
             EXPECT_LT(share, 1);
         }},
        {"Clusters",
         [](const Solution& s) {
             EXPECT_EQ(s.problem.unknowns(), 502);
             EXPECT_EQ(s.runs[0].stepCount(), 7);
             EXPECT_LT((rootsAt(s, 7).tail(2) - Eigen::Vector2d(4, 9)).norm(), 1e-6);
         }},
        {"A matrix from a grid",
         [](const Solution& s) { EXPECT_EQ(s.problem.sparse->a.nonZeros(), 5 * 900 - 4 * 30); }},
        {"Sweeps smooth the error", smoothsTheError},
        {"A preconditioner makes a cluster", gathersTheEigenvalues},
        {"Ten thousand unknowns",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].stepCount(), 159);
             EXPECT_LT(std::max(s.runs[1].stepCount(), s.runs[2].stepCount()), 70);
         }},
        {"Poisson’s equation on a grid",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].stepCount(), 79);
             EXPECT_EQ(s.runs[1].stepCount(), 34);
         }},
    };
}

} // namespace zigzag
