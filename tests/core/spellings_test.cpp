#include "core/language/statements/completions.h"
#include "tests/core/problems.h"
#include "tests/core/reading.h"

namespace zigzag {
namespace {

TEST(Spellings, FunctionsAndBars) {
    const double x = 0.7;
    const double y = -1.3;
    for (const auto& [formula, value] : std::vector<std::pair<std::string, double>>{
             {"sinh x + cosh(y) - tanh x", std::sinh(x) + std::cosh(y) - std::tanh(x)},
             {"atan(y) + arctg x + log10(x) + log_2 x",
              std::atan(y) + std::atan(x) + std::log10(x) + std::log2(x)},
             {"pow(x-1,2) + np.power(y, 3) + \\sqrt[3]{y}", 0.09 + y * y * y + std::cbrt(y)},
             {"2|x||y| + ||y| - 2| + \\left|x - y\\right|^3 + Abs[y]", 2 * x * -y + 0.7 + 8 - y},
             {"||(x, y)|| + E^x", std::hypot(x, y) + std::exp(x)}}) {
        const Problem problem = problemFrom("f(x, y) = " + formula + "\nstart: (1, 1)");
        EXPECT_NEAR(problem.objective.value(Eigen::VectorXd(Eigen::Vector2d(x, y))), value, 1e-12) << formula;
    }
    EXPECT_EQ(spelled(problemFrom("min |x - 1|").objective.gradient(Vector(Vector::Ones(1)))), "0");
}

TEST(Spellings, NormsAndInnerProducts) {
    const std::string data = "\nA = [1 0; 1 1]\nb = [1; 2]";
    for (const char* formula :
         {"min ||Ax - b||^2", "f(x) = ‖Ax − b‖₂²", "min (Ax - b)'(Ax - b)", "min norm(A*x - b)^2",
          "min \\lVert Ax-b \\rVert_2^2", "min ⟨Ax, Ax⟩ - 2<b, Ax> + b^T b", "f(X) = |AX - b|^2",
          "min (Ax - b, Ax - b)", "f = lambda x: np.dot(A @ x - b, A @ x - b)",
          "f <- function(x) sum((A %*% x - b)^2)"}) {
        EXPECT_EQ(understood(formula + data), "minimize 2x1^2 + 2x1x2 + x2^2 - 6x1 - 4x2 + 5\n") << formula;
    }
    expectAllReadAs("minimize x1^2 + x2^2\nsubject to\n  x1 + 2x2 = 5\n",
                    {"min ||x||^2 s.t. x1 + 2x2 = 5", "min x'x s.t. c'x = 5\nc = [1 2]",
                     "min f(X) = x^2_1 + x²₂ s.t. x_1 + 2x_2 = 5"});
    expectRefusals({{"min ||Ax - b||^2\nA = [1 0; 0 1]\nb = [1 2 3]", InputFault::SizesDisagree, "Ax - b"},
                    {"min ||Ax||^3 + x4" + data, InputFault::StrayVariable, "x4"},
                    {"min ||Ax|| s.t. x + y >= 1" + data, InputFault::StrayVariable, "x"},
                    {"min Ax - b" + data, InputFault::NotAScalar}});
}

TEST(Spellings, Starts) {
    for (const char* start :
         {"x0 = 4, y0 = 5", "y_0 = 5\nx_0 = 4", "(y0, x0) = (5, 4)", "start: y = 5, x = 4",
          "start: x = 4 and y = 5", "start: (x, y) = (4, 5)", "[x0, y0] = [4, 5]", "X1 = (4, 5)",
          "x^{(1)} = [4 5]^T", "P0 = (4, 5)", "x0 <- c(4,5)", "starting from the point (4, 5)",
          "initial point: x0 = [4; 5]", "x^(0) = 4, y^(0) = 5"}) {
        EXPECT_EQ(understood("min x^2 + y^2\n" + std::string(start)), "minimize x^2 + y^2\nstart: (4, 5)\n")
            << start;
    }
    expectRefusals({{"min x^2 + y^2\ny0 = 5", InputFault::WrongVectorSize, "5", 2},
                    {"min x^2 + y^2\nstart: x = 1, z = 2", InputFault::StrayVariable, "z", 2}});
}

TEST(Spellings, IntervalsAndBoxes) {
    const std::string f = "minimize x1^2 + x2^2\n";
    for (const char* box : {"x1 ∈ [-1, 1], x2 in [-1,1]", "x ∈ [-1, 1]^2", "(x1, x2) ∈ [-1, 1] × [-1, 1]",
                            "x1, x2 \\in [-1, 1]", "x_i ∈ ⟨-1; 1⟩, i = 1, 2", "|x1| <= 1, |x2| <= 1"}) {
        EXPECT_EQ(understood(f + box), f + "subject to\n  x1 >= -1\n  x1 <= 1\n  x2 >= -1\n  x2 <= 1\n")
            << box;
    }
    for (const char* box :
         {"(0, 0) <= x <= (1,2)", "l <= x <= u\nl = [0 0]\nu = [1 2]", "x ∈ ℝ²₊, x1 <= 1, x2 ∈ (-∞, 2]"}) {
        EXPECT_EQ(understood(f + box), f + "subject to\n  x1 <= 1\n  x2 <= 2\n  x1, x2 >= 0\n") << box;
    }
}

TEST(Spellings, AConstraintBesideTheGoal) {
    expectAllReadAs(
        "minimize x^2\nsubject to\n  x >= 1\n  x <= 2\n",
        {"\\min_{x \\in [1, 2]} x^2", "minimize x^2 for x in [1, 2]", "minimize x^2 over 1 <= x <= 2"});
}

TEST(Spellings, ObjectivesOfOtherCoursesAndPrograms) {
    expectAllReadAs("maximize 3x + 2y\nsubject to\n  x + y <= 4\n  x, y >= 0\n",
                    {"Max Z: 3x + 2y\nx + y <= 4\nx, y >= 0", "z = 3x + 2y\nmaximize\nx + y <= 4\nx, y >= 0",
                     "maximize profit = 3x + 2y\nnorm: x + y <= 4\nx, y >= 0",
                     "NMaximize[{3 x + 2 y, x + y <= 4 && x >= 0 && y >= 0}, {x, y}]"});
    expectAllReadAs(
        "minimize x1^2 + 4x2^2\nstart: (3, 1)\n",
        {"z = x1^2 + 4x2^2\nx0 = (3, 1)", "cost = x1^2 + 4x2^2\nx0 = (3, 1)",
         "FindMinimum[x1^2 + 4 x2^2, {{x1, 3}, {x2, 1}}]",
         "g[x1_, x2_] := x1^2 + 4 x2^2\nFindMinimum[f[x1, x2], {x1, 3}, {x2, 1}]",
         "fr <- function(x) {\n  x1 <- x[1]\n  x2 <- x[2]\n  return(x1^2 + 4 * x2^2)\n}\noptim(c(3,1), fr)"});
    expectAllReadAs("A = [1 2; 3 4]\nb = [5; 6]\n",
                    {"A <- matrix(c(1,3,2,4), 2, 2)\nb <- c(5,6)",
                     "A <- matrix(c(1, 2, 3, 4), nrow = 2, byrow = TRUE); b <- c(5, 6)",
                     "A <- cbind(c(1,3), c(2,4))\nb = c(5, 6)"});
}

TEST(Spellings, AnRMatrixWithTooFewEntriesIsToldHowManyWouldFillIt) {
    for (const auto& [shape, needed] : {std::pair{"ncol = 5", "5"}, {"nrow = 4", "4"}, {"nrow = 2", "4"}}) {
        const Reading reading =
            readProblem("A <- matrix(c(1, 2, 3), " + std::string(shape) + ")\nb <- c(1, 2)");
        const auto* error = std::get_if<InputError>(&reading);
        ASSERT_NE(error, nullptr) << shape;
        EXPECT_EQ(error->fault, InputFault::WrongVectorSize) << shape;
        EXPECT_EQ(error->arguments, (std::vector<std::string>{"3", needed})) << shape;
    }
}

TEST(Spellings, MethodsAndStoppingRules) {
    expectAllReadAs("minimize x^4\nmethods: steepest-descent, conjugate-gradient(beta: fletcher-reeves)\n",
                    {"min x^4\nmethods: steepest ascent, Fletcher–Reeves",
                     "min x^4\nmethods: Cauchy's method and FR CG",
                     "min x^4\nmethod: the gradient method; Fletcher-Reeves method"});
    for (const auto& [typed, meant] : std::vector<std::pair<std::string, std::string>>{
             {"‖∇f(x_k)‖ < 0.1", "residual < 0.1"},
             {"||b - Ax||_1 <= 0.1", "residual < 0.1\nnorm: 1"},
             {"||r_k|| < 0.1 ||r_0||", "relative-residual < 0.1"},
             {"||x_{k+1} - x_k|| < 0.1", "step < 0.1"},
             {"||x^(k) - x^(k-1)||_∞ / ||x^(k)||_∞ < 0.1", "relative-step < 0.1\nnorm: max"},
             {"|f(x_k) - f(x_k-1)| < 0.1", "f-change < 0.1"},
             {"norm(x - x*, inf) < 0.1", "error < 0.1\nnorm: max"}}) {
        EXPECT_EQ(understood("min x^2\nstop: " + typed), "minimize x^2\nstop: " + meant + '\n') << typed;
    }
}

TEST(Spellings, OtherNumbersOrTheLanguageSettleAComma) {
    expectAllReadAs("maximize -1/2x^2 + 1500x\n", {"max 1,500x - 0.5x^2", "max 1,500.0x - x^2/2"});
    expectAllReadAs("maximize -1/2x^2 + 1.125x\n", {"max 1,125x - 0,5x^2", "maximizar 1,125x - x^2/2"});
}

TEST(Hints, OfferTheLikelyReadingAsAFix) {
    for (const auto& [typed, fixed] : std::vector<std::pair<std::string, std::string>>{
             {"min x^2\ntol = 10−6", "min x^2\ntol = 10^-6"},
             {"min x^2\nalpha = 5×10−2", "min x^2\nalpha = 5×10^-2"},
             {"min x21 + 3x22 − x1  # x21", "min x1^2 + 3x2^2 − x1  # x21"},
             {"f(x, y) = x2 + y3", "f(x, y) = x^2 + y^3"},
             {"min x12 + 4x22 - x1 - x2", "min x1^2 + 4x2^2 - x1 - x2"},
             {"min x3 + y3 - 3xy", "min x^3 + y^3 - 3xy"},
             {"min x2 1 + x2", "min x1^2 + x2"},
             {"min x^4\ntol = 5.10−3", "min x^4\ntol = 5*10^-3"},
             {"min x^2 + y^2\nx = (1, 2)", "min x^2 + y^2\nx0 = (1, 2)"},
             {"min 2e−x + x", "min 2e^(-x) + x"},
             {"min e2x - x", "min e^(2x) - x"},
             {"max 1,500x - x^2", "max 1500x - x^2"},
             {"min 1,125x^2\nstart: 0.5", "min 1.125x^2\nstart: 0.5"},
             {"min 2e1 + e1^2", "min 2*e1 + e1^2"},
             {"min 1/xy\nx0 = (1, 1)", "min 1/(xy)\nx0 = (1, 1)"},
             {"min x^2 s.t. x ∈ (1, 2)", "min x^2 s.t. x ∈ [1, 2]"},
             {"min x^2 s.t. x > 1", "min x^2 s.t. x >= 1"},
             {"min x^2\nstep: 0.1", "min x^2\nstep-size: 0.1"},
             {"min x^2\nstep = 0.1", "min x^2\nstep-size = 0.1"},
             {"min x^2\nstep: residual < 0.1", "min x^2\nstop: residual < 0.1"},
             {"min x^2\nsteps: 9", "min x^2\nmax-iterations: 9"},
             {"min x^2\nalgorithm: CG", "min x^2\nmethods: CG"},
             {"min x^2\nmethods: SD(step: 1)", "min x^2\nmethods: SD(step-size: 1)"}}) {
        const Reading reading = readProblem(typed);
        ASSERT_TRUE(std::holds_alternative<InputError>(reading)) << typed;
        EXPECT_EQ(withFix(typed, std::get<InputError>(reading)), fixed);
        EXPECT_TRUE(std::holds_alternative<Problem>(readProblem(fixed))) << fixed;
    }
    expectRefusals({{"min x^2\ntol = 1", InputFault::RelativeToleranceTooLarge, "1", 2}});
}

TEST(Hints, LeaveAloneWhatOnlyLooksLikeASlip) {
    for (const char* text : {"min 2x21 + 3x22 s.t. x21 + x22 = 7", "min x21^2 + x22^2", "min x11 + x21",
                             "min x^2 + 10-3x", "min (e-1)x + x^2", "min 2e - x + x^2", "min 2e1 x^2",
                             "min x^4\ntol = 2", "min f(a, y) = a^2 + 2 a y", "min asinx + x^2\na = 2"}) {
        EXPECT_TRUE(std::holds_alternative<Problem>(readProblem(text))) << text;
    }
}

TEST(Completions, KnowKeywordsMethodsAndValues) {
    using Words = std::vector<std::string>;
    EXPECT_EQ(completionsAfter("  ST").words, (Words{"start: ", "stop: ", "step-size: "}));
    EXPECT_EQ(completionsAfter("methods: SD, conjugate-g").words, Words{"conjugate-gradient"});
    EXPECT_EQ(completionsAfter("methods: SD, conjugate-g").typedLength, 11U);
    EXPECT_EQ(completionsAfter("methods: CG(norm: 1; be").words, Words{"beta: "});
    EXPECT_EQ(completionsAfter("methods: CG(beta: f").words, Words{"fletcher-reeves"});
    EXPECT_EQ(completionsAfter("norm: ").words, (Words{"2", "max", "1"}));
    EXPECT_EQ(completionsAfter("stop: f").words, Words{"f-change < "});
    for (const char* line :
         {"s", "minimize", "stop: step", "title: st", "# st", "min x + st", "start: (1, "}) {
        EXPECT_TRUE(completionsAfter(line).words.empty()) << line;
    }
}

} // namespace
} // namespace zigzag
