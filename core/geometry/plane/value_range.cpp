#include "core/geometry/plane/value_range.h"

#include "core/math/expression.h"
#include "core/math/real_power.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <numbers>

namespace zigzag {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
constexpr ValueRange anything{-endless, endless, true};

ValueRange hullOf(std::initializer_list<double> values) {
    ValueRange range;
    for (const double value : values) {
        range.low = std::min(range.low, value);
        range.high = std::max(range.high, value);
        range.hasGaps = range.hasGaps || std::isnan(value);
    }
    return range;
}

/// Of a function that is monotonic on each side of 0, and defined from `first` to `last`.
template <typename Function>
ValueRange imageOf(const ValueRange& a, Function f, double first = -endless, double last = endless) {
    const ValueRange within{std::max(a.low, first), std::min(a.high, last)};
    if (within.isEmpty()) {
        return {};
    }
    ValueRange range = within.holds(0) ? hullOf({f(within.low), f(within.high), f(0.0)})
                                       : hullOf({f(within.low), f(within.high)});
    range.hasGaps = range.hasGaps || a.low < first || a.high > last;
    return range;
}

/// Whether the range holds phase + k · period for some whole k.
bool passes(const ValueRange& a, double phase, double period) {
    return std::ceil((a.low - phase) / period) <= (a.high - phase) / period;
}

/// Of cos(a − crest).
ValueRange waveOf(const ValueRange& a, double crest) {
    using std::numbers::pi;
    const ValueRange ends = hullOf({std::cos(a.low - crest), std::cos(a.high - crest)});
    return {passes(a, crest + pi, 2 * pi) ? -1 : ends.low, passes(a, crest, 2 * pi) ? 1 : ends.high};
}

ValueRange productOf(const ValueRange& a, const ValueRange& b) {
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    return hullOf({times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)});
}

ValueRange powerOf(const ValueRange& a, const ValueRange& b) {
    if (b.low < b.high) {
        return a.low > 0 ? hullOf({std::pow(a.low, b.low), std::pow(a.low, b.high), std::pow(a.high, b.low),
                                   std::pow(a.high, b.high)})
                         : anything;
    }
    if (b.low < 0 && a.holds(0)) {
        return anything;
    }
    const auto power = [exponent = b.low](double x) { return realPower(x, exponent); };
    return imageOf(a, power, a.low < 0 && std::isnan(power(-1)) ? 0 : -endless);
}

ValueRange rangeAfter(Operation operation, const ValueRange& a, const ValueRange& b) {
    using std::numbers::pi;
    switch (operation) {
    case Operation::Add:
        return hullOf({a.low + b.low, a.high + b.high});
    case Operation::Subtract:
        return hullOf({a.low - b.high, a.high - b.low});
    case Operation::Multiply:
        return productOf(a, b);
    case Operation::Divide:
        return b.holds(0) ? anything : productOf(a, {1 / b.high, 1 / b.low});
    case Operation::Power:
        return powerOf(a, b);
    case Operation::Negate:
        return a.negated();
    case Operation::Sin:
        return waveOf(a, pi / 2);
    case Operation::Cos:
        return waveOf(a, 0);
    case Operation::Tan:
        return passes(a, pi / 2, pi) ? anything : hullOf({std::tan(a.low), std::tan(a.high)});
    case Operation::Exp:
        return imageOf(a, [](double x) { return std::exp(x); });
    case Operation::Log:
        return imageOf(a, [](double x) { return std::log(x); }, 0);
    case Operation::Log10:
        return imageOf(a, [](double x) { return std::log10(x); }, 0);
    case Operation::Sqrt:
        return imageOf(a, [](double x) { return std::sqrt(x); }, 0);
    case Operation::Sinh:
        return imageOf(a, [](double x) { return std::sinh(x); });
    case Operation::Cosh:
        return imageOf(a, [](double x) { return std::cosh(x); });
    case Operation::Tanh:
        return imageOf(a, [](double x) { return std::tanh(x); });
    case Operation::Asin:
        return imageOf(a, [](double x) { return std::asin(x); }, -1, 1);
    case Operation::Acos:
        return imageOf(a, [](double x) { return std::acos(x); }, -1, 1);
    case Operation::Atan:
        return imageOf(a, [](double x) { return std::atan(x); });
    case Operation::Abs:
        return imageOf(a, [](double x) { return std::abs(x); });
    case Operation::Sign:
        return {a.low > 0 ? 1.0 : -1.0, a.high < 0 ? -1.0 : 1.0};
    case Operation::Pi:
        return {pi, pi};
    case Operation::Constant:
    case Operation::Variable:
        break;
    }
    return a;
}

} // namespace

ValueRange rangeOf(const Expression& formula, const std::vector<ValueRange>& variables,
                   std::vector<ValueRange>& work) {
    // The range of node i is at i + 1, so that a missing operand (−1) reads a zero.
    work.assign(1, {0, 0});
    for (const Expression::Node& node : formula.nodes()) {
        const ValueRange a = node.operation == Operation::Variable ? variables[node.variable]
                             : node.operation == Operation::Constant
                                 ? ValueRange{node.constant.toDouble(), node.constant.toDouble()}
                                 : work[node.left + 1];
        const ValueRange b = work[node.right + 1];
        ValueRange range = a.isEmpty() || b.isEmpty() ? ValueRange() : rangeAfter(node.operation, a, b);
        range.hasGaps = range.hasGaps || a.hasGaps || b.hasGaps;
        work.push_back(range);
    }
    return work.back();
}

} // namespace zigzag
