#include "tests/core/problems.h"

#include <cmath>
#include <sstream>

namespace zigzag {
namespace {

/// After Hock and Schittkowski, Test Examples for Nonlinear Programming Codes (1981), written from memory.
struct Published {
    int number;
    std::string objective;
    std::string constraints;
    std::string start;
    double minimum; ///< For 2 and 55, the local one that the start leads to.
};

const std::vector<Published> collection = {
    {1, "100(x2 - x1^2)^2 + (1 - x1)^2", "x2 >= -1.5", "-2, 1", 0},
    {2, "100(x2 - x1^2)^2 + (1 - x1)^2", "x2 >= 1.5", "-2, 1", 4.9412293},
    {3, "x2 + 1e-5(x2 - x1)^2", "x2 >= 0", "10, 1", 0},
    {4, "(x1 + 1)^3/3 + x2", "x1 >= 1\nx2 >= 0", "1.125, 0.125", 2.6666667},
    {5, "sin(x1 + x2) + (x1 - x2)^2 - 1.5x1 + 2.5x2 + 1", "-1.5 <= x1 <= 4\n-3 <= x2 <= 3", "0, 0",
     -1.913223},
    {9, "sin(pi*x1/12)*cos(pi*x2/16)", "4x1 - 3x2 = 0", "0, 0", -0.5},
    {21, "0.01x1^2 + x2^2 - 100", "10x1 - x2 >= 10\n2 <= x1 <= 50\n-50 <= x2 <= 50", "-1, -1", -99.96},
    {24, "((x1 - 3)^2 - 9)*x2^3/(27*sqrt(3))", "x1/sqrt(3) - x2 >= 0\n0 <= x1 + sqrt(3)*x2 <= 6\nx1, x2 >= 0",
     "1, 0.5", -1},
    {28, "(x1 + x2)^2 + (x2 + x3)^2", "x1 + 2x2 + 3x3 = 1", "-4, 1, 1", 0},
    {35, "9 - 8x1 - 6x2 - 4x3 + 2x1^2 + 2x2^2 + x3^2 + 2x1x2 + 2x1x3", "x1 + x2 + 2x3 <= 3\nx1, x2, x3 >= 0",
     "0.5, 0.5, 0.5", 0.1111111},
    {37, "-x1x2x3", "0 <= x1 + 2x2 + 2x3 <= 72\n0 <= x1 <= 42\n0 <= x2 <= 42\n0 <= x3 <= 42", "10, 10, 10",
     -3456},
    {38,
     "100(x2 - x1^2)^2 + (1 - x1)^2 + 90(x4 - x3^2)^2 + (1 - x3)^2 + 10.1((x2 - 1)^2 + (x4 - "
     "1)^2) + 19.8(x2 - 1)(x4 - 1)",
     "-10 <= x1 <= 10\n-10 <= x2 <= 10\n-10 <= x3 <= 10\n-10 <= x4 <= 10", "-3, -1, -3, -1", 0},
    {41, "2 - x1x2x3", "x1 + 2x2 + 2x3 - x4 = 0\n0 <= x1 <= 1\n0 <= x2 <= 1\n0 <= x3 <= 1\n0 <= x4 <= 2",
     "2, 2, 2, 2", 1.9259259},
    {44, "x1 - x2 - x3 - x1x3 + x1x4 + x2x3 - x2x4",
     "x1 + 2x2 <= 8\n4x1 + x2 <= 12\n3x1 + 4x2 <= 12\n2x3 + x4 <= 8\nx3 + 2x4 <= 8\nx3 + x4 <= 5\n"
     "x1, x2, x3, x4 >= 0",
     "0, 0, 0, 0", -15},
    {48, "(x1 - 1)^2 + (x2 - x3)^2 + (x4 - x5)^2", "x1 + x2 + x3 + x4 + x5 = 5\nx3 - 2(x4 + x5) = -3",
     "3, 5, -3, 2, -2", 0},
    {49, "(x1 - x2)^2 + (x3 - 1)^2 + (x4 - 1)^4 + (x5 - 1)^6", "x1 + x2 + x3 + 4x4 = 7\nx3 + 5x5 = 6",
     "10, 7, 2, -3, 0.8", 0},
    {50, "(x1 - x2)^2 + (x2 - x3)^2 + (x3 - x4)^4 + (x4 - x5)^2",
     "x1 + 2x2 + 3x3 = 6\nx2 + 2x3 + 3x4 = 6\nx3 + 2x4 + 3x5 = 6", "35, -31, 11, 5, -5", 0},
    {52, "(4x1 - x2)^2 + (x2 + x3 - 2)^2 + (x4 - 1)^2 + (x5 - 1)^2",
     "x1 + 3x2 = 0\nx3 + x4 - 2x5 = 0\nx2 - x5 = 0", "2, 2, 2, 2, 2", 5.3266476},
    {53, "(x1 - x2)^2 + (x2 + x3 - 2)^2 + (x4 - 1)^2 + (x5 - 1)^2",
     "x1 + 3x2 = 0\nx3 + x4 - 2x5 = 0\nx2 - x5 = 0\n-10 <= x1 <= 10\n-10 <= x2 <= 10\n-10 <= x3 <= "
     "10\n-10 <= x4 <= 10\n-10 <= x5 <= 10",
     "2, 2, 2, 2, 2", 4.0930233},
    {55, "x1 + 2x2 + 4x5 + exp(x1x4)",
     "x1 + 2x2 + 5x5 = 6\nx1 + x2 + x3 = 3\nx4 + x5 + x6 = 2\nx1 + x4 = 1\nx2 + x5 = 2\nx3 + x6 = 2"
     "\nx1 <= 1\nx4 <= 1\nx1, x2, x3, x4, x5, x6 >= 0",
     "1, 2, 0, 0, 0, 2", 6.6666667},
    {62,
     "-32.174(255*log((x1 + x2 + x3 + 0.03)/(0.09x1 + x2 + x3 + 0.03)) + 280*log((x2 + x3 + "
     "0.03)/(0.07x2 + x3 + 0.03)) + 290*log((x3 + 0.03)/(0.13x3 + 0.03)))",
     "x1 + x2 + x3 = 1\n0 <= x1 <= 1\n0 <= x2 <= 1\n0 <= x3 <= 1", "0.7, 0.2, 0.1", -26272.514},
    {76, "x1^2 + 0.5x2^2 + x3^2 + 0.5x4^2 - x1x3 + x3x4 - x1 - 3x2 + x3 - x4",
     "x1 + 2x2 + x3 + x4 <= 5\n3x1 + x2 + 2x3 - x4 <= 4\nx2 + 4x3 >= 1.5\nx1, x2, x3, x4 >= 0",
     "0.5, 0.5, 0.5, 0.5", -4.6818182},
    {86,
     "-15x1 - 27x2 - 36x3 - 18x4 - 12x5 + 30x1^2 + 39x2^2 + 10x3^2 + 39x4^2 + 30x5^2 - 40x1x2 "
     "- 20x1x3 + 64x1x4 - 20x1x5 - 12x2x3 - 62x2x4 + 64x2x5 - 12x3x4 - 20x3x5 - 40x4x5 + 4x1^3"
     " + 8x2^3 + 10x3^3 + 6x4^3 + 2x5^3",
     "-16x1 + 2x2 + x4 >= -40\n-2x2 + 4x4 + 2x5 >= -2\n-3.5x1 + 2x3 >= -0.25\n-2x2 - 4x4 - x5 >= "
     "-4\n-9x2 - 2x3 + x4 - 2.8x5 >= -4\n2x1 - 4x3 >= -1\n-x1 - x2 - x3 - x4 - x5 >= -40\n-x1 - "
     "2x2 - 3x3 - 2x4 - x5 >= -60\nx1 + 2x2 + 3x3 + 4x4 + 5x5 >= 5\nx1 + x2 + x3 + x4 + x5 >= 1\n"
     "x1, x2, x3, x4, x5 >= 0",
     "0, 0, 0, 0, 1", -32.348679},
    {112,
     "x1*(log(x1/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 6.089) + x2*(log(x2/(x1"
     " + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 17.164) + x3*(log(x3/(x1 + x2 + x3 + "
     "x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 34.054) + x4*(log(x4/(x1 + x2 + x3 + x4 + x5 + x6 "
     "+ x7 + x8 + x9 + x10)) - 5.914) + x5*(log(x5/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9"
     " + x10)) - 24.721) + x6*(log(x6/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - "
     "14.986) + x7*(log(x7/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 24.1) + "
     "x8*(log(x8/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 10.708) + "
     "x9*(log(x9/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 26.662) + "
     "x10*(log(x10/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 22.179)",
     "x1 + 2x2 + 2x3 + x6 + x10 = 2\nx4 + 2x5 + x6 + x7 = 1\nx3 + x7 + x8 + 2x9 + x10 = 1\nx1 >= "
     "1e-6\nx2 >= 1e-6\nx3 >= 1e-6\nx4 >= 1e-6\nx5 >= 1e-6\nx6 >= 1e-6\nx7 >= 1e-6\nx8 >= 1e-6\nx9 >= "
     "1e-6\nx10 >= 1e-6",
     "0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1", -47.761091},
};

TEST(PublishedProblems, TheConjugateRuleReachesTheirMinima) {
    for (const auto& [number, objective, constraints, start, minimum] : collection) {
        SCOPED_TRACE("problem " + std::to_string(number));
        std::ostringstream text;
        text << "minimize " << objective << "\nsubject to\n"
             << constraints << "\nstart: (" << start << ")\n"
             << "direction: conjugate\nmax-iterations: 5000\n"
             << "methods: reduced-gradient, reduced-gradient(basis-rule: largest; arithmetic: floating)";
        for (const auto& run : solved(text.str()).runs) {
            EXPECT_EQ(run.outcome.status(), Status::Converged);
            EXPECT_NEAR(run.iterates.back().f.toDouble(), minimum, 1e-6 * (1 + std::abs(minimum)));
        }
    }
}

} // namespace
} // namespace zigzag
