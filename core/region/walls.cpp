#include "core/region/walls.h"

#include "core/math/scaled_number.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

Number Wall::excess(const Vector& x) const {
    Number sum = -bound;
    double size = std::abs(bound.toDouble());
    if (!curved) {
        for (Index i = 0; i < x.size(); ++i) {
            const Number term = normal[i] * x[i];
            sum += term;
            size += std::abs(term.toDouble());
        }
    } else if (const Number exact = isExact(x) ? curved->difference.value(x) : Number(0.0); exact.isExact()) {
        sum += side * exact;
    } else {
        const FirstOrder c = firstOrder(toDoubles(x));
        sum = Number(c.value);
        size = c.size;
    }
    return !sum.isExact() && sum.isFinite() && std::abs(sum.toDouble()) <= onWall * size ? Number(0.0) : sum;
}

Number Wall::violation(const Vector& x) const {
    const Number c = excess(x);
    return c.sign() < 0 && !isEquality ? zeroLike(c) : abs(c);
}

Vector Wall::normalAt(const Vector& x) const {
    return curved ? Vector(curved->gradient(x) * Number(side)) : normal;
}

double Wall::value(const Eigen::VectorXd& x) const {
    double sum = curved ? side * curved->difference.value(x) : 0;
    for (Index j = 0; j < x.size() && !curved; ++j) {
        sum += normal[j].toDouble() * x[j];
    }
    return sum - bound.toDouble();
}

FirstOrder Wall::firstOrder(const Eigen::VectorXd& x) const {
    FirstOrder c;
    if (curved) {
        c = curved->difference.firstOrder(x);
        c.value *= side;
        c.gradient *= side;
    } else {
        c.gradient = toDoubles(normal);
        c.value = c.gradient.dot(x);
        c.size = c.gradient.cwiseProduct(x).lpNorm<1>();
    }
    c.value -= bound.toDouble();
    c.size += std::abs(bound.toDouble());
    return c;
}

Eigen::MatrixXd Wall::hessian(const Eigen::VectorXd& x) const {
    if (!curved) {
        return Eigen::MatrixXd::Zero(x.size(), x.size());
    }
    return curved->difference.hessian(x).unaryExpr(
        [this](double entry) { return std::isfinite(entry) ? side * entry : 0.0; });
}

std::optional<Index> Wall::boundVariable() const {
    const auto isUsed = [](const Number& coefficient) { return !coefficient.isZero(); };
    if (std::count_if(normal.begin(), normal.end(), isUsed) != 1) {
        return std::nullopt;
    }
    return std::find_if(normal.begin(), normal.end(), isUsed) - normal.begin();
}

std::vector<Wall> wallsOf(const Problem& problem) {
    std::vector<Wall> walls;
    for (const Constraint& row : problem.constraints) {
        const int side = row.relation == Relation::GreaterOrEqual ? -1 : 1;
        walls.push_back({{ConstraintId::Kind::Row, static_cast<Index>(walls.size())},
                         row.coefficients * Number(side),
                         row.bound * side,
                         row.relation == Relation::Equal,
                         row.curved,
                         side});
    }
    for (Index j = 0; j < static_cast<Index>(problem.nonNegative.size()); ++j) {
        if (problem.nonNegative[j]) {
            walls.push_back({{ConstraintId::Kind::Sign, j}, -Vector::Unit(problem.size(), j)});
        }
    }
    return walls;
}

Index placeOf(ConstraintId wall, const Problem& problem) {
    if (wall.kind == ConstraintId::Kind::Row) {
        return wall.index;
    }
    return std::ssize(problem.constraints) +
           std::count(problem.nonNegative.begin(), problem.nonNegative.begin() + wall.index, true);
}

std::optional<Index> variableOn(ConstraintId wall, const StandardForm& form) {
    return wall.kind == ConstraintId::Kind::Sign ? wall.index : form.slackVariable[wall.index];
}

ConstraintId wallOf(Index variable, const StandardForm& form) {
    const auto& slacks = form.slackVariable;
    return variable < form.userVariables
               ? ConstraintId{ConstraintId::Kind::Sign, variable}
               : ConstraintId{ConstraintId::Kind::Row,
                              std::find(slacks.begin(), slacks.end(), variable) - slacks.begin()};
}

bool isInside(const std::vector<Wall>& walls, const Vector& x) {
    return std::all_of(walls.begin(), walls.end(), [&](const Wall& wall) {
        return wall.violation(x).isZero() && (!wall.curved || wall.excess(x).isFinite());
    });
}

bool areFlat(const std::vector<Wall>& walls) {
    return std::none_of(walls.begin(), walls.end(), [](const Wall& wall) { return wall.curved != nullptr; });
}

std::vector<Wall> wallsAt(std::vector<Wall> walls, const Vector& x, double distance) {
    std::erase_if(walls, [&](const Wall& wall) {
        const double room = -wall.excess(x).toDouble();
        return !wall.isEquality && room > 0 && !(room <= distance * norm(wall.normalAt(x)));
    });
    return walls;
}

} // namespace zigzag
