#pragma once

#include <limits>
#include <vector>

namespace zigzag {

class Expression;

/// Bounds on the values that a formula takes in a box, but for rounding.
struct ValueRange {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
    bool hasGaps = false; ///< The formula may be undefined somewhere in the box.

    /// Whether it is undefined all over the box.
    bool isEmpty() const { return low > high; }
    ValueRange negated() const { return {-high, -low, hasGaps}; }
    bool holds(double value) const { return low <= value && value <= high; }
};

/// Interval arithmetic. `work` is room for the range of each node, which saves allocating it anew.
ValueRange rangeOf(const Expression& formula, const std::vector<ValueRange>& variables,
                   std::vector<ValueRange>& work);

} // namespace zigzag
