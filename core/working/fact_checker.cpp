#include "core/working/fact_checker.h"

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

FactChecker::FactChecker(const WorkingContext& context, int k)
    : context_(context), run_(context.run), diagnosis_(context.solution.diagnosis), k_(k),
      point_(run_.iterates[k]), method_(run_.choice.method) {}

int FactChecker::sweepStart() const {
    const auto* work = std::get_if<ConjugateDirectionsWork>(&lastStep().work);
    return work ? k_ - 1 - static_cast<int>(work->projections.size()) : 0;
}

int FactChecker::firstChecked() const {
    return std::max(sweepStart(), k_ - stepsChecked);
}

const Vector& FactChecker::preconditioned(int j) const {
    if (!context_.isPreconditioned()) {
        return run_.iterates[j].residual;
    }
    const auto* work = std::get_if<ConjugateGradientWork>(&run_.steps[j].work);
    return work ? work->preconditioned : run_.steps[j].direction;
}

double FactChecker::noise() const {
    const auto size = [](const Iterate& at) { return at.basis ? norm(at.basis->gradient) : at.residualNorm; };
    const double stretch = diagnosis_ ? norm(diagnosis_->eigenvalues) * norm(point_.x) : 0;
    return 1e-12 * std::max(size(run_.iterates.front()), stretch);
}

Passage FactChecker::fact(Phrase caption, std::optional<Overlay> overlay) {
    return {.caption = Message{caption}, .overlay = overlay};
}

Passage FactChecker::explained(Passage lines) const {
    const auto fails = [](const Statement& line) { return line.verdict == Verdict::Fails; };
    if (std::any_of(lines.statements.begin(), lines.statements.end(), fails)) {
        lines.say(!context_.runsOnSymmetricMatrix()        ? Phrase::BecauseNotSymmetric
                  : isFixed()                              ? Phrase::BecauseFixedStep
                  : !isPositive() && !context_.isReduced() ? Phrase::BecauseNotPositiveDefinite
                                                           : Phrase::BecauseRounding,
                  {symbol("A")});
    }
    return lines;
}

bool FactChecker::addProductsWithResidual(Passage& lines, int first, const Name& name,
                                          const Partner& partner) const {
    std::vector<Formula> names;
    std::vector<Statement> each;
    bool allVanish = true;
    bool rounded = false;
    for (int j = first; j < k_; ++j) {
        const InnerProduct product(point_.residual, partner(j), noise());
        names.push_back(inner(context_.r(k_), name(j)));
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
