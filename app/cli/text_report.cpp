#include "app/cli/text_report.h"

#include "app/words/iterate_columns.h"
#include "app/words/run_words.h"
#include "app/words/score_words.h"
#include "app/words/sheet.h"
#include "core/problem/sparse_system.h"

#include <QCoreApplication>
#include <QTextStream>

#include <algorithm>

namespace zigzag {
namespace {

struct TextReport {
    Q_DECLARE_TR_FUNCTIONS(TextReport)
};

constexpr NumberFormat format{.digits = 6};
constexpr int mostPrintedSteps = 30;
constexpr int firstRows = 12;
constexpr int lastRows = 4;
constexpr Index mostVariables = 8;
constexpr Index firstVariables = 4;
constexpr qsizetype lineLength = 100;

void writeParagraph(QTextStream& out, const QString& text) {
    qsizetype column = 0;
    for (const QString& word : text.split(u' ')) {
        if (column > 0) {
            const bool fits = column + 1 + word.size() <= lineLength;
            out << (fits ? " " : "\n  ");
            column = fits ? column + 1 : 2;
        }
        out << word;
        column += word.size();
    }
    out << '\n';
}

/// Control characters in a title must not reach the terminal.
QString printable(QString text) {
    text.removeIf([](QChar character) { return character.category() == QChar::Other_Control; });
    return text;
}

QString listText(const Vector& values) {
    return formatPoint(values, format).sliced(1).chopped(1);
}

void writeDiagnosis(QTextStream& out, const Problem& problem, const Diagnosis& diagnosis) {
    const QString matrix = problem.goal == Goal::Maximize       ? TextReport::tr("The Hessian of −f")
                           : problem.form == EntryForm::Formula ? TextReport::tr("The Hessian A")
                                                                : QStringLiteral("A");
    out << (diagnosis.symmetric ? TextReport::tr("%1 is symmetric and %2.")
                                : TextReport::tr("%1 is not symmetric; its symmetric part is %2."))
               .arg(matrix, definitenessName(diagnosis.definiteness))
        << '\n';
    if (diagnosis.definiteness == Definiteness::Zero) {
        return;
    }
    const Vector minors = Vector::Map(diagnosis.leadingMinors.data(), std::ssize(diagnosis.leadingMinors));
    // Those of a long matrix may have overflowed or underflowed.
    if (isFinite(minors) && (!diagnosis.isSpd() || !diagnosis.leadingMinors.back().isZero())) {
        out << "  " << TextReport::tr("Leading minors: %1").arg(listText(minors)) << '\n';
    }
    out << "  " << TextReport::tr("Eigenvalues: %1").arg(listText(diagnosis.eigenvalues)) << '\n';
    if (diagnosis.conditionNumber) {
        out << "  "
            << TextReport::tr("Condition number κ: %1").arg(formatNumber(*diagnosis.conditionNumber, format))
            << '\n';
    }
}

void writeSparseDiagnosis(QTextStream& out, const SparseSystem& system, const SparseDiagnosis& diagnosis) {
    out << TextReport::tr("A is %1 × %1, with %2 non-zeros.").arg(system.a.size()).arg(system.a.nonZeros())
        << '\n';
    if (diagnosis.definiteness) {
        out << TextReport::tr("%1 is symmetric and %2.").arg(u"A", definitenessName(*diagnosis.definiteness));
    } else {
        out << (system.symmetric
                    ? TextReport::tr("A is symmetric; whether it is definite is not established.")
                    : TextReport::tr("A is not symmetric."));
    }
    out << '\n';
    const auto& ends = diagnosis.spectrum;
    if (!ends) {
        return;
    }
    out << "  "
        << (ends->estimated ? TextReport::tr("Eigenvalues, estimated: from %1 or less to %2 or more")
                            : TextReport::tr("Eigenvalues: from %1 to %2"))
               .arg(formatDecimal(ends->smallest, format.digits), formatDecimal(ends->largest, format.digits))
        << '\n';
    if (const auto kappa = ends->conditionNumber(diagnosis.definiteness)) {
        out << "  "
            << (ends->estimated ? TextReport::tr("Condition number κ, estimated: %1 or more")
                                : TextReport::tr("Condition number κ: %1"))
                   .arg(formatDecimal(*kappa, format.digits))
            << '\n';
    }
}

void writeTitleAndCaption(QTextStream& out, const Problem& problem) {
    if (!problem.title.empty()) {
        out << printable(QString::fromStdString(problem.title)) << '\n';
    }
    if (!problem.caption.empty()) {
        writeParagraph(out, printable(QString::fromStdString(problem.caption).simplified()));
    }
}

void writeProblemSummary(QTextStream& out, const Solution& solution) {
    const Problem& problem = solution.problem;
    writeTitleAndCaption(out, problem);
    if (!problem.title.empty() || !problem.caption.empty()) {
        out << '\n';
    }
    if (solution.diagnosis) {
        writeDiagnosis(out, problem, *solution.diagnosis);
    } else if (solution.sparseDiagnosis) {
        writeSparseDiagnosis(out, *problem.sparse, *solution.sparseDiagnosis);
    } else if (!solution.knownConvex) {
        out << TextReport::tr("f is not quadratic.") << '\n';
    } else {
        out << (problem.goal == Goal::Maximize ? TextReport::tr("f is concave, but not quadratic.")
                                               : TextReport::tr("f is convex, but not quadratic."))
            << '\n';
    }
    for (const Note note : solution.notes) {
        writeParagraph(out, TextReport::tr("Note: %1").arg(noteSentence(solution, note)));
    }
}

/// The title and cells of one column, padded to one width. A missing column or row stands for those left out.
QStringList columnLines(const Solution& solution, const Run& run, std::optional<IterateColumn> column,
                        const std::vector<std::optional<int>>& rows) {
    QStringList lines{column ? columnTitle(solution, run, *column) : QStringLiteral("…")};
    for (const auto k : rows) {
        lines << (!column ? QStringLiteral("…")
                  : k     ? cellText(solution, run, *k, *column, format)
                          : QStringLiteral("⋮"));
    }
    qsizetype width = 0;
    for (const QString& line : lines) {
        width = std::max(width, line.size());
    }
    for (QString& line : lines) {
        line = line.rightJustified(width + 2);
    }
    return lines;
}

std::vector<std::optional<int>> firstAndLastRows(const Run& run) {
    std::vector<std::optional<int>> rows;
    for (int k = 0; k <= run.stepCount(); ++k) {
        if (run.stepCount() < mostPrintedSteps || k < firstRows || k > run.stepCount() - lastRows) {
            rows.emplace_back(k);
        } else if (k == firstRows) {
            rows.emplace_back();
        }
    }
    return rows;
}

void writeTable(QTextStream& out, const Solution& solution, const Run& run,
                const std::vector<std::optional<int>>& rows) {
    const std::vector<IterateColumn> columns = iterateColumns(solution, run);
    const auto isVariable = [](IterateColumn column) { return column.kind == IterateColumn::Kind::Variable; };
    const bool elide = std::count_if(columns.begin(), columns.end(), isVariable) > mostVariables;
    QStringList lines(std::ssize(rows) + 1);
    for (const IterateColumn column : columns) {
        if (elide && column.variable > firstVariables) {
            continue;
        }
        const bool gap = elide && column.variable == firstVariables;
        const QStringList cells =
            columnLines(solution, run, gap ? std::nullopt : std::optional(column), rows);
        for (qsizetype i = 0; i < lines.size(); ++i) {
            lines[i] += cells[i];
        }
    }
    out << lines.join(u'\n') << '\n';
}

void writeRunName(QTextStream& out, const Solution& solution, const Run& run) {
    const QString name = runName(solution, run);
    out << '\n' << name << '\n' << QString(name.size(), u'─') << '\n';
}

void writeWorking(QTextStream& out, const Solution& solution, const Run& run) {
    const SheetWriter writer(solution, run, {.mostEntries = mostVariables}, format);
    const auto write = [&](const Sheet& sheet) {
        if (!sheet.sections.empty()) {
            out << '\n' << sheet.heading << '\n' << plainText(sheet);
        }
    };
    writeRunName(out, solution, run);
    for (int k = 0; k <= std::min(run.stepCount(), stepsInFull); ++k) {
        write(writer.step(k));
    }
    if (const std::vector<int> steps = tabledSteps(run); !steps.empty()) {
        out << '\n';
        writeTable(out, solution, run, {steps.begin(), steps.end()});
    }
    if (run.stepCount() > stepsInFull) {
        write(writer.step(run.stepCount()));
    }
    write(writer.facts(std::min(run.stepCount(), stepsInFull)));
}

void writeRun(QTextStream& out, const Solution& solution, const Run& run) {
    writeRunName(out, solution, run);
    if (run.outcome.status() != Status::Infeasible || run.hasBegun()) {
        writeTable(out, solution, run, firstAndLastRows(run));
        out << '\n';
    }
    writeParagraph(out, outcomeSentence(solution, run));
    if (solution.problem.source) {
        out << "  " << accuracyText(solution, run) << '\n';
    }
    if (run.outcome.status() == Status::Converged && !solution.problem.sparse) {
        const Iterate& last = run.iterates.back();
        const NumberFormat own = formatFor(run, format);
        const auto inFull = [&](const Number& value) { return isShownExactly(value, own); };
        out << "  x " << QString(std::all_of(last.x.begin(), last.x.end(), inFull) ? "= " : "≈ ")
            << formatPoint(last.x, own) << ", f " << QString(inFull(last.f) ? "= " : "≈ ")
            << formatNumber(last.f, own) << '\n';
    } else {
        return;
    }
    for (const ActiveConstraint& active : run.outcome.active) {
        out << "  "
            << TextReport::tr("%1 is active, with multiplier %2.")
                   .arg(constraintText(solution.problem, active.constraint),
                        formatNumber(active.multiplier, format))
            << '\n';
    }
}

} // namespace

void writeWorkedReport(QTextStream& out, const Solution& solution) {
    writeTitleAndCaption(out, solution.problem);
    for (const Run& run : solution.runs) {
        writeWorking(out, solution, run);
    }
}

void writeTextReport(QTextStream& out, const Solution& solution) {
    writeProblemSummary(out, solution);
    for (const Run& run : solution.runs) {
        writeRun(out, solution, run);
    }
}

} // namespace zigzag
