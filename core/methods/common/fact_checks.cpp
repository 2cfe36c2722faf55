#include "core/methods/common/fact_checks.h"

#include "core/methods/engine/step_rule.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

using namespace formula;

namespace {

/// How many steps back a fact looks.
constexpr int stepsChecked = 4;
constexpr Index longestExact = 20;
/// The cosine below which two vectors of doubles count as perpendicular.
constexpr double flatCosine = 1e-6;

} // namespace

ScaledNumber quickDot(const Vector& u, const Vector& v) {
    return u.size() <= longestExact ? scaledDot(u, v) : scaledDot(inexact(u), inexact(v));
}

InnerProduct::InnerProduct(const Vector& u, const Vector& v, double noiseInU) {
    const ScaledNumber product = quickDot(u, v);
    value = product.value();
    const double alongV = std::abs((product / ScaledNumber{Number(norm(v))}).toDouble());
    vanishes = product.sign() == 0 || (!value.isExact() && alongV <= flatCosine * norm(u) + noiseInU);
}

Formula InnerProduct::shown() const {
    return formula::value(vanishes ? Number() : value);
}

Formula InnerProduct::statement(Formula name) const {
    return related(std::move(name), isZeroToRounding() ? "≈" : "=", shown());
}

Passage fact(Phrase caption, std::optional<Overlay> overlay) {
    return {.caption = Message{caption}, .overlay = overlay};
}

Passage explained(const WorkingContext& context, Passage lines) {
    const auto fails = [](const Statement& line) { return line.verdict == Verdict::Fails; };
    if (std::none_of(lines.statements.begin(), lines.statements.end(), fails)) {
        return lines;
    }
    if (!context.runsOnSymmetricMatrix()) {
        lines.say(PHRASE("Working", "This fails because %1 is not symmetric."), {symbol("A")});
    } else if (searchOf(context.settings()) == Search::None) {
        lines.say(PHRASE("Working", "This fails because the step length is fixed, not exact."));
    } else if (takesTrials(searchOf(context.settings()))) {
        lines.say(PHRASE("Working", "This fails because the line search is not exact."));
    } else if (context.settings().decimals()) {
        lines.say(PHRASE("Working", "This fails because each point is rounded."));
    } else if (context.isLarge() && !context.solution.sparseDiagnosis->definiteness) {
        lines.say(PHRASE("Working", "Whether %1 is positive definite has not been established."),
                  {symbol("A")});
    } else if (!curvesUpwards(context) && !context.heedsConstraints()) {
        lines.say(PHRASE("Working", "This fails because %1 is not positive definite."), {symbol("A")});
    } else {
        lines.say(PHRASE("Working", "This holds in exact arithmetic, but rounding has spoilt it."));
    }
    return lines;
}

bool curvesUpwards(const WorkingContext& context) {
    const auto& diagnosis = context.solution.diagnosis;
    if (context.isLarge()) {
        return context.solution.sparseDiagnosis->definiteness == Definiteness::Positive;
    }
    return !diagnosis || diagnosis->definiteness == Definiteness::Positive;
}

int firstChecked(int k, int earliest) {
    return std::max(earliest, k - stepsChecked);
}

double residualNoise(const WorkingContext& context, int k) {
    const auto& diagnosis = context.solution.diagnosis;
    const Iterate& first = context.run.iterates.front();
    const double stretch = diagnosis ? norm(diagnosis->eigenvalues) * norm(context.run.iterates[k].x) : 0;
    return 1e-12 *
           std::max(context.heedsConstraints() ? norm(first.downhill()) : first.residualNorm, stretch);
}

bool addProductsWithResidual(const WorkingContext& context, int k, Passage& lines, int first,
                             const VectorSeries& v) {
    std::vector<Formula> names;
    std::vector<Statement> each;
    bool allVanish = true;
    bool rounded = false;
    for (int j = first; j < k; ++j) {
        const InnerProduct product(context.run.iterates[k].residual, v.value(j), residualNoise(context, k));
        names.push_back(inner(context.r(k), v.name(j)));
        each.push_back({product.statement(names.back()), verdictOn(product.vanishes)});
        allVanish = allVanish && product.vanishes;
        rounded = rounded || product.isZeroToRounding();
    }
    if (allVanish) {
        std::vector<Formula> chain;
        chain.reserve(names.size() + 1);
        for (const Formula& product : names) {
            chain.push_back(row({product, op(rounded ? "≈" : "=")}));
        }
        chain.push_back(value(0));
        lines.add(row(std::move(chain)), Verdict::Holds);
    } else {
        lines.statements.insert(lines.statements.end(), each.begin(), each.end());
    }
    return allVanish;
}

} // namespace zigzag
