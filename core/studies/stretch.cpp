#include "core/studies/stretch.h"

#include <cmath>

namespace zigzag {
namespace {

class Stretch {
public:
    Stretch(const Diagnosis& diagnosis, double amount) : centre_(toDoubles(*diagnosis.centre)) {
        const Eigen::ArrayXd logarithms = toDoubles(diagnosis.eigenvalues).array().abs().log();
        factors_ = (amount / 2 * (logarithms - logarithms.mean())).exp();
        const Eigen::MatrixXd& axes = diagnosis.eigenvectors;
        forward_ = (axes * factors_.asDiagonal()).eval().lazyProduct(axes.transpose());
        backward_ = (axes * factors_.cwiseInverse().asDiagonal()).eval().lazyProduct(axes.transpose());
    }

    Stretching of(std::shared_ptr<const Solution> original) const {
        return {std::move(original), centre_, forward_, backward_};
    }

    void movePoint(Vector& x) const {
        x = inexactVector(centre_ + forward_.lazyProduct(toDoubles(x) - centre_));
    }
    void moveDirection(Vector& d) const { d = inexactVector(forward_.lazyProduct(toDoubles(d))); }
    /// Gradients and normals go the inverse way, so that their products with directions stay.
    void moveGradient(Vector& g) const { g = inexactVector(backward_.lazyProduct(toDoubles(g))); }

    /// The formula of x, as one of x′.
    Expression moved(const Expression& formula) const {
        Expression result;
        const Eigen::VectorXd shift = centre_ - backward_.lazyProduct(centre_);
        std::vector<Expression::NodeId> variables(centre_.size());
        for (Index i = 0; i < centre_.size(); ++i) {
            variables[i] = result.addConstant(Number(shift[i]));
            for (Index j = 0; j < centre_.size(); ++j) {
                const auto factor = result.addConstant(Number(backward_(i, j)));
                const auto term = result.add(Operation::Multiply, factor, result.addVariable(j));
                variables[i] = result.add(Operation::Add, variables[i], term);
            }
        }
        // Shifted by one, so that a missing operand (−1) stays missing.
        std::vector<Expression::NodeId> places{-1};
        places.reserve(formula.nodes().size() + 1);
        for (const Expression::Node& node : formula.nodes()) {
            places.push_back(node.operation == Operation::Variable ? variables[node.variable]
                             : node.operation == Operation::Constant
                                 ? result.addConstant(node.constant)
                                 : result.add(node.operation, places[node.left + 1], places[node.right + 1]));
        }
        return result.partAt(places.back());
    }

    void move(Constraint& wall) const {
        if (wall.curved) {
            wall.curved =
                std::make_shared<const CurvedSides>(moved(wall.curved->left), moved(wall.curved->right));
            return;
        }
        const Vector centre = inexactVector(centre_);
        const Number room = wall.bound - dot(wall.coefficients, centre);
        moveGradient(wall.coefficients);
        wall.bound = room + dot(wall.coefficients, centre);
    }

    Quadratic moved(const Quadratic& f) const {
        const Eigen::MatrixXd a = backward_.lazyProduct(f.aAsDoubles().lazyProduct(backward_).eval());
        const Eigen::VectorXd b = a.lazyProduct(centre_);
        return {inexactMatrix(a), inexactVector(b),
                f.value(inexactVector(centre_)) + Number(b.dot(centre_) / 2)};
    }

    void move(Diagnosis& diagnosis) const {
        diagnosis.eigenvalues =
            inexactVector(toDoubles(diagnosis.eigenvalues).cwiseQuotient(factors_.cwiseAbs2()));
        const Eigen::VectorXd sizes = toDoubles(diagnosis.eigenvalues).cwiseAbs();
        diagnosis.conditionNumber = Number(sizes.maxCoeff() / sizes.minCoeff());
    }

    void move(Run& run) const {
        movePoint(run.choice.settings.start);
        for (Iterate& iterate : run.iterates) {
            movePoint(iterate.x);
            if (!iterate.basis) {
                moveGradient(iterate.residual);
            } else if (iterate.basis->gradient.size() == centre_.size()) {
                const auto basis = std::make_shared<BasisState>(*iterate.basis);
                moveGradient(basis->gradient);
                iterate.basis = basis;
            }
        }
        for (Step& step : run.steps) {
            moveDirection(step.direction);
            for (Vector& waypoint : step.waypoints) {
                movePoint(waypoint);
            }
        }
        if (run.outcome.ray) {
            moveDirection(*run.outcome.ray);
        }
        for (ActiveConstraint& active : run.outcome.active) {
            moveGradient(active.normal);
        }
    }

private:
    Eigen::VectorXd centre_;
    Eigen::VectorXd factors_; ///< Along each eigenvector.
    Eigen::MatrixXd forward_;
    Eigen::MatrixXd backward_;
};

/// A stretched sign condition runs along no axis, so it becomes a wall like any other.
void turnSignsIntoWalls(Problem& problem, StandardForm& form) {
    for (Index variable = 0; variable < problem.size(); ++variable) {
        if (problem.nonNegative[variable]) {
            problem.nonNegative[variable] = false;
            problem.constraints.push_back(
                {Vector::Unit(problem.size(), variable), Relation::GreaterOrEqual, 0});
            form.slackVariable.emplace_back(variable);
        }
    }
}

} // namespace

bool canStretch(const Solution& solution) {
    const auto& diagnosis = solution.diagnosis;
    return diagnosis && diagnosis->symmetric && diagnosis->centre &&
           (diagnosis->definiteness == Definiteness::Positive ||
            diagnosis->definiteness == Definiteness::Negative) &&
           (solution.problem.size() == 2 || solution.problem.size() == 3);
}

Solution stretched(const std::shared_ptr<const Solution>& solution, double amount) {
    const Stretch stretch(*solution->diagnosis, amount);
    Solution seen = *solution;
    seen.stretching = stretch.of(solution);
    Problem& problem = seen.problem;
    problem.objective = Objective(stretch.moved(*problem.objective.quadratic()));
    if (seen.standardForm) {
        turnSignsIntoWalls(problem, *seen.standardForm);
    }
    for (Constraint& wall : problem.constraints) {
        stretch.move(wall);
    }
    for (std::string& name : problem.variables) {
        name.insert(name.find_last_not_of("0123456789") + 1, "′");
    }
    stretch.movePoint(problem.settings.start);
    stretch.move(*seen.diagnosis);
    if (seen.target) {
        stretch.movePoint(seen.target->x);
    }
    for (Run& run : seen.runs) {
        stretch.move(run);
    }
    return seen;
}

} // namespace zigzag
