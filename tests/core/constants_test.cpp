#include "core/language/writing/changes.h"
#include "core/studies/slider_scale.h"
#include "tests/core/problems.h"
#include "tests/core/reading.h"

namespace zigzag {
namespace {

using Names = std::vector<std::string>;

TEST(Constants, WorkInFormulasMatricesConstraintsAndSettings) {
    expectAllReadAs(
        "minimize x^2 + 10y^2\n",
        {"min x^2 + a*y^2\na = 10", "a = 10\nmin x^2 + ay^2", "min x^2 + a y^2 where a = 10 in [1, 50]",
         "min x^2 + a*y^2 | a = 10", "f(x, y) = x^2 + w y^2\nw = 10", "min x^2 + b y^2, where a = 5, b = 2a",
         "b = 2a\na = 5\nmin x^2 + b y^2", "min x^2 + kappa y^2\nκ = 10", "A = 10\nmin x^2 + A y^2",
         "min x^2 + alpha*y^2\nalpha = 10", "min x^2 + tol*y^2\ntol = 10", "min x^2 + price*y^2\nprice = 10",
         "z = x^2 + a y^2\na = 10", "min x^2 + y^2/ε\nε = 0.1"});
    expectAllReadAs("A = [4 2; 2 4]\nb = [2; 4]\n",
                    {"t = 2\nA = [4 t; t 2t]\nb = [t; t^2]", "A = [4 c; c 4]\nb = [2; 4]\nc = 2",
                     "A = k*[2 1; 1 2]\nb = [2; 4]\nk = 2"});
    expectAllReadAs(
        "minimize x^2 + y^2\nsubject to\n  2x + y >= 1\n",
        {"a = 2\nmin x^2 + y^2\ns.t. a x + y >= 1", "min x^2 + y^2\nsubject to\n  a x + y >= 1\na = 2",
         "min x^2 + y^2 s.t. 2x + y >= c\n\nc = 1", "min x^2 + y^2 s.t. 2x + y >= c where c = 1"});
    expectAllReadAs("minimize x^2\nstart: (0.5)\nstop: residual < 0.01\nstep-size: 0.25\n",
                    {"min x^2\nh = 1/4\nstart: 2h\nstep-size: h\nstop: ||grad f|| < ε\nε = 0.01",
                     "min x^2\nx0 = 0.5\nalpha = 0.25\nstop: residual\ntol = 0.01",
                     "min x^2\nx0 = 0.5, α = 0.25 in [0.1, 1]\nstop: gradient < 0.01"});
}

TEST(Constants, LeaveAConstraintOrAnEquationWhatItWas) {
    for (const auto& [text, names] :
         std::vector<std::pair<std::string, Names>>{{"min x^2 + y^2\ny = 1", {"x", "y"}},
                                                    {"min a^2 + c^2\na = 1", {"a", "c"}},
                                                    {"min t^2 + x^2\nt = 2\nstart: (2,1)", {"t", "x"}},
                                                    {"min t^2 + x^2 s.t. t = 2", {"t", "x"}},
                                                    {"min t^2 + x^2\nsubject to\nx >= 1\nt = 2", {"t", "x"}},
                                                    {"f(t, x) = t^2 + x^2 where t = 2", {"t", "x"}},
                                                    {"f(x) = x1^2 + x2^2\nx1 = 1", {"x1", "x2"}},
                                                    {"a = 1\na + b = 3", {"a", "b"}},
                                                    {"min x^2 + t^2\nt = 2x", {"t", "x"}},
                                                    {"min α^2 + β^2\nα = 1", {"α", "β"}}}) {
        const Problem problem = problemFrom(text);
        EXPECT_EQ(problem.variables, names) << text;
        EXPECT_TRUE(problem.constants.empty()) << text;
    }
    expectRefusals({{"min a x^2\na = 1\na = 2", InputFault::GivenTwice, "a", 3},
                    {"min a x^2\na = 1 in [5, 1]", InputFault::BadInterval, "[5, 1]", 2}});
}

TEST(Constants, ANewValueChangesJustThatNumber) {
    EXPECT_EQ(rewriteConstant("min x^2/a  # a = 1\nwhere b = 3, a = 0 ∈ [0, 5] # width", "a", Number(5) / 2),
              "min x^2/a  # a = 1\nwhere b = 3, a = 2.5 ∈ [0, 5] # width");
}

TEST(Constants, SurviveTheEditsOfTheWindow) {
    const std::string text = "min x^4 + a y^2\na = 2 in [1, 3]\nx0 = 1, y0 = 2\n";
    Problem problem = problemFrom(text);
    Settings settings = problem.settings;
    settings.start[1] = 7;
    setSettings(problem, settings);
    EXPECT_EQ(rewriteProblem(text, problem), "min x^4 + a y^2\na = 2 in [1, 3]\nstart: (1, 7)\n");
    EXPECT_EQ(writeProblem(problem), "minimize x^4 + a y^2\nwhere a = 2 in [1, 3]\nstart: (1, 7)\n");
}

TEST(SliderScale, HasRoundValuesAndBothEnds) {
    const SliderScale given({.value = 10, .range = {{1, 50}}});
    EXPECT_EQ(given.valueAt(0), 1);
    EXPECT_EQ(given.valueAt(1).toString(), "11/10");
    EXPECT_EQ(given.valueAt(given.positionOf(10)), 10);
    EXPECT_EQ(given.valueAt(given.lastPosition()), 50);
    EXPECT_EQ(SliderScale({.value = 10}).range(), (Constant::Range{0, 20}));
    EXPECT_EQ(SliderScale({.value = -2}).range(), (Constant::Range{-5, 5}));
    EXPECT_EQ(SliderScale({.value = 80, .range = {{1, 50}}}).range(), (Constant::Range{1, 80}));
    for (const double extreme : {1e308, -1e308, 1e-320}) {
        const SliderScale scale({.value = Number(extreme)});
        EXPECT_TRUE(scale.holds(Number(extreme)) && scale.valueAt(scale.lastPosition() / 2).isFinite())
            << extreme;
    }
}

} // namespace
} // namespace zigzag
