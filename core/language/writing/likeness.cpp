#include "core/language/writing/likeness.h"

#include "core/language/writing/equality.h"
#include "core/language/writing/writer.h"

#include <algorithm>

namespace zigzag {
namespace {

/// How much of the first text lies between the beginning and the end that the two share.
std::size_t lostLength(std::string_view before, std::string_view after) {
    const auto head =
        std::mismatch(before.begin(), before.end(), after.begin(), after.end()).first - before.begin();
    before.remove_prefix(head);
    after.remove_prefix(head);
    return before.rend() - std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first;
}

bool mostOfObjectiveDiffers(const Problem& a, const Problem& b) {
    const auto& f = a.objective.quadratic();
    const auto& g = b.objective.quadratic();
    if (!f || !g) {
        return f || g || 2 * lostLength(a.formula.text, b.formula.text) > a.formula.text.size();
    }
    int used = 0;
    int changed = 0;
    const auto compare = [&](const Number& first, const Number& second) {
        used += first.isZero() && second.isZero() ? 0 : 1;
        changed += first == second ? 0 : 1;
    };
    for (Index i = 0; i < f->size(); ++i) {
        compare(f->b()[i], g->b()[i]);
        for (Index j = 0; j <= i; ++j) {
            compare(f->a()(i, j), g->a()(i, j));
        }
    }
    return changed > 1 && 2 * changed > used;
}

bool mostConstraintsAreGone(const Problem& a, const Problem& b) {
    const auto gone = std::count_if(a.constraints.begin(), a.constraints.end(), [&](const Constraint& row) {
        return std::none_of(b.constraints.begin(), b.constraints.end(),
                            [&](const Constraint& other) { return isSame(row, other); });
    });
    return gone > 1 && 2 * gone > std::ssize(a.constraints);
}

} // namespace

bool isTypedOver(const Problem& before, std::string_view textBefore, const Problem& after,
                 std::string_view textAfter) {
    // Retyping one term passes through problems that have little in common with it.
    constexpr std::size_t longestTerm = 12;
    if (lostLength(textBefore, textAfter) < std::min(longestTerm, textBefore.size() / 2)) {
        return false;
    }
    if (before.sparse || after.sparse) {
        return !haveSameObjective(before, after);
    }
    return before.variables != after.variables || mostOfObjectiveDiffers(before, after) ||
           mostConstraintsAreGone(before, after);
}

bool haveSameMathematics(const Problem& a, const Problem& b) {
    return haveSameObjective(a, b) && isSame(a.constraints, b.constraints) &&
           a.nonNegative == b.nonNegative && a.settings.start == b.settings.start &&
           (!a.sparse || writeSettingValue(a, a.settings, setting::start) ==
                             writeSettingValue(b, b.settings, setting::start));
}

} // namespace zigzag
