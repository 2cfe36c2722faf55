#include "app/files/examples.h"
#include "core/language/writing/writer.h"
#include "core/methods/common/beta.h"
#include "core/methods/engine/shared_settings.h"
#include "core/methods/reduced_gradient/parts.h"
#include "core/solving/solve.h"
#include "core/studies/stretch.h"
#include "tests/app/course_claims.h"
#include "tests/core/named_methods.h"
#include "tests/core/problems.h"

#include <map>

namespace zigzag {
namespace {

Vector stepOf(const Run& run, int k) {
    return run.iterates.at(k + 1).x - run.iterates.at(k).x;
}

Number curvature(const Solution& solution, const Vector& u, const Vector& v) {
    return dot(u, solution.problem.objective.quadratic()->times(v));
}

double cosine(const Vector& u, const Vector& v) {
    return dot(u, v).toDouble() / norm(u) / norm(v);
}

bool shows(const Solution& solution, Overlay overlay) {
    return solution.problem.viewSettings.overlays &&
           solution.problem.viewSettings.overlays->contains(overlay);
}

void expectArrivalIn(int steps, const Solution& solution, const Run& run) {
    EXPECT_EQ(run.stepCount(), steps);
    EXPECT_EQ(run.iterates.back().x, solution.target->x);
}

void zigzags(const Solution& solution) {
    const Run& run = solution.runs.front();
    ASSERT_EQ(run.choice.method, methodNamed("steepest-descent"));
    ASSERT_GE(run.stepCount(), 2);
    for (int k = 0; k + 1 < std::min(run.stepCount(), 5); ++k) {
        EXPECT_NEAR(cosine(stepOf(run, k), -solution.problem.objective.gradient(run.iterates[k].x)), 1,
                    1e-12);
        EXPECT_NEAR(cosine(stepOf(run, k), stepOf(run, k + 1)), 0, 1e-12);
    }
}

void arrivesAtOnce(const Solution& solution) {
    expectArrivalIn(1, solution, solution.runs.front());
}

void isConjugate(const Solution& solution) {
    const Run& run = solution.runs.back();
    expectArrivalIn(2, solution, run);
    EXPECT_EQ(curvature(solution, stepOf(run, 0), stepOf(run, 1)), 0);
    EXPECT_GT(std::abs(cosine(stepOf(run, 0), stepOf(run, 1))), 0.2);
}

void isCutShort(const Solution& solution) {
    const Run& run = solution.runs.front();
    const RatioTest& test = *run.steps.front().ratioTest;
    ASSERT_TRUE(run.steps.front().basisChange);
    EXPECT_EQ(run.steps.front().alpha, test.alphaMax);
    EXPECT_LT(*test.alphaMax, *test.alphaStar);
    EXPECT_EQ(solution.standardForm->withSlacks(run.iterates[1].x)[run.steps.front().basisChange->leaves], 0);
    EXPECT_EQ(run.outcome.status(), Status::Converged);
}

std::map<std::string, Claim> descentClaims() {
    return {
        {"Steepest descent, 2×2", zigzags},
        {"Steepest descent, 3×3",
         [](const Solution& s) {
             EXPECT_TRUE(s.problem.size() == 3 && s.diagnosis->isSpd());
             zigzags(s);
         }},
        {"Straight downhill",
         [](const Solution& s) {
             EXPECT_TRUE(shows(s, Overlay::Gradient));
             zigzags(s);
         }},
        {"How far to go",
         [](const Solution& s) {
             EXPECT_EQ(s.problem.viewSettings.view, NamedView::Surface);
             zigzags(s);
         }},
        {"A round bowl",
         [](const Solution& s) {
             EXPECT_EQ(s.diagnosis->conditionNumber, Number(1));
             arrivesAtOnce(s);
         }},
        {"A narrow valley",
         [](const Solution& s) {
             EXPECT_EQ(s.diagnosis->conditionNumber, Number(21));
             EXPECT_GT(s.runs[0].stepCount(), 100);
             zigzags(s);
         }},
        {"The lucky start",
         [](const Solution& s) {
             EXPECT_EQ(s.diagnosis->conditionNumber, Number(21));
             arrivesAtOnce(s);
         }},
        {"The worst start",
         [](const Solution& s) {
             EXPECT_EQ(s.diagnosis->conditionNumber, Number(5));
             for (int k = 0; k < 10; ++k) {
                 const Vector before = s.runs[0].iterates.at(k).x - s.target->x;
                 const Vector after = s.runs[0].iterates.at(k + 1).x - s.target->x;
                 EXPECT_EQ(9 * dot(after, after), 4 * dot(before, before));
             }
         }},
        {"Too long a step",
         [](const Solution& s) {
             const Number limit = 2 / s.diagnosis->eigenvalues[1];
             EXPECT_EQ(limit, Number(1) / 10);
             EXPECT_LT(s.runs[0].steps[0].alpha, limit);
             EXPECT_EQ(s.runs[0].outcome.status(), Status::Converged);
             EXPECT_GT(s.runs[1].steps[0].alpha, limit);
             EXPECT_EQ(s.runs[1].outcome.status(), Status::Diverged);
         }},
        {"A saddle",
         [](const Solution& s) {
             const Run& run = s.runs[0];
             EXPECT_EQ(s.diagnosis->definiteness, Definiteness::Indefinite);
             ASSERT_EQ(run.stepCount(), 1);
             EXPECT_LT(norm(run.iterates[1].x - *s.diagnosis->centre), 0.3 * norm(stepOf(run, 0)));
             ASSERT_EQ(run.outcome.status(), Status::Unbounded);
             EXPECT_LT(curvature(s, *run.outcome.ray, *run.outcome.ray), 0);
         }},
        {"The same two directions",
         [](const Solution& s) {
             for (int k = 0; k < 4; ++k) {
                 EXPECT_NEAR(cosine(stepOf(s.runs[0], k), stepOf(s.runs[0], k + 2)), 1, 1e-12);
             }
         }},
        {"Preconditioning",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].stepCount(), 91);
             EXPECT_EQ(s.runs[1].stepCount(), 8);
             EXPECT_EQ(preconditionerOf(s.runs[1].choice.settings), Preconditioner::Jacobi);
         }},
    };
}

std::map<std::string, Claim> conjugateClaims() {
    return {
        {"Conjugate gradients, 2×2",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].iterates[1].x, s.runs[1].iterates[1].x);
             isConjugate(s);
         }},
        {"Conjugate directions",
         [](const Solution& s) {
             EXPECT_TRUE(shows(s, Overlay::Conjugacy));
             isConjugate(s);
         }},
        {"Conjugate is perpendicular",
         [](const Solution& s) {
             EXPECT_TRUE(shows(s, Overlay::Stretch));
             isConjugate(s);
             const Run run = stretched(std::make_shared<const Solution>(s), 1).runs[0];
             EXPECT_NEAR(cosine(stepOf(run, 0), stepOf(run, 1)), 0, 1e-9);
         }},
        {"Directions from residuals",
         [](const Solution& s) {
             const Run& run = s.runs[0];
             EXPECT_EQ(dot(run.iterates[0].residual, run.iterates[1].residual), 0);
             EXPECT_EQ(run.steps[1].direction,
                       Vector(run.iterates[1].residual + run.steps[0].direction * betaOf(run, 0)->value));
             isConjugate(s);
         }},
        {"Three variables, three steps",
         [](const Solution& s) {
             const Run& run = s.runs[0];
             expectArrivalIn(3, s, run);
             for (const auto& [k, j] : {std::pair{1, 0}, {2, 0}, {2, 1}}) {
                 EXPECT_EQ(dot(run.iterates[k].residual, stepOf(run, j)), 0);
             }
         }},
        {"Repeated eigenvalues",
         [](const Solution& s) {
             EXPECT_EQ(spelled(s.diagnosis->eigenvalues), "1 1 1 5");
             expectArrivalIn(2, s, s.runs[1]);
         }},
        {"The banana",
         [](const Solution& s) {
             EXPECT_GE(s.runs[0].stepCount(), 200);
             EXPECT_TRUE(s.runs[1].stepCount() > 2 && s.runs[1].stepCount() <= 10);
             EXPECT_TRUE(isNear(s.runs[1].iterates.back().x, {1, 1}, 0.01));
         }},
    };
}

std::map<std::string, Claim> constrainedClaims() {
    return {
        {"Reduced gradient",
         [](const Solution& s) {
             isCutShort(s);
             EXPECT_EQ(spelled(s.runs[0].iterates.back().x), "37/10 39/20");
         }},
        {"One equation",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].iterates[0].basis->basic.size(), 1U);
             EXPECT_EQ(dot(s.problem.constraints[0].coefficients, stepOf(s.runs[0], 0)), 0);
             arrivesAtOnce(s);
         }},
        {"The ratio test",
         [](const Solution& s) {
             EXPECT_TRUE(shows(s, Overlay::RatioTest));
             EXPECT_EQ(s.runs[0].steps[0].ratioTest->ratios.size(), 2U);
             isCutShort(s);
         }},
        {"Seen from the non-basic variables",
         [](const Solution& s) {
             EXPECT_TRUE(shows(s, Overlay::NonBasic));
             const BasisState& basis = *s.runs[0].iterates[0].basis;
             ASSERT_EQ(basis.nonBasic.size(), 2U);
             for (const int j : {0, 1}) {
                 EXPECT_EQ(
                     s.runs[0].steps[0].details.find<reduced_gradient::Change>()->ofAll[basis.nonBasic[j]],
                     -basis.reducedGradient[j]);
             }
             isCutShort(s);
         }},
        {"The basis decides the path",
         [](const Solution& s) {
             ASSERT_EQ(s.runs.size(), 3U);
             for (const int run : {0, 1, 2}) {
                 EXPECT_GT(norm(s.runs[run].iterates[1].x - s.runs[(run + 1) % 3].iterates[1].x), 1);
                 EXPECT_EQ(s.runs[run].iterates.back().x, s.target->x);
             }
         }},
        {"The best corner",
         [](const Solution& s) {
             const auto& active = s.runs[0].outcome.active;
             ASSERT_EQ(active.size(), 2U);
             EXPECT_TRUE(active[0].multiplier > 0 && active[1].multiplier > 0);
         }},
        {"A degenerate corner",
         [](const Solution& s) {
             const Run& run = s.runs[0];
             expectArrivalIn(4, s, run);
             EXPECT_EQ(spelled(run.iterates[1].basis->slack), "0 0 0");
             for (const int k : {1, 2}) {
                 EXPECT_TRUE(run.steps[k].alpha.isZero() && run.steps[k].basisChange);
             }
             EXPECT_FALSE(isZero(stepOf(run, 3)));
         }},
        {"A polytope",
         [](const Solution& s) {
             expectArrivalIn(3, s, s.runs[0]);
             for (const int k : {1, 2, 3}) {
                 const Vector x = s.standardForm->withSlacks(s.runs[0].iterates[k].x);
                 EXPECT_EQ(std::count(x.begin(), x.end(), Number(0)), k);
             }
         }},
    };
}

std::map<std::string, Claim> homeworkClaims() {
    const auto withConstant = [](const std::string& title, const std::string& name, int value) {
        const std::vector<Example> all = examples();
        const auto example = std::find_if(
            all.begin(), all.end(), [&](const Example& each) { return each.title.toStdString() == title; });
        return solve(
            std::get<Problem>(readProblem(rewriteConstant(example->text.toStdString(), name, value))));
    };
    return {{"Steepest descent by hand",
             [](const Solution& solution) {
                 const Run& run = solution.runs.front();
                 ASSERT_EQ(run.stepCount(), 3);
                 EXPECT_EQ(run.iterates[1].stopValue, 1);
                 EXPECT_NEAR(*run.iterates[2].stopValue, 0.12, 0.005);
                 EXPECT_EQ(run.iterates[3].stopValue, 0.01);
             }},
            {"A valley that narrows",
             [=](const Solution& solution) {
                 EXPECT_LT(withConstant(solution.problem.title, "a", 2).stepCount(), solution.stepCount());
                 EXPECT_GT(withConstant(solution.problem.title, "a", 50).stepCount(), solution.stepCount());
             }},
            {"A wall that moves", [=](const Solution& solution) {
                 EXPECT_EQ(solution.target->x[0] + solution.target->x[1], 3);
                 EXPECT_TRUE(
                     withConstant(solution.problem.title, "c", 7).runs.front().outcome.active.empty());
             }}};
}

void expectCaptionHolds(const QString& text, std::size_t part) {
    std::map<std::string, Claim> claims = descentClaims();
    claims.merge(conjugateClaims());
    claims.merge(constrainedClaims());
    claims.merge(homeworkClaims());
    claims.merge(courseClaims());
    claims.merge(wallClaims());
    claims.merge(largeClaims());
    Reading reading = readProblem(text.toStdString(), part);
    ASSERT_TRUE(std::holds_alternative<Problem>(reading)) << text.toStdString();
    auto& problem = std::get<Problem>(reading);
    SCOPED_TRACE(problem.title);
    EXPECT_FALSE(problem.caption.empty());
    EXPECT_LE(QString::fromStdString(problem.caption).size(), 140);
    // A lecture cuts a long run short, and its caption speaks of the whole.
    for (MethodChoice& choice : problem.methods) {
        choice.settings.maxIterations = Settings().maxIterations;
    }
    ASSERT_TRUE(claims.contains(problem.title));
    claims[problem.title](solve(problem));
}

TEST(Examples, EachDoesWhatItsCaptionSays) {
    EXPECT_EQ(examples().size(), 44U);
    for (const Example& example : examples()) {
        expectCaptionHolds(example.text, 0);
    }
}

TEST(Examples, EachProblemOfALectureDoesWhatItsCaptionSaysWithinADozenPresses) {
    EXPECT_EQ(readyLectures().size(), 12U);
    for (const Example& lecture : readyLectures()) {
        EXPECT_TRUE(lecture.title.startsWith("Lecture: ") && lecture.caption.endsWith('.'));
        const std::string text = lecture.text.toStdString();
        EXPECT_GE(lectureParts(text).size(), 6U);
        for (std::size_t part = 0; part < lectureParts(text).size(); ++part) {
            expectCaptionHolds(lecture.text, part);
            // A large system opens on its whole curve, which is there to see without stepping.
            const auto problem = std::get<Problem>(readProblem(text, part));
            EXPECT_TRUE((problem.sparse && !problem.viewSettings.view) || solve(problem).stepCount() <= 12)
                << problem.title;
        }
    }
}

} // namespace
} // namespace zigzag
