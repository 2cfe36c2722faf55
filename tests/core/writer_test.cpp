#include "core/language/reading/reader.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/equality.h"
#include "core/language/writing/writer.h"
#include "tests/core/problems.h"
#include "tests/core/random_changes.h"

#include <gtest/gtest.h>

namespace zigzag {
namespace {

using Change = std::function<void(Problem&)>;

std::string changed(const std::string& text, const Change& change) {
    Problem problem = std::get<Problem>(readProblem(text));
    change(problem);
    return rewriteProblem(text, problem);
}

Change startAt(const Vector& start) {
    return [=](Problem& problem) {
        Settings settings = problem.settings;
        settings.start = start;
        setSettings(problem, settings);
    };
}

Change quadratic(const Matrix& a, const Vector& b, const Number& c = 0) {
    return [=](Problem& problem) { setQuadratic(problem, Quadratic(a, b, c)); };
}

Change constraints(const std::function<void(std::vector<Constraint>&, std::vector<bool>&)>& edit) {
    return [=](Problem& problem) {
        auto rows = problem.constraints;
        auto signs = problem.nonNegative;
        edit(rows, signs);
        setConstraints(problem, rows, signs);
    };
}

Vector pair(const Number& x, const Number& y) {
    return Matrix({{x}, {y}});
}

TEST(Writer, WritesNumbersPlainly) {
    EXPECT_EQ(writeNumber(-2), "-2");
    EXPECT_EQ(writeNumber(Number(1) / 4), "0.25");
    EXPECT_EQ(writeNumber(Number(1) / 3), "1/3");
    EXPECT_EQ(writeNumber(Number(1) / 1024), "1/1024");
    EXPECT_EQ(writeNumber(Number(1) / 1000000), "1e-6");
    EXPECT_EQ(writeNumber(Number(3e150)), "3e150");
    EXPECT_EQ(writeNumber(Number(0.1 + 0.2)), "0.30000000000000004");
}

TEST(Rewriter, ChangesOnlyTheValueThatDiffers) {
    EXPECT_EQ(changed("% lecture 2\nA = [3, 2; 2, 6];\nb = [2 -8]';\nx₀ = (−2, −2)ᵀ  # here\n",
                      startAt(pair(1, Number(1) / 2))),
              "% lecture 2\nA = [3, 2; 2, 6];\nb = [2 -8]';\nx₀ = (1, 0.5)  # here\n");
    EXPECT_EQ(changed("min (x - 1)² + y²  # bowl\n", startAt(pair(1, 2))),
              "min (x - 1)² + y²  # bowl\nstart: (1, 2)\n");
    EXPECT_EQ(changed("A = [3 2  # one\n     2 6] # two\nb = [2 -8]'\n",
                      quadratic(Matrix({{3, -1}, {-1, 6}}), pair(2, -8), 1)),
              "A = [ 3 -1  # one\n     -1  6] # two\nb = [2 -8]'\nc = 1\n");
}

TEST(Rewriter, KeepsAVariableWhoseCoefficientsVanish) {
    EXPECT_EQ(changed("minimize x^2 + y^2", quadratic(Matrix({{3, 2}, {2, 0}}), pair(2, 0))),
              "minimize 3/2x^2 + 2xy - 2x");
    EXPECT_EQ(changed("minimize x^2 + y^2", quadratic(Matrix({{2, 0}, {0, 0}}), pair(0, 0))),
              "minimize f(x, y) = x^2");
    EXPECT_EQ(changed("4x + y = 5\n4 = x", quadratic(Matrix({{4, 0}, {1, 0}}), pair(5, 4))),
              "4x + 0y = 5\n4 = x");
}

TEST(Rewriter, EditsConstraintsWhereTheyStand) {
    const std::string head = "min x² + y²\ns.t.\n";
    const std::string text = head + "  wood: x + y ≥ 1  # a\n  0 ≤ x ≤ 4\n  y ≥ 0\n";
    EXPECT_EQ(changed(text, constraints([](auto& rows, auto&) { rows[0].bound = 2; })),
              head + "  wood: x + y >= 2  # a\n  0 ≤ x ≤ 4\n  y ≥ 0\n");
    EXPECT_EQ(changed(text, constraints([](auto& rows, auto&) { rows[1].bound = 5; })),
              head + "  wood: x + y ≥ 1  # a\n  0 <= x <= 5\n  y ≥ 0\n");
    EXPECT_EQ(changed(text, constraints([](auto& rows, auto&) { rows.erase(rows.begin()); })),
              head + "# a\n  0 ≤ x ≤ 4\n  y ≥ 0\n");
    EXPECT_EQ(changed(text, constraints([](auto& rows, auto&) {
                          rows.push_back({pair(0, 1), Relation::GreaterOrEqual, 0});
                      })),
              head + "  wood: x + y ≥ 1  # a\n  0 ≤ x ≤ 4\n  1*y >= 0\n  y ≥ 0\n");
    EXPECT_EQ(changed("min x^2 s.t. x >= 1, x <= 2\n", constraints([](auto& rows, auto&) { rows.clear(); })),
              "min x^2\n");
}

TEST(Rewriter, OddProblemsAreLeftAloneAndReadBack) {
    for (const char* text : {"4*x + 0y = 5\n4 = x", "f", "min 0.05x'Qx\nQ = [1 1e-320; 0 1]",
                             "min x^4 + 0.1234567890123456789012345x", "min 3/2 x'Qx\nQ = [0 1e308; 0 0]",
                             "min x s.t. x free", "title: T\n1ε = 8", "min x^2\nstart: 1e19*pi", "ap st;"}) {
        const Problem problem = std::get<Problem>(readProblem(text));
        EXPECT_EQ(rewriteProblem(text, problem), text);
        EXPECT_TRUE(isSame(std::get<Problem>(readProblem(writeProblem(problem))), problem)) << text;
    }
}

TEST(Rewriter, KeepsAnUnreadableTextAsComments) {
    EXPECT_EQ(rewriteProblem("# note\nmin x^", std::get<Problem>(readProblem("min x^2"))),
              "# note\n# min x^\nminimize x^2\n");
}

TEST(Changes, ConvertBetweenTheForms) {
    const std::string system = "A = [4 1; 1 3]  # SPD\nb = [5; 4]\nstart: (1, 2)\n";
    EXPECT_EQ(changed(system, [](Problem& problem) { setEntryForm(problem, EntryForm::Formula); }),
              "minimize 2x1^2 + x1x2 + 3/2x2^2 - 5x1 - 4x2  # SPD\nstart: (1, 2)\n");
    EXPECT_EQ(changed("max -x^2", [](Problem& problem) { setEntryForm(problem, EntryForm::Matrices); }),
              "maximize 1/2 x'Ax - b'x + c\nA = [-2]\nb = [0]");
    EXPECT_FALSE(canUseForm(std::get<Problem>(readProblem("A = [1 2; 0 1]\nb = [1 1]")), EntryForm::Formula));
}

TEST(Changes, DropWhatNoLongerFits) {
    EXPECT_EQ(changed("min x^2 + y^2\nstart: (1, 2)\ndirections: (1, 1), (0, 1)\n",
                      [](Problem& problem) { setVariableCount(problem, 3); }),
              "min x^2 + y^2 + 1/2z^2\nstart: (1, 2, 0)\n");
    EXPECT_EQ(
        changed("min x^2 + y^2\npreconditioner: jacobi\n", quadratic(Matrix({{0, 1}, {1, 0}}), pair(0, 0))),
        "min xy\n");
    const std::string logarithm = "min x - log(x) + y^2\nstart: (1, 1)\n";
    EXPECT_EQ(changed(logarithm, startAt(pair(-1, 0))), logarithm);
}

TEST(Changes, KeepAMethodsOwnSettingsAndTheLastMethod) {
    Problem problem = std::get<Problem>(readProblem("min x^2 + y^2\nmethods: SD(start: (5, 5)), SD"));
    startAt(pair(1, 2))(problem);

    ASSERT_EQ(problem.methods.size(), 2U);
    EXPECT_EQ(problem.methods[0].settings.start[0], 5);
    EXPECT_EQ(problem.methods[1].settings.start[0], 1);
    removeRun(problem, 0);
    removeRun(problem, 0);
    EXPECT_EQ(problem.methods.size(), 1U);
}

TEST(Rewriter, AnySeriesOfChangesReadsBackAndKeepsTheComments) {
    const std::vector<std::string> texts = {
        "title: T\nA = [3 2 # kept\n 2 6];\nb = [2 -8]'\n",
        "# kept\n4x + y = 5, 4 = x + 3y",
        "x0 + x1 = 1 # kept\nx0 = 2\n",
        "max f(e, p, i) = e*p - i^2 s.t. 0 <= e <= 4, p >= 0 # kept\n",
        "min x1^2 + x2^2 + x3^2 # kept\nsubject to A x = b, x >= 0\nA = [1 2 3]\nb = [6]\nbasis: x3\n",
        "min ½xᵀQx + cᵀx\nQ = [2 0; 0 2] # kept\nc = [1 1]\nmethods: SD(step-size: 0.1), CG\n",
        "min exp(x) + y^4\ns.t.\n g(x) = x + y ≥ 1 # kept\n -1 <= y <= 2\nmethods: RG(basis: 1,2,4)",
        "caption: C# # kept\nview: slice; show: axes, map\nmin x^2\nframe: (0, 0), (1, 2)\nturn: (3, 2)",
        "min x + y # kept\ns.t.\n 1 <= x^2 + y^2 <= r^2\n |x^3 - y/3| <= 1 (2)\n x + y >= -1\nwhere r = 2",
        "A = [2 1; 1 3] # kept\nb = [1; 1]\nsubject to x'Ax <= 1, ||x|| >= 1/2, x >= 0",
        "max x*y s.t. y = -2exp(-x)^(1/3), x <= 3 # kept",
    };
    RandomChanges changes(1963);
    for (std::size_t round = 0; round < 400; ++round) {
        std::string text = texts[round % texts.size()];
        for (int step = 0; step < 10; ++step) {
            Problem wanted = std::get<Problem>(readProblem(text));
            ASSERT_EQ(rewriteProblem(text, wanted), text);
            changes.applyOne(wanted);
            const std::string next = rewriteProblem(text, wanted);
            SCOPED_TRACE(testing::Message() << text << "\nbecame\n" << next);
            const Reading reading = readProblem(next);
            ASSERT_TRUE(std::holds_alternative<Problem>(reading));
            ASSERT_TRUE(isSame(std::get<Problem>(reading), wanted));
            ASSERT_TRUE(isSame(std::get<Problem>(readProblem(writeProblem(wanted))), wanted));
            ASSERT_NE(next.find("# kept"), std::string::npos);
            text = next;
        }
    }
}

TEST(Writer, AQuadraticReplacesEquationsThatAreNotLinear) {
    Problem problem = problemFrom("x^2 + y^2 = 5\nxy = 2");
    setQuadratic(problem, *problemFrom("2x + y = 3\nx + 3y = 4").objective.quadratic());
    EXPECT_FALSE(problem.isNonlinearSystem());
    EXPECT_TRUE(isSame(problemFrom(writeProblem(problem)), problem)) << writeProblem(problem);
}

} // namespace
} // namespace zigzag
