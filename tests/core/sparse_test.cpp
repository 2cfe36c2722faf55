#include "core/math/packed_symmetric.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/shared_settings.h"
#include "core/sparse/eigenbasis.h"
#include "core/sparse/factors.h"
#include "core/sparse/lanczos.h"
#include "core/sparse/poisson.h"
#include "core/sparse/random_vector.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

bool neverCancelled() {
    return false;
}

/// Symmetric, with about a third of its entries not zero, and with `diagonal` on the diagonal.
Matrix thinMatrix(unsigned seed, Index n, int diagonal) {
    Dice dice(seed);
    Matrix a(n, n);
    for (Index i = 0; i < n; ++i) {
        a(i, i) = diagonal + dice.between(0, 2);
        for (Index j = 0; j < i; ++j) {
            a(i, j) = a(j, i) = dice.between(0, 2) == 0 ? dice.between(-2, 2) : 0;
        }
    }
    return a;
}

Matrix multipliedOut(const Factors<Number>& m) {
    const Index n = m.pivots.size();
    Matrix upper(n, n);
    for (Index j = 0; j < n; ++j) {
        upper.col(j) = m.upperTimes(Vector::Unit(n, j));
    }
    return product(Matrix(upper.transpose()), product(Matrix(m.pivots.asDiagonal()), upper));
}

TEST(SparseMatrix, MultipliesAsTheDenseOneDoes) {
    for (const Eigen::MatrixXd& a : {toDoubles(thinMatrix(1, 23, 0)), poissonMatrix({2, 13}).dense()}) {
        const SparseMatrix sparse(a);
        const Eigen::VectorXd x = randomVector(a.rows());
        EXPECT_LT((sparse.times(x) - a * x).norm(), 1e-13);
        EXPECT_EQ(sparse.dense(), a);
        EXPECT_EQ(sparse.nonZeros(), (a.array() != 0).count());
        EXPECT_EQ(sparse.largestRowSum(), a.cwiseAbs().rowwise().sum().maxCoeff());
        EXPECT_TRUE(sparse.isSymmetric());
    }
}

TEST(SparseMatrix, OneEntryOnEitherSideBreaksTheSymmetry) {
    for (const auto& [i, j] : {std::pair(0, 7), {7, 0}, {3, 4}}) {
        Eigen::MatrixXd a = poissonMatrix({1, 9}).dense();
        a(i, j) = 5;
        EXPECT_FALSE(SparseMatrix(a).isSymmetric());
    }
}

TEST(PackedSymmetric, MultipliesAtEverySize) {
    for (Index n = 1; n <= 14; ++n) {
        const Eigen::MatrixXd a = toDoubles(Dice(n).gramMatrix(n, n, 1));
        EXPECT_LT((PackedSymmetric(a).times(randomVector(n)) - a * randomVector(n)).norm(), 1e-12) << n;
    }
}

TEST(Poisson, HasItsStencilAndItsEigenvalues) {
    EXPECT_EQ(spelled(inexactVector(poissonMatrix({2, 3}).dense().row(3))), "~-1 ~0 ~0 ~4 ~-1 ~0 ~-1 ~0 ~0");
    for (const PoissonGrid grid : {PoissonGrid{1, 7}, {2, 5}, {3, 4}, {3, 1}}) {
        const SparseMatrix a = poissonMatrix(grid);
        const Eigen::VectorXd values = Eigenbasis::of(a.dense(), alwaysProceed).value().values();
        EXPECT_NEAR(values.minCoeff(), grid.dimensions * grid.axisEigenvalue(1), 1e-13);
        EXPECT_NEAR(values.maxCoeff(), grid.dimensions * grid.axisEigenvalue(grid.side), 1e-13);
    }
}

TEST(Poisson, IsSolvedDirectly) {
    for (const PoissonGrid grid : {PoissonGrid{1, 300}, {2, 70}, {3, 9}, {2, 1}}) {
        const Eigen::VectorXd x = randomVector(grid.unknowns());
        const auto found = solvePoisson(grid, poissonMatrix(grid).times(x), alwaysProceed);
        EXPECT_LT((found.value() - x).lpNorm<Eigen::Infinity>(), 1e-11);
    }
}

TEST(Eigenbasis, AgreesWithEigenAndDiagonalisesA) {
    for (unsigned seed = 1; seed <= 30; ++seed) {
        const Matrix exact = thinMatrix(seed, seed, 0);
        const double scale = std::pow(10.0, 50 * (static_cast<int>(seed % 5) - 2));
        const Eigen::MatrixXd a = toDoubles(exact);
        const Eigenbasis basis = Eigenbasis::of(scale * a, alwaysProceed).value();
        const Eigen::VectorXd values = basis.values() / scale;
        EXPECT_LT((values - toDoubles(spectrumOf(exact, 0).values)).norm(), 1e-9) << seed;
        const Eigen::VectorXd v = randomVector(a.rows());
        EXPECT_NEAR(basis.coordinatesOf(v).norm(), v.norm(), 1e-13);
        EXPECT_LT((basis.coordinatesOf(a * v) - values.cwiseProduct(basis.coordinatesOf(v))).norm(), 1e-12);
    }
    EXPECT_FALSE(Eigenbasis::of(Eigen::MatrixXd::Ones(5, 5), [](double share) { return share < 0.5; }));
}

TEST(Lanczos, FindsBothEndsFromWithin) {
    const PoissonGrid grid{2, 30};
    const auto [least, greatest] = extremeRitzValues(poissonMatrix(grid), {}, 400, alwaysProceed).value();
    EXPECT_NEAR(least, 2 * grid.axisEigenvalue(1), 1e-7);
    EXPECT_NEAR(greatest, 2 * grid.axisEigenvalue(30), 1e-7);
    const auto early = extremeRitzValues(poissonMatrix(grid), {}, 5, alwaysProceed).value();
    EXPECT_GT(early.first, least);
    EXPECT_LT(early.second, greatest);
}

TEST(Preconditioners, SsorIsItsFormulaInFractions) {
    const Matrix a = thinMatrix(4, 6, 5);
    const Number omega = Number(3) / 2;
    const Matrix d = a.diagonal().asDiagonal();
    const Matrix factor = d + Matrix(a.triangularView<Eigen::StrictlyLower>()) * omega;
    const Matrix inverse = a.diagonal().cwiseInverse().asDiagonal();
    const Factors<Number> m = factorise(a, Preconditioner::Ssor, omega, neverCancelled).value();
    EXPECT_TRUE(isSame(multipliedOut(m) * (omega * (2 - omega)),
                       product(product(factor, inverse), Matrix(factor.transpose()))));
    const Vector r = Dice(1).vector(6, -4, 4);
    Vector z;
    m.solve(r, z);
    EXPECT_EQ(spelled(product(multipliedOut(m), z)), spelled(r));
}

TEST(Preconditioners, IncompleteCholeskyAgreesWithAOnItsPattern) {
    int shifted = 0;
    for (unsigned seed = 1; seed <= 20; ++seed) {
        const Matrix a = thinMatrix(seed, 6, 2);
        const auto m = factorise(a, Preconditioner::IncompleteCholesky, 1, neverCancelled).value();
        const Matrix whole = multipliedOut(m);
        for (Index i = 0; i < a.size(); ++i) {
            const Number wanted = i % 7 == 0 ? a(i) * (1 + m.shift) : a(i);
            EXPECT_TRUE(a(i).isZero() || abs(whole(i) - wanted) < Number(1e-12)) << seed;
        }
        const auto inDoubles =
            factorise(SparseMatrix(toDoubles(a)), Preconditioner::IncompleteCholesky, 1, neverCancelled)
                .value();
        EXPECT_LT((inDoubles.pivots - toDoubles(m.pivots)).norm(), 1e-9) << seed;
        shifted += m.shift.isZero() ? 0 : 1;
    }
    EXPECT_GT(shifted, 0);
    EXPECT_LT(shifted, 20);
}

// Kershaw (1978): positive definite, and yet the last pivot of IC(0) is −5.
TEST(Preconditioners, KershawsMatrixNeedsAShift) {
    const zigzag::Run run = firstRun("A = [3 -2 0 2; -2 3 -2 0; 0 -2 3 -2; 2 0 -2 3]\nb = [1; 2; 3; 4]\n"
                                     "methods: CG(preconditioner: incomplete-cholesky)");
    EXPECT_EQ(run.details.find<DiagonalShift>()->sigma.toString(), "32/125"); // 0.001 · 2⁸
    EXPECT_EQ(run.outcome.reason, StopReason::ZeroResidual);
    EXPECT_TRUE(isExact(run.iterates[1].x));
}

TEST(Preconditioners, IncompleteCholeskyBreaksDownOnADiagonalThatIsNotPositive) {
    for (const std::string a : {"[2 1; 1 -1]", "[2 1; 1 0]"}) {
        const auto run = firstRun("A = " + a + "\nb = [1; 2]\npreconditioner: incomplete-cholesky");
        EXPECT_EQ(run.outcome.status(), Status::Breakdown);
    }
}

} // namespace
} // namespace zigzag
