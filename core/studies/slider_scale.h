#pragma once

#include "core/problem/problem.h"

namespace zigzag {

/// The values that a constant's slider can take: its two ends, and round numbers between them.
class SliderScale {
public:
    /// The constant's own range, widened to hold its value. Without one, a round range about the value.
    explicit SliderScale(const Constant& constant);

    const Constant::Range& range() const { return range_; }
    bool holds(const Number& value) const { return range_.low <= value && value <= range_.high; }
    int lastPosition() const { return lastPosition_; }
    Number valueAt(int position) const;
    int positionOf(const Number& value) const;

private:
    Constant::Range range_;
    Number step_;
    Number first_; ///< The multiple of the step at or below the low end.
    int lastPosition_ = 1;
};

} // namespace zigzag
