#include "app/scene/base/symbols.h"

#include "core/geometry/plane/level_map.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/problem/problem.h"

namespace zigzag {

using namespace formula;

Formula starred(Formula letter) {
    return sup(std::move(letter), upright("∗"));
}

Formula stated(Formula name, const Number& value, const NumberFormat& format) {
    return row({std::move(name), op(isShownExactly(value, format) ? "=" : "≈"),
                upright(formatNumber(value, format).toStdString())});
}

Formula levelValue(double base, const Level& level, int sign, const Notation& notation) {
    const auto decimal = [&](double value) {
        return upright(
            formatDecimal(value, std::max(4, digitsToResolve(value, level.gap / 20))).toStdString());
    };
    if (!isLostInBase(base, level)) {
        const double value = sign * (base + level.height);
        return decimal(std::abs(value) < 1e-9 * level.gap ? 0 : value);
    }
    if (level.height == 0) {
        return starred(notation.objective());
    }
    return row({starred(notation.objective()), op(sign * level.height < 0 ? "−" : "+"),
                decimal(std::abs(level.height))});
}

} // namespace zigzag
