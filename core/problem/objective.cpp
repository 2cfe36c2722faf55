#include "core/problem/objective.h"

namespace zigzag {

Objective::Objective(Quadratic quadratic) : quadratic_(std::move(quadratic)) {}

Objective::Objective(Expression expression, Index variableCount)
    : quadratic_(expression.asQuadratic(variableCount)), expression_(std::move(expression)) {}

Number Objective::value(const Vector& x) const {
    return quadratic_ ? quadratic_->value(x) : expression_->value(x);
}

double Objective::value(const Eigen::VectorXd& x) const {
    if (!quadratic_) {
        return expression_->value(x);
    }
    // f = Σ x_j (½ xᵀa_j − b_j) + c, which needs no temporary vector: pictures call this very often.
    double sum = 0;
    for (Index j = 0; j < x.size(); ++j) {
        sum += x[j] * (quadratic_->aAsDoubles().col(j).dot(x) / 2 - quadratic_->b()[j].toDouble());
    }
    return sum + quadratic_->c().toDouble();
}

Vector Objective::gradient(const Vector& x) const {
    return quadratic_ ? Vector(quadratic_->times(x) - quadratic_->b()) : expression_->gradient(x);
}

Eigen::VectorXd Objective::gradient(const Eigen::VectorXd& x) const {
    if (!quadratic_) {
        return expression_->gradient(x);
    }
    return quadratic_->aAsDoubles() * x - toDoubles(quadratic_->b());
}

Matrix Objective::hessian(const Vector& x) const {
    if (quadratic_) {
        return quadratic_->a();
    }
    return isExact(x) ? expression_->hessian(x) : inexactMatrix(expression_->hessian(toDoubles(x)));
}

Eigen::MatrixXd Objective::hessian(const Eigen::VectorXd& x) const {
    if (!quadratic_) {
        return expression_->hessian(x);
    }
    return quadratic_->aAsDoubles() / 2 + quadratic_->aAsDoubles().transpose() / 2;
}

std::vector<bool> Objective::usedVariables(Index variableCount) const {
    std::vector<bool> used(variableCount);
    if (quadratic_) {
        for (Index j = 0; j < variableCount; ++j) {
            used[j] = !quadratic_->b()[j].isZero() || !quadratic_->aAsDoubles().col(j).isZero(0);
        }
        return used;
    }
    for (const Expression::Node& node : expression_->nodes()) {
        used[node.variable] = used[node.variable] || node.operation == Operation::Variable;
    }
    return used;
}

Objective Objective::negated() const {
    Objective result;
    if (quadratic_) {
        result.quadratic_ = quadratic_->negated();
    }
    result.expression_ = expression_;
    if (expression_) {
        result.expression_->add(Operation::Negate,
                                static_cast<Expression::NodeId>(expression_->nodes().size()) - 1);
    }
    return result;
}

} // namespace zigzag
