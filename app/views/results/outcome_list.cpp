#include "app/views/results/outcome_list.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/workspace.h"
#include "app/words/run_words.h"

#include <QEvent>
#include <QTextCursor>
#include <QtMath>

namespace zigzag {

OutcomeList::OutcomeList(Workspace& workspace, QWidget* parent)
    : QTextBrowser(parent), workspace_(workspace) {
    setAccessibleName(tr("Why each run stopped"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::TabFocus);
    viewport()->setBackgroundRole(QPalette::AlternateBase);
    connect(&workspace.document, &Document::solutionChanged, this, [this] {
        if (!workspace_.document.hasOnlyGrown() || endedRuns() != listed_) {
            writeSentences();
        }
    });
    connect(&workspace.appearance, &Appearance::changed, this, &OutcomeList::writeSentences);
    for (const auto signal : {&Cursor::stepChanged, &Cursor::focusChanged}) {
        connect(&workspace.cursor, signal, this, [this] {
            if (endedRuns() != listed_) {
                writeSentences();
            }
        });
    }
    writeSentences();
}

int OutcomeList::heightForWidth(int width) const {
    if (listed_.empty()) {
        return 0;
    }
    // The view holds its own document to the width that it has now.
    const std::unique_ptr<QTextDocument> trial(document()->clone());
    trial->setTextWidth(width);
    return qCeil(trial->size().height());
}

void OutcomeList::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        writeSentences();
    }
}

std::vector<int> OutcomeList::endedRuns() const {
    const auto& solution = workspace_.document.solution();
    std::vector<int> ended;
    for (int run = 0; solution && run < std::ssize(solution->runs); ++run) {
        // In a crowd the sentences would leave no table, so only the chosen run's is given.
        const bool listed = solution->runs.size() <= 3 || run == workspace_.cursor.focusedRun();
        const Run& each = solution->runs[run];
        if (listed && each.outcome.reason != StopReason::UnderWay &&
            each.stepCount() <= workspace_.cursor.step()) {
            ended.push_back(run);
        }
    }
    return ended;
}

void OutcomeList::writeSentences() {
    const auto& solution = workspace_.document.solution();
    const Theme& theme = workspace_.appearance.theme();
    const int side = fontMetrics().height() * 4 / 5;
    listed_ = endedRuns();
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    for (const int index : listed_) {
        const Run& run = solution->runs[index];
        if (index != listed_.front()) {
            cursor.insertBlock();
        }
        QTextImageFormat marker;
        marker.setName(QStringLiteral("marker%1").arg(index));
        marker.setWidth(side);
        marker.setHeight(side);
        marker.setVerticalAlignment(QTextCharFormat::AlignMiddle);
        document()->addResource(
            QTextDocument::ImageResource, marker.name(),
            runIcon(theme.runStyle(*solution, index)).pixmap(QSize(side, side), devicePixelRatio()));
        cursor.insertImage(marker);

        QTextCharFormat format;
        format.setForeground(theme.mutedInk);
        cursor.insertText(solution->runs.size() > 1
                              ? u' ' + runName(*solution, run, Naming::Brief) + QStringLiteral(" · ")
                              : QStringLiteral(" "),
                          format);
        format.setForeground(successOf(solution->problem, run.outcome) == Success::Reached ? theme.ink
                                                                                           : theme.warning);
        cursor.insertText(outcomeSentence(*solution, run), format);
    }
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
    emit sentencesChanged();
}

} // namespace zigzag
