#include "app/words/run_words.h"

#include "app/words/language.h"
#include "app/words/number_format.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace zigzag {
namespace {

struct RunWords {
    Q_DECLARE_TR_FUNCTIONS(RunWords)
};

struct BriefNames {
    Q_DECLARE_TR_FUNCTIONS(BriefNames)
};

QString stopRuleText(StopKind kind) {
    switch (kind) {
    case StopKind::RelativeResidual:
        return RunWords::tr("relative-residual < %1");
    case StopKind::Residual:
        return RunWords::tr("residual < %1");
    case StopKind::RelativeStep:
        break;
    }
    return RunWords::tr("relative-step < %1");
}

QString directionName(DirectionRule rule) {
    switch (rule) {
    case DirectionRule::Wolfe:
        return QStringLiteral("Wolfe");
    case DirectionRule::McCormick:
        return QStringLiteral("McCormick");
    case DirectionRule::ConvexSimplex:
        return RunWords::tr("convex simplex");
    case DirectionRule::Conjugate:
        break;
    }
    return RunWords::tr("conjugate");
}

/// "3x₁", "−x₂" or "(1/3)x₁"; after another term, " + 3x₁" or " − x₂".
QString termText(const Number& coefficient, const std::string& variable, bool first) {
    const Number size = abs(coefficient);
    const NumberFormat decimals{.fractions = false};
    QString factor =
        size == 1 ? QString() : formatNumber(size, {.fractions = !isShownExactly(size, decimals)});
    if (factor.contains(u'/') || factor.contains(u'×')) {
        factor = u'(' + factor + u')';
    }
    const bool negative = coefficient.sign() < 0;
    const char* sign = first ? (negative ? "−" : "") : (negative ? " − " : " + ");
    return sign + factor + formatVariable(variable);
}

QString constraintList(const Problem& problem, const std::vector<Index>& rows) {
    constexpr qsizetype longest = 3;
    QStringList texts;
    for (const Index row : rows) {
        if (texts.size() == longest) {
            texts << QStringLiteral("…");
            break;
        }
        texts << constraintText(problem, {ConstraintId::Kind::Row, row});
    }
    return texts.join(u"; ");
}

QString negativeDefiniteSentence(const Problem& problem) {
    switch (problem.goal) {
    case Goal::SolveSystem:
        return RunWords::tr(
            "A curves f downwards, so the methods climb: the solution is the maximum of f, not "
            "its minimum.");
    case Goal::Minimize:
        return RunWords::tr("f curves downwards, so only a constraint can give it a minimum.");
    case Goal::Maximize:
        break;
    }
    return RunWords::tr("f curves upwards, so only a constraint can give it a maximum.");
}

QString singularSentence(const Solution& solution) {
    if (solution.problem.isConstrained()) {
        return RunWords::tr("A is singular: in some direction f does not curve.");
    }
    if (solution.diagnosis && solution.diagnosis->solution) {
        return RunWords::tr(
            "A is singular: Ax = b has infinitely many solutions, and the start decides which "
            "one is found.");
    }
    return RunWords::tr("A is singular, and Ax = b has no solution.");
}

QString startInfeasibleSentence(const Solution& solution) {
    const auto moved = std::find_if(solution.runs.begin(), solution.runs.end(),
                                    [](const Run& run) { return run.startMoved; });
    if (moved == solution.runs.end()) {
        return RunWords::tr("The start breaks a constraint.");
    }
    return RunWords::tr(
               "The start %1 breaks a constraint, so the run begins at the nearest feasible point, %2.")
        .arg(formatPoint(moved->choice.settings.start, {.fractions = false}),
             formatPoint(moved->iterates.front().x));
}

QString redundantSentence(const Solution& solution) {
    const std::vector<Index> rows =
        solution.standardForm ? solution.standardForm->redundant : std::vector<Index>();
    return (rows.size() == 1 ? RunWords::tr("The equality %1 follows from the others and is left out.")
                             : RunWords::tr("These equalities follow from the others and are left out: %1."))
        .arg(constraintList(solution.problem, rows));
}

} // namespace

QString methodName(Method method, Naming naming) {
    const bool brief = naming == Naming::Brief;
    switch (method) {
    case Method::SteepestDescent:
        return brief ? BriefNames::tr("Steepest descent") : RunWords::tr("Steepest descent");
    case Method::ConjugateGradient:
        return brief ? BriefNames::tr("Conjugate gradients") : RunWords::tr("Conjugate gradients");
    case Method::ConjugateDirections:
        return brief ? BriefNames::tr("Conjugate directions") : RunWords::tr("Conjugate directions");
    case Method::ReducedGradient:
        break;
    }
    return brief ? BriefNames::tr("Reduced gradient") : RunWords::tr("Reduced gradient");
}

bool ignoresConstraints(const Solution& solution, const Run& run) {
    return run.choice.method != Method::ReducedGradient && solution.problem.isConstrained();
}

QString settingText(const Solution& solution, const Settings& settings, Setting setting) {
    const NumberFormat decimals{.fractions = false};
    switch (setting) {
    case Setting::Start:
        return RunWords::tr("from %1").arg(formatPoint(settings.start, decimals));
    case Setting::Stop:
        return stopRuleText(settings.stop.kind).arg(formatNumber(settings.stop.tolerance, decimals));
    case Setting::MaxIterations:
        return QStringLiteral("k ≤ %1").arg(settings.maxIterations);
    case Setting::Arithmetic:
        return settings.arithmetic == Arithmetic::Exact ? RunWords::tr("fractions")
                                                        : RunWords::tr("floating point");
    case Setting::StepSize:
        return settings.stepSize
                   ? RunWords::tr("fixed step %1").arg(formatNumber(*settings.stepSize, decimals))
                   : RunWords::tr("exact steps");
    case Setting::Preconditioner:
        return settings.preconditioner == Preconditioner::Jacobi ? QStringLiteral("Jacobi")
                                                                 : RunWords::tr("no preconditioner");
    case Setting::Directions:
        return settings.directions.empty()
                   ? RunWords::tr("from the axes")
                   : RunWords::tr("first along %1").arg(formatPoint(settings.directions.front(), decimals));
    case Setting::Beta:
        return settings.beta == BetaRule::PolakRibiere ? QStringLiteral("Polak–Ribière")
                                                       : QStringLiteral("Fletcher–Reeves");
    case Setting::Direction:
        return directionName(settings.direction);
    case Setting::BasisRule:
        return settings.basisRule == BasisRule::Largest ? RunWords::tr("largest variables basic")
                                                        : RunWords::tr("basis kept until blocked");
    case Setting::Basis:
        return settings.basis && solution.standardForm
                   ? RunWords::tr("basis %1").arg(basisText(*solution.standardForm, *settings.basis))
                   : RunWords::tr("automatic basis");
    case Setting::Title:
    case Setting::Caption:
    case Setting::Methods:
    case Setting::View:
    case Setting::Show:
    case Setting::Frame:
    case Setting::Turn:
        break;
    }
    return {};
}

QString runName(const Solution& solution, const Run& run, Naming naming) {
    QStringList parts{methodName(run.choice.method, naming)};
    for (const Setting setting : run.choice.ownSettings) {
        parts << settingText(solution, run.choice.settings, setting);
    }
    if (ignoresConstraints(solution, run)) {
        parts << RunWords::tr("ignoring the walls");
    }
    return parts.join(u", ");
}

QString noteSentence(const Solution& solution, Note note) {
    switch (note) {
    case Note::NotSymmetric:
        return RunWords::tr("A is not symmetric, so solving Ax = b is not minimising f, and the methods may "
                            "fail. The level sets belong to (A + Aᵀ)/2.");
    case Note::Indefinite:
        return solution.problem.goal == Goal::SolveSystem
                   ? RunWords::tr("A is indefinite: f is a saddle, and nothing guarantees that the methods "
                                  "converge.")
                   : RunWords::tr(
                         "f is a saddle: it curves upwards in some directions and downwards in others.");
    case Note::NegativeDefinite:
        return negativeDefiniteSentence(solution.problem);
    case Note::Singular:
        return singularSentence(solution);
    case Note::StationaryOnly:
        return solution.problem.goal == Goal::Maximize
                   ? RunWords::tr(
                         "f is not known to be concave, so a run may stop at a saddle or at a maximum "
                         "that is only local. Try another start.")
                   : RunWords::tr(
                         "f is not known to be convex, so a run may stop at a saddle or at a minimum "
                         "that is only local. Try another start.");
    case Note::StartInfeasible:
        return startInfeasibleSentence(solution);
    case Note::RedundantConstraint:
        return redundantSentence(solution);
    case Note::ConstraintsIgnored:
        break;
    }
    return RunWords::tr("Only the reduced gradient heeds the constraints; the other methods ignore them.");
}

QString basisText(const StandardForm& form, const std::vector<Index>& basic) {
    constexpr std::size_t longest = 8;
    bool numbered = true;
    for (std::size_t i = 0; i < form.names.size() && numbered; ++i) {
        numbered = form.names[i] == "x" + std::to_string(i + 1);
    }
    QStringList entries;
    for (std::size_t i = 0; i < basic.size(); ++i) {
        if (basic.size() <= longest || i < longest / 2 || i + 1 == basic.size()) {
            entries << (numbered ? QString::number(basic[i] + 1) : formatVariable(form.names[basic[i]]));
        } else if (i == longest / 2) {
            entries << QStringLiteral("…");
        }
    }
    return u'(' + entries.join(numbered ? listSeparator() : QStringLiteral(", ")) + u')';
}

QString constraintText(const Problem& problem, ConstraintId constraint) {
    if (constraint.kind == ConstraintId::Kind::Sign) {
        return formatVariable(problem.variables[constraint.index]) + QStringLiteral(" ≥ 0");
    }
    constexpr qsizetype longest = 6;
    const Constraint& row = problem.constraints[constraint.index];
    QStringList terms;
    for (Index j = 0; j < row.coefficients.size(); ++j) {
        if (!row.coefficients[j].isZero()) {
            terms << termText(row.coefficients[j], problem.variables[j], terms.isEmpty());
        }
    }
    if (terms.size() > longest) {
        terms = {terms[0], terms[1], QStringLiteral(" + …"), terms.last()};
    }
    const char* relation = row.relation == Relation::Equal         ? " = "
                           : row.relation == Relation::LessOrEqual ? " ≤ "
                                                                   : " ≥ ";
    const bool decimalIsExact = isShownExactly(row.bound, {.fractions = false});
    return (terms.isEmpty() ? QStringLiteral("0") : terms.join(QString())) + relation +
           formatNumber(row.bound, {.fractions = !decimalIsExact});
}

QString residualSymbol(Method method) {
    return method == Method::ReducedGradient ? QStringLiteral("‖Δxɴ‖") : QStringLiteral("‖r‖");
}

} // namespace zigzag
