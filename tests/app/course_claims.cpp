#include "tests/app/course_claims.h"

#include "core/methods/common/observed_order.h"
#include "core/methods/engine/trial_search.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

using Claims = std::map<std::string, Claim>;

ObservedOrder orderOf(const Solution& solution, int run) {
    return observedOrder(solution, solution.runs[run], solution.runs[run].stepCount()).value();
}

double radiusOf(const Run& run) {
    return quantityOf<Number>(run, "spectral_radius").toDouble();
}

/// The furthest that x goes past a minimum at the origin, coming from the left.
double overshoot(const Run& run) {
    double furthest = 0;
    for (const Iterate& point : run.iterates) {
        furthest = std::max(furthest, point.x[0].toDouble());
    }
    return furthest;
}

void converges(const Solution& solution) {
    EXPECT_EQ(successOf(solution.problem, solution.runs[0].outcome), Success::Reached);
}

void isQuadratic(const Solution& solution) {
    EXPECT_NEAR(orderOf(solution, 0).order, 2, 0.25);
}

Claims searchClaims() {
    return {
        {"Too long, too short",
         [](const Solution& s) {
             EXPECT_LT(dot(s.runs[0].iterates[1].residual, s.runs[0].steps[0].direction), 0);
             EXPECT_GT(s.runs[1].stepCount(), 400);
         }},
        {"Armijo’s backtracking",
         [](const Solution& s) { EXPECT_EQ(spelled(quantityOf<Vector>(s.runs[0], "trials")), "1 1/2"); }},
        {"Armijo accepts a timid step",
         [](const Solution& s) {
             EXPECT_EQ(spelled(quantityOf<Vector>(s.runs[0], "trials")), "1/50");
             EXPECT_EQ(spelled(quantityOf<Vector>(s.runs[1], "trials")), "1/50 1/25 2/25 4/25");
         }},
        {"The strong Wolfe conditions",
         [](const Solution& s) { EXPECT_NEAR(s.runs[0].steps[0].alpha.toDouble(), 13.0 / 75, 0.02); }},
        {"Where f is undefined",
         [](const Solution& s) {
             EXPECT_EQ(trialsOf(s.runs[0], 0)->trials[0].verdict, TrialVerdict::Undefined);
         }},
        {"What exactness costs",
         [](const Solution& s) {
             EXPECT_LT(s.runs[0].stepCount(), s.runs[1].stepCount());
             EXPECT_GT(s.runs[0].costUpTo(10).values, 4 * s.runs[1].costUpTo(10).values);
         }},
        {"Golden section", [](const Solution& s) { EXPECT_NEAR(orderOf(s, 0).rate, 0.618, 1e-3); }},
        {"A kink does no harm",
         [](const Solution& s) {
             converges(s);
             EXPECT_NEAR(s.runs[0].iterates.back().x[0].toDouble(), 1, 0.1);
         }},
        {"Two valleys",
         [](const Solution& s) {
             const Objective& f = s.problem.objective;
             EXPECT_GT(s.runs[0].iterates.back().x[0], 0);
             EXPECT_LT(f.value(Vector(-s.runs[0].iterates.back().x)), s.runs[0].iterates.back().f);
         }},
        {"A tumbling simplex", converges},
        {"The simplex takes the valley’s shape", converges},
        {"What a gradient is worth",
         [](const Solution& s) {
             EXPECT_EQ(orderOf(s, 1).kind, ObservedOrder::Kind::Superlinear);
             EXPECT_GT(s.runs[0].iterates.at(s.runs[1].stepCount()).f.toDouble(), 0.1);
         }},
        {"McKinnon’s trap",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].outcome.reason, StopReason::Collapsed);
             EXPECT_EQ(spelled(s.runs[0].iterates.back().x), "0 0");
         }},
    };
}

Claims curvatureClaims() {
    return {
        {"Newton’s parabola", isQuadratic},
        {"Newton’s model", isQuadratic},
        {"Two equations", isQuadratic},
        {"Newton at a saddle",
         [](const Solution& s) {
             EXPECT_EQ(s.runs[0].outcome.point->kind, PointKind::Saddle);
             EXPECT_EQ(s.runs[1].outcome.point->kind, PointKind::Minimum);
         }},
        {"Newton’s basins",
         [](const Solution& s) { EXPECT_TRUE(isNear(s.target->x, {-0.5, std::sqrt(0.75)}, 1e-12)); }},
        {"BFGS learns the ellipse",
         [](const Solution& s) {
             EXPECT_TRUE(product(quantityOf<Matrix>(s.runs[0], "inverse_hessian", 2),
                                 s.problem.objective.quadratic()->a()) == Matrix::Identity(2, 2));
         }},
        {"A trust region",
         [](const Solution& s) {
             EXPECT_TRUE(s.runs[0].steps[1].alpha.isZero());
             EXPECT_LT(quantityOf<Number>(s.runs[0], "radius", 2),
                       quantityOf<Number>(s.runs[0], "radius", 1));
         }},
        {"Six on the banana",
         [](const Solution& s) {
             for (const int quick : {3, 4, 5}) {
                 EXPECT_LT(3 * s.runs[quick].stepCount(),
                           std::min(s.runs[0].stepCount(), s.runs[2].stepCount()));
             }
         }},
    };
}

Claims momentumClaims() {
    return {
        {"The best fixed step", [](const Solution& s) { EXPECT_NEAR(orderOf(s, 0).rate, 12.0 / 13, 1e-6); }},
        {"The heavy ball", converges},
        {"Too much momentum", [](const Solution& s) { EXPECT_GT(overshoot(s.runs[0]), 3); }},
        {"Nesterov looks ahead",
         [](const Solution& s) { EXPECT_LT(overshoot(s.runs[0]), overshoot(s.runs[1])); }},
        {"The square root of κ", [](const Solution& s) { EXPECT_NEAR(orderOf(s, 1).rate, 2.0 / 3, 0.03); }},
        {"A step size for each variable",
         [](const Solution& s) { EXPECT_TRUE(isNear(s.runs[0].iterates[1].x, {-3, 1}, 1e-8)); }},
        {"Adam has both",
         [](const Solution& s) { EXPECT_TRUE(isNear(s.runs[0].iterates[1].x, {-3.5, 1.5}, 1e-8)); }},
    };
}

Claims splittingClaims() {
    return {
        {"Jacobi’s method", [](const Solution& s) { EXPECT_EQ(spelled(s.runs[0].iterates[1].x), "2 4"); }},
        {"The staircase of Gauss–Seidel",
         [](const Solution& s) {
             EXPECT_NEAR(radiusOf(s.runs[0]), std::pow(radiusOf(s.runs[1]), 2), 1e-12);
         }},
        {"The wrong order",
         [](const Solution& s) { EXPECT_EQ(s.runs[0].outcome.status(), Status::Diverged); }},
        {"Gauss–Seidel minimises",
         [](const Solution& s) { EXPECT_EQ(spelled(s.runs[0].iterates[2].x), "2 4/3"); }},
        {"Over-relaxation",
         [](const Solution& s) {
             EXPECT_NEAR(radiusOf(s.runs[0]), 0.25, 1e-6);
             EXPECT_NEAR(radiusOf(s.runs[1]), 0.64, 1e-12);
         }},
        {"The spectral radius is the rate",
         [](const Solution& s) {
             for (const int run : {0, 1, 2}) {
                 EXPECT_NEAR(orderOf(s, run).rate, radiusOf(s.runs[run]), 0.04);
             }
         }},
        {"Three planes",
         [](const Solution& s) {
             EXPECT_FALSE(s.diagnosis->symmetric);
             converges(s);
         }},
    };
}

} // namespace

Claims courseClaims() {
    Claims claims = searchClaims();
    claims.merge(curvatureClaims());
    claims.merge(momentumClaims());
    claims.merge(splittingClaims());
    return claims;
}

} // namespace zigzag
