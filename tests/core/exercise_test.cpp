#include "core/language/writing/writer.h"
#include "core/methods/common/beta.h"
#include "core/solving/exercise.h"
#include "tests/core/named_methods.h"
#include "tests/core/problems.h"

#include <set>

namespace zigzag {
namespace {

testing::AssertionResult isSmallFraction(const Number& value) {
    return testing::AssertionResult(value.isExact() && std::stoi(value.denominator()) <= 12 &&
                                    std::abs(std::stoi(value.numerator())) <= 60)
           << value.toString();
}

void expectFitForHand(const Solution& solution, const Method* method) {
    ASSERT_EQ(solution.runs.size(), 1U);
    const zigzag::Run& run = solution.runs.front();
    EXPECT_EQ(run.choice.method, method);
    EXPECT_TRUE(solution.diagnosis->isSpd());
    EXPECT_TRUE(solution.notes.empty());
    EXPECT_EQ(run.outcome.status(), Status::Converged);
    ASSERT_GE(run.stepCount(), 2);
    for (const int k : {0, 1}) {
        EXPECT_NE(run.iterates[k + 1].x, run.iterates[k].x);
        EXPECT_TRUE(isSmallFraction(run.steps[k].alpha));
        for (const Number& entry : run.iterates[k + 1].x) {
            EXPECT_TRUE(isSmallFraction(entry));
        }
    }
    if (method == methodNamed("conjugate-gradient")) {
        EXPECT_TRUE(isSmallFraction(betaOf(run, 0)->value));
    }
    if (method == methodNamed("reduced-gradient")) {
        EXPECT_TRUE(run.steps[0].basisChange || run.steps[1].basisChange);
    }
}

TEST(Exercise, ReadsBackAsAProblemForTheHand) {
    for (const Method* method : allMethods()) {
        if (method->drawExercise == nullptr) {
            continue;
        }
        for (const int size : {2, 3, 4}) {
            std::set<std::string> texts;
            for (std::uint32_t seed = 0; seed < 25; ++seed) {
                const std::string text = writeProblem(makeExercise({method, size, seed}));
                SCOPED_TRACE(text);
                const Solution solution = solved(text);
                EXPECT_EQ(solution.problem.size(), size);
                expectFitForHand(solution, method);
                texts.insert(text);
            }
            EXPECT_EQ(texts.size(), 25U);
        }
    }
}

// Classes have been given these seeds. If this fails, the generator is wrong, not the test.
TEST(Exercise, ASeedKeepsItsProblem) {
    const std::vector<std::pair<ExerciseRecipe, std::string>> pinned{
        {{methodNamed("steepest-descent"), 2, 1}, "A = [3 -2; -2 2]\nb = [-4; 4]\nmethods: steepest-descent"},
        {{methodNamed("steepest-descent"), 4, 1},
         "A = [4 1 -2 -2; 1 2 0 -1; -2 0 6 -2; -2 -1 -2 4]\nb = [-15; -2; 14; 1]\nstart: (-2, -1, 2, "
         "0)\nmethods: steepest-descent"},
        {{methodNamed("conjugate-gradient"), 3, 1},
         "A = [4 0 -2; 0 2 2; -2 2 6]\nb = [0; 2; -14]\nstart: (0, 1, -2)\nmethods: conjugate-gradient"},
        {{methodNamed("conjugate-gradient"), 4, 1},
         "A = [3 -1 1 0; -1 1 -1 0; 1 -1 3 -2; 0 0 -2 4]\nb = [5; -1; 3; -4]\nstart: (2, 0, -1, "
         "-2)\nmethods: conjugate-gradient"},
        {{methodNamed("conjugate-directions"), 3, 1},
         "A = [5 1 1; 1 1 0; 1 0 6]\nb = [2; -2; 1]\nstart: (-1, 2, 1)\nmethods: conjugate-directions"},
        {{methodNamed("reduced-gradient"), 2, 1},
         "minimize 2x1^2 + x2^2 - 20x1 - 10x2\n"
         "subject to x1 + x2 <= 4, -x1 + 3x2 <= 10, x1, x2 >= 0\nstart: (1, 1)"},
        {{methodNamed("reduced-gradient"), 4, 1},
         "minimize x1^2 + 3x2^2 + 3x3^2 + 3x4^2 - 8x1 - 18x2 - 6x3 - 6x4\n"
         "subject to 2x1 + x2 + x3 + x4 <= 10, 3x1 + 3x2 + 3x4 <= 16, x1, x2, x3, x4 >= 0\nstart: (0, 0, 1, "
         "1)"},
    };
    for (const auto& [recipe, text] : pinned) {
        EXPECT_EQ(writeProblem(makeExercise(recipe)), writeProblem(problemFrom(text)));
    }
}

} // namespace
} // namespace zigzag
