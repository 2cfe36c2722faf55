#pragma once

#include "core/methods/engine/method.h"
#include "core/methods/engine/shared_settings.h"
#include "core/run/solution.h"

namespace zigzag {

/// A size that falls to zero as a run converges. All but the residual need x*.
enum class Measure {
    ValueGap,    ///< |f(x) − f*|.
    Residual,    ///< ‖r‖.
    Error,       ///< ‖e‖, with e = x − x*.
    EnergyError, ///< ‖e‖_A = √(eᵀAe).
};

/// Those that mean something for every run, in order.
std::vector<Measure> measuresFor(const Solution& solution);
/// The most telling measure that goes to zero for every run that succeeds.
Measure defaultMeasure(const Solution& solution);
double measureAt(const Solution& solution, const Iterate& iterate, Measure measure);

/// Whether the step to x_k has made the residual longer although it has improved f, as a sound step may.
bool risesHarmlessly(const Solution& solution, const Run& run, int k);

/// What a run cost, and how near it came.
struct Score {
    Cost cost;
    Measure measure = Measure::Residual; ///< ‖e‖ if the run has one point to aim for, and otherwise ‖r‖.
    std::optional<double> remaining;     ///< That measure at the last point, if it has a value.
};

Score scoreOf(const Solution& solution, const Run& run);

/// The ends of a positive spectrum.
struct EigenvalueRange {
    double smallest = 1;
    double largest = 1;

    double conditionNumber() const { return largest / smallest; }
    /// Fixed steps along the residual converge if they are below this.
    double stepLimit() const { return 2 / largest; }
};

/// Of A, or of M⁻¹A if the settings have a preconditioner. Nothing unless A is symmetric positive definite,
/// and the range is more than an estimate.
std::optional<EigenvalueRange> eigenvalueRange(const Solution& solution, const Settings& settings = {});

/// A measure is at most initial · rateᵏ at step k.
struct RateBound {
    double initial = 0;
    double rate = 0;
};

/// Nothing if the method promises no rate with these settings.
std::optional<RateTheorem> rateTheoremOf(const Run& run);

/// What κ promises for the run. Nothing where its theorem does not hold.
std::optional<RateBound> rateBound(const Solution& solution, const Run& run, Measure measure);

} // namespace zigzag
