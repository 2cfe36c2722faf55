#include "core/symbolic/derivatives.h"
#include "tests/core/problems.h"

namespace zigzag {
namespace {

/// Positive and moderate for x and y near 1, so that any function takes it.
std::string randomFormula(Dice& dice, int depth) {
    if (depth == 0) {
        return std::array{"x", "y", "2", "(x + y)", "pi", "(1/3)"}[dice.between(0, 5)];
    }
    const std::string u = '(' + randomFormula(dice, depth - 1) + ')';
    const std::string v = '(' + randomFormula(dice, depth - 1) + ')';
    const std::array forms{u + " + " + v,
                           u + '*' + v,
                           u + '/' + v,
                           u + "^2",
                           u + "^(4/3)",
                           "sqrt" + u,
                           "exp(-" + u + ')',
                           "ln(1 + " + u + ')',
                           "2 + sin" + u,
                           "2 - cos" + u,
                           "atan" + u,
                           "tanh" + u,
                           "cosh(1/(1 + " + u + "))",
                           "sinh(atan" + u + ')',
                           "log10(1 + " + u + ')',
                           "abs(-" + u + ')',
                           u + "^tanh" + v,
                           "acos(1/(2 + " + u + "))",
                           "asin(1/(2 + " + u + "))",
                           "tan(1/(1 + " + u + "))"};
    return forms[dice.between(0, static_cast<int>(forms.size()) - 1)];
}

TEST(Derivatives, TheFormulasAgreeWithTheSweepsAndWithDifferences) {
    Dice dice(14);
    const Eigen::VectorXd at = Eigen::Vector2d(0.8, 1.3);
    int withHessian = 0;
    for (int round = 0; round < 400; ++round) {
        const std::string text = "f(x, y) = " + randomFormula(dice, 1 + round % 3) + "\nstart: (1, 1)";
        SCOPED_TRACE(text);
        const Expression f = *problemFrom(text).objective.expression();
        const Derivatives derivatives = derivativesOf(f, 2);
        const auto expectNear = [](double a, double b, double share) {
            EXPECT_NEAR(a, b, share * (1 + std::abs(b)));
        };
        ASSERT_EQ(derivatives.gradient.size(), 2U);
        for (Index i = 0; i < 2; ++i) {
            const Eigen::VectorXd step = 1e-6 * Eigen::VectorXd::Unit(2, i);
            expectNear((f.value(Eigen::VectorXd(at + step)) - f.value(Eigen::VectorXd(at - step))) / 2e-6,
                       f.gradient(at)[i], 1e-5);
            expectNear(derivatives.gradient[i].value(at), f.gradient(at)[i], 1e-9);
        }
        for (Index i = 0; i < std::ssize(derivatives.hessian); ++i) {
            expectNear(derivatives.hessian[i].value(at), f.hessian(at)(i / 2, i % 2), 1e-8);
        }
        withHessian += derivatives.hessian.empty() ? 0 : 1;
    }
    EXPECT_GT(withHessian, 350);
}

TEST(Derivatives, AreLeftOutWhereTheyWouldFillPages) {
    std::string nested = "x*y";
    for (int i = 0; i < 60; ++i) {
        nested.insert(0, "sin(x + y*") += ')';
    }
    EXPECT_TRUE(derivativesOf(*problemFrom("min " + nested).objective.expression(), 2).hessian.empty());
}

} // namespace
} // namespace zigzag
