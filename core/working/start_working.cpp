#include "core/formula/problem_formulas.h"
#include "core/working/ending.h"
#include "core/working/method_working.h"
#include "core/working/partition.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostTerms = 12;

/// The checks that a lecture makes before it runs a method.
class Preliminaries {
public:
    explicit Preliminaries(const WorkingContext& context)
        : context_(context), problem_(context.solution.problem), diagnosis_(context.solution.diagnosis),
          limit_(context.style.mostEntries), a_(diagnosis_ ? context.a() : Matrix()) {}

    Working write() const {
        Working working{function()};
        const bool constrained = context_.isReduced() && problem_.isConstrained();
        if (constrained) {
            working.push_back(standardForm());
        }
        const bool hasPoint = context_.hasFirstPoint();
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
    Formula hessianSymbol() const { return sup(upright("∇"), numeral(2)) * context_.minimisedAsFactor(); }

    Passage function() const {
        const auto& quadratic = problem_.objective.quadratic();
        const Formula x = symbol("x");
        Formula general;
        if (quadratic && !context_.isReduced()) {
            general = value(Number(1) / 2) * inner(x, symbol("A") * x) - inner(symbol("b"), x);
            general = quadratic->c().isZero() ? general : general + symbol("c");
        }
        Passage lines = passage(Phrase::Function);
        lines.add(equation(
            {context_.f(), context_.isMaximised() ? Formula() : general,
             quadratic ? polynomial(*quadratic, problem_.variables, mostTerms)
                       : expression(*problem_.objective.expression(), problem_.variables, mostTerms)}));
        if (context_.isMaximised()) {
            lines.say(Phrase::RunsOnNegative, {context_.f(), equation({context_.minimised(), general})});
        }
        if (!general.isEmpty()) {
            lines.add(beside(equation({symbol("A"), context_.grid(a_)}),
                             equation({symbol("b"), context_.column(context_.b())})));
        }
        return lines;
    }

    /// Ax − b, entry by entry.
    Formula gradientColumn() const {
        const Vector b = context_.b();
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
        if (context_.isReduced()) {
            lines.add(beside(equation({context_.gradient(), gradientColumn()}),
                             equation({context_.hessian(), context_.grid(a_)})));
        } else if (context_.runsOnSymmetricMatrix()) {
            lines.add(beside(equation({context_.gradient(), symbol("A") * x - symbol("b"), gradientColumn()}),
                             equation({hessianSymbol(), symbol("A")})));
        } else {
            lines.add(beside(equation({context_.gradient(), symbol("S") * x - symbol("b")}),
                             equation({hessianSymbol(), symbol("S")})));
        }
        return lines;
    }

    Passage derivativesAtStart() const {
        const Iterate& first = context_.run.iterates.front();
        Passage lines = passage(Phrase::Derivatives);
        lines.add(equation({applied(context_.gradient(), context_.x(0)),
                            context_.column(first.basis ? first.basis->gradient : Vector(-first.residual))}));
        if (context_.size() <= limit_) {
            const Eigen::MatrixXd typed = problem_.objective.hessian(toDoubles(first.x));
            lines.add(
                equation({applied(hessianSymbol(), context_.x(0)),
                          context_.grid(inexactMatrix(typed * (context_.isMaximised() ? -1.0 : 1.0)))}));
        }
        return lines;
    }

    Matrix symmetricPart() const {
        return context_.runsOnSymmetricMatrix() ? a_ : Quadratic(a_, context_.b()).symmetrised().a();
    }

    Passage symmetry() const {
        const Formula a = context_.hessian();
        Passage lines = passage(Phrase::Symmetry);
        if (context_.runsOnSymmetricMatrix()) {
            lines.add(equation({transposed(a), a}), Verdict::Holds);
            if (!diagnosis_->symmetric) {
                lines.say(Phrase::SymmetricPartIsUsed);
            }
            return lines;
        }
        lines.add(related(transposed(a), "≠", a), Verdict::Fails);
        lines.add(equation({symbol("S"), (a + transposed(a)) / value(2), context_.grid(symmetricPart())}));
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
                !positive && (context_.isReduced() ? diagnosis_->isConvex()
                                                   : diagnosis_->definiteness == Definiteness::Positive);
            lines.add(minors[i].sign() == 0 ? line : compared(line, minors[i], 0, value(0)),
                      undecided ? Verdict::None : verdictOn(positive));
        }
        return lines;
    }

    Passage eigenvalues() const {
        const Vector& values = diagnosis_->eigenvalues;
        const Formula letter = context_.style.notation.eigenvalue();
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
            return context_.run.startMoved;
        case Note::RedundantConstraint:
            return context_.isReduced();
        default:
            return !context_.isReduced();
        }
    }

    Passage conclusion() const {
        Passage lines = passage(Phrase::Conclusion);
        if (diagnosis_ && !context_.isReduced()) {
            const bool applies =
                context_.runsOnSymmetricMatrix() && diagnosis_->definiteness == Definiteness::Positive;
            lines.say(applies ? Phrase::MethodApplies : Phrase::MethodIsNotAssured,
                      {context_.minimised(), symbol("A")}, verdictOn(applies));
        } else if (context_.solution.knownConvex) {
            lines.say(context_.isReduced() ? Phrase::ConvexInRegion : Phrase::Convex, {context_.minimised()},
                      Verdict::Holds);
        } else {
            lines.say(diagnosis_ ? Phrase::NotConvex : Phrase::NotKnownConvex, {context_.minimised()},
                      diagnosis_ ? Verdict::Fails : Verdict::None);
        }
        for (const Note note : context_.solution.notes) {
            if (concerns(note)) {
                lines.statements.emplace_back().content = note;
            }
        }
        return lines;
    }

    Passage standardForm() const {
        Passage lines = passage(Phrase::StandardForm);
        for (Formula& line : standardFormLines(*context_.solution.standardForm, limit_)) {
            lines.add(std::move(line));
        }
        return lines;
    }

    Passage firstBasis() const {
        const Iterate& first = context_.run.iterates.front();
        const BasisState& state = *first.basis;
        Passage lines = passage(Phrase::FirstBasis);
        lines.add(equation({context_.x(0), context_.tuple(allVariables(first))}));
        lines.add(partitionLine(context_, state));
        if (!state.basic.empty() && !state.nonBasic.empty()) {
            const Matrix& a = context_.solution.standardForm->a;
            lines.add(
                beside(equation({basicPart(symbol("A")), context_.grid(columnsAt(a, state.basic))}),
                       equation({nonBasicPart(symbol("A")), context_.grid(columnsAt(a, state.nonBasic))})));
        }
        return lines;
    }

    Passage start() const {
        const Iterate& first = context_.run.iterates.front();
        Passage lines = passage(Phrase::Start);
        lines.add(beside(equation({context_.x(0), context_.tuple(first.x)}),
                         equation({applied(context_.f(), context_.x(0)), value(first.f)})));
        if (diagnosis_ && !context_.isReduced()) {
            lines.add(residualEquation(context_, 0));
        }
        return lines;
    }

    const WorkingContext& context_;
    const Problem& problem_;
    const std::optional<Diagnosis>& diagnosis_;
    Index limit_;
    Matrix a_; ///< Empty unless f is quadratic.
};

} // namespace

Working startWorking(const Solution& solution, const Run& run, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    Working working = Preliminaries(context).write();
    if (run.stepCount() == 0) {
        for (Passage& lines : ending(context, std::nullopt)) {
            working.push_back(std::move(lines));
        }
    }
    return working;
}

} // namespace zigzag
