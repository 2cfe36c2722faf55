#include "core/studies/slider_scale.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// The least of 1, 2 and 5 times a power of ten that is at least this.
Number roundAbove(double size) {
    const double bounded = std::clamp(size, 1e-300, 1e307);
    const Number decade = pow(Number(10), static_cast<int>(std::floor(std::log10(bounded))));
    for (const int digit : {1, 2, 5}) {
        if (digit * decade.toDouble() >= bounded * (1 - 1e-12)) {
            return digit * decade;
        }
    }
    return 10 * decade;
}

Constant::Range rangeFor(const Constant& constant) {
    const Number& value = constant.value;
    if (constant.range) {
        return {std::min(constant.range->low, value), std::max(constant.range->high, value)};
    }
    // A positive constant is most often a weight or a length, which makes no sense below zero.
    const Number reach =
        value.isZero() ? 5 : std::max(roundAbove(2 * std::abs(value.toDouble())), abs(value));
    return {value.sign() > 0 ? Number() : -reach, reach};
}

} // namespace

SliderScale::SliderScale(const Constant& constant) : range_(rangeFor(constant)) {
    constexpr double mostPositions = 500;
    step_ = roundAbove(range_.high.toDouble() / mostPositions - range_.low.toDouble() / mostPositions);
    first_ = rounded(range_.low / step_, 0) * step_;
    first_ -= first_ > range_.low ? step_ : 0;
    const double steps = std::ceil((range_.high / step_ - first_ / step_).toDouble());
    lastPosition_ = std::isfinite(steps) ? static_cast<int>(std::clamp(steps, 1.0, 2 * mostPositions)) : 1;
}

Number SliderScale::valueAt(int position) const {
    return position >= lastPosition_ ? range_.high
                                     : std::clamp(first_ + position * step_, range_.low, range_.high);
}

int SliderScale::positionOf(const Number& value) const {
    const double position = std::round((value / step_ - first_ / step_).toDouble());
    return position > 0 ? static_cast<int>(std::min<double>(position, lastPosition_)) : 0;
}

} // namespace zigzag
