#pragma once

#include "core/problem/settings.h"

namespace zigzag {

/// The choices of `line-search:`.
enum class Search { Usual, Exact, None, Armijo, Wolfe, StrongWolfe };

namespace setting {

/// They say how far to go, for any method that lists them.
extern const Setting stepSize, lineSearch, firstStep, shrink, sufficientDecrease, curvature;

} // namespace setting

/// A method's own settings, followed by `line-search:` and the numbers of its tests.
std::vector<const Setting*> withLineSearch(std::vector<const Setting*> own);
/// An entry of Method::defaults.
std::pair<const Setting*, SettingValue> usualSearch(Search search);

/// Of `step-size:` and `line-search:`, a run's own beats the problem's, and at one level the size wins.
void keepOneStepRule(MethodChoice& choice);

// These are for the settings of a run, in which that has been settled.

/// Never `Usual`, and `None` where the step size is given.
Search searchOf(const Settings& settings);
/// α_k, unless it is searched for.
std::optional<Number> givenLength(const Settings& settings, int k);

/// α_k from `step-size:`, or else the usual one. It may be no step size at all, such as 0.
Number stepSizeOr(const Settings& settings, int k, const Number& usual);

constexpr bool takesTrials(Search search) {
    return search >= Search::Armijo;
}

} // namespace zigzag
