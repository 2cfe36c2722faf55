#pragma once

#include "core/methods/engine/line_search.h"

namespace zigzag {

/// α_max, with the variable that sets it as the blocking one. Ties: the first.
RatioTest leastOf(std::vector<Ratio> ratios);

/// α = min(α*, α_max), where a tie goes to the wall.
void takeShorter(Step& step);

/// The exact search along a line that a wall may cut short.
class BlockedSearch {
public:
    /// f and its gradient after a step of this length.
    using Landing = std::function<Point(const Number& alpha)>;

    BlockedSearch(const Evaluator& evaluator, const Cancelled& cancelled)
        : evaluator_(evaluator), lineSearch_(evaluator.objective(), cancelled) {}

    /// For a step that has its direction and its ratio test: finds α* and α. `slope` is −∇fᵀd.
    std::optional<StopReason> findLength(Step& step, const Point& from, const ScaledNumber& slope,
                                         const Landing& landing);

    /// The longest step to search. It keeps off the wall itself, where f is often undefined.
    static double limitOf(const RatioTest& test);
    /// The same for a step whose search has been made, within that limit.
    static std::optional<StopReason> takeLength(Step& step, const LineResult& line, const Landing& landing);

private:
    const Evaluator& evaluator_;
    LineSearch lineSearch_;
};

} // namespace zigzag
