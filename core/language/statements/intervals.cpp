#include "core/language/statements/intervals.h"

#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

namespace zigzag::reading {
namespace {

Interval takeInterval(Text& rest) {
    skipSpaces(rest);
    const Text start = rest;
    // Czech writes a closed interval in the brackets of an inner product.
    const bool isAngled = take(rest, "dot");
    const std::size_t end = isOneOf(at(rest, 0), "([") ? findOutsideBrackets(rest.substr(1), ")]") : nowhere;
    const auto ends = end == nowhere ? std::nullopt : splitPair(rest.substr(1, end));
    if (!ends || ends->first.empty() || ends->second.empty()) {
        refuse(InputFault::BadInterval, start);
    }
    const Interval interval{
        isAnyOf(ends->first, {"-inf", "-infinity"}) && ends->first[0] == '-' ? std::nullopt
                                                                             : std::optional(ends->first),
        isAnyOf(ends->second, {"inf", "+inf", "infinity"}) ? std::nullopt : std::optional(ends->second)};
    const bool isOpen =
        !isAngled && ((interval.low && rest[0] == '(') || (interval.high && rest[end + 1] == ')'));
    rest.remove_prefix(end + 2);
    if (isOpen) {
        refuseAndOffer(InputFault::StrictInequality, before(start, rest),
                       (interval.low ? '[' : '(') + std::string(ends->first) + ", " +
                           std::string(ends->second) + (interval.high ? ']' : ')'));
    }
    return interval;
}

} // namespace

std::vector<Interval> readIntervals(Text set) {
    if (set.starts_with('R')) {
        // R₊₊ leaves out the zero.
        if (set.find_first_not_of("R^_+n0123456789(){}") != nowhere || set.find('+') != set.rfind('+')) {
            refuse(InputFault::BadInterval, set);
        }
        return {{set.substr(0, 0)}};
    }
    Text rest = set;
    std::vector intervals{takeInterval(rest)};
    while (intervals.size() <= limits::variables && (take(rest, "*") || take(rest, "x"))) {
        intervals.push_back(takeInterval(rest));
    }
    const bool isPower = intervals.size() == 1 && rest.starts_with('^') &&
                         rest.find_first_not_of("^n0123456789(){}") == nowhere;
    if (!rest.empty() && !isPower) {
        refuseUnexpected(trimmed(rest));
    }
    return intervals;
}

} // namespace zigzag::reading
