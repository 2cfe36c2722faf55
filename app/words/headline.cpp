#include "app/words/headline.h"

#include "app/words/plain_text.h"
#include "core/formula/problem_formulas.h"
#include "core/problem/problem.h"

#include <QStringList>

namespace zigzag {
namespace {

constexpr Index mostTerms = 15;
constexpr Index mostRows = 5;

QString objectiveText(const Problem& problem, Index terms) {
    const QString goal = problem.goal == Goal::Maximize ? QStringLiteral("max ") : QStringLiteral("min ");
    return (problem.goal == Goal::SolveSystem ? QString() : goal) +
           plainText(formula::objective(problem, terms), {});
}

} // namespace

QString headline(const Problem& problem) {
    return problem.title.empty() ? objectiveText(problem, mostTerms / 2)
                                 : QString::fromStdString(problem.title);
}

QString statementLine(const Problem& problem) {
    using namespace formula;
    QStringList parts;
    if (const auto& f = problem.objective.quadratic(); f && problem.goal == Goal::SolveSystem) {
        parts << "A = " + plainText(matrix(f->a(), mostRows), {})
              << "b = " + plainText(columnVector(f->b(), mostRows), {});
    } else {
        parts << objectiveText(problem, mostTerms);
    }
    for (const Index i : elidedIndices(std::ssize(problem.constraints), mostRows)) {
        parts << (i == omitted
                      ? QStringLiteral("…")
                      : plainText(constraint(problem.constraints[i], problem.variables, mostRows), {}));
    }
    if (const Formula signs = signConditions(problem.nonNegative, problem.variables, mostRows);
        !signs.isEmpty()) {
        parts << plainText(signs, {});
    }
    parts << "x⁽⁰⁾ = " + formatPoint(problem.settings.start);
    // A line breaks between the parts, not inside one.
    return parts.replaceInStrings(QStringLiteral(" "), QStringLiteral("\u00a0"))
        .join(QStringLiteral("      "));
}

} // namespace zigzag
