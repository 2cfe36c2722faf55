#include "app/views/ask/question_strip.h"

#include "app/views/ask/leaving_chooser.h"
#include "app/views/common/typed_numbers.h"
#include "app/views/common/workspace.h"
#include "app/words/guess_words.h"
#include "app/words/language.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"
#include "core/run/solution.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace zigzag {
namespace {

QString coloured(const QString& text, const QColor& colour) {
    return QStringLiteral("<span style='color:%1'>%2</span>").arg(colour.name(), text.toHtmlEscaped());
}

} // namespace

QuestionStrip::QuestionStrip(Workspace& workspace, QWidget& picture, QWidget* parent)
    : QWidget(parent), workspace_(workspace), picture_(picture), toggle_(new QAction(tr("&Ask First"), this)),
      type_(new QAction(tr("Type a &Guess"), this)), questions_(new QBoxLayout(QBoxLayout::LeftToRight)),
      where_(new QWidget), method_(new QLabel), question_(new QLabel), point_(new QLineEdit),
      leaving_(new LeavingChooser), remark_(new QLabel) {
    setAccessibleName(tr("Question to the class"));
    setBackgroundRole(QPalette::ToolTipBase);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    question_->setAccessibleName(tr("Question"));
    point_->setAccessibleName(tr("Guess of the next point"));
    remark_->setAccessibleName(tr("Hint or answer"));
    remark_->setTextFormat(Qt::RichText);
    remark_->setWordWrap(true);

    auto* row = new QHBoxLayout(where_);
    row->setContentsMargins({});
    row->addWidget(question_);
    row->addWidget(point_, 1);
    row->addStretch();
    questions_->addWidget(where_, 1);
    questions_->addWidget(leaving_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 5, 14, 5);
    column->setSpacing(3);
    method_->setAccessibleName(tr("Method that is asked about"));
    column->addWidget(method_);
    column->addLayout(questions_);
    column->addWidget(remark_);

    toggle_->setCheckable(true);
    toggle_->setShortcut(Qt::Key_A);
    type_->setShortcut(Qt::SHIFT | Qt::Key_A);
    Quiz* quiz = &workspace.quiz;
    connect(toggle_, &QAction::triggered, quiz, &Quiz::setOn);
    connect(type_, &QAction::triggered, this, [this, quiz] {
        quiz->setOn(true);
        point_->setFocus();
        point_->selectAll();
    });
    connect(point_, &QLineEdit::textEdited, this, &QuestionStrip::takeTypedPoint);
    connect(leaving_, &LeavingChooser::chosen, quiz, &Quiz::guessLeaving);
    connect(&workspace.document, &Document::solutionChanged, this, &QuestionStrip::refresh);
    connect(&workspace.cursor, &Cursor::stepChanged, this, &QuestionStrip::refresh);
    connect(&workspace.cursor, &Cursor::phaseChanged, this, &QuestionStrip::refresh);
    connect(&workspace.cursor, &Cursor::focusChanged, this, &QuestionStrip::refresh);
    connect(&workspace.comparison, &Comparison::changed, this, &QuestionStrip::refresh);
    connect(&workspace.appearance, &Appearance::changed, this, &QuestionStrip::refresh);
    connect(quiz, &Quiz::changed, this, &QuestionStrip::refresh);
    refresh();
}

void QuestionStrip::refresh() {
    const Quiz& quiz = workspace_.quiz;
    const bool shown = quiz.isOn() && workspace_.document.solution();
    // A control that goes would pass the keyboard on, perhaps to a field that takes the stepping keys.
    if (!quiz.takesGuesses() && isAncestorOf(QApplication::focusWidget())) {
        picture_.setFocus();
    }
    toggle_->setChecked(quiz.isOn());
    setVisible(shown);
    if (!shown) {
        return;
    }
    const std::optional<Guess> guess = quiz.guess();
    const bool answered = guess && guess->fromStep < workspace_.cursor.step();
    showQuestions(answered ? std::nullopt : guess);
    const QString verdict = answered ? verdictOn(*guess) : QString();
    remark_->setText(verdict.isEmpty() ? coloured(hint(), workspace_.appearance.theme().mutedInk) : verdict);
    arrange();
}

void QuestionStrip::showQuestions(const std::optional<Guess>& guess) {
    const Solution& solution = *workspace_.document.solution();
    const int k = workspace_.cursor.step();
    const bool ended = hasEnded();
    const QString next = plainText(workspace_.appearance.notation().iterate(k + 1), {});
    const auto run = static_cast<std::size_t>(workspace_.cursor.focusedRun());
    const Theme& theme = workspace_.appearance.theme();
    method_->setText("<b>" +
                     coloured(runName(solution, solution.runs[run], Naming::Brief),
                              blend(theme.runStyle(solution, run).colour, theme.ink, 0.2)) +
                     "</b>");
    const QString question = solution.problem.sparse
                                 ? tr("How far will the residual fall in step %1?").arg(k + 1)
                                 : tr("Where is %1?").arg(next);
    question_->setText("<b>" + (ended ? tr("This run has ended.") : question).toHtmlEscaped() + "</b>");

    QStringList names;
    for (const std::string& name : solution.problem.variables) {
        names << formatVariable(name);
    }
    point_->setPlaceholderText(u'(' + names.join(listSeparator()) + u')');
    point_->setVisible(!ended && !isStretched() && !solution.problem.sparse);
    point_->setEnabled(workspace_.quiz.takesGuesses());
    if (!typing_) { // A click in more variables has the depth of the answer, which its numbers would tell.
        const bool told = guess && guess->point && solution.problem.size() <= 2;
        point_->setText(told ? formatPoint(*guess->point, {false, 6}) : QString());
    }

    const std::vector<Index> candidates = workspace_.quiz.mayLeave();
    if (candidates.empty() && leaving_->isAncestorOf(QApplication::focusWidget())) {
        picture_.setFocus();
    }
    leaving_->setVisible(!candidates.empty());
    leaving_->setEnabled(workspace_.quiz.takesGuesses());
    if (!candidates.empty()) {
        leaving_->offer(*solution.standardForm, candidates, guess ? guess->leaving : std::nullopt);
    }
}

void QuestionStrip::takeTypedPoint() {
    const QScopedValueRollback keepText(typing_, true);
    const Index size = workspace_.document.solution()->problem.size();
    const std::optional<Vector> point = readTypedPoint(point_->text(), size);
    workspace_.quiz.guessPoint(point && point->size() == size && isFinite(*point) ? point : std::nullopt);
}

QString QuestionStrip::hint() const {
    const Solution& solution = *workspace_.document.solution();
    const int size = static_cast<int>(solution.problem.size());
    if (solution.problem.sparse && !hasEnded()) {
        return tr("Step shows the answer.");
    }
    if (!workspace_.quiz.takesGuesses()) {
        return workspace_.cursor.phase() == Phase::StepLength ? tr("Step makes the move.")
                                                              : tr("Reset (Home) asks again.");
    }
    const std::optional<Guess> guess = workspace_.quiz.guess();
    if (typing_ && !point_->text().isEmpty() && !(guess && guess->point)) {
        return tr("Type one number for each variable. Fractions are welcome.");
    }
    if (guess && guess->fromStep == workspace_.cursor.step() && (guess->point || guess->leaving)) {
        return tr("Step shows the answer.");
    }
    if (size > 2) {
        return tr("Click where it will appear, as seen from here, or type it.");
    }
    return workspace_.quiz.mayLeave().empty()
               ? tr("Click in the picture, then step.")
               : tr("Click in the picture, then step. A wall picks its variable too.");
}

QString QuestionStrip::verdictOn(const Guess& guess) const {
    const Solution& solution = *workspace_.comparison.pictured();
    const Run& run = solution.runs[workspace_.cursor.focusedRun()];
    std::vector<GuessVerdict> verdicts;
    if (guess.point) {
        verdicts.push_back(
            pointVerdict(run, guess.fromStep, *guess.point, workspace_.appearance.numberFormat()));
    }
    if (guess.leaving) {
        verdicts.push_back(leavingVerdict(solution, run, guess.fromStep, *guess.leaving));
    }
    const Theme& theme = workspace_.appearance.theme();
    QStringList parts;
    for (const GuessVerdict& verdict : verdicts) {
        parts << coloured((verdict.right ? QStringLiteral("✓ ") : QStringLiteral("✗ ")) + verdict.sentence,
                          verdict.right ? theme.good : theme.warning);
    }
    // It stands under the next question, so it says which point it judges.
    const QString point = plainText(workspace_.appearance.notation().iterate(guess.fromStep + 1), {});
    return parts.isEmpty() ? QString()
                           : point.toHtmlEscaped() + ": " + parts.join(QStringLiteral("&nbsp; &nbsp; "));
}

bool QuestionStrip::hasEnded() const {
    const Run& run = workspace_.document.solution()->runs[workspace_.cursor.focusedRun()];
    return workspace_.cursor.step() >= run.stepCount() && run.outcome.reason != StopReason::UnderWay;
}

bool QuestionStrip::isStretched() const {
    return workspace_.comparison.pictured() != workspace_.document.solution();
}

// The first row keeps its height when its controls go, so that the picture above holds still.
void QuestionStrip::arrange() {
    const int em = fontMetrics().height();
    const auto size = workspace_.document.solution() ? workspace_.document.solution()->problem.size() : 2;
    point_->setMinimumWidth(6 * em);
    point_->setMaximumWidth(static_cast<int>(std::clamp<Index>(4 * size, 8, 24)) * em);
    where_->setMinimumHeight(qRound(1.6 * em));
    const int needed = question_->sizeHint().width() + 6 * em + leaving_->sizeHint().width() + 48;
    const bool stacked = !leaving_->isHidden() && needed > width();
    questions_->setDirection(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    questions_->setSpacing(stacked ? 3 : 14);
}

void QuestionStrip::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void QuestionStrip::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        arrange();
    }
    QWidget::changeEvent(event);
}

void QuestionStrip::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Escape) {
        picture_.setFocus();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace zigzag
