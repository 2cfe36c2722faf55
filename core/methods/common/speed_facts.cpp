#include "core/methods/common/speed_facts.h"

#include "core/methods/common/fact_checks.h"
#include "core/methods/common/observed_order.h"

#include <cmath>

namespace zigzag {

using namespace formula;

Passage correctDigits(const WorkingContext& context, int k, Phrase proviso) {
    constexpr double allDigits = 15;
    Passage lines = fact(PHRASE("Working", "Correct digits double"));
    const std::optional<Vector> limit = limitOf(context.solution, context.run);
    std::vector<double> digits;
    for (int j = firstChecked(k); limit && j <= k; ++j) {
        const double error = norm(context.run.iterates[j].x - *limit);
        digits.push_back(std::min(-std::log10(error / std::max(1.0, norm(*limit))), allDigits));
        const Formula size =
            equation({normOf(indexed("e", j)), value(error == 0 ? Number() : Number(error))});
        if (digits.back() < allDigits) {
            lines.say(PHRASE("Working", "%1, digits: %2"),
                      {size, numeral(std::lround(std::max(digits.back(), 0.0)))});
        } else {
            lines.add(size);
        }
    }
    // e_k ≈ Ce_{k−1}² doubles the gain of a step whatever C is, and the digits themselves where C is near 1.
    const auto back = [&](std::size_t steps) { return digits[digits.size() - 1 - steps]; };
    const bool digitsDouble =
        digits.size() > 1 && back(1) > 0.5 && back(0) >= std::min(1.8 * back(1), allDigits);
    const bool gainDoubles = digits.size() > 2 && back(0) > 2 && back(1) - back(2) > 0.3 &&
                             back(0) - back(1) > 1.6 * (back(1) - back(2));
    if (digitsDouble || gainDoubles) {
        lines.say(PHRASE("Working", "The error is about the square of the one before."), {}, Verdict::Holds);
    } else {
        lines.say(proviso);
    }
    return lines;
}

void addObservedRate(Passage& lines, const WorkingContext& context, int k) {
    const auto observed = observedOrder(context.solution, context.run, k);
    if (observed && observed->kind != ObservedOrder::Kind::Finite) {
        lines.say(PHRASE("Working", "The last steps have each multiplied the error by about %1."),
                  {value(Number(observed->rate))});
    }
}

} // namespace zigzag
