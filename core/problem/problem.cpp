#include "core/problem/problem.h"

#include "core/math/scaled_number.h"
#include "core/problem/input_limits.h"
#include "core/problem/sparse_system.h"

#include <algorithm>

namespace zigzag {

Expression Equation::difference() const {
    Expression f = left;
    const auto last = static_cast<Expression::NodeId>(f.nodes().size()) - 1;
    if (right.nodes() != std::vector<Expression::Node>(1)) { // A lone 0.
        f.add(Operation::Subtract, last, f.append(right));
    }
    return f;
}

CurvedSides::CurvedSides(Expression leftSide, Expression rightSide)
    : left(std::move(leftSide)), right(std::move(rightSide)), difference(Equation{left, right}.difference()) {
}

Vector CurvedSides::gradient(const Vector& x) const {
    if (Vector exact = isExact(x) ? difference.gradient(x) : Vector(); exact.size() > 0 && isFinite(exact)) {
        return allExactOrAllInexact(std::move(exact));
    }
    return inexactVector(difference.firstOrder(toDoubles(x)).gradient);
}

Index Problem::unknowns() const {
    return sparse ? sparse->a.size() : size();
}

bool Problem::hasCurvedConstraints() const {
    return std::any_of(constraints.begin(), constraints.end(),
                       [](const Constraint& row) { return row.curved != nullptr; });
}

bool Problem::isConstrained() const {
    return !constraints.empty() ||
           std::find(nonNegative.begin(), nonNegative.end(), true) != nonNegative.end();
}

double Problem::heightAt(double x) const {
    const Eigen::VectorXd point = Eigen::VectorXd::Constant(1, x);
    return isNonlinearSystem() ? equations[0].left.value(point) - equations[0].right.value(point)
                               : objective.value(point);
}

Objective Problem::minimised() const {
    return goal == Goal::Maximize ? objective.negated() : objective;
}

std::vector<Square> squaresOf(const Problem& problem) {
    std::vector<Square> squares;
    squares.reserve(problem.equations.size());
    for (const Equation& equation : problem.equations) {
        squares.push_back({1, equation.difference()});
    }
    return squares.empty() && problem.objective.expression() ? squaresIn(*problem.minimised().expression())
                                                             : squares;
}

Settings defaultSettings(const Problem& problem) {
    Settings settings;
    settings.start = Vector(problem.size());
    if ((!problem.objective.quadratic() && !problem.isNonlinearSystem()) || problem.hasCurvedConstraints()) {
        settings.stop.kind = StopKind::Residual;
    }
    if (problem.source) {
        constexpr Index mostInFractions = 10;
        settings.maxIterations = static_cast<int>(
            std::clamp<Index>(10 * problem.unknowns(), settings.maxIterations, limits::steps));
        settings.arithmetic =
            problem.unknowns() <= mostInFractions ? Arithmetic::Exact : Arithmetic::Floating;
    }
    return settings;
}

} // namespace zigzag
