#include "core/methods/wide.h"
#include "core/working/partition.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zigzag {
namespace {

using namespace formula;

/// How many steps back a fact looks.
constexpr int stepsChecked = 4;
/// The cosine below which two vectors of doubles count as perpendicular.
constexpr double flatCosine = 1e-6;

/// An inner product that a theorem says is zero.
struct InnerProduct {
    Number value;
    bool vanishes = false;

    InnerProduct(const Vector& u, const Vector& v, double noiseInU = 0) {
        const Wide product = wideDot(u, v);
        value = product.value();
        const double alongV = std::abs((product / Wide{Number(norm(v))}).toDouble());
        vanishes = product.sign() == 0 || (!value.isExact() && alongV <= flatCosine * norm(u) + noiseInU);
    }

    bool isZeroToRounding() const { return vanishes && !value.isExact(); }
    Formula shown() const { return formula::value(vanishes ? Number() : value); }
    Formula statement(Formula name) const {
        return related(std::move(name), isZeroToRounding() ? "≈" : "=", shown());
    }
};

/// Checks the theorems at x_k.
class FactChecker {
public:
    FactChecker(const Scribe& scribe, int k)
        : scribe_(scribe), run_(scribe.run), diagnosis_(scribe.solution.diagnosis), k_(k),
          point_(run_.iterates[k]), method_(run_.choice.method) {}

    Working check() const {
        Working facts;
        if (k_ == 0 || !scribe_.runsOnSymmetricMatrix()) {
            facts.push_back(gradientIsNormal());
        }
        if (k_ > 0) {
            facts.push_back(tangency());
        }
        if (k_ > 0 && (method_ == Method::SteepestDescent || isLinearCg())) {
            facts.push_back(perpendicularResiduals());
        }
        if (isConjugate()) {
            addConjugateFacts(facts);
        }
        const bool hasBound =
            isLinearCg() || (method_ == Method::SteepestDescent && diagnosis_ && !isFixed());
        if (hasBound && !scribe_.isPreconditioned()) {
            facts.push_back(errorBound());
        }
        if (scribe_.isReduced()) {
            facts.push_back(feasibility());
        }
        if (k_ > 0) {
            facts.push_back(descent());
        }
        facts.push_back(cost());
        return facts;
    }

private:
    bool isLinearCg() const { return method_ == Method::ConjugateGradient && diagnosis_; }
    bool isConjugate() const { return isLinearCg() || method_ == Method::ConjugateDirections; }
    bool isFixed() const { return method_ == Method::SteepestDescent && scribe_.settings().stepSize; }
    bool isPositive() const { return !diagnosis_ || diagnosis_->definiteness == Definiteness::Positive; }
    const Step& lastStep() const { return run_.steps[k_ - 1]; }

    static Passage fact(Phrase caption, std::optional<Figure> figure = std::nullopt) {
        return {.caption = Saying{caption}, .figure = figure};
    }

    /// Ends a fact with the reason, if any of its lines fails.
    Passage explained(Passage lines) const {
        const auto fails = [](const Statement& line) { return line.verdict == Verdict::Fails; };
        if (std::any_of(lines.statements.begin(), lines.statements.end(), fails)) {
            lines.say(!scribe_.runsOnSymmetricMatrix()        ? Phrase::BecauseNotSymmetric
                      : isFixed()                             ? Phrase::BecauseFixedStep
                      : !isPositive() && !scribe_.isReduced() ? Phrase::BecauseNotPositiveDefinite
                                                              : Phrase::BecauseRounding,
                      {symbol("A")});
        }
        return lines;
    }

    /// What rounding may leave of a residual that should be zero.
    double noise() const {
        const auto size = [](const Iterate& at) {
            return at.basis ? norm(at.basis->gradient) : at.residualNorm;
        };
        const double stretch = diagnosis_ ? norm(diagnosis_->eigenvalues) * norm(point_.x) : 0;
        return 1e-12 * std::max(size(run_.iterates.front()), stretch);
    }

    /// −∇f, which for a system that is not symmetric differs from r: b − Sx = r + (A − Aᵀ)x/2.
    Vector downhill() const {
        if (point_.basis) {
            return -point_.basis->gradient;
        }
        if (scribe_.runsOnSymmetricMatrix()) {
            return point_.residual;
        }
        const Quadratic& f = *scribe_.solution.problem.objective.quadratic();
        if (scribe_.size() <= scribe_.style.mostEntries) {
            return f.symmetrised().residual(point_.x);
        }
        const Eigen::VectorXd x = toDoubles(point_.x);
        return inexactVector(toDoubles(f.b()) - (f.aAsDoubles() * x + f.aAsDoubles().transpose() * x) / 2);
    }

    /// The first step that the conjugate facts look at: none from before the present sweep.
    int firstChecked() const { return std::max(sweepStart(), k_ - stepsChecked); }
    int sweepStart() const {
        const auto* work = std::get_if<ConjugateDirectionsWork>(&lastStep().work);
        return work ? k_ - 1 - static_cast<int>(work->projections.size()) : 0;
    }

    Passage gradientIsNormal() const {
        Passage lines = fact(Phrase::GradientIsNormal, Figure::Gradient);
        const Vector normal = downhill();
        const Formula name = -applied(scribe_.gradient(), scribe_.x(k_));
        if (scribe_.isReduced()) {
            lines.add(equation({name, scribe_.tuple(normal)}));
        } else if (normal == point_.residual) {
            lines.add(equation({scribe_.r(k_), name, scribe_.tuple(normal)}), Verdict::Holds);
        } else {
            lines.add(related(equation({name, scribe_.tuple(normal)}), "≠", scribe_.r(k_)), Verdict::Fails);
        }
        return explained(std::move(lines));
    }

    Passage tangency() const {
        Passage lines = fact(Phrase::StepEndsTangent, Figure::Gradient);
        const InnerProduct slope(-downhill(), lastStep().direction, noise());
        const bool blocked =
            lastStep().reduced() != nullptr && lastStep().reduced()->blocking && !slope.vanishes;
        lines.add(slope.statement(inner(applied(scribe_.gradient(), scribe_.x(k_)), scribe_.d(k_ - 1))),
                  blocked ? Verdict::None : verdictOn(slope.vanishes));
        if (blocked) {
            lines.say(Phrase::WallCameFirst);
        }
        return explained(std::move(lines));
    }

    /// r_kᵀv_j for each j from `first`, as one line if they all vanish. Returns whether they do.
    template <typename Name, typename Partner>
    bool addProductsWithResidual(Passage& lines, int first, Name name, Partner partner) const {
        std::vector<Formula> names;
        std::vector<Statement> each;
        bool allVanish = true;
        bool rounded = false;
        for (int j = first; j < k_; ++j) {
            const InnerProduct product(point_.residual, partner(j), noise());
            names.push_back(inner(scribe_.r(k_), name(j)));
            each.push_back({product.statement(names.back()), verdictOn(product.vanishes)});
            allVanish = allVanish && product.vanishes;
            rounded = rounded || product.isZeroToRounding();
        }
        if (allVanish) {
            lines.add(related(list(std::move(names)), rounded ? "≈" : "=", value(0)), Verdict::Holds);
        } else {
            lines.statements.insert(lines.statements.end(), each.begin(), each.end());
        }
        return allVanish;
    }

    /// z_j, which is r_j without a preconditioner.
    const Vector& preconditioned(int j) const {
        if (!scribe_.isPreconditioned()) {
            return run_.iterates[j].residual;
        }
        const auto* work = std::get_if<ConjugateGradientWork>(&run_.steps[j].work);
        return work ? work->preconditioned : run_.steps[j].direction;
    }

    Passage perpendicularResiduals() const {
        Passage lines = fact(Phrase::PerpendicularResiduals, Figure::Residuals);
        addProductsWithResidual(
            lines, isLinearCg() ? firstChecked() : k_ - 1, [&](int j) { return scribe_.z(j); },
            [&](int j) { return preconditioned(j); });
        return explained(std::move(lines));
    }

    void addConjugateFacts(Working& facts) const {
        if (k_ > 0 && k_ - firstChecked() > 1) {
            facts.push_back(conjugacy());
        }
        if (isLinearCg() && k_ > 1 && !run_.steps[k_ - 2].beta->restarted) {
            facts.push_back(secondBeta());
        }
        if (k_ > 0) {
            facts.push_back(subspace());
        }
        const auto given = std::ssize(scribe_.settings().directions);
        if (isLinearCg() || given == 0 || given == scribe_.size()) {
            facts.push_back(stepsNeeded());
        }
    }

    Passage conjugacy() const {
        std::vector<Formula> cells{Formula()};
        for (int j = firstChecked(); j < k_; ++j) {
            cells.push_back(symbol("A") * scribe_.d(j));
        }
        bool diagonal = true;
        for (int i = firstChecked(); i < k_; ++i) {
            cells.push_back(transposed(scribe_.d(i)));
            for (int j = firstChecked(); j < k_; ++j) {
                const InnerProduct product(run_.steps[i].direction, run_.steps[j].exactLength->product);
                cells.push_back(row({i == j ? value(product.value) : product.shown()}));
                diagonal = diagonal && (i == j || product.vanishes);
            }
        }
        Passage lines = fact(Phrase::ConjugateDirections, Figure::Conjugacy);
        lines.add(table(std::move(cells), k_ - firstChecked() + 1));
        const Formula entry =
            inner(sub(symbol("d"), symbol("i")), symbol("A") * sub(symbol("d"), symbol("j")));
        lines.say(diagonal ? Phrase::ZeroOffDiagonal : Phrase::NotZeroOffDiagonal, {entry},
                  verdictOn(diagonal));
        return explained(std::move(lines));
    }

    /// The β that made the last direction, again from the condition that it is conjugate to the one before.
    Passage secondBeta() const {
        const int j = k_ - 2;
        const Step& step = run_.steps[j];
        const Number beta = -(wideDot(preconditioned(j + 1), step.exactLength->product) /
                              wideDot(step.direction, step.exactLength->product));
        const Number miss = abs(beta - step.beta->value);
        const bool agrees = miss.isExact() ? miss.isZero() : miss <= Number(1e-4) * abs(beta) + Number(1e-12);
        const Formula product = symbol("A") * scribe_.d(j);
        const Formula slope = scribe_.isPreconditioned()
                                  ? -inner(scribe_.z(j + 1), product)
                                  : inner(applied(scribe_.gradient(), scribe_.x(j + 1)), product);
        Passage lines = fact(Phrase::SecondBeta, Figure::Conjugacy);
        lines.add(related(equation({slope / inner(scribe_.d(j), product), value(beta)}), agrees ? "=" : "≠",
                          indexed("β", j)),
                  verdictOn(agrees));
        return explained(std::move(lines));
    }

    Passage subspace() const {
        Passage lines = fact(Phrase::ExpandingSubspace, Figure::Subspace);
        const bool stationary = addProductsWithResidual(
            lines, firstChecked(), [&](int j) { return scribe_.d(j); },
            [&](int j) { return run_.steps[j].direction; });
        if (stationary) {
            std::vector<Formula> directions;
            for (const Index i : elidedIndices(k_ - sweepStart(), 3)) {
                directions.push_back(i == omitted ? op("…") : scribe_.d(sweepStart() + static_cast<int>(i)));
            }
            const auto curvesUp = [](const Step& step) { return step.exactLength->curvature.sign() > 0; };
            const auto end = run_.steps.begin() + k_;
            const bool least =
                scribe_.runsOnSymmetricMatrix() &&
                (isPositive() ||
                 std::all_of(end - std::min<Index>(k_ - sweepStart(), scribe_.size()), end, curvesUp));
            lines.say(least ? Phrase::MinimisesOver : Phrase::DoesNotMinimiseOver,
                      {scribe_.x(k_), scribe_.minimised(),
                       scribe_.x(sweepStart()) + applied(upright("span"), list(std::move(directions)))},
                      verdictOn(least));
        }
        return explained(std::move(lines));
    }

    Index distinctEigenvalues() const {
        const Eigen::VectorXd values = toDoubles(diagnosis_->eigenvalues);
        const double rounding = 1e-13 * values.cwiseAbs().maxCoeff();
        Index count = 1;
        for (Index i = 1; i < values.size(); ++i) {
            count += values[i] - values[i - 1] > std::min(rounding, 1e-6 * std::abs(values[i])) ? 1 : 0;
        }
        return count;
    }

    Passage stepsNeeded() const {
        Passage lines = fact(Phrase::StepsNeeded, Figure::PrincipalAxes);
        const bool bySpectrum =
            isLinearCg() && !scribe_.isPreconditioned() && scribe_.runsOnSymmetricMatrix();
        const Index most = bySpectrum ? distinctEigenvalues() : scribe_.size();
        if (bySpectrum) {
            lines.add(equation({scribe_.style.notation.eigenvalue(),
                                list(diagnosis_->eigenvalues, scribe_.style.mostEntries)}));
        }
        lines.say(
            bySpectrum ? Phrase::DistinctEigenvalues : Phrase::OneStepAVariable,
            {equation({symbol(bySpectrum ? "p" : "n"), numeral(most)}), symbol(bySpectrum ? "p" : "n")});
        const Formula taken = equation({symbol("k"), numeral(k_)});
        const bool ended = k_ == run_.stepCount();
        if (ended && run_.outcome.status() == Status::Converged) {
            lines.say(Phrase::SolvedAfter, {taken}, verdictOn(k_ <= most));
        } else if (k_ >= most || (ended && run_.outcome.status() != Status::IterationLimit)) {
            lines.say(Phrase::UnsolvedAfter, {taken}, Verdict::Fails);
        } else {
            lines.say(Phrase::StepsTaken, {taken});
        }
        return explained(std::move(lines));
    }

    /// ‖e‖_A = √(eᵀAe), where Ae = −r.
    double energyError(const Iterate& at) const {
        const Wide square = wideDot(*diagnosis_->centre - at.x, at.residual);
        return std::sqrt(std::abs(square.mantissa.toDouble())) * std::exp2(square.exponent / 2.0);
    }

    Passage errorBound() const {
        Passage lines = fact(Phrase::ErrorBound, Figure::PrincipalAxes);
        const auto error = [](int k) { return sub(normOf(indexed("e", k)), symbol("A")); };
        if (!scribe_.runsOnSymmetricMatrix() || !isPositive() || !diagnosis_->centre ||
            !diagnosis_->conditionNumber) {
            lines.say(Phrase::NoEnergyNorm, {error(k_)}, Verdict::Fails);
            return explained(std::move(lines));
        }
        const double kappa = diagnosis_->conditionNumber->toDouble();
        const double stretch = isLinearCg() ? std::sqrt(kappa) : kappa;
        const double first = energyError(run_.iterates.front());
        const double bound = (isLinearCg() ? 2 : 1) * std::pow((stretch - 1) / (stretch + 1), k_) * first;
        const double now = energyError(point_);
        const Formula letter = isLinearCg() ? root(symbol("κ")) : symbol("κ");
        const Formula rate = sup(fenced((letter - value(1)) / (letter + value(1))), numeral(k_));
        const bool holds = now <= bound * (1 + 1e-9) + 1e-12 * first;
        lines.add(
            equation({error(k_), sub(normOf(scribe_.x(k_) - sup(symbol("x"), upright("*"))), symbol("A")),
                      value(Number(now))}));
        lines.add(related(error(k_), holds ? "≤" : ">",
                          equation({(isLinearCg() ? value(2) : Formula()) * rate * error(0),
                                    value(Number(bound))})),
                  verdictOn(holds));
        return explained(std::move(lines));
    }

    Passage feasibility() const {
        const StandardForm& form = *scribe_.solution.standardForm;
        const Vector x = allVariables(point_);
        Passage lines = fact(Phrase::Feasibility, Figure::RatioTest);
        bool signsHold = true;
        for (Index j = 0; j < x.size(); ++j) {
            signsHold = signsHold && (!form.nonNegative[j] || x[j].sign() >= 0);
        }
        lines.add(equation({scribe_.x(k_), scribe_.tuple(x)}), verdictOn(signsHold));
        if (form.rows() > 0) {
            // In doubles once the problem is large, since fractions would take too long.
            const Vector sides = product(form.a, form.rows() <= scribe_.style.mostEntries ? x : inexact(x));
            const bool met = norm(sides - form.b) <= 1e-9 * std::max({norm(form.b), norm(x), 1.0});
            lines.add(related(equation({symbol("A") * scribe_.x(k_), scribe_.tuple(met ? form.b : sides)}),
                              met ? "=" : "≠", symbol("b")),
                      verdictOn(met));
        }
        return explained(std::move(lines));
    }

    Passage descent() const {
        const Iterate& before = run_.iterates[k_ - 1];
        const Number gain = scribe_.isMaximised() ? point_.f - before.f : before.f - point_.f;
        const bool holds = gain.isExact() ? gain.sign() >= 0 : gain >= Number(-1e-12) * abs(before.f);
        const auto height = [&](int k) { return applied(scribe_.f(), scribe_.x(k)); };
        Passage lines{Saying{scribe_.isMaximised() ? Phrase::Ascent : Phrase::Descent, {scribe_.f()}}};
        const Number change = point_.f - before.f;
        const Formula line = equation({height(k_) - height(k_ - 1), value(change)});
        lines.add(change.isZero() ? line : compared(line, change, 0, value(0)), verdictOn(holds));
        if (holds && !scribe_.isReduced() && point_.residualNorm > before.residualNorm) {
            const auto size = [&](int k) {
                return equation({normOf(scribe_.r(k)), value(Number(run_.iterates[k].residualNorm))});
            };
            lines.say(Phrase::ResidualMayGrow, {size(k_ - 1), size(k_)});
        }
        return explained(std::move(lines));
    }

    Passage cost() const {
        // The first residual costs one too.
        const Index products =
            std::accumulate(run_.steps.begin(), run_.steps.begin() + k_, Index{1},
                            [](Index sum, const Step& step) { return sum + step.products; });
        Passage lines = fact(Phrase::Cost);
        if (!diagnosis_) {
            lines.say(Phrase::GradientsSoFar, {numeral(products)});
            return lines;
        }
        const Formula each = value(2) * sup(symbol("n"), numeral(2));
        lines.say(Phrase::ProductsSoFar, {scribe_.hessian(), numeral(products),
                                          equation({each, numeral(2 * scribe_.size() * scribe_.size())})});
        if (isLinearCg() && !scribe_.isPreconditioned()) {
            lines.say(Phrase::FourVectors, {list({symbol("x"), symbol("r"), symbol("d"), symbol("h")})});
        }
        return lines;
    }

    const Scribe& scribe_;
    const Run& run_;
    const std::optional<Diagnosis>& diagnosis_;
    int k_;
    const Iterate& point_;
    Method method_;
};

} // namespace

Working factsAt(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const Scribe scribe{solution, run, style};
    return scribe.hasFirstPoint() ? FactChecker(scribe, k).check() : Working();
}

} // namespace zigzag
