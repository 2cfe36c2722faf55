#include "tests/core/problems.h"

namespace zigzag {
namespace {

const std::string slides = "A = [4 1; 1 3]\nb = [5; 4]\nmethods: SD\nstop: relative-step < 0.1\nnorm: max\n";
const std::string bowl = "minimize x^2 + 3y^2\nstart: (3, 1)\nmethods: SD\n";

bool hasNote(const std::string& text, Note note) {
    const std::vector<Note> notes = solved(text).notes;
    return std::count(notes.begin(), notes.end(), note) == 1;
}

TEST(Rounding, GivesTheNumbersOfTheSlides) {
    const zigzag::Run run = firstRun(slides + "round: 2");
    ASSERT_EQ(run.stepCount(), 3);
    EXPECT_EQ(spelled(run.iterates[1].x), "109/100 87/100");
    EXPECT_EQ(spelled(run.steps[1].direction), "-23/100 3/10");
    EXPECT_EQ(spelled(run.iterates[2].x), "99/100 99/100");
    EXPECT_EQ(spelled(run.iterates[3].x), "1 1");
    EXPECT_DOUBLE_EQ(*run.iterates[2].stopValue, 12.0 / 99);
    EXPECT_DOUBLE_EQ(*firstRun(slides).iterates[2].stopValue, 5.0 / 41);
}

TEST(Rounding, TakesHalvesAwayFromZero) {
    EXPECT_EQ(rounded(Number(1) / 8, 2).toString(), "13/100");
    EXPECT_EQ(rounded(Number(-5) / 2, 0).toString(), "-3");
    EXPECT_EQ(rounded(Number(1.005), 2).toString(), "101/100");
    EXPECT_EQ(rounded(Number(1) / 2 - pow(Number(10), -30), 0).toString(), "0");
}

TEST(Rounding, WorksEverythingFromTheRoundedPoint) {
    for (const char* method : {"SD", "CG", "CD", "coordinate-descent"}) {
        const Solution solution =
            solved("A = [4 1; 1 3]\nb = [1; 2]\nround: 2\nmethods: " + std::string(method));
        for (const Iterate& point : solution.runs.front().iterates) {
            EXPECT_TRUE((point.x[0] * 100).isInteger() && (point.x[1] * 100).isInteger()) << method;
            EXPECT_EQ(point.residual, solution.problem.objective.quadratic()->residual(point.x)) << method;
        }
        EXPECT_EQ(solution.runs.front().outcome.status(), Status::Stalled) << method;
    }
    EXPECT_EQ(spelled(firstRun("min (3x - 1)^2 s.t. x >= 0\nround: 1").iterates.back().x), "1/3");
}

TEST(StoppingRules, StopAtTheFirstPointThatMeetsThem) {
    // Here x_k = (3, ±1)/2ᵏ, and f = 12/4ᵏ.
    for (const auto& [rule, steps] : {std::pair{"step < 0.1", 6},
                                      {"step < 0.1\nnorm: max", 5},
                                      {"f-change < 0.01", 6},
                                      {"error < 0.1", 5},
                                      {"error < 0.1\nnorm: 1", 6},
                                      {"residual < 0.1", 7},
                                      {"residual < 0.1\nnorm: max", 6},
                                      {"error < 0.125\nnorm: 1", 6}}) {
        const zigzag::Run run = firstRun(bowl + "stop: " + rule);
        EXPECT_EQ(run.stepCount(), steps) << rule;
        EXPECT_EQ(run.outcome.reason, StopReason::RuleMet) << rule;
    }
}

TEST(StoppingRules, TheErrorNeedsOneSolution) {
    for (const char* text : {"min x^4", "min (x + y)^2", "min x^2 - y^2", "min x s.t. x >= 0"}) {
        EXPECT_EQ(std::get<InputError>(readProblem(text + std::string("\nstop: error < 0.1"))).fault,
                  InputFault::Unsuitable);
    }
    const zigzag::Run run = firstRun("min (x-3)^2 + 2(y-3)^2 s.t. x + y <= 2\nstop: error < 0.1");
    EXPECT_DOUBLE_EQ(*run.iterates.front().stopValue, std::sqrt(26.0) / 3);
}

TEST(StoppingRules, AShortStepFarFromTheSolutionIsSaidToBeSo) {
    EXPECT_EQ(firstRun(bowl + "step-size: 0.001\nstop: step < 0.1").outcome.reason,
              StopReason::RuleMetFarAway);
}

TEST(Notes, TellAFlatPlaceFromAStationaryPoint) {
    for (const char* text : {"min -exp(-(x-4)^2 - (y-3)^2)", "min exp(x) + y^2\nstart: (-40, 0)"}) {
        EXPECT_TRUE(hasNote(text, Note::Flat)) << text;
        EXPECT_EQ(firstRun(text).outcome.point->kind, PointKind::Undecided);
    }
    for (const char* text :
         {"min -exp(-(x-1)^2 - y^2)", "min x^4 + y^2\nstart: (1, 2)", "min (x + y - 1)^4"}) {
        EXPECT_FALSE(hasNote(text, Note::Flat)) << text;
    }
}

TEST(Notes, PointOutConstraintsThatWereHardlyMeant) {
    EXPECT_TRUE(hasNote("min x1^2 + x2^2 s.t. x + y <= 2", Note::UnrelatedVariables));
    EXPECT_TRUE(hasNote("min x1^2 + x2^2 s.t. y >= 0", Note::UnrelatedVariables));
    EXPECT_FALSE(hasNote("min x1^2 s.t. x1 + x2 = 2, x2 >= 0", Note::UnrelatedVariables));
    EXPECT_TRUE(hasNote("min x^2 + y^2\nx = 4, y = 5", Note::AllFixed));
    EXPECT_FALSE(hasNote("min x^2 + y^2\nx = 4, y >= 5", Note::AllFixed));
    EXPECT_TRUE(hasNote("min x^2\nh = 0.1", Note::UnusedConstant));
}

TEST(OddRoots, AreRealAndKeepNoFalseConvexity) {
    EXPECT_EQ(pow(Number(-8), Number(4) / 3).toString(), "16");
    EXPECT_DOUBLE_EQ(pow(Number(-32.0), Number(0.6)).toDouble(), -8);
    EXPECT_FALSE(pow(Number(-4), Number(3) / 2).isFinite());
    const Solution solution = solved("f(x) = x^(4/3)\nstart: -1");
    EXPECT_TRUE(solution.knownConvex);
    EXPECT_EQ(solution.runs.front().outcome.status(), Status::Converged);
    EXPECT_TRUE(isNear(solution.runs.front().iterates.back().x, {0}, 1e-9));
    EXPECT_FALSE(solved("min x^(5/3)\nstart: 1").knownConvex);
    EXPECT_TRUE(solved("max x^(1/3) s.t. 0 <= x <= 8\nstart: 1").knownConvex);
}

TEST(Kinks, AreNotTakenForFlatPlacesOrJudgedByOneSide) {
    const auto ends = [](const char* f) {
        return solved(std::string("minimize ") + f + "\nstart: 0.7\nmethods: golden-section, nelder-mead")
            .runs;
    };
    for (const auto& run : ends("abs(x - 1) + x^2/4")) {
        EXPECT_EQ(run.outcome.reason, StopReason::RuleMet);
        EXPECT_EQ(run.outcome.point.value().kind, PointKind::Minimum);
    }
    for (const auto& run : ends("abs(x - 1) - cos(x - 4)/3")) { // f″ < 0 on both sides of the minimum.
        EXPECT_EQ(run.outcome.reason, StopReason::RuleMet);
        EXPECT_EQ(run.outcome.point.value().kind, PointKind::Undecided);
    }
}

TEST(StoppingShort, LeavesTheKindOfPointUndecided) {
    for (const char* rest :
         {"method: conjugate-gradient", "x + y <= 500\nx, y >= 0\nmethod: reduced-gradient"}) {
        const Solution solution = solved(std::string("minimize (x-100)^2 + 400(y-100)^2\n") + rest +
                                         "\nstart: (60, 99.9)\nstop: relative-step 0.01");
        const Outcome& outcome = solution.runs[0].outcome;
        ASSERT_EQ(outcome.reason, StopReason::RuleMetFarAway);
        EXPECT_FALSE(outcome.isKktPoint());
        EXPECT_EQ(outcome.point->kind, PointKind::Undecided);
        EXPECT_EQ(solution.target->test.kind, PointKind::Minimum);
    }
}

} // namespace
} // namespace zigzag
