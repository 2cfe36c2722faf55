#include "app/words/guess_words.h"

#include "core/run/solution.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

struct GuessWords {
    Q_DECLARE_TR_FUNCTIONS(GuessWords)
};

/// Under `basis-rule: largest` there may be several, and none of them need have met a wall.
std::vector<Index> leavers(const Run& run, int k) {
    std::vector<Index> gone;
    const auto& before = run.iterates[k].basis;
    const auto& after = run.iterates[k + 1].basis;
    if (const auto& change = run.steps[k].basisChange) {
        gone.push_back(change->leaves);
    }
    if (before && after) {
        std::set_difference(before->basic.begin(), before->basic.end(), after->basic.begin(),
                            after->basic.end(), std::back_inserter(gone));
    }
    return gone;
}

} // namespace

GuessVerdict pointVerdict(const Run& run, int k, const Vector& guess, const NumberFormat& format) {
    const Vector& answer = run.iterates[k + 1].x;
    const double miss = norm(guess - answer);
    const double length = norm(answer - run.iterates[k].x);
    if (guess == answer || (!isExact(answer) && miss <= 1e-12 * length)) {
        return {true, GuessWords::tr("The point is exactly right.")};
    }
    const QString distance = formatDecimal(miss, std::min(format.digits, 3));
    if (length == 0) {
        return {false, GuessWords::tr("Off by %1: the step has length zero.").arg(distance)};
    }
    const double percent = 100 * miss / length;
    return {percent <= 10, GuessWords::tr("Off by %1, or %2% of the step.")
                               .arg(distance, formatDecimal(percent, percent < 99.5 ? 2 : 3))};
}

GuessVerdict leavingVerdict(const Solution& solution, const Run& run, int k, LeavingGuess guess) {
    const auto name = [&](Index variable) { return formatVariable(solution.standardForm->names[variable]); };
    const std::vector<Index> gone = leavers(run, k);
    if (gone.empty()) {
        return guess.variable ? GuessVerdict{false, GuessWords::tr("Wrong: no variable leaves.")}
                              : GuessVerdict{true, GuessWords::tr("Right: no variable leaves.")};
    }
    if (!guess.variable) {
        return {false, GuessWords::tr("Wrong: %1 leaves.").arg(name(gone.front()))};
    }
    if (std::find(gone.begin(), gone.end(), *guess.variable) != gone.end()) {
        return {true, GuessWords::tr("Right: %1 leaves.").arg(name(*guess.variable))};
    }
    const std::vector<Ratio>& ratios = run.steps[k].ratioTest->ratios;
    const bool tied = std::any_of(ratios.begin(), ratios.end(), [&](const Ratio& ratio) {
        return ratio.variable == *guess.variable && ratio.value == run.steps[k].alpha;
    });
    return {false, (tied ? GuessWords::tr("Nearly: %2 ties with %1, and the lower index leaves.")
                         : GuessWords::tr("Wrong: %1 leaves, not %2."))
                       .arg(name(gone.front()), name(*guess.variable))};
}

} // namespace zigzag
