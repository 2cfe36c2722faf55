#include "app/words/iterate_columns.h"

#include "app/words/language.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"
#include "core/formula/formula.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringList>

#include <array>
#include <charconv>
#include <cmath>

namespace zigzag {
namespace {

using Column = IterateColumn::Kind;

struct ColumnWords {
    Q_DECLARE_TR_FUNCTIONS(ColumnWords)
};

const std::string& variableName(const Solution& solution, Index variable) {
    return solution.standardForm ? solution.standardForm->names[variable]
                                 : solution.problem.variables[variable];
}

std::optional<Number> variableValue(const Iterate& iterate, Index variable) {
    if (variable < iterate.x.size()) {
        return iterate.x[variable];
    }
    const Index slack = variable - iterate.x.size();
    return iterate.basis && slack < iterate.basis->slack.size() ? std::optional(iterate.basis->slack[slack])
                                                                : std::nullopt;
}

std::optional<Number> cellNumber(const Run& run, int k, IterateColumn column) {
    const Iterate& iterate = run.iterates[k];
    const Step* step = k < run.stepCount() ? &run.steps[k] : nullptr;
    switch (column.kind) {
    case Column::StepNumber:
        return k;
    case Column::Variable:
        return variableValue(iterate, column.variable);
    case Column::Value:
        return iterate.f;
    case Column::Alpha:
        return step ? std::optional(step->alpha) : std::nullopt;
    case Column::Beta:
        return step && step->beta ? std::optional(step->beta->value) : std::nullopt;
    case Column::Residual:
        return run.outcome.status() == Status::Infeasible ? std::nullopt
                                                          : std::optional(Number(iterate.residualNorm));
    case Column::RelativeStep:
        if (run.choice.settings.stop.kind == StopKind::RelativeStep && iterate.stopValue) {
            return Number(*iterate.stopValue);
        }
        break;
    case Column::Basis:
        break;
    }
    return std::nullopt;
}

/// A fraction much longer than a decimal gives way to it. A rounded decimal keeps its trailing zeros, so that
/// 2.000 is not mistaken for 2.
QString numberInColumn(const Number& value, NumberFormat format) {
    if (const auto fraction = shortFraction(value, format)) {
        format.fractions = fraction->numerator.size() + fraction->denominator.size() <= format.digits + 3;
    }
    QString text = formatNumber(value, format);
    if (value.isZero() || isShownExactly(value, format)) {
        return text;
    }
    static const QRegularExpression decimal(QStringLiteral("^−?[0.,]*([0-9.,]+)(?:×|$)"));
    const QRegularExpressionMatch match = decimal.match(text);
    const qsizetype missing = format.digits - match.captured(1).remove(decimalMark()).size();
    if (match.hasMatch() && missing > 0) {
        text.insert(match.capturedEnd(1),
                    (text.contains(decimalMark()) ? QString() : decimalMark()) + QString(missing, u'0'));
    }
    return text;
}

} // namespace

std::vector<IterateColumn> iterateColumns(const Solution& solution, const Run& run) {
    const auto& basis = run.iterates.front().basis;
    const Settings& settings = run.choice.settings;
    std::vector<IterateColumn> columns{{Column::StepNumber}};
    for (Index j = 0; j < solution.problem.size() + (basis ? basis->slack.size() : 0); ++j) {
        columns.push_back({Column::Variable, j});
    }
    columns.push_back({Column::Value});
    columns.push_back({Column::Alpha});
    if (run.choice.method == Method::ConjugateGradient ||
        (basis && settings.direction == DirectionRule::Conjugate)) {
        columns.push_back({Column::Beta});
    }
    if (basis && !basis->basic.empty()) {
        columns.push_back({Column::Basis});
    }
    columns.push_back({Column::Residual});
    if (settings.stop.kind == StopKind::RelativeStep) {
        columns.push_back({Column::RelativeStep});
    }
    return columns;
}

QString columnTitle(const Solution& solution, const Run& run, IterateColumn column,
                    const Notation& notation) {
    switch (column.kind) {
    case Column::Variable:
        return formatVariable(variableName(solution, column.variable));
    case Column::Alpha:
        return plainText(notation.stepLength(), {});
    case Column::Value:
        return plainText(notation.objective(), {});
    case Column::Beta:
        return QStringLiteral("β");
    case Column::Basis:
        return ColumnWords::tr("basis");
    case Column::Residual:
        return residualSymbol(run.choice.method);
    case Column::RelativeStep:
        return ColumnWords::tr("rel. step");
    case Column::StepNumber:
        break;
    }
    return columnKey(solution, column);
}

QString columnMeaning(const Solution& solution, const Run& run, IterateColumn column) {
    switch (column.kind) {
    case Column::StepNumber:
        return ColumnWords::tr("The number of steps taken");
    case Column::Variable:
        return (column.variable < solution.problem.size() ? ColumnWords::tr("The variable %1")
                                                          : ColumnWords::tr("The slack variable %1"))
            .arg(columnTitle(solution, run, column));
    case Column::Value:
        return ColumnWords::tr("The value of the objective");
    case Column::Alpha:
        return ColumnWords::tr("The multiple of the direction that leads to the next point");
    case Column::Beta:
        return ColumnWords::tr("The weight of this direction in the next one");
    case Column::Basis:
        return ColumnWords::tr("The basic variables for the step from this point");
    case Column::Residual:
        return run.choice.method == Method::ReducedGradient
                   ? ColumnWords::tr("The length of the non-basic variables’ direction, zero at a KKT point")
                   : ColumnWords::tr("The length of the residual");
    case Column::RelativeStep:
        break;
    }
    return ColumnWords::tr("The length of the last step, divided by the length of x");
}

QString columnKey(const Solution& solution, IterateColumn column) {
    switch (column.kind) {
    case Column::StepNumber:
        return QStringLiteral("k");
    case Column::Variable:
        return QString::fromStdString(variableName(solution, column.variable));
    case Column::Value:
        return QStringLiteral("f");
    case Column::Alpha:
        return QStringLiteral("alpha");
    case Column::Beta:
        return QStringLiteral("beta");
    case Column::Basis:
        return QStringLiteral("basis");
    case Column::Residual:
        return QStringLiteral("residual_norm");
    case Column::RelativeStep:
        break;
    }
    return QStringLiteral("relative_step");
}

QString cellText(const Solution& solution, const Run& run, int k, IterateColumn column,
                 const NumberFormat& format) {
    if (const auto& basis = run.iterates[k].basis; basis && column.kind == Column::Basis) {
        return basisText(*solution.standardForm, basis->basic);
    }
    const auto number = cellNumber(run, k, column);
    return number ? numberInColumn(*number, format) : QString();
}

QString plainCellText(const Solution& solution, const Run& run, int k, IterateColumn column) {
    if (const auto& basis = run.iterates[k].basis; basis && column.kind == Column::Basis) {
        QStringList names;
        for (const Index variable : basis->basic) {
            names << QString::fromStdString(variableName(solution, variable));
        }
        return names.join(u' ');
    }
    const auto number = cellNumber(run, k, column);
    return number ? plainDecimal(number->toDouble()) : QString();
}

QString plainDecimal(double value) {
    if (!std::isfinite(value)) {
        return {};
    }
    if (value == std::floor(value) && std::abs(value) < 1e15) {
        return QString::number(static_cast<qint64>(value)); // Neither "-0" nor "1e+05".
    }
    std::array<char, 32> text{};
    return QLatin1String(text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr);
}

} // namespace zigzag
