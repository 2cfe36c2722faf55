#include "app/export/latex/latex_characters.h"
#include "app/export/latex/latex_document.h"
#include "app/words/sheet.h"
#include "core/methods/engine/shared_settings.h"
#include "core/solving/solve.h"
#include "tests/core/problems.h"

#include <QFile>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace zigzag {
namespace {

const std::string twoByTwo = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n";
const std::string cg = twoByTwo + "methods: conjugate-gradient\n";
const std::string threeByThree = "A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]\n";
const std::string walled = "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\n"
                           "x1, x2 >= 0\nstart: (3, 0)\n";

const std::string nineVariables =
    "maximize 7x1 + 9x2 + 5x3 + 3x4 - x1^2 - 2x2^2 - x3^2 - x4^2 + x1x2\nsubject to\n"
    "3x1 + 2x2 + x3 + x4 <= 7\nx1 + 5x2 + 2x3 <= 9\n2x1 + x2 + 7x3 + x4 <= 11\nx1 + x4 <= 3\n"
    "x1 + x2 + x3 + x4 <= 6\nx1, x2, x3, x4 >= 0\n";

std::string chain(int variables) {
    std::string text = "minimize x1^2";
    for (int i = 2; i <= variables; ++i) {
        text += " + x" + std::to_string(i) + "^2 + (x" + std::to_string(i) + " - x" + std::to_string(i - 1) +
                " - 1)^2";
    }
    return text + "\n";
}

QString stepText(const std::string& problem, int k, const WorkingStyle& style = {},
                 const NumberFormat& numbers = {}) {
    const Solution solution = solved(problem);
    return k > solution.runs[0].stepCount()
               ? QString()
               : plainText(SheetWriter(solution, solution.runs[0], style, numbers).step(k));
}

QString factsText(const std::string& problem, int k) {
    const Solution solution = solved(problem);
    return plainText(SheetWriter(solution, solution.runs[0], {}, {}).facts(k));
}

/// Whether each of the pieces is there, in this order.
testing::AssertionResult reads(const QString& text, const QStringList& pieces) {
    qsizetype at = 0;
    for (const QString& piece : pieces) {
        at = text.indexOf(piece, at);
        if (at < 0) {
            return testing::AssertionFailure() << piece.toStdString() << " is missing from\n"
                                               << text.toStdString();
        }
    }
    return testing::AssertionSuccess();
}

TEST(Working, SteepestDescentTwoByTwo) {
    const std::string problem = "A = [4 1; 1 3]\nb = [5; 4]\nstop: relative-step < 0.1\n";
    const NumberFormat three{.digits = 3};
    EXPECT_TRUE(
        reads(stepText(problem, 1), {"d₀ = r₀ = b − Ax⁽⁰⁾ = [5; 4]", "Ar₀ = [4 1; 1 3][5; 4] = [24; 17]",
                                     "α₀ = r₀ᵀr₀/r₀ᵀAr₀ = 41/188 ≈ 0.2181", "Test: go on", "1 ≥ 0.1"}));
    EXPECT_TRUE(reads(stepText(problem, 2, {}, three), {"41/99 ≈ 0.414", "Test: go on", "≈ 0.11 ≥ 0.1"}));
    EXPECT_TRUE(reads(stepText(problem, 3, {}, three),
                      {"41/188", "Test: stop", "≈ 0.00", "< 0.1", "Converged in 3"}));
}

TEST(Working, SteepestDescentThreeByThree) {
    EXPECT_TRUE(reads(stepText(threeByThree, 0),
                      {"∇f = Ax − b", "✓ Aᵀ = A", "Δ₁ = 3 > 0", "Δ₂ = |3 −1; −1 3| = 8 > 0", "= 20 > 0",
                       "λ = 2, 2, 5", "5/2 = 2.5", "the method applies"}));
    EXPECT_TRUE(reads(stepText(threeByThree, 1), {"= [−17; 29; −29]", "r₀ᵀr₀ = 99", "r₀ᵀAr₀ = 423",
                                                  "99/423 = 11/47", "= [−11/47; 77/47; −77/47]"}));
    EXPECT_TRUE(reads(stepText(threeByThree, 3), {"x⁽³⁾ = x⁽²⁾ + α₂d₂", "≈ [0.825; 1.949; −1.949]"}));
}

TEST(Working, ConjugateGradients) {
    EXPECT_TRUE(reads(stepText(cg, 1), {"d₀ = r₀ = b − Ax⁽⁰⁾ = [12; 8]", "δ₀ = r₀ᵀr₀ = 208",
                                        "h₀ = Ad₀ = [3 2; 2 6][12; 8] = [52; 72]", "208/1200 = 13/75",
                                        "r₁ = r₀ − α₀h₀ = [12; 8] − (13/75)[52; 72] = [224/75; −112/25]"}));
    EXPECT_TRUE(reads(stepText(cg, 2),
                      {"β₀ = δ₁/δ₀", "= 784/5625", "d₁ = r₁ + β₀d₀", "75/182", "= [2; −2]", "‖r₂‖ = 0"}));
}

TEST(Working, ReducedGradient) {
    EXPECT_TRUE(reads(stepText(walled, 0),
                      {"3x₁ − 2x₂ − x₃ = 6", "3x₁ + 2x₂ + x₄ = 15", "x_B = (x₃, x₄)", "f is convex"}));
    EXPECT_TRUE(
        reads(stepText(walled, 1),
              {"A_B⁻¹A_N = [−1 0; 0 1]⁻¹[3 −2; 3 2] = [−3 2; 3 2]", "= (−2, −16)\n",
               "Δx_N⁽⁰⁾ = −r_N = (2, 16)", "= (−26, −38)", "min(3/26, 6/38) = 3/26", "= 65/514 > α_max",
               "= [42/13; 24/13; 0; 21/13]", "x₃ is zero and leaves; x₁ enters.", "x_B = (x₁, x₄)"}));
    EXPECT_TRUE(reads(stepText(walled, 5), {"The bound holds x₄ at zero.", "= [3.7; 1.95; 1.2; 0]",
                                            "Test: stop", "3x₁ + 2x₂ ≤ 15", "μ₂ = 1/5", "KKT conditions"}));
}

TEST(Working, APointJustOutsideIsOnlyNearlyFeasible) {
    const std::string penalty = "minimize x^2 + 2y^2\nsubject to x + y >= 3\nmethods: penalty";
    EXPECT_TRUE(reads(stepText(penalty, 9), {"✓ Nearly feasible: c(x⁽⁹⁾) ≈ 4×10⁻⁸", "Signs: μ ≈ 4 ≥ 0"}));
    EXPECT_TRUE(reads(factsText(penalty, 9), {"✗ Feasible"}));
    EXPECT_TRUE(reads(stepText(walled, 5), {"✓ Feasible"}));
}

TEST(Working, FollowsEachSetting) {
    EXPECT_TRUE(reads(stepText(twoByTwo + "step-size: 0.1", 1), {"Fixed step length", "α₀ = 1/10 = 0.1"}));
    EXPECT_TRUE(
        reads(stepText(cg + "preconditioner: jacobi", 1), {"z₀ = ", "[4; 4/3]", "δ₀ = r₀ᵀz₀ = 176/3"}));
    EXPECT_TRUE(reads(stepText("A = [3 2; 2 6]\nb = [2; -8]\nmethods: conjugate-directions", 2),
                      {"c₀ = u₁ᵀAd₀/d₀ᵀAd₀ = 2/3", "d₁ = u₁ − c₀d₀ = [0; 1] − (2/3)[1; 0] = [−2/3; 1]"}));
    const std::string quartic = "minimize x^4 + y^2 + xy\nstart: (1, 1)\nmethods: conjugate-gradient\n";
    EXPECT_TRUE(reads(stepText(quartic, 2), {"β₀ = max(0, ", "α₁ = argmin f(x⁽¹⁾ + αd₁)", "r₂ = −∇f(x⁽²⁾)"}));
    EXPECT_TRUE(reads(stepText(quartic + "beta: fletcher-reeves", 2), {"β₀ = r₁ᵀr₁/r₀ᵀr₀"}));
    EXPECT_TRUE(
        reads(stepText(walled + "direction: convex-simplex", 1), {"Δx_N⁽⁰⁾ = (0, 16)", "Only x₂ moves"}));
    EXPECT_TRUE(reads(stepText("maximize 4x - x^2", 0), {"minimises −f", "A = [2]", "∇(−f)"}));
    EXPECT_TRUE(
        reads(stepText("maximize 4x - x^2", 1), {"x⁽¹⁾ = x⁽⁰⁾ + α₀d₀ = 0 + (1/2)(4) = 2", "f(x⁽¹⁾) = 4"}));
}

TEST(Working, FollowsTheCourse) {
    const WorkingStyle style{
        {Notation::StepLetter::Lambda, Notation::IterateIndex::Subscript, Notation::ObjectiveLetter::J}};
    EXPECT_TRUE(reads(stepText(cg, 0, style), {"∇J = Ax − b", "μ = 2, 7"}));
    EXPECT_TRUE(reads(stepText(cg, 1, style, {false, 2}), {"208/1200 ≈ 0.17\n", "x₁ = x₀ + λ₀d₀ ≈ "}));
}

TEST(Facts, HoldOnTheLectureExamples) {
    EXPECT_TRUE(
        reads(factsText(cg, 2), {"✓ r₂ᵀr₀ = r₂ᵀr₁ = 0", "✓ d_iᵀAd_j is zero", "784/5625 = β₀",
                                 "✓ So x⁽²⁾ minimises f", "✓ Solved at k = 2", "Products with A: 2"}));
    EXPECT_TRUE(
        reads(factsText(threeByThree + "methods: conjugate-gradient", 1), {"p = 2", "Steps so far: k = 1"}));
    EXPECT_TRUE(reads(factsText(threeByThree, 3), {"✓ r₃ᵀr₂ = 0", "✓ ‖e₃‖_A ≤", "Products with A: 6"}));
    EXPECT_TRUE(reads(factsText(walled, 1), {"A wall came before", "✓ Ax⁽¹⁾ = (6, 15) = b"}));
}

TEST(Facts, FailWithTheirReason) {
    EXPECT_TRUE(reads(factsText("A = [2 3; 0 1]\nb = [5; 1]\nmethods: conjugate-gradient", 2),
                      {"✗ d_iᵀAd_j is not zero", "because A is not symmetric"}));
    EXPECT_TRUE(reads(factsText("A = [1 0; 0 -2]\nb = [3; 1]\nmethods: conjugate-gradient", 2),
                      {"✓ r₂ᵀd₀", "✗ Yet x⁽²⁾ does not minimise", "because A is not positive definite"}));
    EXPECT_TRUE(reads(factsText(twoByTwo + "step-size: 0.1", 1), {"✗ r₁ᵀr₀ = 88", "step length is fixed"}));
}

TEST(Facts, NeverFailOnAPositiveDefiniteMatrix) {
    Dice dice(5);
    for (int trial = 0; trial < 36; ++trial) {
        const Index n = dice.between(1, 6);
        const Settings settings{.start = dice.vector(n, -4, 4),
                                .maxIterations = 12,
                                .arithmetic = trial % 2 == 0 ? Arithmetic::Exact : Arithmetic::Floating,
                                .values = {{&setting::preconditioner, trial < 24 ? 0 : 1}}};
        const Solution solution = solve(
            problemOf({dice.gramMatrix(n, n, 2), dice.vector(n, -5, 5)}, allMethods()[trial % 3], settings));
        for (int k = 0; k <= solution.stepCount(); ++k) {
            const QString text = plainText(SheetWriter(solution, solution.runs[0], {}, {}).facts(k));
            ASSERT_FALSE(text.contains(u'✗')) << text.toStdString();
        }
    }
}

TEST(Latex, KeepsATitleAsText) {
    EXPECT_EQ(latexText("5% a_b & \\x č"), "5\\% a\\_b \\& \\(\\backslash \\)x \\v{c}");
}

TEST(Latex, TablesTheMiddleOfALongRun) {
    const QString text = latexDocument(
        solved(twoByTwo + "step-size: 0.001\nmax-iterations: 500\nmethods: steepest-descent"), {}, {});
    EXPECT_TRUE(reads(text, {"{Step 10}", "{Steps 11 to 499}", "\\begin{tabular}", "{Step 500}"}));
    EXPECT_EQ(text.count("subsection*{Step "), 11);
}

TEST(Working, AHomeworkProblemKeepsAllItsSlacksAndRatios) {
    const QString text = stepText(nineVariables, 1);
    EXPECT_TRUE(reads(text, {"7/47, 9/62, 11/61, 3/10, 6/24",
                             "63/62, 81/62, 45/62, 27/62, 11/62, 0, 133/62, 48/31, 78/31"}));
}

TEST(Working, AnExactResultNeverFollowsTheSignOfRounding) {
    const QString text = stepText("4x + y = 1\nx + 3y = 2\nstart: (2, 1)\nmethods: CG", 2);
    EXPECT_TRUE(reads(text, {"α₁ = 331/803", "x⁽²⁾ = [1/11; 7/11]", "r₂ = [0; 0]"}));
}

TEST(Working, NesterovsNumbersFollowItsFormulaTermByTerm) {
    const QString text =
        stepText("minimize x^2 + 3y^2\nstart: (2, 1)\nmethods: nesterov(step-size: 1/10)", 1);
    EXPECT_TRUE(reads(text, {"y₀ − α₀g₀ = [2; 1] − "})) << text.toStdString();
}

TEST(Latex, CompilesWithinTheMargins) {
    const QString compiler = QStandardPaths::findExecutable("pdflatex");
    if (compiler.isEmpty()) {
        GTEST_SKIP() << "pdflatex is not installed";
    }
    const Solution first = solved("title: 50% of a_b & \\input{x} $ ^ ~ ří 漢\n" + threeByThree);
    QString more = latexStep(first, first.runs[0], 1, {}, {});
    for (const std::string& problem :
         {walled, nineVariables, walled + "direction: mccormick\nmax-iterations: 14",
          chain(200) + "methods: conjugate-gradient",
          twoByTwo + "methods: conjugate-directions, steepest-descent(step-size: 0.5)",
          std::string("maximize sqrt(x) + log(y) - x^2 - y/(1 + x)\nstart: (1, 1)\nmax-iterations: 2"),
          std::string("minimize x\nsubject to\nx >= 2\nx <= 1"),
          std::string("A = [2 3; 0 1]\nb = [5; 1]\nmax-iterations: 2")}) {
        const QString document = latexDocument(solved(problem), {}, {});
        more += document.section("\\begin{document}", 1).section("\\end{document}", 0, 0);
    }
    const QTemporaryDir folder;
    QFile source(folder.filePath("working.tex"));
    ASSERT_TRUE(source.open(QIODevice::WriteOnly));
    source.write(latexDocument(first, {}, {}).replace("\\end{document}", more + "\\end{document}").toUtf8());
    source.close();

    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.start(compiler,
                  {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "working.tex"});
    ASSERT_TRUE(process.waitForFinished(120'000));
    const QByteArray log = process.readAllStandardOutput();
    EXPECT_EQ(process.exitCode(), 0) << log.toStdString();
    EXPECT_FALSE(log.contains("Overfull")) << log.toStdString();
}

TEST(Facts, ARunThatStopsShortHasNotSolved) {
    EXPECT_TRUE(reads(factsText("minimize (x-100)^2 + 400(y-100)^2\nstart: (60, 99.9)\n"
                                "method: conjugate-gradient\nstop: relative-step 0.01",
                                1),
                      {"✗ Not solved at k = 1"}));
}

} // namespace
} // namespace zigzag
