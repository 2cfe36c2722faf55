#include "core/methods/engine/convergence.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

std::string kindAtEnd(const std::string& text) {
    const Outcome outcome = firstRun(text).outcome;
    return outcome.point ? std::string(keyword(outcome.point->kind)) : "none";
}

TEST(SecondOrder, TellsTheKindsApart) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"minimize x^2 + 4y^2\nstart: (4, 1)", "minimum"},
        {"maximize -x^2 - 4y^2\nstart: (4, 1)", "maximum"},
        {"minimize (1 - x)^2 + 100(y - x^2)^2\nstart: (-1.2, 1)\nmethods: CG", "minimum"},
        {"maximize sin(x) + cos(y)\nstart: (1, 1)", "maximum"},
        {"minimize cos(x) + cos(y)\nstart: (0, 0)", "maximum"},
        {"maximize x^2 + y^2\nstart: (0, 0)", "minimum"},
        {"minimize x^2 - y^2\nstart: (1, 0)", "saddle"},
        {"A = [1 0; 0 -2]\nb = [1; 0]", "saddle"},
        {"A = [3 1; 0 2]\nb = [1; 1]\nmethods: SD", "undecided"},
        {"minimize x^3 + y^2\nstart: (0, 1)", "undecided"},
        {"minimize x^3 + y^2\nstart: (0.0001, 0)", "undecided"},
        {"minimize x^2 + 4y^2\nstart: (4, 1)\nmax-iterations: 1", "none"},
    };
    for (const auto& [text, kind] : cases) {
        EXPECT_EQ(kindAtEnd(text), kind) << text;
    }
}

TEST(SecondOrder, CountsOnlyTheDirectionsThatTheConstraintsLeave) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"maximize x*y\nsubject to x + y = 2\nstart: (2, 0)", "maximum"},
        {"minimize x*y\nsubject to x + y = 2\nstart: (1, 1)", "maximum"},
        {"minimize -x^2 - y^2\nsubject to x <= 1, y <= 2, x, y >= 0\nstart: (0.5, 0.5)", "minimum"},
        {"minimize y - x^2\nsubject to y >= 0\nstart: (0, 1)", "saddle"},
        {"minimize x^2 - y^2\nsubject to y <= 1, y >= -1\nstart: (1, 0.5)", "minimum"},
    };
    for (const auto& [text, kind] : cases) {
        EXPECT_EQ(kindAtEnd(text), kind) << text;
    }
}

TEST(SecondOrder, ASaddleIsNoSuccessAndHasAWayDown) {
    const Solution solution = solved("minimize sin(x) + cos(y) + 0.1x^2 + 0.1y^2\nstart: (1, 0)");
    const Outcome& outcome = solution.runs[0].outcome;
    ASSERT_TRUE(outcome.point && solution.target);
    EXPECT_EQ(solution.target->test.kind, PointKind::Saddle);
    EXPECT_EQ(successOf(solution.problem, outcome), Success::Missed);
    // 0.2 − cos 0, and 0.2 − sin x at the root −1.30644 of cos x + 0.2x.
    EXPECT_TRUE(isNear(outcome.point->curvatures, {-0.8, 1.16526}, 1e-4));
    EXPECT_TRUE(isNear(outcome.point->waysDown.at(0), {0, 1}, 0));
}

TEST(SecondOrder, AgreesWithTheSignsThatRandomFunctionsWereBuiltFrom) {
    Dice dice(13);
    for (int round = 0; round < 60; ++round) {
        const std::array<int, 2> signs{dice.between(0, 1), dice.between(0, 1)};
        const auto term = [&](int sign, const std::string& inner) {
            return (sign == 1 ? " + " : " - ") + std::to_string(dice.between(1, 9)) + "sin(" + inner + ")^2";
        };
        const std::string text =
            "minimize 1" + term(signs[0], "x + 2y") + term(signs[1], "3x - y") + "\nstart: (0, 0)";
        EXPECT_EQ(kindAtEnd(text), signs[0] != signs[1] ? "saddle"
                                   : signs[0] == 1      ? "minimum"
                                                        : "maximum")
            << text;
    }
}

TEST(SecondOrder, ARisingResidualIsHarmlessOnlyWhileFFalls) {
    const Solution sound = solved("A = [1 0 0; 0 20 0; 0 0 400]\nb = [10; 2; 0.3]\nmethods: CG");
    EXPECT_TRUE(risesHarmlessly(sound, sound.runs[0], 1));
    EXPECT_FALSE(risesHarmlessly(sound, sound.runs[0], 3));
    const Solution wild = solved("A = [1 0; 0 4]\nb = [1; 1]\nmethods: SD\nstep-size: 1");
    EXPECT_FALSE(risesHarmlessly(wild, wild.runs[0], 2));
}

} // namespace
} // namespace zigzag
