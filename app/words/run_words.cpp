#include "app/words/run_words.h"

#include "app/words/number_format.h"
#include "app/words/phrase_words.h"
#include "app/words/plain_text.h"
#include "core/formula/formula.h"
#include "core/formula/problem_formulas.h"
#include "core/language/writing/writer.h"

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
