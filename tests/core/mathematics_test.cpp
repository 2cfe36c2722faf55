#include "core/language/reading/reader.h"
#include "core/math/convexity.h"
#include "core/math/elimination.h"
#include "core/problem/diagnosis.h"
#include "core/problem/standard_form.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace zigzag {
namespace {

using Indices = std::vector<Index>;

Problem read(const std::string& text) {
    return std::get<Problem>(readProblem(text));
}

/// A formula in x and y.
Expression formula(const std::string& text) {
    return read("minimize f(x, y) = " + text + "\nstart: (2, 1)").objective.expression().value();
}

Eigen::VectorXd at(double x, double y) {
    return Eigen::Vector2d(x, y);
}

Vector column(std::initializer_list<Number> entries) {
    return Vector::Map(entries.begin(), std::ssize(entries));
}

Diagnosis diagnosisOf(const Matrix& a, const Vector& b = {}, const Vector& start = {}) {
    Problem problem;
    problem.objective = Objective(Quadratic(a, b.size() > 0 ? b : Vector(a.rows())));
    problem.settings.start = start;
    return diagnose(problem).value();
}

Matrix randomFractions(Index rows, Index columns, std::mt19937& random) {
    Matrix a(rows, columns);
    for (Number& entry : a.reshaped()) {
        entry = Number(static_cast<int>(random() % 19) - 9) / (1 + random() % 7);
    }
    return a;
}

Matrix hilbert(Index n) {
    Matrix a(n, n);
    for (Index i = 0; i < a.size(); ++i) {
        a(i) = Number(1) / (i / n + i % n + 1);
    }
    return a;
}

TEST(Elimination, IsExactOnFractions) {
    EXPECT_EQ(determinant(hilbert(4)).toString(), "1/6048000");
    EXPECT_EQ(determinant(Matrix{{0, 1}, {1, 0}}), -1);
    const Vector x = solveLinear(Matrix{{0, 2}, {3, 1}}, column({1, 1})).value();
    EXPECT_EQ(x[0].toString(), "1/6");
    EXPECT_EQ(x[1].toString(), "1/2");
    EXPECT_FALSE(solveLinear(Matrix{{1, 2}, {2, 4}}, column({1, 2})));
    EXPECT_EQ(solveLinear(Matrix(0, 0), Matrix(0, 3)).value().cols(), 3);
}

TEST(Elimination, KeepsIndependentColumnsInTheOrderAsked) {
    const Matrix a{{1, 2, 0, 1}, {2, 4, 0, 0}};
    EXPECT_EQ(independentColumns(a, {2, 1, 0, 3}), (Indices{1, 3}));
}

TEST(Elimination, FindsTheRankOfDoublesAtAnyScale) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 200; ++trial) {
        const Matrix exact = product(randomFractions(6, 3, random), randomFractions(3, 7, random));
        Eigen::MatrixXd scaled = toDoubles(exact);
        for (Index i = 0; i < 6; ++i) {
            scaled.row(i) *= std::pow(10.0, static_cast<int>(random() % 101) - 50);
            scaled.col(i) *= std::pow(10.0, static_cast<int>(random() % 101) - 50);
        }
        EXPECT_EQ(independentColumns(inexactMatrix(scaled)), independentColumns(exact)) << trial;
    }
}

TEST(Elimination, LeadingMinorsAreTheDeterminantsOfTheBlocks) {
    std::mt19937 random(2);
    for (int trial = 0; trial < 50; ++trial) {
        Matrix a = randomFractions(5, 5, random);
        a(0, 0) = a(trial % 5, 1) = 0;
        const std::vector<Number> minors = leadingMinors(a);
        for (Index k = 1; k <= 5; ++k) {
            EXPECT_EQ(minors[k - 1], determinant(a.topLeftCorner(k, k)));
        }
    }
}

TEST(Expression, DerivativesAgreeWithDifferences) {
    const Expression f = formula("sin(x y) + cos(x) tan(y) - exp(-x/y) + x^y log(x + y) + sqrt(x + pi)/y^3");
    const Eigen::VectorXd x = at(1.3, 0.7);
    for (Index j = 0; j < 2; ++j) {
        const Eigen::VectorXd ahead = x + 1e-6 * Eigen::VectorXd::Unit(2, j);
        const Eigen::VectorXd behind = 2 * x - ahead;
        EXPECT_NEAR(f.gradient(x)[j], (f.value(ahead) - f.value(behind)) / 2e-6, 1e-6);
        EXPECT_LT((f.hessian(x).col(j) - (f.gradient(ahead) - f.gradient(behind)) / 2e-6).norm(), 1e-6);
    }
    EXPECT_EQ(toDoubles(f.gradient(inexactVector(x))), f.gradient(x));
}

TEST(Expression, IsExactOnRationalFormulas) {
    const Vector gradient = formula("x^3/y + y^-2").gradient(column({Number(1) / 2, 3}));
    EXPECT_EQ(gradient[0].toString(), "1/4");
    EXPECT_EQ(gradient[1].toString(), "-19/216");
}

TEST(Expression, TakesLimitsAtTheEdgeOfItsDomain) {
    const Expression f = formula("x log(x) + y^1.5 + y sqrt(y)");
    EXPECT_EQ(f.value(at(0, 0)), 0);
    EXPECT_EQ(f.value(column({0, 0})), 0);
    EXPECT_EQ(f.gradient(at(0, 0)), at(-INFINITY, 0));
    EXPECT_TRUE(std::isnan(f.value(at(-1, 0))));
    EXPECT_EQ(formula("x^2 + y^3").hessian(at(-1, 0))(0, 0), 2);
}

TEST(Expression, RecognisesQuadratics) {
    const Quadratic f = formula("(x - 2y + 1)^2 + x^2/3").asQuadratic(2).value();
    EXPECT_TRUE(f.a() == (Matrix{{Number(8) / 3, -4}, {-4, 8}}));
    EXPECT_TRUE(f.b() == column({-2, 4}));
    EXPECT_EQ(f.c(), 1);
    EXPECT_DOUBLE_EQ(formula("sqrt(2)x^2").asQuadratic(2).value().aAsDoubles()(0, 0), std::sqrt(8));
    for (const char* text : {"(x - y)^1000", "x^2 y", "1/x", "2^x", "sqrt(x)"}) {
        EXPECT_FALSE(formula(text).asQuadratic(2)) << text;
    }
}

TEST(Expression, MultipliesOutAVeryLongSum) {
    Expression f;
    auto sum = f.addConstant(0);
    for (int i = 0; i < 100'000; ++i) {
        const auto left = f.addVariable(i % 200);
        const auto right = f.addVariable(i / 500);
        sum = f.add(Operation::Subtract, sum, f.add(Operation::Multiply, left, right));
    }
    EXPECT_EQ(f.asQuadratic(200).value().value(Vector::Constant(200, 1)), -100'000);
}

TEST(Convexity, IsProvedByComposition) {
    for (const char* text :
         {"x^4 + (x - 2y)^2", "exp(x^2 + y) - log(x) - sqrt(y)", "x log(x) + 2y log(y/3)", "log(x) x",
          "x (log(x) - 1)", "x^2 + exp(x) - x y + y^2", "(x^2 + y^2)^2", "x^1.5 + y^-0.5", "2^x + 0.5^y",
          "-(log(9 - x^2) - y^4)/2", "sqrt(x^2 + y^2)", "((x - 1)^2 + 3)^0.75"}) {
        EXPECT_TRUE(curvatureOf(formula(text)).convex) << text;
    }
    for (const char* text : {"x^3", "(x^2 - 1)^2", "100(y - x^2)^2 + (1 - x)^2", "x^4 + x y", "y log(x)",
                             "1/x", "x^-2", "exp(-x^2)", "-x log(x)", "sin(x)", "x^2 y^2", "(x^2 - 1)^1.5",
                             "-log(x^2)", "sqrt(x^2 - y^2)", "sqrt(x^2 - 1)", "(x^2 + y^2)^0.25"}) {
        EXPECT_FALSE(curvatureOf(formula(text)).convex) << text;
    }
    EXPECT_TRUE(isKnownConvex(read("maximize log(x) + sqrt(y)\nstart: (1, 1)"), std::nullopt));
}

TEST(Diagnosis, MatchesTheLecture) {
    const Diagnosis d = diagnosisOf(Matrix{{3, -1, 1}, {-1, 3, -1}, {1, -1, 3}}, column({-1, 7, -7}));
    EXPECT_TRUE(d.isSpd());
    EXPECT_EQ(d.leadingMinors, (std::vector<Number>{3, 8, 20}));
    EXPECT_TRUE(isExact(d.eigenvalues) && d.eigenvalues == column({2, 2, 5}));
    EXPECT_EQ(d.conditionNumber.value().toString(), "5/2");
    EXPECT_TRUE(d.solution.value() == column({1, 2, -2}));
    EXPECT_FALSE(diagnosisOf(Matrix{{4, 1}, {1, 3}}).eigenvalues[0].isExact());
}

TEST(Diagnosis, DefinitenessIsTheSameAtEveryScale) {
    const std::vector<std::pair<Matrix, Definiteness>> cases{
        {Matrix{{3, 2}, {2, 6}}, Definiteness::Positive},
        {Matrix{{1, 3}, {3, 9}}, Definiteness::PositiveSemi},
        {Matrix{{-3, 2}, {2, -6}}, Definiteness::Negative},
        {Matrix{{0, 0}, {0, -1}}, Definiteness::NegativeSemi},
        {Matrix{{0, 1}, {1, 0}}, Definiteness::Indefinite},
        {Matrix{{2, 3}, {3, 2}}, Definiteness::Indefinite},
        {Matrix{{0, 0}, {0, 0}}, Definiteness::Zero}};
    for (const auto& [a, definiteness] : cases) {
        for (const Number& scale : {Number(1), Number(0.1), Number(1e150), Number(1e-150)}) {
            const Diagnosis d = diagnosisOf(a * scale);
            EXPECT_EQ(d.definiteness, definiteness) << scale.toString();
            EXPECT_EQ(d.singular, determinant(a).isZero());
            EXPECT_EQ(d.conditionNumber.has_value(), !d.singular);
        }
    }
}

TEST(Diagnosis, TellsIllConditionedFromSingular) {
    const Diagnosis graded = diagnosisOf(inexactMatrix(Eigen::MatrixXd{{1, 0}, {0, 1e-20}}));
    EXPECT_TRUE(graded.isSpd());
    EXPECT_DOUBLE_EQ(graded.conditionNumber.value().toDouble(), 1e20);
    const Diagnosis d = diagnosisOf(hilbert(20));
    EXPECT_TRUE(d.isSpd());
    EXPECT_NEAR(d.conditionNumber.value().toDouble() / 2.4522e28, 1, 1e-4);
}

TEST(Diagnosis, SingularSystemsGiveTheSolutionNearestTheStart) {
    const Matrix a{{1, 1}, {1, 1}};
    EXPECT_TRUE(diagnosisOf(a, column({2, 2}), column({3, 1})).solution.value() == column({2, 0}));
    EXPECT_FALSE(diagnosisOf(a, column({2, 3})).solution);
}

TEST(Diagnosis, TheCentreOfAnUnsymmetricSystemIsNotItsSolution) {
    const Diagnosis d = diagnosisOf(Matrix{{2, 2}, {0, 2}}, column({6, 6}));
    EXPECT_FALSE(d.symmetric);
    EXPECT_TRUE(d.solution.value() == column({0, 3}));
    EXPECT_TRUE(d.centre.value() == column({2, 2}));
}

TEST(Diagnosis, SolvesALargeDenseSystem) {
    std::mt19937 random(3);
    const Matrix a = randomFractions(200, 200, random);
    const Vector b = randomFractions(200, 1, random);
    const Diagnosis d = diagnosisOf(a, b);
    EXPECT_EQ(d.definiteness, Definiteness::Indefinite);
    EXPECT_LT(norm(Quadratic(a, b).residual(d.solution.value())), 1e-9);
}

TEST(StandardForm, AddsASlackToEachInequality) {
    const StandardForm form =
        standardForm(read("minimize x1^2 + x2^2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\nx1 >= 0"));
    EXPECT_TRUE(form.a == (Matrix{{3, -2, -1, 0}, {3, 2, 0, 1}}));
    EXPECT_EQ(form.names, (std::vector<std::string>{"x1", "x2", "x3", "x4"}));
    EXPECT_EQ(form.nonNegative, (std::vector{true, false, true, true}));
    EXPECT_TRUE(form.withSlacks(column({3, 0})) == column({3, 0, 3, 6}));
    EXPECT_TRUE(form.isBasis({0, 3}));
    EXPECT_FALSE(form.isBasis({0}) || form.isBasis({0, 0}) || form.isBasis({0, 4}));
}

TEST(StandardForm, LeavesOutDependentEqualities) {
    const StandardForm form =
        standardForm(read("minimize x^2 + y^2\nsubject to\nx + y = 1\n2x + 2y = 3\n3x + 3y = 3\nx <= 4"));
    EXPECT_EQ(form.constraintOfRow, (Indices{0, 3}));
    EXPECT_EQ(form.contradictory, Indices{1});
    EXPECT_EQ(form.redundant, Indices{2});
    EXPECT_EQ(form.names.back(), "s1");
}

} // namespace
} // namespace zigzag
