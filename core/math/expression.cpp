#include "core/math/expression.h"

#include "core/math/expansion.h"

#include <cmath>
#include <numbers>

namespace zigzag {
namespace {

using Nodes = std::vector<Expression::Node>;
using std::cos;
using std::exp;
using std::log;
using std::pow;
using std::sin;
using std::sqrt;
using std::tan;

// The sweeps below are written once for three scalars: double, Number and Dual.

bool vanishes(double a) {
    return a == 0;
}

/// A product in which 0 · ∞ is 0, as in the limit of x log x.
double times(double a, double b) {
    return (a == 0 && std::isinf(b)) || (b == 0 && std::isinf(a)) ? 0 : a * b;
}

bool vanishes(const Number& a) {
    return a.isZero();
}

Number times(const Number& a, const Number& b) {
    return a.isFinite() && b.isFinite() ? a * b : Number(times(a.toDouble(), b.toDouble()));
}

Number sin(const Number& a) {
    return Number(sin(a.toDouble()));
}

Number cos(const Number& a) {
    return Number(cos(a.toDouble()));
}

Number tan(const Number& a) {
    return Number(tan(a.toDouble()));
}

Number exp(const Number& a) {
    return Number(exp(a.toDouble()));
}

Number log(const Number& a) {
    return Number(log(a.toDouble()));
}

/// A value with its derivative along one axis. The gradient in Duals holds a column of the Hessian.
struct Dual {
    Dual(double value = 0, double slope = 0) : value(value), slope(slope) {}
    double value;
    double slope;
};

double chain(double derivative, double slope) {
    return slope == 0 ? 0 : times(derivative, slope);
}

bool vanishes(Dual a) {
    return a.value == 0 && a.slope == 0;
}

Dual operator+(Dual a, Dual b) {
    return {a.value + b.value, a.slope + b.slope};
}

Dual operator-(Dual a, Dual b) {
    return {a.value - b.value, a.slope - b.slope};
}

Dual times(Dual a, Dual b) {
    return {times(a.value, b.value), chain(b.value, a.slope) + chain(a.value, b.slope)};
}

Dual operator/(Dual a, Dual b) {
    const double quotient = a.value / b.value;
    return {quotient, chain(1 / b.value, a.slope - chain(quotient, b.slope))};
}

Dual pow(Dual a, Dual b) {
    const double power = pow(a.value, b.value);
    return {power, chain(times(b.value, pow(a.value, b.value - 1)), a.slope) +
                       chain(times(power, log(a.value)), b.slope)};
}

Dual sin(Dual a) {
    return {sin(a.value), chain(cos(a.value), a.slope)};
}

Dual cos(Dual a) {
    return {cos(a.value), chain(-sin(a.value), a.slope)};
}

Dual tan(Dual a) {
    return sin(a) / cos(a);
}

Dual exp(Dual a) {
    return {exp(a.value), chain(exp(a.value), a.slope)};
}

Dual log(Dual a) {
    return {log(a.value), chain(1 / a.value, a.slope)};
}

Dual sqrt(Dual a) {
    return pow(a, Dual(0.5));
}

template <typename Scalar>
Scalar apply(Operation operation, const Scalar& a, const Scalar& b) {
    switch (operation) {
    case Operation::Add:
        return a + b;
    case Operation::Subtract:
        return a - b;
    case Operation::Multiply:
        return times(a, b);
    case Operation::Divide:
        return a / b;
    case Operation::Power:
        return pow(a, b);
    case Operation::Negate:
        return Scalar(0) - a;
    case Operation::Sin:
        return sin(a);
    case Operation::Cos:
        return cos(a);
    case Operation::Tan:
        return tan(a);
    case Operation::Exp:
        return exp(a);
    case Operation::Log:
        return log(a);
    case Operation::Sqrt:
        return sqrt(a);
    case Operation::Pi:
        return Scalar(std::numbers::pi);
    case Operation::Constant:
    case Operation::Variable:
        break;
    }
    return a;
}

/// ∂v/∂a and ∂v/∂b, where v is the operation's result on a and b.
template <typename Scalar>
std::pair<Scalar, Scalar> partials(Operation operation, const Scalar& a, const Scalar& b, const Scalar& v,
                                   bool constantRight) {
    const Scalar zero(0);
    const Scalar one(1);
    switch (operation) {
    case Operation::Add:
        return {one, one};
    case Operation::Subtract:
        return {one, Scalar(-1)};
    case Operation::Multiply:
        return {b, a};
    case Operation::Divide:
        return {one / b, zero - v / b};
    case Operation::Power:
        return {times(b, pow(a, b - one)), constantRight ? zero : times(v, log(a))};
    case Operation::Negate:
        return {Scalar(-1), zero};
    case Operation::Sin:
        return {cos(a), zero};
    case Operation::Cos:
        return {zero - sin(a), zero};
    case Operation::Tan:
        return {one + times(v, v), zero};
    case Operation::Exp:
        return {v, zero};
    case Operation::Log:
        return {one / a, zero};
    case Operation::Sqrt:
        return {one / (v + v), zero};
    default:
        return {zero, zero};
    }
}

/// The value of node i is at i + 1, so that a missing operand (−1) reads a zero.
template <typename Scalar>
std::vector<Scalar> forwardSweep(const Nodes& nodes, const Scalar* x) {
    std::vector<Scalar> values(nodes.size() + 1);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const auto& node = nodes[i];
        if (node.operation == Operation::Variable) {
            values[i + 1] = x[node.variable];
        } else if (node.operation != Operation::Constant) {
            values[i + 1] = apply<Scalar>(node.operation, values[node.left + 1], values[node.right + 1]);
        } else if constexpr (std::is_same_v<Scalar, Number>) {
            values[i + 1] = node.constant;
        } else {
            values[i + 1] = node.constant.toDouble();
        }
    }
    return values;
}

/// Adds ∇f(x) to `gradient`. A node's adjoint is ∂f/∂node, which the chain rule passes on to its operands.
template <typename Scalar>
void reverseSweep(const Nodes& nodes, const Scalar* x, Scalar* gradient) {
    const std::vector<Scalar> values = forwardSweep(nodes, x);
    std::vector<Scalar> adjoints(values.size());
    adjoints.back() = Scalar(1);
    for (std::size_t i = nodes.size(); i > 0; --i) {
        const auto& node = nodes[i - 1];
        const Scalar& adjoint = adjoints[i];
        if (node.operation == Operation::Variable) {
            gradient[node.variable] = gradient[node.variable] + adjoint;
        } else if (node.left >= 0 && !vanishes(adjoint)) {
            const int left = node.left + 1;
            const int right = node.right + 1;
            const bool constantRight = node.right < 0 || nodes[node.right].operation == Operation::Constant;
            const auto [byLeft, byRight] =
                partials(node.operation, values[left], values[right], values[i], constantRight);
            adjoints[left] = adjoints[left] + times(adjoint, byLeft);
            if (!constantRight) {
                adjoints[right] = adjoints[right] + times(adjoint, byRight);
            }
        }
    }
}

} // namespace

Number applyOperation(Operation operation, const Number& left, const Number& right) {
    return apply<Number>(operation, left, right);
}

Expression::NodeId Expression::addConstant(Number value) {
    nodes_.push_back({.operation = Operation::Constant, .constant = std::move(value)});
    return static_cast<NodeId>(nodes_.size()) - 1;
}

Expression::NodeId Expression::addVariable(Index variable) {
    nodes_.push_back({.operation = Operation::Variable, .variable = variable});
    return static_cast<NodeId>(nodes_.size()) - 1;
}

Expression::NodeId Expression::add(Operation operation, NodeId left, NodeId right) {
    nodes_.push_back({.operation = operation, .left = left, .right = right});
    return static_cast<NodeId>(nodes_.size()) - 1;
}

void Expression::renumberVariables(const std::vector<Index>& newIndex) {
    for (Node& node : nodes_) {
        if (node.operation == Operation::Variable) {
            node.variable = newIndex[node.variable];
        }
    }
}

Number Expression::value(const Vector& x) const {
    return forwardSweep(nodes_, x.data()).back();
}

double Expression::value(const Eigen::VectorXd& x) const {
    return forwardSweep(nodes_, x.data()).back();
}

Vector Expression::gradient(const Vector& x) const {
    Vector result(x.size());
    reverseSweep(nodes_, x.data(), result.data());
    return result;
}

Eigen::VectorXd Expression::gradient(const Eigen::VectorXd& x) const {
    Eigen::VectorXd result = Eigen::VectorXd::Zero(x.size());
    reverseSweep(nodes_, x.data(), result.data());
    return result;
}

Eigen::MatrixXd Expression::hessian(const Eigen::VectorXd& x) const {
    Eigen::MatrixXd result(x.size(), x.size());
    for (Index j = 0; j < x.size(); ++j) {
        std::vector<Dual> point(x.begin(), x.end());
        point[j].slope = 1;
        std::vector<Dual> column(point.size());
        reverseSweep(nodes_, point.data(), column.data());
        for (Index i = j; i < x.size(); ++i) {
            result(i, j) = result(j, i) = column[i].slope;
        }
    }
    return result;
}

} // namespace zigzag
