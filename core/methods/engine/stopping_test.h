#pragma once

#include "core/run/solution.h"

#include <list>

namespace zigzag {

/// The x* of the rule `error`: the one that this run aims for. Null if there is none.
const Vector* aimOf(const Solution& solution, const Method& method);

/// Works out what the run's `stop:` measures, point by point.
class StoppingTest {
public:
    StoppingTest(const Solution& solution, const Run& run, const Iterate& first);

    /// To be told of every step, in order.
    void noteStep(const Iterate& from, const Step& step, const Iterate& to);
    /// At the last point. Nothing where the rule has no value.
    std::optional<double> valueAt(const Iterate& last) const;
    bool isMetBy(std::optional<double> value) const;
    /// Whether the residual says that a rule on the progress has stopped the run far from a solution.
    bool stopsFarAway(const Iterate& last) const;

private:
    struct Visit {
        Vector x;
        Number f;
    };

    StopRule rule_;
    Norm norm_;
    const Vector* aim_;
    int stepsPerTest_;
    double firstSize_;
    std::list<Visit> recent_;
    std::optional<double> progress_;
};

} // namespace zigzag
