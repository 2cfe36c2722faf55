#include "app/views/entry/summary.h"

#include "app/words/number_format.h"
#include "app/words/run_words.h"
#include "core/formula/problem_formulas.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/method.h"
#include "core/problem/constraint_variables.h"
#include "core/problem/sparse_system.h"
#include "core/region/walls.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

// How much is shown before dots stand for the rest.
constexpr Index mostTerms = 10;
constexpr Index mostSummaryRows = 6;
constexpr Index mostSummaryEntries = 4;

/// An equation within it is kept on one line.
Formula sentence(QString text) {
    return words(text.replace(" = ", "\u00a0=\u00a0").toStdString());
}

Formula unknowns(const Names& names) {
    std::vector<Formula> cells;
    for (const Index i : elidedIndices(std::ssize(names), mostSummaryEntries)) {
        cells.push_back(i == omitted ? upright("⋮") : variable(names[i]));
    }
    return fenced(table(std::move(cells), 1), Formula::Fence::Square);
}

class Summary {
    Q_DECLARE_TR_FUNCTIONS(Summary)

public:
    Summary(const Solution& solution, const Theme& theme, const NumberFormat& numbers)
        : solution_(solution), problem_(solution.problem), theme_(theme), numbers_(numbers) {}

    ProblemSummary write() && {
        if (isDescribed()) {
            addDescription();
        } else {
            addProblem();
        }
        if (problem_.isConstrained() && solution_.standardForm) {
            addStandardForm();
            addConstrainedVerdict();
            addLikelyConstants();
        } else if (solution_.sparseDiagnosis) {
            addSparseDiagnosis(*solution_.sparseDiagnosis);
        } else if (solution_.diagnosis) {
            addDiagnosis(*solution_.diagnosis);
        } else if (!problem_.isNonlinearSystem() && !problem_.sparse) {
            addVerdict(solution_.knownConvex, convexity());
        }
        for (const Note note : solution_.notes) {
            if (note != Note::StationaryOnly) {
                entries_.push_back({sentence(noteSentence(solution_, note)), theme_.warning, true});
            }
        }
        return statement_.empty() ? ProblemSummary{std::move(entries_), {}}
                                  : ProblemSummary{std::move(statement_), std::move(entries_)};
    }

private:
    enum class Ends { Known, Estimated };

    void addCaption(const QString& text) { entries_.push_back({sentence(text), theme_.mutedInk, true}); }
    void addFormula(Formula formula) { entries_.push_back({std::move(formula), theme_.ink}); }
    void addDetail(Formula formula) { entries_.push_back({std::move(formula), theme_.mutedInk}); }
    void addVerdict(bool good, const QString& text) {
        entries_.push_back({sentence(good ? "✓ " + text : text), good ? theme_.good : theme_.warning, true});
    }

    bool isMaximised() const { return problem_.goal == Goal::Maximize; }

    /// Of a loaded or generated matrix, the size says more than a few entries from its corners.
    bool isDescribed() const {
        return problem_.sparse ||
               (problem_.source && problem_.form == EntryForm::Matrices && problem_.size() > mostSummaryRows);
    }

    void addDescription() {
        const Formula a = symbol("A");
        const Formula b = symbol("b");
        const Formula x = symbol("x");
        if (problem_.goal == Goal::SolveSystem) {
            addCaption(tr("Solve"));
            addFormula(row({a, x, op("="), b}));
        } else {
            addCaption(isMaximised() ? tr("Maximise") : tr("Minimise"));
            const Number c = constantTermOf(problem_);
            std::vector<Formula> f{symbol("f"),
                                   op("="),
                                   fraction(numeral(1), numeral(2)),
                                   sup(x, upright("T")),
                                   a,
                                   x,
                                   op("−"),
                                   sup(b, upright("T")),
                                   x};
            if (!c.isZero()) {
                f.insert(f.end(), {op(c.sign() > 0 ? "+" : "−"), value(abs(c))});
            }
            addFormula(row(std::move(f)));
        }
        const Index nonZeros = nonZerosOf(problem_);
        const auto counted = [](const QString& text, Index count) {
            return text.arg(formatCount(count)).replace(u' ', u'\u00a0');
        };
        addFormula(sentence(counted(tr("%1 unknowns"), problem_.unknowns()) + ", " +
                            counted(tr("%1 non-zeros"), nonZeros)));
    }

    void addProblem() {
        const std::optional<Quadratic>& f = problem_.objective.quadratic();
        if (problem_.goal != Goal::SolveSystem || problem_.isConstrained()) {
            addCaption(isMaximised() ? tr("Maximise") : tr("Minimise"));
        } else if (f) {
            addCaption(tr("Solve"));
            addFormula(row({matrix(f->a(), mostSummaryEntries), unknowns(problem_.variables), op("="),
                            columnVector(f->b(), mostSummaryEntries)}));
        } else {
            addCaption(tr("Solve"));
            for (Formula& line : equations(problem_, mostSummaryRows)) {
                addFormula(std::move(line));
            }
            addDetail(row({symbol("f"), op("="), upright("Σ"),
                           sup(fenced(words(tr("left − right").toStdString())), numeral(2))}));
            return;
        }
        addFormula(objective(problem_, mostTerms));
        if (f && !f->isLinear() && problem_.goal == Goal::Minimize && !problem_.isConstrained()) {
            addFormula(row({symbol("A"), op("="), matrix(f->a(), mostSummaryEntries), gap(), symbol("b"),
                            op("="), columnVector(f->b(), mostSummaryEntries)}));
        }
    }

    void addStandardForm() {
        addCaption(tr("Standard form"));
        statement_ = std::exchange(entries_, {});
        const StandardForm& form = *solution_.standardForm;
        if (Formula signs = signConditions(form.nonNegative, form.names, mostSummaryRows); !signs.isEmpty()) {
            addFormula(std::move(signs));
        }
    }

    QString convexity() const {
        if (solution_.knownConvex) {
            return isMaximised() ? tr("Concave") : tr("Convex");
        }
        if (problem_.hasCurvedConstraints()) {
            return convexityOfParts();
        }
        if (solution_.diagnosis) {
            return isMaximised() ? tr("Not concave") : tr("Not convex");
        }
        return isMaximised() ? tr("Not known to be concave") : tr("Not known to be convex");
    }

    /// Which of f and the region stands in the way.
    QString convexityOfParts() const {
        const Problem unwalled{
            .goal = problem_.goal, .objective = problem_.objective, .nonNegative = problem_.nonNegative};
        if (isKnownConvex(unwalled, solution_.diagnosis)) {
            return tr("The region is not known to be convex");
        }
        QString ofF = isMaximised() ? tr("f is not known to be concave") : tr("f is not known to be convex");
        if (solution_.diagnosis) {
            ofF = isMaximised() ? tr("f is not concave") : tr("f is not convex");
        }
        //: %1 is "f is not convex" or the like.
        return hasConvexRegion(problem_) ? ofF : tr("%1, the region is not known to be convex").arg(ofF);
    }

    bool hasRunEndedBy(StopReason reason) const {
        return std::any_of(solution_.runs.begin(), solution_.runs.end(),
                           [&](const Run& run) { return run.outcome.reason == reason; });
    }

    void addConstrainedVerdict() {
        const auto run = std::find_if(solution_.runs.begin(), solution_.runs.end(),
                                      [](const Run& each) { return each.method().heedsConstraints; });
        if (run == solution_.runs.end()) {
            addVerdict(solution_.knownConvex, convexity());
        } else if (hasRunEndedBy(StopReason::EmptyRegion)) {
            addVerdict(false, tr("No point is feasible"));
        } else if (run->outcome.reason == StopReason::NoPointFound) {
            addVerdict(false, tr("No feasible point was found"));
        } else {
            // A method that comes from outside leaves its start where it is.
            const bool isFeasible = isInside(wallsOf(problem_), run->startMoved ? run->choice.settings.start
                                                                                : run->iterates[0].x);
            //: %1 is "Convex", "Not convex" or the like.
            const QString text = isFeasible ? tr("%1, start is feasible") : tr("%1, start is not feasible");
            addVerdict(solution_.knownConvex && isFeasible, text.arg(convexity()));
        }
    }

    /// Among the constraints, "r = 2" makes the r of x² + y² ≤ r² one more variable.
    void addLikelyConstants() {
        if (!problem_.hasCurvedConstraints()) {
            return;
        }
        for (const Constraint& row : problem_.constraints) {
            const std::vector<Index> variables = variablesIn(row);
            if (row.curved || row.relation != Relation::Equal || variables.size() != 1) {
                continue;
            }
            const std::string& name = problem_.variables[variables[0]];
            if (name.size() == 1 && name[0] < 'u' && row.coefficients[variables[0]] == 1) {
                const QString hint =
                    tr("Here %1 is a variable. For a constant with a slider, write “where %1 = %2”.");
                entries_.push_back({sentence(hint.arg(QString::fromStdString(name),
                                                      QString::fromStdString(writeNumber(row.bound)))),
                                    theme_.warning, true});
            }
        }
    }

    void addDiagnosis(const Diagnosis& diagnosis) {
        if (diagnosis.symmetric && diagnosis.definiteness == Definiteness::Zero) {
            addVerdict(false, tr("A is zero, so f is linear"));
            return;
        }
        QString verdict = diagnosis.symmetric ? tr("Symmetric, %1") : tr("Not symmetric; (A + Aᵀ)/2 is %1");
        if (isMaximised()) {
            verdict = diagnosis.symmetric ? tr("For −f: symmetric, %1")
                                          : tr("For −f: not symmetric; (A + Aᵀ)/2 is %1");
        }
        addVerdict(diagnosis.isSpd(), verdict.arg(definitenessName(diagnosis.definiteness)));

        if (isDescribed()) {
            const auto [least, greatest] =
                std::minmax_element(diagnosis.eigenvalues.begin(), diagnosis.eigenvalues.end());
            addSpectrumEnds(*least, *greatest, diagnosis.conditionNumber, Ends::Known);
            return;
        }
        const std::vector<Number>& minors = diagnosis.leadingMinors;
        const QString caption = minors.size() == 1 ? tr("Leading minor") : tr("Leading minors");
        addDetail(row({sentence(caption + u' '),
                       list(Eigen::Map<const Vector>(minors.data(), std::ssize(minors)), mostSummaryRows)}));

        const Vector& lambda = diagnosis.eigenvalues;
        std::vector<Formula> spectrum{symbol("λ"), equalsFor(lambda), list(lambda, mostSummaryRows)};
        if (const std::optional<Number>& kappa = diagnosis.conditionNumber) {
            spectrum.insert(spectrum.end(),
                            {gap(), symbol("κ"), equalsFor(Vector::Constant(1, *kappa)), value(*kappa)});
        }
        addDetail(row(std::move(spectrum)));
    }

    void addSparseDiagnosis(const SparseDiagnosis& diagnosis) {
        const std::optional<Definiteness>& kind = diagnosis.definiteness;
        if (!problem_.sparse->symmetric) {
            addVerdict(false, tr("Not symmetric"));
        } else if (kind == Definiteness::Zero) {
            addVerdict(false, tr("A is zero, so f is linear"));
        } else if (kind) {
            addVerdict(kind == Definiteness::Positive, tr("Symmetric, %1").arg(definitenessName(*kind)));
        } else {
            entries_.push_back(
                {sentence(tr("Symmetric; its definiteness is not established")), theme_.ink, true});
        }
        if (const auto& ends = diagnosis.spectrum) {
            const auto kappa = ends->conditionNumber(kind);
            addSpectrumEnds(Number(ends->smallest), Number(ends->largest),
                            kappa ? std::optional(Number(*kappa)) : std::nullopt,
                            ends->estimated ? Ends::Estimated : Ends::Known);
            if (ends->estimated) {
                addDetail(sentence(tr("Estimates: the true ends may lie further out.")));
            }
        }
    }

    void addSpectrumEnds(const Number& smallest, const Number& largest, const std::optional<Number>& kappa,
                         Ends ends) {
        const auto equation = [&](Formula name, std::string_view bound, const Number& number) {
            return row({std::move(name),
                        ends == Ends::Estimated ? op(bound) : equalsFor(Vector::Constant(1, number)),
                        value(number)});
        };
        std::vector<Formula> parts{equation(sub(symbol("λ"), upright("min")), "≤", smallest), gap(),
                                   equation(sub(symbol("λ"), upright("max")), "≥", largest)};
        if (kappa) {
            parts.insert(parts.end(), {gap(), equation(symbol("κ"), "≥", *kappa)});
        }
        addDetail(row(std::move(parts)));
    }

    Formula equalsFor(const Vector& values) const {
        const bool exact = std::all_of(values.begin(), values.end(),
                                       [this](const Number& each) { return isShownExactly(each, numbers_); });
        return op(exact ? "=" : "≈");
    }

    const Solution& solution_;
    const Problem& problem_;
    const Theme& theme_;
    const NumberFormat& numbers_;
    std::vector<FormulaList::Entry> statement_;
    std::vector<FormulaList::Entry> entries_;
};

} // namespace

ProblemSummary summarise(const Solution& solution, const Theme& theme, const NumberFormat& numbers) {
    return Summary(solution, theme, numbers).write();
}

} // namespace zigzag
