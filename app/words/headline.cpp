#include "app/words/headline.h"

#include "app/words/plain_text.h"
#include "core/formula/problem_formulas.h"
#include "core/problem/sparse_system.h"
#include "core/problem/system_source.h"
#include "core/run/solution.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringList>

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostTerms = 12;
constexpr Index mostRows = 5;
constexpr qsizetype longestDefinition = 60;

struct HeadlineWords {
    Q_DECLARE_TR_FUNCTIONS(HeadlineWords)
};

/// A line breaks between the parts, not inside one.
QString inOneLine(QStringList parts) {
    return parts.replaceInStrings(QStringLiteral(" "), QStringLiteral("\u00a0")).join(QStringLiteral(",  "));
}

/// In decimals, unless they would be rounded.
QString asGiven(const Formula& numbers) {
    const QString decimals = plainText(numbers, {.fractions = false, .digits = 6});
    return decimals == plainText(numbers, {.fractions = false, .digits = 12}) ? decimals
                                                                              : plainText(numbers, {});
}

QString goalWord(const Problem& problem) {
    return problem.goal == Goal::Maximize ? QStringLiteral("max ") : QStringLiteral("min ");
}

/// The problem in the letters A, b and c, and then what they stand for.
QStringList matrixParts(const Problem& problem, QStringList definitions) {
    const Number c = constantTermOf(problem);
    definitions.prepend(problem.goal == Goal::SolveSystem
                            ? QStringLiteral("Ax = b")
                            : goalWord(problem) + "½xᵀAx − bᵀx" + (c.isZero() ? "" : " + c"));
    return c.isZero() ? definitions : definitions << "c = " + formatNumber(c);
}

/// A loaded or generated system, by its definition and its size in place of its entries.
QStringList describedParts(const Problem& problem) {
    QStringList definitions;
    for (const std::string& line : problem.source->matrixLines) {
        // c goes by its value, since a formula may hold it without such a line.
        if (const QString text = QString::fromStdString(line);
            text.size() <= longestDefinition && !text.startsWith(u"c = ")) {
            definitions << text.simplified();
        }
    }
    return matrixParts(problem, definitions)
           << HeadlineWords::tr("%1 unknowns").arg(formatCount(problem.unknowns()))
           << HeadlineWords::tr("%1 non-zeros").arg(formatCount(nonZerosOf(problem)));
}

QStringList objectiveParts(const Problem& problem) {
    const auto& f = problem.objective.quadratic();
    if (problem.sparse ||
        (problem.source && problem.form == EntryForm::Matrices && problem.size() > mostRows)) {
        return describedParts(problem);
    }
    if (problem.form == EntryForm::Formula) {
        // A quadratic keeps its brackets, unless it was typed with matrices in it.
        const auto& typed = problem.objective.expression();
        const Formula given = typed ? expression(*typed, problem.variables, mostTerms)
                                    : polynomial(*f, problem.variables, mostTerms);
        return {goalWord(problem) + (f || problem.formula.text.find('/') == std::string::npos
                                         ? asGiven(given)
                                         : plainText(given, {}))};
    }
    if (problem.form == EntryForm::Equations) {
        QStringList parts;
        for (const Formula& line : equations(problem, mostRows)) {
            parts << asGiven(line);
        }
        return parts;
    }
    return matrixParts(problem, {"A = " + asGiven(matrix(f->a(), mostRows)),
                                 "b = " + asGiven(columnVector(f->b(), mostRows))});
}

QStringList constraintParts(const Problem& problem) {
    QStringList parts;
    for (const Index i : elidedIndices(std::ssize(problem.constraints), mostRows)) {
        parts << (i == omitted ? QStringLiteral("…")
                               : asGiven(constraint(problem.constraints[i], problem.variables, mostRows)));
    }
    if (const Formula signs = signConditions(problem.nonNegative, problem.variables, mostRows);
        !signs.isEmpty()) {
        parts << plainText(signs, {});
    }
    return parts;
}

} // namespace

Headline headlineOf(const Problem& problem, StartShown start) {
    QStringList objective = objectiveParts(problem);
    QString title = QString::fromStdString(problem.title);
    if (title.isEmpty()) {
        title = problem.form == EntryForm::Equations ? inOneLine(std::exchange(objective, {}))
                                                     : objective.takeFirst();
    }
    QStringList statement{inOneLine(objective)};
    if (problem.isConstrained()) {
        statement << HeadlineWords::tr("subject to %1").arg(inOneLine(constraintParts(problem)));
    }
    if (start == StartShown::Yes && !problem.sparse) {
        statement << inOneLine({"x⁽⁰⁾ = " + formatPoint(problem.settings.start)});
    }
    statement.removeAll(QString());
    return {title, statement.join(QStringLiteral("     "))};
}

bool misquotesConditionNumber(const Solution& solution) {
    static const QRegularExpression claim(QStringLiteral(R"((?<!√)κ *[=≈] *(\d+(?:[.,]\d+)?)(?:/(\d+))?)"));
    if (!solution.diagnosis || !solution.diagnosis->conditionNumber) {
        return false;
    }
    const double kappa = solution.diagnosis->conditionNumber->toDouble();
    bool quoted = false;
    for (const QRegularExpressionMatch& match :
         claim.globalMatch(QString::fromStdString(solution.problem.caption))) {
        const double value =
            match.captured(1).replace(u',', u'.').toDouble() / std::max(1.0, match.captured(2).toDouble());
        if (std::abs(value - kappa) <= 0.05 * kappa) {
            return false;
        }
        quoted = true;
    }
    return quoted;
}

} // namespace zigzag
