#include "core/working/fact_checker.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using namespace formula;

class ConjugateFacts : public FactChecker {
public:
    using FactChecker::FactChecker;

    void addTo(Working& facts) const {
        if (k_ > 0 && k_ - firstChecked() > 1) {
            facts.push_back(conjugacy());
        }
        if (isLinearCg() && k_ > 1 && !run_.steps[k_ - 2].beta->restarted) {
            facts.push_back(secondBeta());
        }
        if (k_ > 0) {
            facts.push_back(subspace());
        }
        const auto given = std::ssize(context_.settings().directions);
        if (isLinearCg() || given == 0 || given == context_.size()) {
            facts.push_back(stepsNeeded());
        }
    }

private:
    Passage conjugacy() const {
        std::vector<Formula> cells{Formula()};
        for (int j = firstChecked(); j < k_; ++j) {
            cells.push_back(symbol("A") * context_.d(j));
        }
        bool diagonal = true;
        for (int i = firstChecked(); i < k_; ++i) {
            cells.push_back(transposed(context_.d(i)));
            for (int j = firstChecked(); j < k_; ++j) {
                const InnerProduct product(run_.steps[i].direction, run_.steps[j].exactLength->product);
                cells.push_back(i == j ? value(product.value) : product.shown());
                diagonal = diagonal && (i == j || product.vanishes);
            }
        }
        Passage lines = fact(Phrase::ConjugateDirections, Overlay::Conjugacy);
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
        const Number beta = -(quickDot(preconditioned(j + 1), step.exactLength->product) /
                              quickDot(step.direction, step.exactLength->product));
        const Number miss = abs(beta - step.beta->value);
        const bool agrees = miss.isExact() ? miss.isZero() : miss <= Number(1e-4) * abs(beta) + Number(1e-12);
        const Formula product = symbol("A") * context_.d(j);
        const Formula slope = context_.isPreconditioned() || !context_.runsOnSymmetricMatrix()
                                  ? -inner(context_.z(j + 1), product)
                                  : inner(applied(context_.gradient(), context_.x(j + 1)), product);
        Passage lines = fact(Phrase::SecondBeta, Overlay::Conjugacy);
        lines.add(related(equation({slope / inner(context_.d(j), product), value(beta)}), agrees ? "=" : "≠",
                          indexed("β", j)),
                  verdictOn(agrees));
        return explained(std::move(lines));
    }

    Passage subspace() const {
        Passage lines = fact(Phrase::ExpandingSubspace, Overlay::Subspace);
        const bool stationary = addProductsWithResidual(
            lines, firstChecked(), [&](int j) { return context_.d(j); },
            [&](int j) -> const Vector& { return run_.steps[j].direction; });
        if (stationary) {
            std::vector<Formula> directions;
            for (const Index i : elidedIndices(k_ - sweepStart(), 3)) {
                directions.push_back(i == omitted ? op("…") : context_.d(sweepStart() + static_cast<int>(i)));
            }
            const auto curvesUp = [](const Step& step) { return step.exactLength->curvature.sign() > 0; };
            const auto end = run_.steps.begin() + k_;
            const bool least =
                context_.runsOnSymmetricMatrix() &&
                (isPositive() ||
                 std::all_of(end - std::min<Index>(k_ - sweepStart(), context_.size()), end, curvesUp));
            lines.say(least ? Phrase::MinimisesOver : Phrase::DoesNotMinimiseOver,
                      {context_.x(k_), context_.minimised(),
                       context_.x(sweepStart()) + applied(upright("span"), list(std::move(directions)))},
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
        Passage lines = fact(Phrase::StepsNeeded, Overlay::PrincipalAxes);
        const bool bySpectrum =
            isLinearCg() && !context_.isPreconditioned() && context_.runsOnSymmetricMatrix();
        const Index most = bySpectrum ? distinctEigenvalues() : context_.size();
        if (bySpectrum) {
            lines.add(equation({context_.style.notation.eigenvalue(),
                                list(diagnosis_->eigenvalues, context_.style.mostEntries)}));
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
};

} // namespace

void addConjugateFacts(Working& facts, const WorkingContext& context, int k) {
    ConjugateFacts(context, k).addTo(facts);
}

} // namespace zigzag
