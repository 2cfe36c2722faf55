#include "core/language/reading/reader.h"
#include "core/language/writing/writer.h"
#include "tests/core/named_methods.h"
#include "tests/core/reading.h"

#include <gtest/gtest.h>

#include <random>

namespace zigzag {
namespace {

using enum InputFault;

Problem problemOf(const std::string& text) {
    return std::get<Problem>(readProblem(text));
}

std::string repeated(const std::string& piece, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        text += piece;
    }
    return text;
}

double valueAt(const std::string& formula, double x, double y) {
    const Problem problem = problemOf("minimize f(x, y) = " + formula + "\nstart: (1, 1)");
    return problem.objective.value(Eigen::VectorXd(Eigen::Vector2d(x, y)));
}

const std::string system2x2 = "A = [3 2; 2 6]\nb = [2; -8]\n";
const std::string walled = "minimize x1^2 + x2^2\nsubject to\n  x1 + x2 <= 4\n  2x1 + 2x2 >= 1\n";

TEST(Reader, PassesOverWhatAProgramHasAroundTheProblem) {
    expectAllReadAs(
        system2x2,
        {"clear all; close all, clc\nformat long\nA = [3 2; 2 6];\nb = [2; -8];\nx = A\\b",
         "from numpy import array, eye\nA = array([[3, 2], [2, 6]])\nb = array([2, -8]).reshape(-1, 1)",
         "```python\nimport numpy\nIn [1]: A = numpy.array([[3, 2], [2, 6]])\nIn [2]: b = [2, -8]\n```"});
    expectAllReadAs("minimize x^2 + y^2\n", {"f = lambda x, y: x**2 + y**2", "syms x y\nf = x^2 + y^2",
                                             "def bowl(x, y):\n    return x**2 + y**2"});
}

TEST(Reader, ReadsFactorsAndFunctionsOfMatrices) {
    expectAllReadAs(system2x2, {"A = 1/2*[6 4; 4 12]\nb = -[-2; 8]", "A = [30 20; 20 60]*1e-1\nb = [2 -8]",
                                "A = [6 4; 4 12]/2\nb = [1 -4]' * 2",
                                "A =\n\n  1.0e+03 *\n\n  0.0030  0.0020\n  0.0020  0.0060\n\nb = 0,5[4 -16]",
                                "A = \\frac{1}{2}\\begin{pmatrix}6&4\\\\4&12\\end{pmatrix}\nb = [2 -8]"});
    expectAllReadAs("A = [2 0; 0 2]\nb = [1; 1]\n",
                    {"A = 2*eye(2)\nb = ones(2,1)", "A = np.diag([2, 2])\nb = np.ones(2)",
                     "A = diag(2, 2); b = np.ones((2, 1))"});
    expectRefusals({{"A = eye(1e9)\nb = [1]", Unsuitable, "eye(1e9)"},
                    {"A = eye(2) + 1\nb = [1 1]", UnexpectedText, "+"},
                    {"A = [1]/0\nb = [1]", NumberTooLarge, "[1]/0"},
                    {"min 1e308x^2", NumberTooLarge, "1e308x^2"}});
    EXPECT_TRUE(understood("A = 1+2*[1 0; 0 1]\nb = [1 1]").starts_with("fault"));
}

TEST(Reader, ReadsWhatSlidesAndExercisesHold) {
    expectAllReadAs(system2x2, {"A=[■8(3&2@2&6)]\nb=[■(2@−8)]", "A = ⎡3 2⎤\n    ⎣2 6⎦\nb = [2 -8]",
                                "Solve Ax = b, where A = [3 2; 2 6] and b = [2; -8].",
                                "Seja A = [3 2; 2 6] e b = [2; -8]",
                                "Řešte soustavu Ax = b, kde A = [3 2; 2 6] a b = [2; -8]"});
    expectAllReadAs(
        walled,
        {"(P) Minimize the function x1^2 + x2^2\nsubject to the constraints\n"
         "➢ x1 + x2 <= 4 (wood)\n➢ 2x1 + 2x2 >= 1 (R2)",
         "Minimalizujte funkci x1^2 + x2^2 za omezení\nR1) x1 \uF02B x2 \uF0A3 4\nR2) 2x1 + 2x2 \uF0B3 1"});
    EXPECT_EQ(valueAt("〖2x〗^2 + 〖(y−1)〗^2 + 2^〖x+y〗", 3, 2), 18 + 1 + 32);
}

TEST(Reader, TakesNeitherALabelNorAParameterForAVariable) {
    expectAllReadAs("minimize x^2\nstop: relative-residual < 0.01\n",
                    {"min x^2\nε = 10^-2", "min x^2; eps = 0.01"});
    EXPECT_EQ(problemOf("min δ^2 + ε^2\nε = 1").constraints.size(), 1U);
    expectRefusals({{"min x^2\nz = 0.1", StrayVariable, "z", 2},
                    {"min x^2 s.t. x >= 4 (2.1)", MissingOperator, "(2.1)"},
                    {"min x^2 s.t. x >= 4 (a)", MissingOperator, "(a)"}});
}

TEST(Reader, ReadsTheNumbersOfAFormulaExactly) {
    const Problem problem = problemOf("minimize f(x, y) = 3/2x^2 - 2x + 2xy + 8y + 3y^2 + 0.1");
    const Quadratic& f = *problem.objective.quadratic();
    EXPECT_TRUE(f.a() == Matrix({{3, 2}, {2, 6}}));
    EXPECT_TRUE(f.b() == Matrix({{2}, {-8}}));
    EXPECT_EQ(f.c().toString(), "1/10");
    EXPECT_EQ(problem.goal, Goal::Minimize);
}

TEST(Reader, ReadsFormulasAsPeopleWriteThem) {
    expectAllReadAs("minimize 3/2x^2 + 2xy + 3y^2 - 2x + 8y\n",
                    {"1.5x^2 - 2x + 2xy + 8y + 3y^2", "MINIMISE 1,5x² − 2x + 2·x×y + 8y + 3y²",
                     "Minimizar: z = 1,5\u00A0x² – 2x + 2 x y + 8y + 3y².",
                     "min\n  f(x; y) = ½(3x² + 4xy + 6y²)\n   - 2x +\n 8y",
                     "f(x, y) = 1.5*x**2 - 2*x + 2*x*y + 8*y + 3*y**2",
                     "f = @(x,y) 1.5*x.^2 - 2*x + ...\n 2*x.*y + 8*y + 3*y.^2; % MATLAB",
                     R"($\min_{x,y} f(x, y) = \frac{3}{2}x^{2} - 2x + 2 \cdot xy + 8y + 3y^2$)",
                     R"(\[ \text{minimize}\quad \tfrac32 x^2 + 2x\left(y - 1\right) + 8y + 3y^2 \])",
                     "𝑓(𝑥,𝑦)=1.5𝑥^2−2𝑥+2𝑥𝑦+8𝑦+3𝑦^2", "1,5x^2 - 2x + 2xy + 8y + 3y^2 → min",
                     "f(x, y) = 1.5x^2 - 2x + 2xy + 8y + 3y^2\r\nminimalizujte f",
                     "\xEF\xBB\xBF# note\rmin 15e-1x^2 + x(2y - 2) + y[8 + 3y]"});
    expectAllReadAs("maximize -x1^2 + x1x2\n", {"max -x_1^2 + x_{1}x_{2}", "max f(x) = -x(1)^2 + x(1)*x(2)",
                                                "maximizar −x₁² + x₁x₂", "max -x[1]**2 + x[1]*x[2]"});
}

TEST(Reader, KnowsFunctionsAndConstants) {
    const double x = 0.7;
    const double y = 1.3;
    EXPECT_DOUBLE_EQ(valueAt("sin^2 x + cos²(y)", x, y), std::pow(std::sin(x), 2) + std::pow(std::cos(y), 2));
    EXPECT_DOUBLE_EQ(valueAt("sen 2x cos y", x, y), std::sin(2 * x) * std::cos(y));
    EXPECT_DOUBLE_EQ(valueAt("x ln x + ylog(y)", x, y), x * std::log(x) + y * std::log(y));
    EXPECT_DOUBLE_EQ(valueAt("xe^-y + 2e^{xy} + e", x, y),
                     x * std::exp(-y) + 2 * std::exp(x * y) + std::exp(1));
    EXPECT_DOUBLE_EQ(valueAt("np.exp(x) + √y + 2πx", x, y),
                     std::exp(x) + std::sqrt(y) + 2 * std::acos(-1) * x);
    EXPECT_DOUBLE_EQ(valueAt("2e3x - y^2^3 + 2^-x", x, y), 2000 * x - std::pow(y, 8) + std::pow(2, -x));
}

TEST(Reader, TakesNoExponentForAnEntryOfTheHeadersVariable) {
    using Names = std::vector<std::string>;
    EXPECT_EQ(problemOf("min f(e) = 1e12 + e^2").variables, Names{"e"});
    EXPECT_EQ(problemOf("min f(e1) = 1e149").variables, Names{"e1"});
}

TEST(Reader, OrdersVariables) {
    using Names = std::vector<std::string>;
    EXPECT_EQ(problemOf("min f(y, x) = x^2").variables, (Names{"y", "x"}));
    EXPECT_EQ(problemOf("min x10 + x9 + x1").variables, (Names{"x1", "x9", "x10"}));
    EXPECT_EQ(problemOf("min β^2 + \\alpha^2").variables, (Names{"α", "β"}));
    EXPECT_EQ(problemOf("min f(d, e) = d + e").variables, (Names{"d", "e"}));
    EXPECT_EQ(problemOf("min x2^2 s.t. x1 + x2 + x3 = 1").variables, (Names{"x1", "x2", "x3"}));
    EXPECT_EQ(problemOf("min x0^2 + x1^2 s.t. x0 = 1").constraints.size(), 1U);
    EXPECT_EQ(problemOf("min x^2\nx0 = 1").settings.start[0], 1);
}

TEST(Reader, ReadsMatricesAsPeopleWriteThem) {
    expectAllReadAs(system2x2 + "start: (-2, -2)\n",
                    {">> A: [3 2; 2 6]\n>> b: [2 -8]\nx0: -2, -2", "A=[3,2;2,6]\nb=[2,-8]\nx0=(-2,-2)",
                     "% exercise\nA = [3, 2; ...\n 2, 6];\nb = [2 -8]'; x0 = [-2; -2];",
                     "A = [ 3 2  # first row\n 2 6 ]\nb = [ 2\n -8 ]\nx₀ = (−2, −2)ᵀ",
                     "A = np.array([[3,2],\n[2,6]], dtype=float)\nb = np.array([[2, -8]]).T\nx0 = [-2, -2]",
                     "A = [[3. 2.]\n [2. 6.]]\nb = array([ 2., -8.])\nx^(0) = [-2.e+00 -2.e+00]",
                     "a = {{3, 2}, {2, 6}}, B = {2, -8}, x_0 = {-2, -2}",
                     "A =\n\n3\t2\n2\t6\n\nb =\n2\n-8\nstart: -2 -2",
                     "A = 3\t2\n2\t6\nb = 2; -8\nstart: -2; -2",
                     "A = [3,0; 2,0\n2,0; 6,0]\nb = (2,0; -8,0)\nstart: (-2,0, -2,0)",
                     "c = 0\nA = [6/2 sqrt(4); 1 + 1 2 * 3] b = (2 -8)\nsolve Ax = b\nx⁽⁰⁾ = (-2; -2)",
                     R"(\mathbf{A} = \begin{bmatrix} 3 & 2 \\ 2 & 6 \\ \end{bmatrix}, \quad
            b = \left(\begin{array}{r} 2 \\ - 8 \end{array}\right) \\ x^{(0)} = (-2, -2)^{\top})"});
}

TEST(Reader, TakesTheCommasWhoseSizesFit) {
    expectAllReadAs("A = [1.5 1; 1 3]\nb = [1; 4]\nstart: (0.5, 1.05)\nstop: residual < 0.001\n",
                    {"A = [1,5 1; 1 3]\nb = [1,4]\nstart: (0,5; 1,05)\nstop: residual < 0,001"});
    expectAllReadAs("A = [1.5]\nb = [2.5]\n", {"A = [1,5]\nb = [2,5]", "A = 1,5\nb = 2,5"});
}

TEST(Reader, ReadsEquations) {
    expectAllReadAs("4x + y = 5\nx + 3y = 4\n",
                    {"4x + y = 5\n4 = x + 3y", "4x = 5 - y; x + 3y - 4 = 0",
                     "(1) 4x + y == 5\n(2) x + 3y == 4", "4x + y = 5   (1)\nx + 3y = 4   (2)",
                     R"(\begin{cases} 4x + y &= 5 \\ x + 3y &= 4 \end{cases})",
                     R"(\left\{ \begin{array}{l} 4x + y = 5 \\ x + 3y = 4 \end{array} \right.)"});
}

TEST(Reader, ReadsConstraintsAsPeopleWriteThem) {
    expectAllReadAs(
        "minimize x1^2 + x2^2\nsubject to\n  3x1 - 2x2 >= 6\n  x1 <= 4\n  x1, x2 >= 0\n",
        {"min x1^2 + x2^2 s.t. 3x1 - 2x2 >= 6, 0 <= x1 <= 4, x2 >= 0",
         "min x1^2 + x2^2  (2)\nsujeito a 3x1 - 2x2 >= 6 e x1 <= 4, e x >= 0\nx0 = zeros(2, 1)",
         "min x1^2 + x2^2; ST 3x1 >= 6 + 2x2; x1 =< 4 and x >= 0",
         "Minimizar x1² + x2²\ns.a. g1(x) = 3x1 - 2x2 ⩾ 6\n g2(x1, x2) = x1 ⩽ 4\n x1,x2 ≥ 0",
         "minimalizujte x1² + x2²\nZA PODMÍNEK:\n • 6 ≤ 3x1 − 2x2,\n • 4 ≥ x1,\n • x₁ ≥ 0, x₂ ≥ 0.",
         "min x1^2 + x2^2\nsujeito a\n demand: 3x1 - 2x2 >= 6\n store: x1 <= 4\n x_j >= 0, j = 1,2",
         "min x1^2 + x2^2\n1) 3x1 - 2x2 >= 6\n2) x1 <= 4\n(x1, x2) >= 0",
         R"(\begin{aligned} \min\ & x_1^2 + x_2^2 \\ \text{s.t.}\ & 3x_1 - 2x_2 \geq 6 \\ & x_1 \le 4 \\
            & x_i \ge 0 \quad \forall i \end{aligned})"});
}

TEST(Reader, OnlyABareVariableAboveZeroIsASignCondition) {
    const Problem problem = problemOf("min x + y + z s.t. 2x >= 0, -y <= 0, 0 <= z, x free");
    EXPECT_EQ(problem.nonNegative, (std::vector{false, false, true}));
    EXPECT_EQ(problem.constraints.size(), 2U);
    EXPECT_EQ(problemOf("min x1 + x2 + x3 s.t. x_j >= 0, j = 2, ..., n").nonNegative,
              (std::vector{false, true, true}));
}

TEST(Reader, ReadsMatricesAsConstraintsOrAsTheObjective) {
    expectAllReadAs("minimize f(x1, x2, x3) = x1^2\nsubject to\n  x1 + 2x2 + 3x3 <= 6\n  x1, x2, x3 >= 0\n",
                    {"minimize x1^2\nsubject to A x <= b, x >= 0\nA = [1 2 3]\nb = [6]"});
    expectAllReadAs("minimize 1/2 x'Ax - b'x + c\n" + system2x2 + "subject to\n  x1 + x2 = 1\n",
                    {"A = [3 2; 2 6]\nb = [2; -8]\nsubject to x1 + x2 = 1",
                     "min ½xᵀQx + cᵀx s.t. Ax = b\nQ = [3 2; 2 6]\nc = [-2 8]\nA = [1 1]\nb = 1"});
    expectAllReadAs("maximize 1/2 x'Ax - b'x + c\n" + system2x2, {"maximize\nA = [3 2; 2 6]\nb = [2; -8]"});
}

TEST(Reader, ReadsSettingsAndTheirDefaults) {
    EXPECT_EQ(problemOf("min x^4").settings.stop.kind, StopKind::Residual);
    EXPECT_EQ(problemOf(system2x2 + "stop: relative-step").settings.stop, StopRule{StopKind::RelativeStep});
    EXPECT_EQ(problemOf(system2x2 + "Max Iterations = 10,000").settings.maxIterations, 10000);
    EXPECT_EQ(problemOf("Title: 50% of A_1 & \\ (#3 – ½ # a comment\n" + system2x2).title,
              "50% of A_1 & \\ (#3 – ½");

    const Problem problem = problemOf(
        walled +
        "stop: 10^-3\nmethods: RG(basis: x4, 3), Reduced Gradient (basis: x1, x3; direction: conjugate), SD");
    ASSERT_EQ(problem.methods.size(), 3U);
    EXPECT_EQ(problem.methods[0].settings.basis(settingNamed("basis")), (std::vector<Index>{2, 3}));
    EXPECT_EQ(writeSettingValue(problem, problem.methods[1].settings, settingNamed("direction")),
              "conjugate");
    EXPECT_EQ(problem.methods[1].ownSettings,
              (std::vector{&settingNamed("direction"), &settingNamed("basis")}));
    EXPECT_EQ(problem.methods[2].settings.stop.tolerance.toString(), "1/1000");
}

TEST(Reader, RefusesNearMissesInFormulas) {
    expectRefusals({
        {"# nothing\n", Empty},
        {"minimize x1 2 + x2", LostExponent, "x1 2"},
        {"minimize x12 + 4x22 - 8x1 - 16x2", LostExponent, "x12"},
        {"minimize f(x, y) = x2 + y2", LostExponent, "x2"},
        {"minimize x2 + y2", LostExponent, "x2"},
        {"minimize (x + 1)2", LostExponent, "(x + 1)2"},
        {"minimize 2 3x", MissingOperator, "3"},
        {"minimize sqr(x) + y", MisspeltWord, "sqr"},
        {"minimize cot x", UnknownFunction, "cot"},
        {"minimize sin2x", UnknownFunction, "sin2"},
        {"minimze x^2", MisspeltWord, "minimze"},
        {"Exercise 2\nminimize x^2", UnknownWord, "Exercise"},
        {"minimize f(x, y) = x + z", StrayVariable, "z"},
        {"minimize X1^2 + x1", MixedCase, "X1"},
        {"minimize c + d + e", AmbiguousE, "e"},
        {"minimize 1/xy", NeedsBrackets, "1/xy"},
        {"minimize e^2x", NeedsBrackets, "e^2x"},
        {"minimize 1½x", UnexpectedText, "½"},
        {"\nminimize (x + 1^2\nstart: 1", UnclosedBracket, "(", 2},
        {"minimize x^2 +\nstart: 1", MissingOperand, "+"},
        {"minimize x/(1 - 1)", DivisionByZero, "x/(1 - 1)"},
        {"minimize x + sqrt(-1)", UndefinedConstant, "sqrt(-1)"},
        {"minimize 5", NoVariables, "5"},
        {"minimize x\nmaximize y", SecondObjective, "maximize y", 2},
    });
}

TEST(Reader, RefusesBadRelationsAndMatrices) {
    expectRefusals({
        {walled + "3x1 - 2x2   6", MissingRelation, "3x1 - 2x2   6", 5},
        {walled + "x1/(x2 - x2) ≤ 1", DivisionByZero, "x1/(x2 - x2) ≤ 1", 5},
        {walled + "sqrt(-1 - x1^2) ≤ x2", UndefinedConstant, "sqrt(-1 - x1^2) ≤ x2", 5},
        {walled + "(1e200x1)^2 ≤ 1", NumberTooLarge, "(1e200x1)^2 ≤ 1", 5},
        {walled + "x1 > 0", StrictInequality, ">", 5},
        {walled + "x1 <= 4,2x2 <= 6", AmbiguousCommas, "4,2x2", 5},
        {walled + "x1 <= 4  x2 <= 6", BadChain, "4  x2", 5},
        {walled + "0 <= x1, x2 <= 4", BadChain, "0 <= x1", 5},
        {walled + "0 <= x1 >= 4", BadChain, ">=", 5},
        {"minimize x^2\nsubjet to\nx >= 1", MisspeltWord, "subjet", 2},
        {"x + y <= 1", MissingObjective},
        {"x + y = 1", SystemNotSquare},
        {"x + y + z = 1\nxy = 2", SystemNotSquare, "xy = 2", 2},
        {"A = [3 2\n2]\nb = [1 1]", RaggedRows, "2", 2},
        {"A = [3 2]\nb = [1]", MatrixNotSquare},
        {"A = [3,,2]\nb = [1]", MissingOperand},
        {"A = [3 2; 2 6]", MissingMatrix},
        {"A = [3 x; 2 6]\nb = [1 1]", ExpectedNumber, "x"},
        {"A = [3 2; 2 6]\nb = [2; -8; 1]", WrongVectorSize, "[2; -8; 1]", 2},
        {system2x2 + "x = (1, 2)", UnusedMatrix, "x", 3},
        {"min x1^2 + x2^2 s.t. Ax = b\nA = [1,5 2]\nb = 1", AmbiguousCommas, "[1,5 2]", 2},
        {"A = [2 3; 0 1]\nb = [1 1]\nmethods: RG", Unsuitable, "RG", 3},
    });
}

TEST(Reader, RefusesSettingsThatCannotBeUsed) {
    expectRefusals({
        {system2x2 + "start: (1, 1)\nx0 = (2, 2)", GivenTwice, "x0", 4},
        {system2x2 + "strat: (1, 1)", MisspeltWord, "strat", 3},
        {system2x2 + "stpo: residual < 1e-3", MisspeltWord, "stpo", 3},
        {system2x2 + "colour: red", UnknownSetting, "colour", 3},
        {system2x2 + "start:", MissingValue, "start", 3},
        {system2x2 + "start: (1, 2, 3)", WrongVectorSize, "(1, 2, 3)", 3},
        {system2x2 + "methods: CG, steepest-decent", MisspeltWord, "steepest-decent", 3},
        {system2x2 + "methods: SD(basis: 1)", NotOfThisMethod, "basis", 3},
        {system2x2 + "stop: residual < 0", NotPositive, "0", 3},
        {system2x2 + "stop: relative-step < 10%", UnexpectedText, "%", 3},
        {system2x2 + "directions: (1, 1)", WrongDirectionCount, "(1, 1)", 3},
        {system2x2 + "directions: (1, 1), (2, 2)", DependentDirections, "", 3},
        {"min xy\npreconditioner: jacobi", Unsuitable, "jacobi", 2},
        {"min x^4\nmethods: conjugate-directions", Unsuitable, "conjugate-directions", 2},
        {"min x - log(x)", UndefinedAtOrigin},
        {"min x - log(x)\nstart: -1", Unsuitable, "-1", 2},
        {walled + "basis: x1", WrongBasisSize, "x1", 5},
        {walled + "basis: x1, x2", SingularBasis, "x1, x2", 5},
        {walled + "basis: x1, x7", UnknownBasisVariable, "x7", 5},
    });
    EXPECT_TRUE(problemOf("min x - log(x) s.t. x >= 1").isConstrained());
}

TEST(Reader, KeepsToItsLimits) {
    std::string manyVariables = "min x1";
    for (int i = 2; i <= 200; ++i) {
        manyVariables += " + x" + std::to_string(i);
    }
    EXPECT_EQ(problemOf(manyVariables).size(), 200);
    EXPECT_EQ(problemOf("min x s.t.\n" + repeated("x <= 1\n", 500) + "x >= 0").constraints.size(), 500U);
    EXPECT_EQ(understood(repeated("(", 200) + "x^2" + repeated(")", 200)), "minimize x^2\n");
    EXPECT_EQ(understood("x" + repeated(" + x", 99'999)), "minimize 100000x\n");
    expectRefusals({
        {manyVariables + " + y", TooManyVariables, "y"},
        {"min x s.t.\n" + repeated("x <= 1\n", 501), TooManyConstraints, "x <= 1", 502},
        {repeated("(", 201) + "x" + repeated(")", 201), NestedTooDeeply},
        {"min " + repeated("-", 100'000) + "x", NestedTooDeeply},
        {repeated("x^", 100'000) + "x", NestedTooDeeply},
        {repeated("sin ", 100'000) + "x", NestedTooDeeply},
        {"min x^1001", PowerTooLarge, "x^1001"},
        {"min 1e309x", NumberTooLarge, "1e309"},
        {"min 10^400x", NumberTooLarge, "10^400"},
        {system2x2 + "max-iterations: 100001", BadStepLimit, "100001", 3},
        {std::string(10 * 1024 * 1024 + 1, ' '), TextTooLarge},
    });
}

TEST(Reader, CountsLinesAndColumnsInTheWholeLecture) {
    const std::string lecture = "# Monday\n---\nmin x^2\r\n --- \r\n\r\nmin x₁² ? 2\n---\n";
    ASSERT_EQ(lectureParts(lecture).size(), 2U);
    EXPECT_TRUE(std::holds_alternative<Problem>(readProblem(lecture, 0)));
    const auto error = std::get<InputError>(readProblem(lecture, 1));
    EXPECT_EQ(error.line, 6);
    EXPECT_EQ(error.column, 9);
    EXPECT_EQ(error.span.begin, lecture.find('?'));
}

TEST(Reader, EveryMutatedTextIsRefusedInPlaceOrSurvivesBeingWritten) {
    const std::vector<std::string> seeds = {
        system2x2 + "x0 = (1,5; 2)\nmethods: SD(step-size: 0.1), CD\ndirections: (1, 0), (1, 1)",
        walled + "0 <= x_j <= 4, j = 1..2\nstop: residual < 1e-3\ntitle: A # b",
        "\\min f(x, y) = \\frac{1}{2}e^{x} + sin²y s.t. g(x) = x ≥ 1 (1)",
        "4x + y = 5\nx + 3y = 4",
        "min ||Ax - b||^3 + a|x^2_1| where a = 2 in [1, 3]\nA = [1 a; 0 1]\nb = c(1, 2)\nnorm: max",
        "Minimize[{x^4 + k y^2, x ∈ [0, 1]}, {{x, 1}, {y, 2}}]\nk = 1,500.5\nround: 2",
        "max ½xᵀQx + c'x s.t. Ax <= b\nQ = np.array([[1, 0], [0, 1]])\nc = [1 2]'\nA = {1 & 2}\nb = 1"};
    std::mt19937 random(8);
    for (int round = 0; round < 20'000; ++round) {
        std::string text = seeds[random() % seeds.size()];
        for (auto edits = 1 + random() % 3; edits > 0; --edits) {
            const std::string& donor = seeds[random() % seeds.size()];
            const std::string piece = donor.substr(random() % donor.size(), random() % 6);
            const std::size_t place = random() % text.size();
            text.replace(place, random() % 6, piece);
        }
        const Reading reading = readProblem(text);
        if (const auto* error = std::get_if<InputError>(&reading)) {
            ASSERT_TRUE(error->span.begin <= error->span.end && error->span.end <= text.size()) << text;
        } else {
            const std::string written = writeProblem(std::get<Problem>(reading));
            ASSERT_EQ(understood(written), written) << text;
        }
    }
}

} // namespace
} // namespace zigzag
