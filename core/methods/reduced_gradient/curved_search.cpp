#include "core/methods/reduced_gradient/curved_search.h"

#include "core/methods/reduced_gradient/partition.h"
#include "core/methods/reduced_gradient/parts.h"
#include "core/methods/reduced_gradient/tableau_algebra.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace zigzag::reduced_gradient {

CurvedSearch::CurvedSearch(const Task& task, const StandardForm& form, const Evaluator& evaluator,
                           const Bounds& bounds, const Vector& x, const std::vector<Index>& basic,
                           const Vector& change)
    : task_(task), form_(form), evaluator_(evaluator), bounds_(bounds), x_(x), basic_(basic), change_(change),
      curve_(task.problem, form, x, basic, change) {}

std::optional<StopReason> CurvedSearch::findLength(Step& step, const Point& from, const ScaledNumber& slope,
                                                   BlockedSearch& alongLine) {
    using End = ConstraintCurve::Reach::End;
    // The tangent's ratio holds only for a variable that moves at a steady rate.
    std::vector<Ratio> ratios = step.ratioTest->ratios;
    std::erase_if(ratios, [&](const Ratio& ratio) {
        const ConstraintId wall = wallOf(ratio.variable, form_);
        const bool isCurved =
            wall.kind == ConstraintId::Kind::Row && task_.problem.constraints[wall.index].curved;
        return std::binary_search(basic_.begin(), basic_.end(), ratio.variable) &&
               (isCurved || !curve_.isStraight());
    });
    const auto steadyLimit = leastOf(ratios).alphaMax;
    const auto reach = curve_.explore(
        evaluator_.objective(),
        steadyLimit ? steadyLimit->toDouble() : std::numeric_limits<double>::infinity(), task_.cancelled);
    const auto isAtWall = [&](const Ratio& ratio) { return ratio.variable == reach.variable; };
    if (reach.end == End::Wall && std::none_of(ratios.begin(), ratios.end(), isAtWall)) {
        const auto later = std::find_if(ratios.begin(), ratios.end(),
                                        [&](const Ratio& ratio) { return ratio.variable > reach.variable; });
        ratios.insert(later, {reach.variable, Number(reach.alpha)});
    }
    step.ratioTest = leastOf(std::move(ratios));
    RatioTest& test = *step.ratioTest;

    const auto landing = [&](const Number& alpha) {
        return bounds_.evaluate(evaluator_, bounds_.settle(pointAt(alpha, test.blocking)));
    };
    const bool isCut = reach.end == End::Failure || reach.end == End::Horizon;
    if (curve_.isStraight() && !isCut) {
        step.details.add(CurvedStep{.bends = false});
        return alongLine.findLength(step, from, slope, landing);
    }
    step.lengthRule = LengthRule::LineMinimiser;
    const bool endsAtWall = !isCut && reach.end != End::Endless;
    const LineResult line = searchCurve(from, slope, endsAtWall ? BlockedSearch::limitOf(test) : reach.alpha);
    const bool stopsShort = !endsAtWall && line.end == LineEnd::Limit;
    step.details.add(CurvedStep{!curve_.isStraight(), stopsShort && reach.end == End::Failure});
    if (!stopsShort) {
        return BlockedSearch::takeLength(step, line, landing);
    }
    step.cost = {.values = line.gradients, .gradients = line.gradients};
    step.alpha = Number(reach.alpha);
    test.blocking.reset();
    const Point end = landing(step.alpha);
    if (reach.end == End::Endless || norm(end.x) > 1e15 * (1 + norm(task_.settings.start))) {
        const Number lastFall = landing(step.alpha / 2).f - end.f;
        return lastFall > Number(1e-6) * (from.f - end.f) ? StopReason::FallsForever
                                                          : StopReason::NoMinimiser;
    }
    return std::nullopt;
}

LineResult CurvedSearch::searchCurve(const Point& from, const ScaledNumber& slope, double limit) const {
    const Index n = form_.userVariables;
    const Eigen::VectorXd x = toDoubles(from.x);
    const Eigen::VectorXd d = toDoubles(Vector(change_.head(n)));
    // The search counts its way by t = α · 2ᵉ, at a speed of about 1.
    const int exponent = binaryExponent(d);
    const auto sample = [&](double t) {
        const auto point = curve_.feasibleAt(std::ldexp(t, -exponent));
        return point ? sampleOf(evaluator_.objective(), t, point->x.head(n),
                                timesPowerOfTwo(point->tangent.head(n), -exponent))
                     : PathSample{t};
    };
    const double size = x.lpNorm<Eigen::Infinity>();
    const PathSample start{0, from.f.toDouble(),
                           -ScaledNumber{slope.mantissa, slope.exponent - exponent}.value().toDouble()};
    const double longest = std::ldexp(limit, exponent);
    LineResult line =
        firstMinimiser({sample, size, grainOf(x, timesPowerOfTwo(d, -exponent))}, start,
                       std::min(0.005 * std::max(size, 0.1), longest / 4), longest, task_.cancelled);
    line.alpha = std::ldexp(line.alpha, -exponent);
    return line;
}

Vector CurvedSearch::pointAt(const Number& alpha, std::optional<Index> blocking) const {
    Vector next = landing(form_, x_, alpha, change_);
    const Vector user = next.head(form_.userVariables);
    if (curve_.isStraight() && isExact(user)) {
        next = allExactOrAllInexact(form_.withSlacks(user));
    }
    if (const auto point =
            isExact(next) && curve_.isStraight() ? std::nullopt : curve_.feasibleAt(alpha.toDouble())) {
        next = inexact(next);
        for (const Index j : basic_) {
            next[j] = Number(point->x[j]);
        }
    } else if (!isExact(next) || !curve_.isStraight()) {
        next.setConstant(Number(std::nan("")));
    }
    if (blocking) {
        next[*blocking] = zeroLike(next[0]);
    }
    return next;
}

std::vector<Vector> CurvedSearch::waypoints(const Step& step) const {
    constexpr int pieces = 32;
    const Index n = form_.userVariables;
    const double alpha = step.alpha.toDouble();
    const auto last =
        curve_.isStraight() || n > 3 || task_.purpose != Purpose::Show ? std::nullopt : curve_.at(alpha);
    const Eigen::VectorXd d = toDoubles(step.direction);
    if (!last || (last->tangent.head(n) - d).norm() < 0.01 * d.norm()) {
        return {};
    }
    std::vector<Vector> points;
    for (int piece = 1; piece < pieces; ++piece) {
        // They crowd towards the ends, where the curve may come close to a fold.
        const double share = (1 - std::cos(std::numbers::pi * piece / pieces)) / 2;
        if (const auto point = curve_.at(share * alpha)) {
            points.push_back(inexactVector(point->x.head(n)));
        }
    }
    return points;
}

RecordedCurve::RecordedCurve(const Solution& solution, const Run& run, int k)
    : form(solution.standardForm->linearisedAt(run.iterates[k].x)),
      curve(solution.problem, form, allVariables(run.iterates[k]), run.iterates[k].basis->basic,
            run.steps[k].details.find<Change>()->ofAll) {}

StepCurve curveOfStep(const Solution& solution, const Run& run, int k) {
    if (!bends(run.steps[k])) {
        return {};
    }
    const auto recorded = std::make_shared<RecordedCurve>(solution, run, k);
    recorded->curve.explore(solution.problem.minimised(), BlockedSearch::limitOf(*run.steps[k].ratioTest),
                            [] { return false; });
    return [recorded, n = solution.problem.size()](double alpha) {
        const auto point = recorded->curve.at(alpha);
        return point ? std::optional(CurvePoint{point->x.head(n), point->tangent.head(n)}) : std::nullopt;
    };
}

} // namespace zigzag::reduced_gradient
