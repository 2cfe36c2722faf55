#pragma once

#include "core/math/expression.h"
#include "core/math/quadratic.h"

#include <optional>

namespace zigzag {

/// The function f of a problem: a quadratic, or any smooth formula.
class Objective {
public:
    Objective() = default;
    explicit Objective(Quadratic quadratic);
    /// Recognises a quadratic in the formula.
    Objective(Expression expression, Index variableCount);
    /// Takes the formula as it is.
    explicit Objective(Expression expression) : expression_(std::move(expression)) {}

    /// Set if f is a polynomial of degree two at most.
    const std::optional<Quadratic>& quadratic() const { return quadratic_; }
    /// Set if f was typed as a formula.
    const std::optional<Expression>& expression() const { return expression_; }

    Number value(const Vector& x) const;
    double value(const Eigen::VectorXd& x) const;
    /// For a quadratic this is Ax − b as written, which is the true gradient only if A is symmetric.
    Vector gradient(const Vector& x) const;
    Eigen::VectorXd gradient(const Eigen::VectorXd& x) const;
    /// For a quadratic this is A as written.
    Matrix hessian(const Vector& x) const;
    Eigen::MatrixXd hessian(const Eigen::VectorXd& x) const;

    /// For each variable, whether it occurs in f.
    std::vector<bool> usedVariables(Index variableCount) const;
    Objective negated() const;

private:
    std::optional<Quadratic> quadratic_;
    std::optional<Expression> expression_;
};

} // namespace zigzag
