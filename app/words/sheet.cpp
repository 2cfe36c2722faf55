#include "app/words/sheet.h"

#include "app/words/as_shown.h"
#include "app/words/language.h"
#include "app/words/phrase_words.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"
#include "core/formula/sentence.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace zigzag {
namespace {

struct SheetWords {
    Q_DECLARE_TR_FUNCTIONS(SheetWords)
};

constexpr int mostTableRows = 36;

/// A sentence that was written as plain text, with its lone letters set as the symbols that they are.
Formula prose(QString text, const Notation& notation) {
    static const QString pattern = QStringLiteral(R"((?<![\p{L}\d’-])(Ax|[bdfrx]|%1)(?![\p{L}\d’-]))");
    static const QRegularExpression english(pattern.arg(u"A(?=[ .,](?!fixed))"));
    // "A" is a word in Portuguese and in Czech, where no sentence begins with the bare matrix.
    static const QRegularExpression translated(pattern.arg(u"(?<!^|\\. )A"));
    const QRegularExpression& letter = currentLanguage() == Language::English ? english : translated;
    text.replace(QStringLiteral(" = "), QStringLiteral("\u00a0=\u00a0"));
    std::vector<Formula> pieces;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : letter.globalMatch(text)) {
        pieces.push_back(formula::words(text.sliced(done, match.capturedStart() - done).toStdString()));
        pieces.push_back(match.captured() == u"f" ? notation.objective()
                                                  : formula::symbol(match.captured().toStdString()));
        done = match.capturedEnd();
    }
    pieces.push_back(formula::words(text.sliced(done).toStdString()));
    return formula::row(std::move(pieces));
}

} // namespace

SheetWriter::SheetWriter(const Solution& solution, const Run& run, const WorkingStyle& style,
                         const NumberFormat& numbers)
    : solution_(solution), run_(run), style_(style), numbers_(formatFor(run, numbers)) {}

Sheet SheetWriter::step(int k) const {
    return k == 0 ? worded(SheetWords::tr("Does the method apply?"), startWorking(solution_, run_, style_))
                  : worded(SheetWords::tr("Step %1").arg(k), stepWorking(solution_, run_, k, style_));
}

Sheet SheetWriter::lineSearch(int k, std::optional<double> trial) const {
    return worded(SheetWords::tr("Line search"), lineSearchWorking(solution_, run_, k, trial, style_));
}

Sheet SheetWriter::pseudocode() const {
    return worded(SheetWords::tr("The method"), zigzag::pseudocode(solution_, run_, style_));
}

Sheet SheetWriter::facts(int k) const {
    return worded(SheetWords::tr("The theorems, checked at step %1").arg(k),
                  factsAt(solution_, run_, k, style_));
}

Sheet SheetWriter::worded(const QString& heading, Working working) const {
    Sheet sheet{.heading = heading, .numbers = numbers_};
    for (Passage& passage : working) {
        Sheet::Section section{
            passage.caption ? worded(*passage.caption) : Formula(), {}, passage.phase, passage.overlay};
        for (Statement& statement : passage.statements) {
            section.lines.push_back(worded(std::move(statement)));
        }
        sheet.sections.push_back(std::move(section));
    }
    return sheet;
}

Formula SheetWriter::worded(const Message& message) const {
    return asShown(formula::sentence(phraseText(message.phrase).toStdString(), message.parts), numbers_);
}

Sheet::Line SheetWriter::worded(Statement statement) const {
    if (auto* formula = std::get_if<Formula>(&statement.content)) {
        return {asShown(std::move(*formula), numbers_), false, statement.verdict};
    }
    if (const auto* message = std::get_if<Message>(&statement.content)) {
        return {worded(*message), true, statement.verdict};
    }
    const auto* note = std::get_if<Note>(&statement.content);
    const QString text = note ? noteSentence(solution_, *note) : outcomeSentence(solution_, run_);
    return {prose(text, style_.notation), true, statement.verdict};
}

QString stepHeading(const Run& run, int k) {
    if (k > run.stepCount()) {
        return SheetWords::tr("ended at step %1").arg(run.stepCount());
    }
    return k == 0 ? SheetWords::tr("start") : SheetWords::tr("step %1").arg(k);
}

std::vector<int> tabledSteps(const Run& run) {
    if (run.stepCount() <= stepsInFull + 1) {
        return {};
    }
    // Row k holds the step from x_k, so the rows begin at the last point that was worked out.
    const int count = run.stepCount() - stepsInFull;
    const int rows = std::min(count, mostTableRows);
    std::vector<int> steps(rows);
    for (int row = 0; row < rows; ++row) {
        steps[row] = stepsInFull + row * (count - 1) / (rows - 1);
    }
    return steps;
}

QString plainText(const Sheet& sheet) {
    QString text;
    for (const Sheet::Section& section : sheet.sections) {
        if (!section.caption.isEmpty()) {
            text += "  " + plainText(section.caption, sheet.numbers) + u'\n';
        }
        for (const Sheet::Line& line : section.lines) {
            const char* mark = line.verdict == Verdict::None    ? ""
                               : line.verdict == Verdict::Holds ? "✓ "
                                                                : "✗ ";
            text += "    " + (mark + plainText(line.formula, sheet.numbers)) + u'\n';
        }
    }
    return text.replace(QChar::Nbsp, u' ');
}

} // namespace zigzag
