#include "core/formula/problem_formulas.h"
#include "core/methods/engine/shared_settings.h"
#include "core/working/derivative_formulas.h"
#include "core/working/ending.h"
#include "core/working/step_lines.h"
#include "core/working/system_lines.h"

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
        Working working = context_.isSummarised()
                              ? largeSystemLines(context_)
                              : Working{problem_.isNonlinearSystem() ? equations() : function()};
        const auto add = [&working](Working more) {
            std::move(more.begin(), more.end(), std::back_inserter(working));
        };
        const Method& method = context_.run.method();
        const bool hasPoint = context_.hasFirstPoint();
        const bool prepares = method.preparation != nullptr && (hasPoint || method.heedsConstraints);
        // What a method needs for itself follows the checks, unless it changes the problem that they are
        // about.
        const bool preparesFirst = method.heedsConstraints || method.readsSquares;
        if (prepares && preparesFirst) {
            add(method.preparation(context_));
        }
        if ((method.worksFrom == WorksFrom::Gradient && !method.readsSquares) || method.heedsConstraints) {
            add(derivatives());
        }
        if (Passage lines = conclusion(); !lines.statements.empty()) {
            working.push_back(std::move(lines));
        }
        if (prepares && !preparesFirst) {
            add(method.preparation(context_));
        }
        if (preconditionerOf(context_.settings()) > Preconditioner::Jacobi) {
            working.push_back(preconditionerLines(context_));
        }
        if (hasPoint && !(context_.heedsConstraints() && problem_.isConstrained())) {
            working.push_back(start());
        }
        return working;
    }

private:
    Working derivatives() const {
        if (context_.isSummarised()) {
            return {};
        }
        if (!diagnosis_) {
            Working working = derivativeFormulas(context_);
            if (context_.hasFirstPoint()) {
                working.push_back(derivativesAtStart());
            }
            return working;
        }
        if (diagnosis_->definiteness == Definiteness::Zero && diagnosis_->symmetric) {
            return {quadraticDerivatives()};
        }
        return {quadraticDerivatives(), symmetry(), minors(), eigenvalues()};
    }

    Passage equations() const {
        Passage lines = passage(PHRASE("Working", "Equations"));
        for (const Index i : elidedIndices(problem_.size(), limit_)) {
            lines.add(i == omitted ? upright("⋮")
                                   : equation({indexed("F", i + 1),
                                               expression(problem_.equations[i].difference(),
                                                          problem_.variables, mostTerms),
                                               value(0)}));
        }
        lines.say(PHRASE("Working", "They hold where %1 is zero."),
                  {equation({context_.f(), sup(normOf(symbol("F")), numeral(2))})});
        return lines;
    }

    Passage function() const {
        const auto& quadratic = problem_.objective.quadratic();
        const Formula x = symbol("x");
        Formula general;
        const Method& method = context_.run.method();
        const bool usesMatrix =
            !method.heedsConstraints && !method.readsSquares && method.worksFrom != WorksFrom::Values;
        if (quadratic && usesMatrix) {
            general = value(Number(1) / 2) * inner(x, symbol("A") * x) - inner(symbol("b"), x);
            general = quadratic->c().isZero() ? general : general + symbol("c");
        }
        Passage lines = passage(PHRASE("Working", "Function"));
        lines.add(
            equation({context_.f(), context_.isMaximised() ? Formula() : general,
                      quadratic && !method.readsSquares
                          ? polynomial(*quadratic, problem_.variables, mostTerms)
                          : expression(*problem_.objective.expression(), problem_.variables, mostTerms)}));
        if (context_.isMaximised()) {
            lines.say(PHRASE("Working", "To maximise %1, the method minimises %2."),
                      {context_.f(), equation({context_.minimised(), general})});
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
        Passage lines = passage(PHRASE("Working", "Gradient and Hessian"));
        const Formula x = symbol("x");
        if (context_.heedsConstraints()) {
            lines.add(beside(equation({context_.gradient(), gradientColumn()}),
                             equation({context_.hessian(), context_.grid(a_)})));
        } else if (context_.runsOnSymmetricMatrix()) {
            lines.add(beside(equation({context_.gradient(), symbol("A") * x - symbol("b"), gradientColumn()}),
                             equation({context_.secondDerivatives(), symbol("A")})));
        } else {
            lines.add(beside(equation({context_.gradient(), symbol("S") * x - symbol("b")}),
                             equation({context_.secondDerivatives(), symbol("S")})));
        }
        return lines;
    }

    Passage derivativesAtStart() const {
        const Iterate& first = context_.run.iterates.front();
        Passage lines = passage(PHRASE("Working", "At the start"));
        lines.add(
            equation({applied(context_.gradient(), context_.x(0)), context_.column(-first.downhill())}));
        if (context_.size() <= limit_) {
            const Matrix typed = problem_.objective.hessian(first.x);
            lines.add(equation({applied(context_.secondDerivatives(), context_.x(0)),
                                context_.grid(context_.isMaximised() ? Matrix(-typed) : typed)}));
        }
        return lines;
    }

    Matrix symmetricPart() const {
        return context_.runsOnSymmetricMatrix() ? a_ : Quadratic(a_, context_.b()).symmetrised().a();
    }

    Passage symmetry() const {
        const Formula a = context_.hessian();
        Passage lines = passage(PHRASE("Working", "Symmetry"));
        if (context_.runsOnSymmetricMatrix()) {
            lines.add(equation({transposed(a), a}), Verdict::Holds);
            if (!diagnosis_->symmetric) {
                lines.say(PHRASE("Working", "The matrix as typed is not symmetric. This is its symmetric "
                                            "part, which gives the same function."));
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
        Passage lines = passage(PHRASE("Working", "Leading minors"));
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
            const bool undecided = !positive && (context_.heedsConstraints()
                                                     ? diagnosis_->isConvex()
                                                     : diagnosis_->definiteness == Definiteness::Positive);
            lines.add(minors[i].sign() == 0 ? line : compared(line, minors[i], 0, value(0)),
                      undecided ? Verdict::None : verdictOn(positive));
        }
        return lines;
    }

    Passage eigenvalues() const {
        const Vector& values = diagnosis_->eigenvalues;
        const Formula letter = context_.style.notation.eigenvalue();
        Passage lines = passage(PHRASE("Working", "Eigenvalues"));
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
        case Note::Flat:
        case Note::UnusedConstant:
            return false;
        case Note::NotSymmetric:
        case Note::Indefinite:
        case Note::NegativeDefinite:
            return !context_.heedsConstraints() && context_.worksFrom() != WorksFrom::Equations;
        case Note::StartInfeasible:
            return context_.run.startMoved;
        case Note::RedundantConstraint:
        case Note::UnrelatedVariables:
        case Note::AllFixed:
            return context_.heedsConstraints();
        default:
            return !context_.heedsConstraints();
        }
    }

    Passage conclusion() const {
        Passage lines = passage(PHRASE("Working", "Conclusion"));
        if (context_.worksFrom() != WorksFrom::Equations) { // Those have tests of their own.
            addVerdict(lines);
        }
        for (const Note note : context_.solution.notes) {
            if (concerns(note)) {
                lines.statements.emplace_back().content = note;
            }
        }
        return lines;
    }

    void addVerdict(Passage& lines) const {
        if (context_.isSummarised()) {
            return;
        }
        const bool showsMatrix =
            context_.worksFrom() == WorksFrom::Gradient && !context_.run.method().readsSquares;
        if (diagnosis_ && !context_.heedsConstraints() && showsMatrix) {
            const bool applies =
                context_.runsOnSymmetricMatrix() && diagnosis_->definiteness == Definiteness::Positive;
            lines.say(
                applies
                    ? PHRASE("Working", "%2 is symmetric and positive definite, so %1 has one minimum and "
                                        "the method applies.")
                    : PHRASE("Working",
                             "%2 is not symmetric positive definite, so the method may fail to minimise %1."),
                {context_.minimised(), symbol("A")}, verdictOn(applies));
        } else if (problem_.isNonlinearSystem()) {
            lines.say(
                PHRASE("Working", "The method may come to rest where %1 is not zero, which is no solution."),
                {context_.f()});
        } else if (context_.heedsConstraints() && !hasConvexRegion(problem_)) {
            lines.say(PHRASE("Working",
                             "The region is not known to be convex, so a KKT point need not minimise %1."),
                      {context_.minimised()});
        } else if (context_.solution.knownConvex) {
            lines.say(
                context_.heedsConstraints() && problem_.hasCurvedConstraints()
                    ? PHRASE("Working", "%1 and the region are convex, so a KKT point minimises %1.")
                : context_.heedsConstraints()
                    ? PHRASE("Working", "%1 is convex, so a KKT point minimises it.")
                    : PHRASE("Working", "%1 is convex, so a point where its gradient is zero is a minimum."),
                {context_.minimised()}, Verdict::Holds);
        } else {
            lines.say(diagnosis_ && context_.heedsConstraints()
                          ? PHRASE("Working", "%1 is not convex, so a KKT point need not minimise it.")
                          : PHRASE("Working", "%1 is not known to be convex, so the method may stop "
                                              "at a local minimum or a saddle."),
                      {context_.minimised()}, diagnosis_ ? Verdict::Fails : Verdict::None);
        }
    }

    Passage start() const {
        const Iterate& first = context_.run.iterates.front();
        Passage lines = passage(PHRASE("Working", "Start"));
        if (context_.isLarge() && !context_.settings().longStart) {
            lines.add(equation({context_.x(0), value(0)}));
        }
        lines.add(context_.isLarge()
                      ? scalarsOfPoint(context_, 0)
                      : beside(equation({context_.x(0), context_.tuple(first.x)}),
                               equation({applied(context_.f(), context_.x(0)), value(first.f)})));
        if (problem_.isNonlinearSystem()) {
            lines.add(equationResidual(context_, 0));
        } else if (context_.isQuadratic() && !context_.heedsConstraints() && !first.ownResidual) {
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
