#include "core/language/writing/writer.h"
#include "core/methods/common/observed_order.h"
#include "tests/core/problems.h"
#include "tests/core/reading.h"

namespace zigzag {
namespace {

const std::string banana = "minimize 100(y - x^2)^2 + (1 - x)^2\nstart: (-1.2, 1)\n";

TEST(Newton, SolvesAQuadraticInOneStep) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const Solution solution = solvedRandomSystem(seed, 2 + seed % 4, "methods: newton");
        EXPECT_EQ(solution.runs[0].stepCount(), 1);
        EXPECT_EQ(solution.runs[0].iterates[1].x, solution.target->x);
    }
}

TEST(Newton, KeepsFractionsAndDoublesTheDigits) {
    // Heron's square root of 2.
    const Solution solution = solved("minimize x^3/3 - 2x\nstart: 1\nmethods: newton");
    const zigzag::Run& run = solution.runs[0];
    EXPECT_EQ(spelled(run.iterates[3].x), "577/408");
    EXPECT_NEAR(observedOrder(solution, run, run.stepCount()).value().order, 2, 0.1);
    EXPECT_EQ(spelled(firstRun(banana + "methods: newton").iterates[1].x), "-523/445 3072/2225");
}

TEST(Newton, ShiftsByTheFirstPowerOfTwoThatIsEnough) {
    const auto shift = [](const std::string& curvature) {
        return quantityOf<Number>(firstRun("minimize x^4 + y^2 - " + curvature +
                                           "x^2/2 + x\nmethods: newton(line-search: armijo)"),
                                  "shift")
            .toString();
    };
    EXPECT_EQ(shift("0"), "1");
    EXPECT_EQ(shift("3"), "4");
    EXPECT_EQ(shift("4"), "8");
    EXPECT_EQ(shift("1000"), "1024");
    EXPECT_EQ(firstRun("minimize x^4 + y^2\nstart: (0, 1)\nmethods: newton").outcome.reason,
              StopReason::SingularMatrix);
    EXPECT_EQ(firstRun("minimize sqrt(1 + x^2)\nstart: 2\nmethods: newton").outcome.status(),
              Status::Diverged);
}

TEST(QuasiNewton, HasThePointsOfConjugateGradientsAndEndsWithTheInverse) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        const Index n = 2 + seed % 2;
        const Solution solution = solvedRandomSystem(seed, n, "methods: conjugate-gradient, bfgs, dfp");
        const Matrix& a = solution.problem.objective.quadratic()->a();
        for (const zigzag::Run& run : {solution.runs[1], solution.runs[2]}) {
            ASSERT_EQ(run.stepCount(), solution.runs[0].stepCount());
            for (int k = 1; k <= run.stepCount(); ++k) {
                EXPECT_EQ(run.iterates[k].x, solution.runs[0].iterates[k].x);
            }
            if (run.stepCount() == n) {
                EXPECT_TRUE(product(quantityOf<Matrix>(run, "inverse_hessian", run.stepCount()), a) ==
                            Matrix::Identity(n, n));
            }
        }
    }
}

TEST(QuasiNewton, EachUpdateMeetsTheSecantEquation) {
    for (const std::string method : {"bfgs", "dfp", "sr1"}) {
        const zigzag::Run run = firstRun(
            "minimize x^4 + x^2 + xy + y^2\nstart: (1, 2)\nstep-size: 1/8\nmax-iterations: 6\nmethods: " +
            method);
        for (int k = 1; k <= run.stepCount(); ++k) {
            const Vector y = run.iterates[k - 1].residual - run.iterates[k].residual;
            const Vector s = run.iterates[k].x - run.iterates[k - 1].x;
            EXPECT_LT(norm(product(quantityOf<Matrix>(run, "inverse_hessian", k), y) - s), 1e-12) << method;
        }
    }
}

TEST(QuasiNewton, StartsFromTheHessianThatIsGivenAndSkipsABadUpdate) {
    const zigzag::Run given =
        firstRun("minimize x^2 + 4y^2\nstart: (1, 1)\nmethods: bfgs(hessian: [2 0; 0 8]; line-search: none)");
    EXPECT_EQ(given.stepCount(), 1);
    const zigzag::Run concave = firstRun("minimize cos(x)\nstart: 0.1\nmethods: bfgs(step-size: 1)");
    EXPECT_EQ(quantityOf<Matrix>(concave, "inverse_hessian", 1)(0, 0), 1);
    expectRefusals({{"minimize x^2 + y^2\nhessian: [1 2; 2 4]", InputFault::Unsuitable, "[1 2; 2 4]", 2}});
}

TEST(QuasiNewton, AnUphillDirectionResetsTheEstimate) {
    const zigzag::Run run = firstRun(banana + "methods: sr1(line-search: armijo)");
    int resets = 0;
    for (int k = 1; k < run.stepCount(); ++k) {
        const auto m = quantityOf<Matrix>(run, "inverse_hessian", k);
        resets += m == Matrix::Identity(2, 2) ? 1 : 0;
        EXPECT_LT(norm(product(m, run.iterates[k].residual) - run.steps[k].direction), 1e-12);
    }
    EXPECT_GT(resets, 0);
    EXPECT_TRUE(isNear(run.iterates.back().x, {1, 1}, 1e-5));
}

TEST(GaussNewton, ReadsTheSquaresAsTheyWereTyped) {
    const auto weights = [](const std::string& f) {
        std::string text;
        for (const Square& square : squaresOf(problemFrom(f))) {
            text += square.weight.toString() + ' ';
        }
        return text;
    };
    EXPECT_EQ(weights("minimize ((x - 1)^2 + 3(xy)^2)/2 + 7"), "1/2 3/2 ");
    EXPECT_EQ(weights("maximize 5 - (x - 1)^2 - 2y^2"), "1 2 ");
    EXPECT_EQ(weights("minimize ||Ax - b||^2\nA = [1 2; 3 4; 5 7]\nb = [1; 1; 1]"), "1 1 1 ");
    for (const char* other : {"x^4 + y^2", "x^2 - y^2", "x^2 + y", "x^2 y^2"}) {
        EXPECT_EQ(weights(std::string("minimize ") + other), "") << other;
    }
}

TEST(GaussNewton, SolvesLinearLeastSquaresInOneStepAndKeepsItsText) {
    const std::string text = "minimize (x + y - 1)^2 + 2(x - y)^2 + (x - 2)^2\nmethods: gauss-newton\n";
    const Solution solution = solved(text);
    EXPECT_EQ(solution.runs[0].stepCount(), 1);
    EXPECT_EQ(solution.runs[0].iterates[1].x, solution.target->x);
    EXPECT_EQ(writeProblem(solution.problem), text);
}

TEST(Equations, AreSolvedByNewtonsMethodUnderTheirOwnResidual) {
    const std::string text = "x^2 + y^2 = 5\nxy = 2\nstart: (3, 1)\n";
    const Solution solution = solved(text);
    const zigzag::Run& run = solution.runs.at(0);
    EXPECT_EQ(spelled(run.iterates[0].measuredResidual()), "5 1");
    EXPECT_EQ(spelled(run.iterates[1].x), "35/16 15/16");
    EXPECT_EQ(run.outcome.point->kind, PointKind::Minimum);
    EXPECT_TRUE(solution.notes.empty());
    EXPECT_EQ(writeProblem(solution.problem), text);
    EXPECT_EQ(firstRun("x^2 + y^2 = 5\nxy = 2").outcome.status(), Status::Breakdown);
}

TEST(Equations, WithoutASolutionEveryMethodThatComesToRestHasStalled) {
    for (const std::string method : {"gauss-newton(damping: 10)", "newton", "bfgs", "steepest-descent",
                                     "trust-region", "nelder-mead", "coordinate-descent"}) {
        const Solution solution = solved("x^2 + y^2 = 1\nx + y = 3\nstart: (2, 0.5)\nmethods: " + method);
        EXPECT_EQ(solution.runs[0].outcome.status(), Status::Stalled) << method;
        EXPECT_FALSE(solution.target) << method;
    }
}

TEST(TrustRegion, StaysWithinARadiusThatFollowsTheRatio) {
    Dice dice(3);
    int rejected = 0;
    for (int draw = 0; draw < 15; ++draw) {
        const zigzag::Run run =
            firstRun("minimize 10(y - x^2)^2 + (1 - x)^2\nmethods: trust-region\nstart: [" +
                     spelled(dice.vector(2, -3, 3)) + "]");
        EXPECT_TRUE(isNear(run.iterates.back().x, {1, 1}, 1e-5));
        for (int k = 0; k + 1 < run.stepCount(); ++k) {
            const double radius = quantityOf<Number>(run, "radius", k).toDouble();
            const double ratio = quantityOf<Number>(run, "ratio", k).toDouble();
            const double reach = norm(run.steps[k].direction) / radius;
            EXPECT_LE(reach, 1 + 1e-12);
            EXPECT_EQ(run.steps[k].alpha, ratio > 0.15 ? 1 : 0);
            EXPECT_EQ(quantityOf<Number>(run, "radius", k + 1).toDouble() / radius,
                      ratio < 0.25                       ? 0.25
                      : ratio > 0.75 && reach > 1 - 1e-9 ? 2
                                                         : 1);
            rejected += ratio > 0.15 ? 0 : 1;
        }
    }
    EXPECT_GT(rejected, 0);
}

TEST(TrustRegion, BendsAtTheCauchyPoint) {
    // The radius lies between the lengths of p_C and of p_N = −(2, 1).
    const zigzag::Run run =
        firstRun("minimize x^2/2 + 2y^2\nstart: (2, 1)\nmethods: trust-region(radius: 2)");
    const Eigen::Vector2d cauchy = Eigen::Vector2d(-2, -4) * 20 / 68;
    const Eigen::Vector2d leg = Eigen::Vector2d(-2, -1) - cauchy;
    const Eigen::Vector2d beyond = toDoubles(run.steps[0].direction) - cauchy;
    EXPECT_NEAR(norm(run.steps[0].direction), 2, 1e-14);
    EXPECT_NEAR(leg.x() * beyond.y() - leg.y() * beyond.x(), 0, 1e-14);
    const zigzag::Run undefined = firstRun("minimize x - ln(x)\nstart: 3\nmethods: trust-region(radius: 10)");
    EXPECT_LT(quantityOf<Number>(undefined, "ratio"), Number(-1e308));
    EXPECT_TRUE(isNear(undefined.iterates.back().x, {1}, 1e-5));
}

} // namespace
} // namespace zigzag
