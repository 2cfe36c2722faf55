#include "app/words/iterate_columns.h"

#include "app/words/language.h"
#include "app/words/measure_words.h"
#include "app/words/phrase_words.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"
#include "core/formula/formula.h"
#include "core/math/vector_of.h"
#include "core/methods/engine/convergence.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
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

/// Nothing in any other column, or if the run has no such quantity.
std::optional<QuantityValue> quantityValue(const Run& run, int k, IterateColumn column) {
    const bool has = std::count(run.quantities.begin(), run.quantities.end(), column.quantity) > 0;
    return has ? column.quantity->valueAt(run, k) : std::nullopt;
}

/// The entries of a quantity that is not one number; those of a matrix row by row.
std::optional<Vector> cellList(const Run& run, int k, IterateColumn column) {
    const auto value = quantityValue(run, k, column);
    if (!value || std::holds_alternative<Number>(*value)) {
        return std::nullopt;
    }
    if (const auto* rows = std::get_if<Matrix>(&*value)) {
        return vectorOf(rows->size(), [&](Index i) { return (*rows)(i / rows->cols(), i % rows->cols()); });
    }
    if (const auto* indices = std::get_if<std::vector<Index>>(&*value)) {
        return vectorOf(std::ssize(*indices), [&](Index i) { return (*indices)[i] + 1; });
    }
    return std::get<Vector>(*value);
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
        return step && run.method().worksFrom == WorksFrom::Gradient ? std::optional(step->alpha)
                                                                     : std::nullopt;
    case Column::Quantity:
        if (const auto value = quantityValue(run, k, column);
            value && std::holds_alternative<Number>(*value)) {
            return std::get<Number>(*value);
        }
        break;
    case Column::Residual:
        return run.outcome.status() == Status::Infeasible && !run.hasBegun()
                   ? std::nullopt
                   : std::optional(Number(iterate.residualNorm));
    case Column::StopValue:
        if (run.choice.settings.stop.kind == column.rule && iterate.stopValue) {
            // Between rounded points, 0.01 is just that, and needs no zeros to say that it is not.
            const auto asDecimal = run.choice.settings.decimals()
                                       ? Number::fromDecimal(Number(*iterate.stopValue).toString())
                                       : std::nullopt;
            return asDecimal.value_or(Number(*iterate.stopValue));
        }
        break;
    case Column::Error:
        return Number(*iterate.sizes->error);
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

bool IterateColumn::belongsToStep() const {
    return kind == Kind::Alpha || (quantity != nullptr && quantity->of == Quantity::Of::Step);
}

bool IterateColumn::operator<(const IterateColumn& other) const {
    const auto rank = [](const IterateColumn& column) {
        return std::tuple(column.kind, column.variable,
                          column.quantity != nullptr ? column.quantity->key : "", column.rule);
    };
    return rank(*this) < rank(other);
}

bool listsErrors(const Solution& solution) {
    if (!solution.problem.sparse) {
        return false;
    }
    const std::vector<Measure> measures = measuresFor(solution);
    return std::count(measures.begin(), measures.end(), Measure::Error) > 0;
}

std::vector<IterateColumn> iterateColumns(const Solution& solution, const Run& run) {
    const auto& basis = run.iterates.front().basis;
    const Settings& settings = run.choice.settings;
    std::vector<IterateColumn> columns{{Column::StepNumber}};
    for (Index j = 0; j < solution.problem.size() + (basis ? basis->slack.size() : 0); ++j) {
        columns.push_back({Column::Variable, j});
    }
    columns.push_back({Column::Value});
    if (run.method().worksFrom == WorksFrom::Gradient) {
        columns.push_back({Column::Alpha});
    }
    for (const Quantity* quantity : run.quantities) {
        if (!quantity->symbol.empty()) {
            columns.push_back({.kind = Column::Quantity, .quantity = quantity});
        }
    }
    if (basis && !basis->basic.empty()) {
        columns.push_back({Column::Basis});
    }
    columns.push_back({Column::Residual});
    if (!settings.stop.isOnResidual() || settings.norm() != Norm::Euclidean) {
        columns.push_back({.kind = Column::StopValue, .rule = settings.stop.kind});
    }
    if (listsErrors(solution)) {
        columns.push_back({Column::Error});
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
    case Column::Quantity:
        return QString::fromUtf8(column.quantity->symbol);
    case Column::Basis:
        return ColumnWords::tr("basis");
    case Column::Residual:
        return residualSymbol(solution.problem, run.method());
    case Column::StopValue:
        return column.rule == StopKind::RelativeStep ? ColumnWords::tr("rel. step")
                                                     : stopSymbol(solution.problem, run);
    case Column::Error:
        return measureSymbol(solution, Measure::Error, notation);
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
    case Column::Quantity:
        return phraseText(column.quantity->meaning);
    case Column::Basis:
        return ColumnWords::tr("The basic variables for the step from this point");
    case Column::Residual:
        if (const OwnResidual* own = ownResidualOf(solution.problem, run.method())) {
            return phraseText(own->meaning);
        }
        return ColumnWords::tr("The length of the residual");
    case Column::Error:
        return measureMeaning(Measure::Error);
    case Column::StopValue:
        break;
    }
    return run.stepsPerTest > 1 && run.choice.settings.stop.isOnProgress()
               ? ColumnWords::tr("What the stopping rule measures: %1, over the last %2 steps")
                     .arg(stopSymbol(solution.problem, run))
                     .arg(run.stepsPerTest)
               : ColumnWords::tr("What the stopping rule measures: %1")
                     .arg(stopSymbol(solution.problem, run));
}

QString columnKey(const Solution& solution, IterateColumn column) {
    switch (column.kind) {
    case Column::StepNumber:
        return QStringLiteral("k");
    case Column::Variable: {
        const QString name = QString::fromStdString(variableName(solution, column.variable));
        // The step's number and the objective have these keys, and a spreadsheet ignores case.
        return name.toLower() == u"k" || name.toLower() == u"f" ? "variable_" + name : name;
    }
    case Column::Value:
        return QStringLiteral("f");
    case Column::Alpha:
        return QStringLiteral("alpha");
    case Column::Quantity:
        return QString::fromUtf8(column.quantity->key);
    case Column::Basis:
        return QStringLiteral("basis");
    case Column::Residual:
        return QStringLiteral("residual_norm");
    case Column::Error:
        return QStringLiteral("error");
    case Column::StopValue:
        break;
    }
    return QString::fromUtf8(setting::stop.choices[static_cast<int>(column.rule)].keyword)
        .replace(u'-', u'_');
}

QString cellText(const Solution& solution, const Run& run, int k, IterateColumn column,
                 const NumberFormat& format) {
    if (const auto& basis = run.iterates[k].basis; basis && column.kind == Column::Basis) {
        return basisText(*solution.standardForm, basis->basic);
    }
    if (const auto list = cellList(run, k, column)) {
        return formatPoint(*list, format);
    }
    const auto number = cellNumber(run, k, column);
    return number ? numberInColumn(*number, formatFor(run, format)) : QString();
}

QString plainCellText(const Solution& solution, const Run& run, int k, IterateColumn column) {
    if (const auto& basis = run.iterates[k].basis; basis && column.kind == Column::Basis) {
        QStringList names;
        for (const Index variable : basis->basic) {
            names << QString::fromStdString(variableName(solution, variable));
        }
        return names.join(u' ');
    }
    if (const auto list = cellList(run, k, column)) {
        QStringList entries;
        for (const Number& entry : *list) {
            entries << plainDecimal(entry.toDouble());
        }
        return entries.join(u' ');
    }
    const auto number = cellNumber(run, k, column);
    return number ? plainDecimal(number->toDouble()) : QString();
}

QString plainDecimal(double value) {
    std::string text;
    appendPlainDecimal(text, value);
    return QLatin1String(text.data(), std::ssize(text));
}

void appendPlainDecimal(std::string& text, double value) {
    if (!std::isfinite(value)) {
        return;
    }
    std::array<char, 32> digits{};
    char* const limit = digits.data() + digits.size();
    const bool isWhole = value == std::floor(value) && std::abs(value) < 1e15; // Neither "-0" nor "1e+05".
    text.append(digits.data(), isWhole ? std::to_chars(digits.data(), limit, static_cast<qint64>(value)).ptr
                                       : std::to_chars(digits.data(), limit, value).ptr);
}

} // namespace zigzag
