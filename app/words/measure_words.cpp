#include "app/words/measure_words.h"

#include "app/words/plain_text.h"
#include "app/words/run_words.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

struct MeasureWords {
    Q_DECLARE_TR_FUNCTIONS(MeasureWords)
};

/// Whether a run has values beyond f*, as it can outside the region or in a deeper valley.
bool passesBestValue(const Solution& solution) {
    if (!solution.target || solution.problem.sparse ||
        (solution.diagnosis && !solution.problem.isConstrained())) {
        return false;
    }
    const double best = solution.target->f.toDouble();
    const double sign = solution.problem.minimisedSign();
    return std::any_of(solution.runs.begin(), solution.runs.end(), [&](const Run& run) {
        const double rounding = 1e-9 * (std::abs(best) + std::abs(run.iterates.front().f.toDouble()));
        return std::any_of(run.iterates.begin(), run.iterates.end(), [&](const Iterate& iterate) {
            return sign * (iterate.f.toDouble() - best) < -rounding;
        });
    });
}

} // namespace

QString measureSymbol(const Solution& solution, Measure measure, const Notation& notation) {
    switch (measure) {
    case Measure::ValueGap:
        return QString(passesBestValue(solution)                 ? "|%1 − %1*|"
                       : solution.problem.goal == Goal::Maximize ? "%1* − %1"
                                                                 : "%1 − %1*")
            .arg(plainText(notation.objective()));
    case Measure::Error:
        return QStringLiteral("‖e‖");
    case Measure::EnergyError:
        return QStringLiteral("‖e‖ᴀ");
    case Measure::Residual:
        break;
    }
    QStringList symbols;
    for (const Run& run : solution.runs) {
        symbols << residualSymbol(solution.problem, run.method());
    }
    symbols.removeDuplicates();
    return symbols.join(u", ");
}

QString measureMeaning(Measure measure) {
    switch (measure) {
    case Measure::ValueGap:
        return MeasureWords::tr("Gap to the best value");
    case Measure::Residual:
        return MeasureWords::tr("Residual");
    case Measure::Error:
        return MeasureWords::tr("Error, e = x − x*");
    case Measure::EnergyError:
        break;
    }
    return MeasureWords::tr("Error in the A-norm");
}

} // namespace zigzag
