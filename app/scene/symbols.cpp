#include "app/scene/symbols.h"

#include "app/words/number_format.h"
#include "core/geometry/level_map.h"
#include "core/geometry/round_numbers.h"

namespace zigzag {

using namespace formula;

Formula iterateSymbol(int step) {
    return sup(symbol("x"), upright("(" + std::to_string(step) + ")"));
}

Formula directionSymbol(int step) {
    return sub(symbol("d"), upright(std::to_string(step)));
}

Formula starred(std::string_view letter) {
    return sup(symbol(letter), upright("∗"));
}

Formula levelValue(double base, const Level& level, int sign) {
    const auto decimal = [&](double value) {
        return upright(
            formatDecimal(value, std::max(4, digitsToResolve(value, level.gap / 20))).toStdString());
    };
    if (!isLostInBase(base, level)) {
        const double value = sign * (base + level.height);
        return decimal(std::abs(value) < 1e-9 * level.gap ? 0 : value);
    }
    if (level.height == 0) {
        return starred("f");
    }
    return row({starred("f"), op(sign * level.height < 0 ? "−" : "+"), decimal(std::abs(level.height))});
}

} // namespace zigzag
