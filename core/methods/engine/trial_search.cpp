#include "core/methods/engine/trial_search.h"

#include "core/math/vector_of.h"
#include "core/run/run.h"

namespace zigzag {
namespace {

class Trier {
public:
    Trier(const Evaluator& f, const Point& from, const Vector& d, const SearchTests& tests)
        : f_(f), from_(from), d_(d), tests_(tests),
          curvature_(f.quadratic() ? std::optional(dot(d, f.quadratic()->times(d))) : std::nullopt) {}

    SearchTrial operator()(const Number& alpha) const {
        const Number& firstSlope = tests_.firstSlope;
        SearchTrial trial{alpha, curvature_ ? alpha * (firstSlope + alpha * *curvature_ / 2)
                                            : f_.rise(from_, d_ * alpha)};
        trial.verdict = tests_.judgeRise(alpha, trial.rise);
        if (trial.verdict != TrialVerdict::Accepted) {
            return trial;
        }
        const Number slope = curvature_ ? firstSlope + alpha * *curvature_
                                        : -dot(f_.at(along(from_.x, alpha, d_)).residual, d_);
        trial.verdict = tests_.judgeSlope(slope);
        if (tests_.testsSlope() && slope.isFinite()) {
            trial.slope = slope;
        }
        return trial;
    }

private:
    const Evaluator& f_;
    const Point& from_;
    const Vector& d_;
    const SearchTests& tests_;
    std::optional<Number> curvature_; ///< dᵀAd, which gives all of φ on a quadratic.
};

} // namespace

TrialVerdict SearchTests::judgeRise(const Number& alpha, const Number& rise) const {
    if (!rise.isFinite()) {
        return TrialVerdict::Undefined;
    }
    return rise <= allowedRise(alpha) ? TrialVerdict::Accepted : TrialVerdict::FallsTooLittle;
}

TrialVerdict SearchTests::judgeSlope(const Number& slope) const {
    if (!slope.isFinite()) {
        return TrialVerdict::Undefined;
    }
    if (testsSlope() && slope < curvature * firstSlope) {
        return TrialVerdict::StillSteep;
    }
    return search == Search::StrongWolfe && slope > curvature * abs(firstSlope) ? TrialVerdict::RisesSteeply
                                                                                : TrialVerdict::Accepted;
}

Cost TrialRecord::cost() const {
    const auto tookSlope = [](const SearchTrial& trial) { return trial.slope.has_value(); };
    return {.values = std::ssize(trials),
            .gradients = std::count_if(trials.begin(), trials.end() - 1, tookSlope)};
}

// Nocedal and Wright, algorithm 3.1; the bisection for Wolfe's conditions is that of Lewis and Overton
// (2013).
TrialRecord searchByTrials(const Evaluator& f, const Point& from, const Vector& d, const Settings& settings) {
    TrialRecord record{{searchOf(settings), *settings.number(setting::sufficientDecrease),
                        *settings.number(setting::curvature), -dot(from.residual, d)}};
    const Trier tried(f, from, d, record.tests);
    // Beside a point in doubles, fractions would only cost time.
    const auto fitted = [exact = isExact(from.x)](const Number& value) {
        return exact ? value : value.inexact();
    };
    const Number shrink = fitted(*settings.number(setting::shrink));
    Number alpha = fitted(*settings.number(setting::firstStep));
    Number low;
    std::optional<Number> high;
    do {
        record.trials.push_back(tried(alpha));
        if (!record.tests.testsSlope()) {
            alpha *= shrink;
            continue;
        }
        if (record.trials.back().verdict == TrialVerdict::StillSteep) {
            low = alpha;
        } else {
            high = alpha;
        }
        alpha = high ? (low + *high) / 2 : 2 * alpha;
    } while (!record.succeeded() && std::ssize(record.trials) < mostTrials);
    return record;
}

const TrialRecord* trialsOf(const Run& run, int k) {
    return run.detailOfStep<TrialRecord>(k);
}

const Quantity trialsQuantity{
    .key = "trials",
    .valueAt = [](const Run& run, int k) -> std::optional<QuantityValue> {
        const TrialRecord* record = trialsOf(run, k);
        if (record == nullptr) {
            return std::nullopt;
        }
        return vectorOf(std::ssize(record->trials), [&](Index i) { return record->trials[i].alpha; });
    },
};

} // namespace zigzag
