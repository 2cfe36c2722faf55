#include "core/region/walls.h"
#include "tests/core/problems.h"

#include <sstream>

namespace zigzag {
namespace {

struct Recipe {
    bool isCurved = false;
    bool isDegenerate = false; ///< It may have more active walls than variables, and multipliers of zero.
    int decades = 0;           ///< Each row is scaled by up to this power of ten, either way.
};

struct Built {
    std::string text;
    std::vector<double> minimiser;
};

/// A strictly convex problem, with f's slope at a chosen point made up of the normals of the walls through
/// it.
Built builtRoundKktPoint(unsigned seed, const Recipe& recipe) {
    Dice dice(seed);
    const Index n = dice.between(2, 5);
    const Vector point = dice.vector(n, -3, 3);
    const Vector inwards = dice.vector(n, 1, 2);
    const auto offset = [&](Index j) {
        return "(x" + std::to_string(j + 1) + " - (" + point[j].toString() + "))";
    };
    const int active = dice.between(1, static_cast<int>(n) + (recipe.isDegenerate ? 2 : 0));
    const int rows = active + dice.between(0, 3);
    Vector gradient(n);
    std::ostringstream walls;
    for (int i = 0; i < rows; ++i) {
        Vector normal = dice.vector(n, -4, 4);
        normal[0] += dot(normal, inwards).isZero() ? 1 : 0;
        normal *= Number(-dot(normal, inwards).sign());
        const int multiplier =
            i >= active || (recipe.isDegenerate && dice.between(0, 2) == 0) ? 0 : dice.between(1, 5);
        gradient -= normal * Number(multiplier);
        walls << "1e" << dice.between(-recipe.decades, recipe.decades) << " * ("
              << (i < active ? 0 : -dice.between(1, 9));
        for (Index j = 0; j < n; ++j) {
            walls << " + (" << normal[j].toString() << ")" << offset(j);
            if (recipe.isCurved) {
                walls << " + " << dice.between(0, 3) << "/2 " << offset(j) << "^2";
            }
        }
        walls << ") <= 0\n";
    }
    std::ostringstream text;
    text << "minimize (" << offset(0) << " + 2" << offset(1) << ")^2";
    for (Index j = 0; j < n; ++j) {
        text << " + " << dice.between(1, 6) << offset(j) << "^2 + (" << gradient[j].toString() << ")"
             << offset(j);
    }
    text << "\nsubject to\n" << walls.str() << "start: [" << spelled(dice.vector(n, -8, 8)) << "]\n";
    const Eigen::VectorXd minimiser = toDoubles(point);
    return {text.str(), {minimiser.begin(), minimiser.end()}};
}

void expectAllReach(const Recipe& recipe, const std::string& methods, unsigned seeds) {
    for (unsigned seed = 0; seed < seeds; ++seed) {
        Built built = builtRoundKktPoint(seed, recipe);
        built.text.append("methods: ").append(methods);
        SCOPED_TRACE(built.text);
        const Solution solution = solved(built.text);
        const std::vector<Wall> walls = wallsOf(solution.problem);
        for (const zigzag::Run& run : solution.runs) {
            SCOPED_TRACE(std::string(run.method().keyword));
            EXPECT_EQ(run.outcome.status(), Status::Converged);
            EXPECT_TRUE(isNear(run.iterates.back().x, built.minimiser, 5e-3));
            const bool staysInside = run.method().worksFrom != WorksFrom::Subproblems;
            for (int k = staysInside ? 0 : run.stepCount(); k <= run.stepCount(); ++k) {
                const Vector& x = run.iterates[k].x;
                for (const Wall& wall : walls) {
                    ASSERT_LE(wall.violation(x).toDouble(),
                              staysInside ? 1e-10 * norm(wall.normalAt(x)) : 1e-6);
                }
            }
        }
    }
}

const std::string anyWalls = "reduced-gradient(direction: conjugate), augmented-lagrangian, penalty, barrier";
const std::string flatWalls = anyWalls + ", gradient-projection, active-set, zoutendijk, projected-gradient";

TEST(KnownKktPoint, IsReachedOnCurvedWalls) {
    expectAllReach({.isCurved = true}, anyWalls, 40);
}

TEST(KnownKktPoint, IsReachedOnDegenerateCurvedWalls) {
    expectAllReach({.isCurved = true, .isDegenerate = true}, anyWalls, 40);
}

TEST(KnownKktPoint, IsReachedOnBadlyScaledCurvedWalls) {
    expectAllReach({.isCurved = true, .isDegenerate = true, .decades = 3}, anyWalls, 30);
}

TEST(KnownKktPoint, IsReachedOnDegenerateFlatWalls) {
    expectAllReach({.isDegenerate = true}, flatWalls, 40);
}

TEST(KnownKktPoint, IsReachedOnBadlyScaledFlatWalls) {
    expectAllReach({.isDegenerate = true, .decades = 3}, flatWalls, 30);
}

TEST(KnownKktPoint, TheConjugateRuleDoesNotCrawlWhateverTheScaleOfTheRows) {
    expectAllReach({.isDegenerate = true, .decades = 6},
                   "reduced-gradient(direction: conjugate; max-iterations: 300)", 500);
}

} // namespace
} // namespace zigzag
