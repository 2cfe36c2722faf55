#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {

std::string_view keyword(Note note) {
    switch (note) {
    case Note::NotSymmetric:
        return "not-symmetric";
    case Note::Indefinite:
        return "indefinite";
    case Note::NegativeDefinite:
        return "negative-definite";
    case Note::Singular:
        return "singular";
    case Note::StationaryOnly:
        return "stationary-only";
    case Note::StartInfeasible:
        return "start-infeasible";
    case Note::RedundantConstraint:
        return "redundant-constraint";
    case Note::ConstraintsIgnored:
        break;
    }
    return "constraints-ignored";
}

int Solution::stepCount() const {
    int longest = 0;
    for (const Run& run : runs) {
        longest = std::max(longest, run.stepCount());
    }
    return longest;
}

} // namespace zigzag
