#include "core/working/ending.h"
#include "core/working/method_working.h"
#include "core/working/partition.h"
#include "core/working/problem_formulas.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostTerms = 12;

/// The checks that a lecture makes before it runs a method.
class Preliminaries {
public:
    explicit Preliminaries(const Scribe& scribe)
        : scribe_(scribe), problem_(scribe.solution.problem), diagnosis_(scribe.solution.diagnosis),
          limit_(scribe.style.mostEntries), a_(diagnosis_ ? scribe.a() : Matrix()) {}

    Working write() const {
        Working working{function()};
        const bool constrained = scribe_.isReduced() && problem_.isConstrained();
        if (constrained) {
            working.push_back(standardForm());
        }
        const bool hasPoint = scribe_.hasFirstPoint();
        if (constrained && hasPoint) {
            working.push_back(firstBasis());
        }
        if (diagnosis_) {
            working.push_back(quadraticDerivatives());
            if (diagnosis_->definiteness != Definiteness::Zero || !diagnosis_->symmetric) {
                working.insert(working.end(), {symmetry(), minors(), eigenvalues()});
            }
        } else if (hasPoint) {
            working.push_back(derivativesAtStart());
        }
        working.push_back(conclusion());
        if (!constrained && hasPoint) {
            working.push_back(start());
        }
        return working;
    }

private:
    Formula hessianSymbol() const { return sup(upright("∇"), numeral(2)) * scribe_.minimisedAsFactor(); }

    Passage function() const {
        const auto& quadratic = problem_.objective.quadratic();
        const Formula x = symbol("x");
        Formula general;
        if (quadratic && !scribe_.isReduced()) {
            general = value(Number(1) / 2) * inner(x, symbol("A") * x) - inner(symbol("b"), x);
            general = quadratic->c().isZero() ? general : general + symbol("c");
        }
        Passage lines = passage(Phrase::Function);
        lines.add(equation(
            {scribe_.f(), scribe_.isMaximised() ? Formula() : general,
             quadratic ? polynomial(*quadratic, problem_.variables, mostTerms)
                       : expression(*problem_.objective.expression(), problem_.variables, mostTerms)}));
        if (scribe_.isMaximised()) {
            lines.say(Phrase::RunsOnNegative, {scribe_.f(), equation({scribe_.minimised(), general})});
        }
        if (!general.isEmpty()) {
            lines.add(beside(equation({symbol("A"), scribe_.grid(a_)}),
                             equation({symbol("b"), scribe_.column(scribe_.b())})));
        }
        return lines;
    }

    /// Ax − b, entry by entry.
    Formula gradientColumn() const {
        const Vector b = scribe_.b();
        std::vector<Formula> rows;
        for (const Index i : elidedIndices(b.size(), limit_)) {
            if (i == omitted) {
                rows.push_back(upright("⋮"));
            } else if (const Vector entries = a_.row(i).transpose(); isZero(entries)) {
                rows.push_back(row({value(-b[i])}));
            } else {
                const Formula sum = linearSum(entries, problem_.variables, std::min<Index>(limit_, 4));
                rows.push_back(b[i].isZero() ? sum : plusMultiple(sum, -b[i], {}));
            }
        }
        return fenced(table(std::move(rows), 1), Formula::Fence::Square);
    }

    Passage quadraticDerivatives() const {
        Passage lines = passage(Phrase::Derivatives);
        const Formula x = symbol("x");
        if (scribe_.isReduced()) {
            lines.add(beside(equation({scribe_.gradient(), gradientColumn()}),
                             equation({scribe_.hessian(), scribe_.grid(a_)})));
        } else if (scribe_.runsOnSymmetricMatrix()) {
            lines.add(beside(equation({scribe_.gradient(), symbol("A") * x - symbol("b"), gradientColumn()}),
                             equation({hessianSymbol(), symbol("A")})));
        } else {
            lines.add(beside(equation({scribe_.gradient(), symbol("S") * x - symbol("b")}),
                             equation({hessianSymbol(), symbol("S")})));
        }
        return lines;
    }

    Passage derivativesAtStart() const {
        const Iterate& first = scribe_.run.iterates.front();
        Passage lines = passage(Phrase::Derivatives);
        lines.add(equation({applied(scribe_.gradient(), scribe_.x(0)),
                            scribe_.column(first.basis ? first.basis->gradient : Vector(-first.residual))}));
        if (scribe_.size() <= limit_) {
            const Eigen::MatrixXd typed = problem_.objective.hessian(toDoubles(first.x));
            lines.add(equation({applied(hessianSymbol(), scribe_.x(0)),
                                scribe_.grid(inexactMatrix(typed * (scribe_.isMaximised() ? -1.0 : 1.0)))}));
        }
        return lines;
    }

    Matrix symmetricPart() const {
        return scribe_.runsOnSymmetricMatrix() ? a_ : Quadratic(a_, scribe_.b()).symmetrised().a();
    }

    Passage symmetry() const {
        const Formula a = scribe_.hessian();
        Passage lines = passage(Phrase::Symmetry);
        if (scribe_.runsOnSymmetricMatrix()) {
            lines.add(equation({transposed(a), a}), Verdict::Holds);
            if (!diagnosis_->symmetric) {
                lines.say(Phrase::SymmetricPartIsUsed);
            }
            return lines;
        }
        lines.add(related(transposed(a), "≠", a), Verdict::Fails);
        lines.add(equation({symbol("S"), (a + transposed(a)) / value(2), scribe_.grid(symmetricPart())}));
        return lines;
    }

    Passage minors() const {
        const std::vector<Number>& minors = diagnosis_->leadingMinors;
        const Matrix s = symmetricPart();
        Passage lines = passage(Phrase::LeadingMinors);
        for (const Index i : elidedIndices(std::ssize(minors), limit_)) {
            if (i == omitted) {
                lines.add(upright("⋮"));
                continue;
            }
            const Formula determinant =
                i > 0 && i < limit_ ? matrix(s.topLeftCorner(i + 1, i + 1), limit_, Formula::Fence::Bars)
                                    : Formula();
            const Formula line = equation({sub(upright("Δ"), numeral(i + 1)), determinant, value(minors[i])});
            // The minors of a large matrix may underflow, and convexity does not need them positive.
            const bool positive = minors[i].sign() > 0;
            const bool undecided =
                !positive && (scribe_.isReduced() ? diagnosis_->isConvex()
                                                  : diagnosis_->definiteness == Definiteness::Positive);
            lines.add(minors[i].sign() == 0 ? line : compared(line, minors[i], 0, value(0)),
                      undecided ? Verdict::None : verdictOn(positive));
        }
        return lines;
    }

    Passage eigenvalues() const {
        const Vector& values = diagnosis_->eigenvalues;
        const Formula letter = scribe_.style.notation.eigenvalue();
        Passage lines = passage(Phrase::Eigenvalues);
        Formula line = equation({letter, list(values, limit_)});
        if (const auto& kappa = diagnosis_->conditionNumber) {
            const auto extreme = [&](std::string_view which) {
                return sub(values[0].sign() > 0 ? letter : fenced(letter, Formula::Fence::Bars),
                           upright(which));
            };
            line = beside(line, evaluation({symbol("κ"), extreme("max") / extreme("min")}, *kappa));
        }
        lines.add(std::move(line));
        return lines;
    }

    bool concerns(Note note) const {
        switch (note) {
        case Note::StationaryOnly:
            return false;
        case Note::StartInfeasible:
            return scribe_.run.startMoved;
        case Note::RedundantConstraint:
            return scribe_.isReduced();
        default:
            return !scribe_.isReduced();
        }
    }

    Passage conclusion() const {
        Passage lines = passage(Phrase::Conclusion);
        if (diagnosis_ && !scribe_.isReduced()) {
            const bool applies =
                scribe_.runsOnSymmetricMatrix() && diagnosis_->definiteness == Definiteness::Positive;
            lines.say(applies ? Phrase::MethodApplies : Phrase::MethodIsNotAssured,
                      {scribe_.minimised(), symbol("A")}, verdictOn(applies));
        } else if (scribe_.solution.knownConvex) {
            lines.say(scribe_.isReduced() ? Phrase::ConvexInRegion : Phrase::Convex, {scribe_.minimised()},
                      Verdict::Holds);
        } else {
            lines.say(diagnosis_ ? Phrase::NotConvex : Phrase::NotKnownConvex, {scribe_.minimised()},
                      diagnosis_ ? Verdict::Fails : Verdict::None);
        }
        for (const Note note : scribe_.solution.notes) {
            if (concerns(note)) {
                lines.statements.emplace_back().content = note;
            }
        }
        return lines;
    }

    Passage standardForm() const {
        Passage lines = passage(Phrase::StandardForm);
        for (Formula& line : standardFormLines(*scribe_.solution.standardForm, limit_)) {
            lines.add(std::move(line));
        }
        return lines;
    }

    Passage firstBasis() const {
        const Iterate& first = scribe_.run.iterates.front();
        const BasisState& state = *first.basis;
        Passage lines = passage(Phrase::FirstBasis);
        lines.add(equation({scribe_.x(0), scribe_.tuple(allVariables(first))}));
        lines.add(partitionLine(scribe_, state));
        if (!state.basic.empty() && !state.nonBasic.empty()) {
            const Matrix& a = scribe_.solution.standardForm->a;
            lines.add(
                beside(equation({basicPart(symbol("A")), scribe_.grid(columnsAt(a, state.basic))}),
                       equation({nonBasicPart(symbol("A")), scribe_.grid(columnsAt(a, state.nonBasic))})));
        }
        return lines;
    }

    Passage start() const {
        const Iterate& first = scribe_.run.iterates.front();
        Passage lines = passage(Phrase::Start);
        lines.add(beside(equation({scribe_.x(0), scribe_.tuple(first.x)}),
                         equation({applied(scribe_.f(), scribe_.x(0)), value(first.f)})));
        if (diagnosis_ && !scribe_.isReduced()) {
            lines.add(residualEquation(scribe_, 0));
        }
        return lines;
    }

    const Scribe& scribe_;
    const Problem& problem_;
    const std::optional<Diagnosis>& diagnosis_;
    Index limit_;
    Matrix a_; ///< Empty unless f is quadratic.
};

} // namespace

Working startWorking(const Solution& solution, const Run& run, const WorkingStyle& style) {
    const Scribe scribe{solution, run, style};
    Working working = Preliminaries(scribe).write();
    if (run.stepCount() == 0) {
        for (Passage& lines : ending(scribe, std::nullopt)) {
            working.push_back(std::move(lines));
        }
    }
    return working;
}

} // namespace zigzag
