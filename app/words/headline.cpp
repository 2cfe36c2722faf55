#include "app/words/headline.h"

#include "app/typeset/plain_text.h"
#include "core/problem/problem.h"
#include "core/working/problem_formulas.h"

namespace zigzag {

QString headline(const Problem& problem) {
    constexpr Index mostTerms = 7;
    if (!problem.title.empty()) {
        return QString::fromStdString(problem.title);
    }
    const QString goal = problem.goal == Goal::Maximize ? QStringLiteral("max ") : QStringLiteral("min ");
    return (problem.goal == Goal::SolveSystem ? QString() : goal) +
           plainText(formula::objective(problem, mostTerms), {});
}

} // namespace zigzag
