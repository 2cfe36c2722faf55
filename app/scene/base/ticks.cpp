#include "app/scene/base/ticks.h"

#include "app/words/number_format.h"
#include "core/geometry/plane/round_numbers.h"

#include <cmath>

namespace zigzag {

std::vector<Tick> ticksWithin(double low, double high, double leastStep) {
    const double step = roundStep(leastStep);
    const double first = std::ceil(low / step);
    std::vector<Tick> ticks;
    for (int i = 0; i < 100 && (first + i) * step <= high; ++i) {
        const double value = (first + i) * step;
        ticks.push_back({value, formatDecimal(value, std::max(4, digitsToResolve(value, step)))});
    }
    return ticks;
}

} // namespace zigzag
