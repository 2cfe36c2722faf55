#include "core/methods/engine/blocked_search.h"

#include <limits>

namespace zigzag {

RatioTest leastOf(std::vector<Ratio> ratios) {
    RatioTest test{std::move(ratios)};
    for (const Ratio& ratio : test.ratios) {
        if (ratio.value.isFinite() && (!test.alphaMax || ratio.value < *test.alphaMax)) {
            test.alphaMax = ratio.value;
        }
    }
    for (const Ratio& ratio : test.ratios) {
        if (test.alphaMax && !isClearlyLess(*test.alphaMax, ratio.value)) {
            test.blocking = ratio.variable;
            break;
        }
    }
    return test;
}

void takeShorter(Step& step) {
    RatioTest& test = *step.ratioTest;
    if (test.alphaStar && (!test.alphaMax || isClearlyLess(*test.alphaStar, *test.alphaMax))) {
        step.alpha = *test.alphaStar;
        test.blocking.reset();
    } else {
        step.alpha = *test.alphaMax;
    }
}

std::optional<StopReason> BlockedSearch::findLength(Step& step, const Point& from, const ScaledNumber& slope,
                                                    const Landing& landing) {
    RatioTest& test = *step.ratioTest;
    step.lengthRule = LengthRule::LineMinimiser;
    if (evaluator_.quadratic()) {
        // α* = −∇fᵀd / dᵀAd
        const ScaledProduct h = evaluator_.timesA(step.direction);
        step.exactLength = h.record(slope);
        step.cost.gradients = 1;
        if (h.curvature.sign() > 0 && (slope / h.curvature).isFinite()) {
            test.alphaStar = slope / h.curvature;
        } else if (!test.alphaMax) {
            return StopReason::FallsForever;
        }
    } else if (!test.alphaMax || !test.alphaMax->isZero()) {
        return takeLength(step, lineSearch_.search(from, step.direction, limitOf(test)), landing);
    }
    takeShorter(step);
    return std::nullopt;
}

double BlockedSearch::limitOf(const RatioTest& test) {
    return test.alphaMax ? test.alphaMax->toDouble() * (1 - tieWidth / 2)
                         : std::numeric_limits<double>::infinity();
}

std::optional<StopReason> BlockedSearch::takeLength(Step& step, const LineResult& line,
                                                    const Landing& landing) {
    RatioTest& test = *step.ratioTest;
    const double besideTheWall = (1 - 1e-7) * limitOf(test);
    step.cost = {.values = line.gradients, .gradients = line.gradients};
    if (line.end == LineEnd::FallsForever) {
        return StopReason::FallsForever;
    }
    // Rounding can put the edge of f's domain a little before the wall that it lies on.
    const bool endsAtWall = line.end == LineEnd::Edge && line.alpha > besideTheWall;
    if (line.hasNoMinimiser() && !endsAtWall) {
        return StopReason::NoMinimiser;
    }
    if (line.end == LineEnd::Minimiser) {
        test.alphaStar = Number(line.alpha);
    }
    takeShorter(step);
    if (!(step.alpha.toDouble() > besideTheWall)) {
        return std::nullopt;
    }
    const Point end = landing(step.alpha);
    if (end.f.toDouble() == -std::numeric_limits<double>::infinity() && !test.alphaStar) {
        return StopReason::FallsForever;
    }
    if (!end.defined) {
        step.alpha = Number(besideTheWall);
        test.alphaStar = step.alpha;
        test.blocking.reset();
    }
    return std::nullopt;
}

} // namespace zigzag
