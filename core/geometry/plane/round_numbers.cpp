#include "core/geometry/plane/round_numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace zigzag {

double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= least) {
            return factor * power;
        }
    }
    return 10 * power;
}

double roundNear(double value, double tolerance) {
    if (std::abs(value) <= tolerance) {
        return 0;
    }
    const double leading = std::floor(std::log10(std::abs(value)));
    for (int digits = 0; digits < 15; ++digits) {
        for (const double factor : {1.0, 0.5}) {
            const double step = factor * std::pow(10.0, leading - digits);
            if (const double round = std::round(value / step) * step; std::abs(round - value) <= tolerance) {
                return round;
            }
        }
    }
    return value;
}

Number tidyNumber(double value, double tolerance) {
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), roundNear(value, tolerance),
                                    std::chars_format::scientific, 14)
                          .ptr;
    return Number::fromDecimal({text.data(), static_cast<std::size_t>(end - text.data())}).value_or(0);
}

int digitsToResolve(double value, double resolution) {
    const double digits =
        std::floor(std::log10(std::abs(value))) - std::floor(std::log10(resolution) + 1e-9) + 1;
    return std::isnan(digits) ? 1 : static_cast<int>(std::clamp(digits, 1.0, 17.0));
}

} // namespace zigzag
