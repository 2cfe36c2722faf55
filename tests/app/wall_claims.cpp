#include "core/methods/engine/method.h"
#include "core/region/walls.h"
#include "tests/app/course_claims.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

double multiplierAtEnd(const Solution& solution, std::size_t place = 0) {
    return solution.runs[0].outcome.active.at(place).multiplier.toDouble();
}

double firstWallAt(const Solution& solution, int k, std::size_t run = 0) {
    return wallsOf(solution.problem)[0].excess(solution.runs[run].iterates.at(k).x).toDouble();
}

void closesInFromOutside(const Solution& s) {
    for (int k = 1; k < s.runs[0].stepCount(); ++k) {
        EXPECT_GT(firstWallAt(s, k), firstWallAt(s, k + 1));
        EXPECT_GT(firstWallAt(s, k + 1), 0);
    }
}

std::map<std::string, Claim> kktClaims() {
    return {
        {"Lagrange’s condition", [](const Solution& s) { EXPECT_NEAR(multiplierAtEnd(s), 0.5, 1e-9); }},
        {"Feel for the KKT point", [](const Solution& s) { EXPECT_GT(multiplierAtEnd(s), 0); }},
        {"Two walls share the load",
         [](const Solution& s) {
             EXPECT_NEAR(multiplierAtEnd(s, 0), 2.0 / 3, 1e-9);
             EXPECT_NEAR(multiplierAtEnd(s, 1), 2.0 / 3, 1e-9);
         }},
        // f* = (√5 − √c)², whose slope at c = 1 is 1 − √5.
        {"A multiplier is a price",
         [](const Solution& s) { EXPECT_NEAR(multiplierAtEnd(s), std::sqrt(5.0) - 1, 1e-6); }},
        {"Round the side of a circle",
         [](const Solution& s) { EXPECT_TRUE(s.runs[0].steps[0].basisChange); }},
        {"KKT is not enough",
         [](const Solution& s) {
             EXPECT_TRUE(isNear(s.runs[0].iterates.back().x, {2, 0}, 1e-6));
             EXPECT_TRUE(isNear(s.runs[1].iterates.back().x, {-2, 0}, 1e-6));
         }},
        {"A minimum without multipliers",
         [](const Solution& s) { EXPECT_TRUE(s.runs[0].outcome.hasDependentNormals); }},
        {"A ball cut by a plane",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].stepCount(), 3);
             EXPECT_EQ(s.runs[0].outcome.active.size(), 2U);
         }},
    };
}

std::map<std::string, Claim> directionClaims() {
    using Places = std::vector<Index>;
    return {
        {"Zoutendijk’s cone",
         [](const Solution& s) { EXPECT_EQ(spelled(s.runs[0].steps[1].direction), "-1 1/2"); }},
        {"Rosen’s projection",
         [](const Solution& s) {
             EXPECT_EQ(quantityOf<Places>(s.runs[0], "working_set", 0), Places{3});
             EXPECT_EQ(quantityOf<Places>(s.runs[0], "working_set", 1), Places{});
         }},
        {"The active set",
         [](const Solution& s) {
             EXPECT_TRUE(s.runs[0].steps[1].staysOnPurpose);
             EXPECT_TRUE(s.runs[0].steps[2].blocking());
         }},
        {"Frank and Wolfe’s vertex",
         [](const Solution& s) {
             for (const Iterate& point : s.runs[0].iterates) {
                 EXPECT_LE((point.f - s.target->f).toDouble(), point.residualNorm);
             }
         }},
        {"Out and back", [](const Solution& s) { EXPECT_EQ(firstWallAt(s, 2), 0); }},
        {"Four ways along the walls",
         [](const Solution& s) {
             for (const Run& run : s.runs) {
                 EXPECT_EQ(run.stepCount() <= 4, &run != &s.runs.back());
             }
         }},
    };
}

std::map<std::string, Claim> weightClaims() {
    return {
        {"A price for trespassing", closesInFromOutside},
        {"Closing in from outside", closesInFromOutside},
        {"The central path",
         [](const Solution& s) { EXPECT_TRUE(isNear(s.runs[0].iterates.back().x, {3, 2}, 0.05)); }},
        {"From both sides",
         [](const Solution& s) {
             EXPECT_LT(s.runs[0].iterates[3].f, s.target->f);
             EXPECT_GT(s.runs[1].iterates[3].f, s.target->f);
         }},
        {"Shift the penalty",
         [](const Solution& s) {
             EXPECT_EQ(quantityOf<Number>(s.runs[0], "weight", s.runs[0].stepCount() - 1), 2);
         }},
        {"What a fixed weight can do",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].outcome.status(), Status::Stalled);
             EXPECT_EQ(s.runs[1].outcome.status(), Status::Converged);
         }},
    };
}

} // namespace

std::map<std::string, Claim> wallClaims() {
    std::map<std::string, Claim> claims = kktClaims();
    claims.merge(directionClaims());
    claims.merge(weightClaims());
    return claims;
}

} // namespace zigzag
