#include "core/language/reading/reader.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/equality.h"
#include "core/language/writing/formulas.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/method.h"
#include "core/studies/dragging.h"
#include "tests/core/problems.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

namespace zigzag {
namespace {

std::string rowsOf(const std::string& text) {
    const Problem problem = problemFrom(text);
    EXPECT_TRUE(isSame(problemFrom(writeProblem(problem)), problem)) << writeProblem(problem);
    std::string rows;
    for (const Constraint& row : problem.constraints) {
        rows += (rows.empty() ? "" : "; ") + writing::writeRow(row, problem.variables);
    }
    return rows;
}

std::string afterEdit(const std::string& text, const std::function<void(Problem&)>& edit) {
    Problem problem = problemFrom(text);
    edit(problem);
    return rewriteProblem(text, problem);
}

void addFlatWall(Problem& problem) {
    std::vector<Constraint> rows = problem.constraints;
    rows.push_back({Vector::Constant(problem.size(), 1), Relation::LessOrEqual, 3});
    setConstraints(problem, rows, problem.nonNegative);
}

void removeFirstWall(Problem& problem) {
    setConstraints(problem, {problem.constraints.begin() + 1, problem.constraints.end()},
                   problem.nonNegative);
}

TEST(CurvedConstraints, AreReadAsPeopleTypeThem) {
    for (const auto& [typed, read] : std::vector<std::pair<std::string, std::string>>{
             {"min x + y s.t. 1 <= x² + y² <= 4", "x^2 + y^2 >= 1; x^2 + y^2 <= 4"},
             {"min x + y s.t.\ndisc: x^2 + y^2 <= 1\ng(x, y) = xy - 1 >= 0 (2)",
              "x^2 + y^2 <= 1; x*y - 1 >= 0"},
             {"min x1 + x2 s.t. ||x||^2 <= 1", "x1^2 + x2^2 <= 1"},
             {"min x1 + x2 s.t. ||x|| <= 1", "sqrt(x1^2 + x2^2) <= 1"},
             {"min x2 + x1 s.t. x'x = 1", "x1^2 + x2^2 = 1"},
             {"min x1 + x2 s.t. x'Ax <= 1\nA = [-1 -1; -1 3]", "-x1^2 - 2*x1*x2 + 3*x2^2 <= 1"},
             {"A = [2 0; 0 1]\nb = [1; 1]\nsubject to x'x <= 1", "x1^2 + x2^2 <= 1"},
             {"min x + y s.t. |x^2 - y| <= 1", "x^2 - y >= -1; x^2 - y <= 1"},
             {"min x + y s.t. x^2 + y^2 <= r^2 where r = 1/3", "x^2 + y^2 <= (1/3)^2"},
             {"min x + y s.t. y >= e^(-x) - a*sin(pi x) where a = -2", "y >= exp(-x) - (-2*sin(pi*x))"},
             {"min x + y s.t. (x + 1)^2 <= x^2 + y", "2x - y <= -1"},
             {"min x^2 s.t. a x >= 1\na = 2", "a*x >= 1; a = 2"}}) {
        EXPECT_EQ(rowsOf(typed), read) << typed;
    }
}

std::string randomFormula(std::mt19937& random, int depth) {
    const std::vector<std::string> leaves{"x", "y", "x", "a", "b", "2", "0.1", "1e-7", "pi", "e^x", "3e20"};
    const std::vector<std::string> shapes{"@ + @",  "@ - @",   "@*@",     "@/@",     "-@",
                                          "(@)",    "(@)^(@)", "(@)^2",   "2(@)",    "sqrt(@)",
                                          "abs(@)", "cbrt(@)", "atan(@)", "log10(@)"};
    if (depth == 0) {
        return leaves[random() % leaves.size()];
    }
    std::string formula;
    for (const char c : shapes[random() % shapes.size()]) {
        formula += c == '@' ? randomFormula(random, static_cast<int>(random() % depth)) : std::string(1, c);
    }
    return formula;
}

TEST(CurvedConstraints, AnyThatIsReadIsWrittenWithTheSameMeaning) {
    std::mt19937 random(16);
    const Eigen::VectorXd point = Eigen::Vector2d(0.7, 1.3);
    int curved = 0;
    for (int round = 0; round < 3000; ++round) {
        std::string text = "min x + y s.t.\n" + randomFormula(random, 5);
        text += std::array{" <= ", " = ", " >= "}[round % 3] + randomFormula(random, 2);
        const Reading reading = readProblem(text + "\nwhere a = -1/3, b = 2/7");
        const auto* problem = std::get_if<Problem>(&reading);
        if (problem == nullptr || !problem->hasCurvedConstraints() || !problem->constraints.back().curved) {
            continue;
        }
        ++curved;
        const Reading again = readProblem(writeProblem(*problem));
        ASSERT_TRUE(std::holds_alternative<Problem>(again) && isSame(std::get<Problem>(again), *problem))
            << text << "\nbecame\n"
            << writeProblem(*problem);
        const FirstOrder typed = problem->constraints.back().curved->difference.firstOrder(point);
        const double written = std::get<Problem>(again).constraints.back().curved->difference.value(point);
        ASSERT_FALSE(std::abs(typed.value - written) > 1e-9 * (1 + typed.size)) << text;
    }
    EXPECT_GT(curved, 1000);
}

TEST(CurvedConstraints, DifferByTheirSides) {
    EXPECT_FALSE(isSame(problemFrom("min x s.t. x^2 <= 1"), problemFrom("min x s.t. x^2 <= 2")));
    EXPECT_FALSE(isSame(problemFrom("min x s.t. x^2 <= 0"), problemFrom("min x s.t. 0x <= 0")));
}

TEST(CurvedConstraints, KeepTheirTextWhenOtherThingsChange) {
    const std::string disc = "min x + y s.t. x² + y² ≤ r² where r = 2";
    EXPECT_EQ(afterEdit(disc, addFlatWall), "min x + y s.t. x² + y² ≤ r², x + y <= 3 where r = 2");
    EXPECT_EQ(afterEdit(disc, [](Problem& problem) { setVariableCount(problem, 3); }),
              "min 1/2z^2 + x + y s.t. x² + y² ≤ r² where r = 2");
    EXPECT_EQ(afterEdit(disc, [](Problem& problem) { setVariableCount(problem, 1); }), disc);
    EXPECT_EQ(afterEdit("min x1 + x2\ns.t.\n  x'Ax <= 1\nA = [2 0; 0 1]", addFlatWall),
              "min x1 + x2\ns.t.\n  x'Ax <= 1\n  x1 + x2 <= 3\nA = [2 0; 0 1]");
    EXPECT_EQ(afterEdit("min x + y\ns.t.\n  x <= 1\n  1 <= xy <= 4", removeFirstWall),
              "min x + y\ns.t.\n  1 <= xy <= 4");
    EXPECT_EQ(afterEdit("min x + y\ns.t.\n  xy >= 1\n  x <= 1", removeFirstWall),
              "min x + y\ns.t.\n  x <= 1");
}

TEST(CurvedConstraints, AreRelatedToFByTheirVariables) {
    EXPECT_FALSE(unrelatedConstraint(problemFrom("min x s.t. x^2 + y^2 <= 1, y >= 0")));
    EXPECT_TRUE(unrelatedConstraint(problemFrom("min x^2 s.t. y^2 <= 1")));
}

TEST(CurvedConstraints, TheStartSlidesAlongAnEqualityInTidyNumbers) {
    const auto slid = [](const std::string& equality, const Point2& point) {
        return writing::writeEntries(slidStart(problemFrom("min x + y s.t. " + equality), point, 0.02), ", ");
    };
    EXPECT_EQ(slid("x + 3y = 2", {1.1, 0.63}), "1.01, 0.33");
    EXPECT_EQ(slid("y = x^2", {1.3, 1.68}), "1.3, 1.69");
    EXPECT_EQ(slid("x^2 + y^2 = 1", {1.21, 1.6}), "0.6, 0.8");
    EXPECT_EQ(slid("x^2 + y^2 = 1", {0.385, -0.923}), "5/13, -12/13");
}

TEST(UsualStoppingRule, SurvivesANewToleranceButNotAChoice) {
    const auto method = std::find_if(allMethods().begin(), allMethods().end(),
                                     [](const Method* each) { return each->usualStop.has_value(); });
    ASSERT_NE(method, allMethods().end());
    const std::string text = "min x^2 s.t. x >= 1\nmethods: " + std::string((*method)->keyword);
    const auto withStop = [&](const std::function<void(Settings&)>& change) {
        return afterEdit(text, [&](Problem& problem) {
            Settings settings = problem.settings;
            change(settings);
            setSettings(problem, settings);
        });
    };
    EXPECT_EQ(withStop([](Settings& settings) { settings.stop.tolerance = Number(1) / 100; }),
              text + "\nstop: 0.01");
    EXPECT_EQ(withStop([](Settings& settings) { settings.choose(setting::stop, 0); }),
              text + "\nstop: relative-residual < 1e-6");
}

} // namespace
} // namespace zigzag
