#include "core/studies/systems/grid_study.h"
#include "core/studies/systems/matrix_pattern.h"
#include "core/studies/systems/spectrum_study.h"
#include "tests/core/problems.h"

#include <cmath>

namespace zigzag {
namespace {

std::shared_ptr<const Solution> studied(const std::string& text) {
    return std::make_shared<const Solution>(solved(text));
}

SpectrumAtStep spectrumAt(const std::string& text, int step, std::size_t run = 0) {
    return SpectrumStudy().at(studied(text), run, step).value();
}

/// The squares of the differences between neighbours, against those of the values.
double roughnessOf(const GridSamples& samples) {
    const Index m = samples.values.rows() - 1;
    return (samples.values.topRows(m) - samples.values.bottomRows(m)).squaredNorm() /
           samples.values.squaredNorm();
}

TEST(SpectrumStudy, TheRootsLandOnTheEigenvaluesAfterNSteps) {
    const SpectrumAtStep seen = spectrumAt("A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\nmethods: CG", 2);
    EXPECT_TRUE(seen.eigenvalues.isApprox(Eigen::Vector2d(2, 7)));
    EXPECT_TRUE(seen.roots.isApprox(seen.eigenvalues));
    // e₀ = (−4, 0), and the eigenvectors are (2, −1) and (1, 2).
    EXPECT_TRUE(seen.firstError.isApprox(Eigen::Vector2d(8, 4) / std::sqrt(5)));
    EXPECT_LT(seen.error.norm(), 1e-14);
}

TEST(SpectrumStudy, TheErrorIsThePolynomialTimesTheFirstError) {
    for (const std::string system : {"A = poisson2d(5)\n", "A = poisson2d(15)\n"}) {
        for (const char* method : {"CG", "steepest-descent", "CG\npreconditioner: ssor",
                                   "steepest-descent\npreconditioner: incomplete-cholesky"}) {
            SCOPED_TRACE(system + method);
            const auto solution = studied(system + "b = A*random\nmax-iterations: 9\nmethods: " + method);
            SpectrumStudy study;
            for (const int k : {0, 4, 1}) {
                const SpectrumAtStep seen = study.at(solution, 0, k).value();
                ASSERT_EQ(seen.polynomial.value().roots.size(), k);
                for (Index i = 0; i < seen.error.size(); ++i) {
                    EXPECT_NEAR(seen.error[i],
                                std::abs(seen.polynomial->at(seen.eigenvalues[i])) * seen.firstError[i],
                                1e-9);
                }
            }
        }
    }
}

TEST(SpectrumStudy, CgIsLeastOnTheEigenvaluesAndChebyshevGivesTheBound) {
    constexpr int k = 5;
    const SpectrumAtStep seen = spectrumAt("A = diag(linspace(1, 100, 40))\nb = ones", k);
    const auto energy = [&](const ErrorPolynomial& p) {
        const Eigen::ArrayXd factors =
            seen.eigenvalues.unaryExpr([&](double lambda) { return p.at(lambda); });
        return (seen.eigenvalues.array() * (factors * seen.firstError.array()).square()).sum();
    };
    EXPECT_LT(energy(seen.polynomial.value()), energy(seen.chebyshev.value()));
    EXPECT_LT(energy(*seen.polynomial), energy(seen.steepest.value()));
    const double rate = std::pow(9.0 / 11, k);
    EXPECT_NEAR(seen.chebyshev->at(1), 2 / (rate + 1 / rate), 1e-12);
    EXPECT_NEAR(seen.chebyshev->at(100), -2 / (rate + 1 / rate), 1e-12);
}

TEST(SpectrumStudy, SteepestDescentsPolynomialIsThatOfItsRun) {
    for (const std::string system : {"A = poisson2d(8)\n", "A = poisson2d(46)\n"}) {
        const std::string text = system + "b = random\nmax-iterations: 8\nmethods: CG, steepest-descent";
        Eigen::VectorXd roots = spectrumAt(text, 6).steepest.value().roots;
        std::sort(roots.begin(), roots.end());
        EXPECT_TRUE(roots.isApprox(spectrumAt(text, 6, 1).roots, 1e-9)) << system;
    }
}

TEST(SpectrumStudy, RepeatedEigenvaluesCountOnceAndTheNullSpaceHasNoError) {
    const SpectrumAtStep seen = spectrumAt("A = diag([-1, 0, 2, 2])\nb = [1; 0; 6; 8]\nmethods: CG", 0);
    EXPECT_TRUE(seen.eigenvalues.isApprox(Eigen::Vector3d(-1, 0, 2)));
    EXPECT_EQ(seen.multiplicities, (std::vector{1, 1, 2}));
    EXPECT_TRUE(seen.error.isApprox(Eigen::Vector3d(1, 0, 5)));
    EXPECT_FALSE(seen.chebyshev);
}

TEST(SpectrumStudy, ACompleteFactorLeavesOneEigenvalue) {
    const SpectrumAtStep seen =
        spectrumAt("A = poisson1d(30)\nb = ones\npreconditioner: incomplete-cholesky", 0);
    EXPECT_TRUE(seen.isPreconditioned);
    EXPECT_EQ(seen.multiplicities, std::vector{30});
    EXPECT_NEAR(seen.eigenvalues[0], 1, 1e-12);
    EXPECT_EQ(seen.plainEigenvalues.size(), 30);
}

TEST(SpectrumStudy, ALargeSystemHasRitzValuesThatCloseIn) {
    const SpectrumAtStep seen =
        spectrumAt("A = poisson2d(46)\nb = random\nmethods: jacobi, CG\nmax-iterations: 20", 20);
    EXPECT_EQ(seen.run, 1);
    EXPECT_EQ(seen.eigenvalues.size(), 0);
    ASSERT_EQ(seen.ritzRows.size(), 20);
    ASSERT_EQ(seen.ritzRows.back().values.size(), 20);
    for (Index i = 0; i < 20; ++i) {
        EXPECT_NEAR(seen.axis.placeOf(seen.ritzRows.back().values[i]), seen.axis.placeOf(seen.roots[i]),
                    1e-3);
    }
    EXPECT_GT(seen.ritzRows[4].values[0], seen.roots[0]);
    EXPECT_GT(seen.roots[0], seen.ends.value().smallest);
}

TEST(SpectrumStudy, AnAbandonedStudyCanBeTakenUpAgain) {
    const auto solution = studied("A = poisson2d(15)\nb = ones\npreconditioner: ssor");
    const Proceed firstHalf = [](double share) { return share < 0.6; };
    SpectrumStudy study;
    EXPECT_FALSE(study.at(solution, 0, 3, {.withPreparation = firstHalf}));
    EXPECT_FALSE(study.at(solution, 0, 9, {.withStep = firstHalf}));
    EXPECT_EQ(study.at(solution, 0, 9).value().error, SpectrumStudy().at(solution, 0, 9).value().error);
}

TEST(SpectrumStudy, EachRunIsSeenUnderItsOwnPreconditioner) {
    const auto solution = studied("A = poisson2d(6)\nb = random\n"
                                  "methods: CG, CG(preconditioner: ssor), CG(preconditioner: jacobi)");
    SpectrumStudy study;
    for (const std::size_t run : {1, 0, 1, 2, 1}) {
        EXPECT_EQ(study.at(solution, run, 2).value().error,
                  SpectrumStudy().at(solution, run, 2).value().error);
    }
}

TEST(EigenvalueAxis, IsLogarithmicOnlyWhereTheEigenvaluesWouldCrowd) {
    EXPECT_FALSE(EigenvalueAxis(Eigen::VectorXd::LinSpaced(50, 1, 100)).isLogarithmic());
    const EigenvalueAxis axis(Eigen::Vector3d(1, 1e3, 1e6));
    EXPECT_EQ(axis.placeOf(0), 0);
    EXPECT_EQ(axis.placeOf(1e6), 1);
    EXPECT_NEAR(axis.placeOf(1e5) - axis.placeOf(1e4), axis.placeOf(1e3) - axis.placeOf(1e2), 1e-5);
    EXPECT_NEAR(axis.valueAt(axis.placeOf(37)), 37, 1e-10);
}

TEST(MatrixPattern, CountsTheMemoryAndEnlargesANarrowBand) {
    const MatrixPattern a = patternOf(poissonMatrix({2, 200})).value();
    EXPECT_EQ(a.nonZeros, 5 * 40'000 - 4 * 200);
    EXPECT_EQ(a.sparseBytes(), 12 * 199'200 + 4 * 40'000);
    EXPECT_EQ(a.denseBytes(), 12.8e9);
    const auto& corner = a.corner.value().isFilled;
    const Index band = 200 * corner.rows() / a.corner->rows;
    EXPECT_TRUE(corner(0, 0) && corner(0, band) && corner(band, 0));
    EXPECT_FALSE(corner(0, band / 2));

    const MatrixPattern factor = preconditionerPattern(a, Preconditioner::IncompleteCholesky);
    EXPECT_EQ(factor.nonZeros, (199'200 + 40'000) / 2);
    EXPECT_TRUE(factor.corner.value().isFilled(band, 0));
    EXPECT_FALSE(factor.corner->isFilled(0, band));
    EXPECT_EQ(preconditionerPattern(a, Preconditioner::Jacobi).whole.isFilled.count(),
              PatternCells::mostAcross);
}

TEST(GridStudy, GaussSeidelSmoothsTheError) {
    const auto solution =
        studied("A = poisson2d(30)\nb = A*random\nmethods: gauss-seidel\nmax-iterations: 20");
    const GridAtStep seen = GridStudy().at(solution, 0, 10, GridField::Error).value();
    EXPECT_LT(roughnessOf(seen.now), roughnessOf(seen.reference) / 10);
}

TEST(GridStudy, CgSpreadsFromTheBoundaryOnePointAStep) {
    const auto solution = studied("A = poisson3d(9)\nb = A*ones");
    GridStudy study;
    const GridAtStep seen = study.at(solution, 0, 3, GridField::Iterate).value();
    EXPECT_EQ(seen.layer, 5);
    EXPECT_GT(seen.now.values(2, 4), 0);
    EXPECT_EQ(seen.now.values(3, 4), 0);
    EXPECT_GT(study.at(solution, 0, 3, GridField::Iterate, 3).value().now.values(4, 4), 0);
    EXPECT_EQ(study.at(solution, 0, 3, GridField::Error).value().now.values(3, 4), -1);
}

TEST(GridStudy, AFineGridKeepsItsRoughnessAndFindsItsOwnSolution) {
    const auto line = studied("A = poisson1d(20000)\nb = random\nmax-iterations: 1");
    const GridSamples residual = GridStudy().at(line, 0, 0, GridField::Residual).value().now;
    EXPECT_LE(residual.values.size(), 1000);
    EXPECT_EQ(residual.values.cwiseAbs().maxCoeff(), residual.peak);
    EXPECT_GT(roughnessOf(residual), 1);

    // The membrane under an even load sags by 0.07367 of its side squared.
    const auto square = studied("A = poisson2d(501)\nb = ones\nmax-iterations: 1");
    EXPECT_NEAR(GridStudy().at(square, 0, 0, GridField::Error).value().now.peak / (502 * 502), 0.07367, 1e-5);
}

} // namespace
} // namespace zigzag
