#include "app/words/run_words.h"

#include "app/words/language.h"
#include "app/words/number_format.h"
#include "app/words/phrase_words.h"
#include "app/words/plain_text.h"
#include "core/formula/formula.h"
#include "core/formula/problem_formulas.h"
#include "core/language/writing/writer.h"
#include "core/math/spectrum.h"
#include "core/region/walls.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

struct RunWords {
    Q_DECLARE_TR_FUNCTIONS(RunWords)
};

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
    // Such as hilbert(40), which is singular only in doubles.
    if (solution.problem.sparse ||
        (solution.problem.source &&
         !isExact(exactIfSmall(solution.problem.objective.quadratic()->a()).col(0)))) {
        return RunWords::tr(
            "A is singular, at least to rounding: Ax = b has no solution, or infinitely many.");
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
    // A nearest point lies on a wall that the start breaks, or on one that is in the way.
    const Vector& first = moved->iterates.front().x;
    const std::vector<Wall> touched = wallsAt(wallsOf(solution.problem), first, 1e-12 * norm(first));
    const bool isStrictlyInside = std::all_of(touched.begin(), touched.end(), [&](const Wall& wall) {
        return wall.isEquality && wall.excess(moved->choice.settings.start).isZero();
    });
    QStringList names;
    for (const Run& run : solution.runs) {
        if (run.startMoved && run.iterates.front().x == first) {
            names << runName(solution, run);
        }
    }
    const QString whose = std::ssize(solution.runs) > names.size() ? names.join(u"; ") + ": " : QString();
    return whose +
           (isStrictlyInside
                ? RunWords::tr("The start %1 is not strictly inside the region, so the run begins at %2.")
                : RunWords::tr("The start %1 breaks a constraint, so the run begins at the nearest feasible "
                               "point, %2."))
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

bool onlyOptimaAreFound(const Solution& solution) {
    return std::all_of(solution.runs.begin(), solution.runs.end(), [&](const Run& run) {
        return !run.outcome.point || run.outcome.point->kind == soughtKind(solution.problem);
    });
}

QString constraintsIgnoredSentence(const Solution& solution) {
    QStringList names;
    for (const Run& run : solution.runs) {
        if (ignoresConstraints(solution, run)) {
            names << methodName(run.method());
        }
    }
    names.removeDuplicates();
    return RunWords::tr("These methods ignore the constraints: %1.").arg(names.join(u", "));
}

QString unusedConstantsSentence(const Problem& problem) {
    QStringList names;
    for (const Constant& constant : problem.constants) {
        if (!constant.isUsed) {
            names << formatVariable(constant.name);
        }
    }
    return RunWords::tr("Nothing uses the value of %1.").arg(names.join(listSeparator()));
}

QString vectorsText(Setting::Kind kind, const std::vector<Vector>& rows, const NumberFormat& format) {
    constexpr Index mostShown = 3;
    if (kind == Setting::Kind::Simplex) {
        return formatPoint(rows.front(), format) + QStringLiteral(" …");
    }
    return kind == Setting::Kind::Interval
               ? formatPoint(matrixOfRows(rows).col(0), format)
               : plainText(formula::matrix(matrixOfRows(rows), mostShown), format);
}

/// The value of a setting that has no choices. Nothing if it is not set.
std::optional<QString> valueText(const Solution& solution, const Settings& settings, const Setting& setting) {
    const NumberFormat decimals{.fractions = false};
    switch (setting.kind) {
    case Setting::Kind::Start:
        return solution.problem.sparse
                   ? QString::fromStdString(writeSettingValue(solution.problem, settings, setting))
                   : formatPoint(settings.start, decimals);
    case Setting::Kind::StepLimit:
        return QString::number(settings.maxIterations);
    case Setting::Kind::Number:
        if (const auto number = settings.number(setting)) {
            return formatNumber(*number, decimals);
        }
        break;
    case Setting::Kind::Directions:
        if (const auto directions = settings.vectors(setting)) {
            return formatPoint(directions->front(), decimals);
        }
        break;
    case Setting::Kind::Interval:
    case Setting::Kind::Simplex:
    case Setting::Kind::Matrix:
        if (const auto rows = settings.vectors(setting)) {
            return vectorsText(setting.kind, *rows, decimals);
        }
        break;
    case Setting::Kind::Basis:
        if (const auto basis = settings.basis(setting); basis && solution.standardForm) {
            return basisText(*solution.standardForm, *basis);
        }
        break;
    default:
        break;
    }
    return std::nullopt;
}

} // namespace

QString methodName(const Method& method, Naming naming) {
    return phraseText(naming == Naming::Brief ? method.briefName : method.name);
}

QString settingText(const Solution& solution, const Settings& settings, const Setting& setting) {
    if (const Schedule* schedule = settings.schedule(setting)) {
        return RunWords::tr("step %1").arg(QString::fromStdString(schedule->text));
    }
    if (setting.choices.empty()) {
        const auto value = valueText(solution, settings, setting);
        return value ? phraseText(setting.inRunName).arg(*value) : phraseText(setting.unset.inRunName);
    }
    const QString choice = phraseText(setting.choices[settings.choiceIndex(setting)].inRunName);
    return setting.kind == Setting::Kind::Stop
               ? choice.arg(formatNumber(settings.stop.tolerance, {.fractions = false}))
               : choice;
}

QStringList ownSettingTexts(const Solution& solution, const Run& run) {
    QStringList texts;
    for (const Setting* setting : run.choice.ownSettings) {
        texts << settingText(solution, run.choice.settings, *setting);
    }
    return texts;
}

QString runName(const Solution& solution, const Run& run, Naming naming) {
    QStringList parts = ownSettingTexts(solution, run);
    parts.prepend(methodName(run.method(), naming));
    if (ignoresConstraints(solution, run)) {
        parts << RunWords::tr("ignoring the constraints");
    }
    return parts.join(u", ");
}

QString noteSentence(const Solution& solution, Note note) {
    switch (note) {
    case Note::NotSymmetric:
        if (solution.problem.sparse) {
            return RunWords::tr("A is not symmetric, so solving Ax = b is not minimising f, and methods that "
                                "rely on that may fail.");
        }
        if (std::all_of(solution.runs.begin(), solution.runs.end(),
                        [](const Run& run) { return run.method().worksFrom == WorksFrom::Equations; })) {
            return RunWords::tr("A is not symmetric, so the centre of the level sets is not the solution.");
        }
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
        if (onlyOptimaAreFound(solution)) {
            return solution.problem.goal == Goal::Maximize
                       ? RunWords::tr("f is not known to be concave, so the maximum may be only local. Try "
                                      "another start.")
                       : RunWords::tr("f is not known to be convex, so the minimum may be only local. Try "
                                      "another start.");
        }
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
    case Note::UnrelatedVariables:
        return RunWords::tr("The constraint %1 has none of the variables of f. Are their names spelt alike?")
            .arg(constraintText(solution.problem, *unrelatedConstraint(solution.problem)));
    case Note::AllFixed:
        return RunWords::tr("The equalities fix every variable, so nothing is left to choose. If they are "
                            "meant as the start, write “start:” before them.");
    case Note::Flat:
        return RunWords::tr("A run stops where f is merely flat: its gradient meets the rule, but the point "
                            "may be far from any solution.");
    case Note::UnusedConstant:
        return unusedConstantsSentence(solution.problem);
    case Note::BAssumed:
        return RunWords::tr("No b is given, so b = A·ones, and the solution is all ones.");
    case Note::ConstraintsIgnored:
        break;
    }
    return constraintsIgnoredSentence(solution);
}

QString basisText(const StandardForm& form, const std::vector<Index>& basic) {
    constexpr std::size_t longest = 8;
    QStringList entries;
    for (std::size_t i = 0; i < basic.size(); ++i) {
        if (basic.size() <= longest || i < longest / 2 || i + 1 == basic.size()) {
            entries << formatVariable(form.names[basic[i]]);
        } else if (i == longest / 2) {
            entries << QStringLiteral("…");
        }
    }
    return u'{' + entries.join(u", ") + u'}';
}

QString constraintText(const Problem& problem, ConstraintId constraint) {
    if (constraint.kind == ConstraintId::Kind::Sign) {
        return formatVariable(problem.variables[constraint.index]) + QStringLiteral(" ≥ 0");
    }
    constexpr qsizetype longest = 6;
    const Constraint& row = problem.constraints[constraint.index];
    if (row.curved) {
        return plainText(formula::constraint(row, problem.variables, longest));
    }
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

QString residualSymbol(const Problem& problem, const Method& method) {
    const OwnResidual* own = ownResidualOf(problem, method);
    return QString::fromUtf8(own != nullptr ? own->inText : "‖r‖");
}

QString stopSymbol(const Problem& problem, const Run& run) {
    const Settings& settings = run.choice.settings;
    const QString norm = settings.norm() == Norm::Euclidean ? ""
                         : settings.norm() == Norm::Maximum ? "∞"
                                                            : "₁";
    const QString residual = residualSymbol(problem, run.method());
    const OwnResidual* own = ownResidualOf(problem, run.method());
    const bool hasExtent = run.iterates.front().extent && run.method().ownResidual;
    QString step = (hasExtent ? QString::fromUtf8(run.method().ownResidual->inText) : "‖Δx‖") + norm;
    switch (settings.stop.kind) {
    case StopKind::RelativeResidual:
        return residual + norm + u'/' + QString::fromUtf8(own != nullptr ? own->firstInText : "‖r₀‖") + norm;
    case StopKind::Residual:
        return residual + norm;
    case StopKind::RelativeStep:
        return step + "/‖x‖" + norm;
    case StopKind::Step:
        return step;
    case StopKind::ValueChange:
        return QStringLiteral("|Δf|");
    case StopKind::Error:
        break;
    }
    return "‖x − x*‖" + norm;
}

NumberFormat formatFor(const Run& run, NumberFormat format) {
    if (const auto decimals = run.choice.settings.decimals()) {
        const double largest = std::max(
            {norm(run.iterates.front().x, Norm::Maximum), norm(run.iterates.back().x, Norm::Maximum), 1.0});
        const double needed = std::min(*decimals + 1 + std::log10(largest), 16.0);
        return {.fractions = false, .digits = std::max(format.digits, static_cast<int>(needed))};
    }
    return format;
}

} // namespace zigzag
