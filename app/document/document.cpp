#include "app/document/document.h"

#include "app/document/background_solver.h"
#include "app/words/headline.h"
#include "core/language/reading/reader.h"
#include "core/language/writing/likeness.h"
#include "core/language/writing/writer.h"
#include "core/run/solution.h"

#include <QUndoStack>

#include <algorithm>
#include <chrono>

namespace zigzag {
namespace {

/// An error that has no place of its own stands at the head of its problem.
InputError atHeadOf(const std::string& text, int part, InputError error) {
    const std::size_t head = lectureParts(text).at(part).begin;
    const std::string_view above(text.data(), head);
    error.span = {head, head};
    error.line = 1 + static_cast<int>(std::count(above.begin(), above.end(), '\n'));
    return error;
}

} // namespace

/// An undo entry: the text before and after.
class Document::TextEdit : public QUndoCommand {
public:
    TextEdit(Document& document, QString after, EditKind kind, Author author)
        : document_(document), before_(document.text_), after_(std::move(after)), kind_(kind),
          author_(author), series_(document.editSeries_) {}

    void undo() override { document_.applyText(before_, author_); }
    void redo() override { document_.applyText(after_, author_); }
    int id() const override { return kind_ == EditKind::Single ? -1 : static_cast<int>(kind_); }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = *static_cast<const TextEdit*>(command);
        const bool paused = kind_ == EditKind::Typing && next.time_ - time_ > std::chrono::seconds(2);
        if (next.series_ != series_ || paused) {
            return false;
        }
        after_ = next.after_;
        time_ = next.time_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    QString before_;
    QString after_;
    EditKind kind_;
    Author author_;
    int series_;
    std::chrono::steady_clock::time_point time_ = std::chrono::steady_clock::now();
};

Document::Document(QObject* parent)
    : QObject(parent), undoStack_(new QUndoStack(this)), solver_(new BackgroundSolver(this)) {
    connect(solver_, &BackgroundSolver::answered, this, [this](const BackgroundSolver::Answer& answer) {
        solving_ = false;
        progress_.reset();
        if (const auto* error = std::get_if<InputError>(&answer)) {
            const bool hasPlace = error->fault != InputFault::OutOfMemory || error->span.end > 0;
            error_ = hasPlace ? *error : atHeadOf(text_.toStdString(), part_, *error);
            current_ = false;
            endUnfinishedRuns();
        } else {
            publish(std::get<std::shared_ptr<const Solution>>(answer));
        }
        emit stateChanged();
    });
    connect(solver_, &BackgroundSolver::grew, this, [this](const std::shared_ptr<const Solution>& soFar) {
        publish(soFar);
        if (!grown_) {
            emit stateChanged();
        }
    });
    connect(solver_, &BackgroundSolver::progressed, this, [this](const Progress& progress) {
        progress_ = progress;
        emit progressChanged();
    });
}

Document::~Document() = default;

void Document::load(const QString& text, const QString& folder) {
    folder_ = folder;
    undoStack_->clear();
    part_ = 0;
    forgetProblem();
    applyText(text);
}

void Document::setFolder(const QString& folder) {
    if (std::exchange(folder_, folder) != folder && !current_) {
        solveText();
    }
}

void Document::replace(const QString& text, int part) {
    part_ = part;
    forgetProblem();
    if (text == text_) {
        applyText(text);
    } else {
        setText(text);
    }
}

void Document::setText(const QString& text, EditKind kind) {
    push(text, kind, Author::User);
}

void Document::push(const QString& text, EditKind kind, Author author) {
    if (text != text_) {
        dragging_ = kind == EditKind::Drag;
        undoStack_->push(new TextEdit(*this, text, kind, author));
    }
}

void Document::changeProblem(const std::function<void(Problem&)>& change, EditKind kind) {
    if (error_) {
        return;
    }
    Reading reading = current_ ? Reading(solution_->problem)
                               : readProblem(text_.toStdString(), part_,
                                             quickSurroundings(solution_ ? &solution_->problem : nullptr));
    if (auto* problem = std::get_if<Problem>(&reading)) {
        noteCaption(*problem);
        change(*problem);
        rewritePart([&](std::string_view text) { return rewriteProblem(text, *problem); }, kind);
    }
}

void Document::setConstant(const std::string& name, const Number& value) {
    if (solution_) {
        noteCaption(solution_->problem);
    }
    rewritePart([&](std::string_view text) { return rewriteConstant(text, name, value); }, EditKind::Drag);
}

bool Document::isSize(const Constant& constant) const {
    if (!solution_ || !solution_->problem.source || !constant.value.isInteger()) {
        return false;
    }
    const std::string text = text_.toStdString();
    const TextSpan span = lectureParts(text).at(part_);
    const std::string_view own = std::string_view(text).substr(span.begin, span.end - span.begin);
    // Even a size of 2m or m² is no whole number then.
    const Number broken = constant.value + Number(1) / 1009;
    const Reading reading =
        readProblem(rewriteConstant(own, constant.name, broken), 0, quickSurroundings(nullptr));
    const auto* error = std::get_if<InputError>(&reading);
    return error != nullptr && !isInterruption(*error);
}

void Document::fixError() {
    if (error_) {
        finishEdit();
        setText(QString::fromStdString(withFix(text_.toStdString(), *error_)));
    }
}

void Document::noteCaption(const Problem& problem) {
    if (!captioned_ || captioned_->caption != problem.caption) {
        captioned_ = std::make_shared<const Problem>(problem);
    }
}

void Document::rewritePart(const std::function<std::string(std::string_view)>& rewrite, EditKind kind) {
    std::string text = text_.toStdString();
    const TextSpan span = lectureParts(text).at(part_);
    const std::size_t length = span.end - span.begin;
    text.replace(span.begin, length, rewrite(std::string_view(text).substr(span.begin, length)));
    push(QString::fromStdString(text), kind, Author::Program);
}

void Document::finishEdit() {
    ++editSeries_;
    if (std::exchange(dragging_, false)) {
        emit dragFinished();
    }
}

bool Document::wasOnlyDragged() const {
    const int clean = undoStack_->cleanIndex();
    for (int i = std::min(clean, undoStack_->index()); i < std::max(clean, undoStack_->index()); ++i) {
        if (i < 0 || undoStack_->command(i)->id() != static_cast<int>(EditKind::Drag)) {
            return false;
        }
    }
    return true;
}

void Document::keepProblem() {
    if (current_ && !isKept_) {
        kept_ = std::make_shared<const Problem>(solution_->problem);
        keptText_ = text_.toStdString();
        isKept_ = true;
    }
}

bool Document::captionFits() const {
    if (!solution_) {
        return true;
    }
    const Problem& problem = solution_->problem;
    const bool quotesNumbers = problem.caption.find_first_of("0123456789") != std::string::npos;
    const bool outdated =
        captioned_ && captioned_->caption == problem.caption && !haveSameMathematics(*captioned_, problem);
    return !(quotesNumbers && outdated) && !misquotesConditionNumber(*solution_);
}

void Document::forgetProblem() {
    kept_.reset();
    captioned_.reset();
    isReusable_ = false;
    emit problemReplaced();
}

void Document::publish(std::shared_ptr<const Solution> solution) {
    grown_ = current_;
    const bool typed = kept_ && !keepsNext_;
    if (!grown_ && typed && isTypedOver(*kept_, keptText_, solution->problem, text_.toStdString())) {
        emit problemTypedOver();
    }
    solver_->discard(std::exchange(solution_, std::move(solution)));
    current_ = true;
    isReusable_ = !solving_ && solution_->problem.sparse;
    isKept_ = isKept_ && grown_;
    if (!typed) {
        keepProblem();
    }
    emit solutionChanged();
}

void Document::endUnfinishedRuns() {
    const auto isUnfinished = [](const Run& run) { return run.outcome.reason == StopReason::UnderWay; };
    if (!solution_ || std::none_of(solution_->runs.begin(), solution_->runs.end(), isUnfinished)) {
        return;
    }
    auto ended = std::make_shared<Solution>(*solution_);
    for (Run& run : ended->runs) {
        if (isUnfinished(run)) {
            run.outcome.reason = StopReason::Interrupted;
        }
    }
    solver_->discard(std::exchange(solution_, std::move(ended)));
    grown_ = true;
    emit solutionChanged();
}

void Document::interrupt() {
    if (!solving_) {
        return;
    }
    solver_->cancel();
    solving_ = false;
    interrupted_ = true;
    progress_.reset();
    if (!current_) {
        error_ = atHeadOf(text_.toStdString(), part_,
                          {.fault = InputFault::Unsuitable,
                           .reason = PHRASE("Document", "Stopped before there was anything to show.")});
    }
    endUnfinishedRuns();
    emit stateChanged();
}

void Document::runAgain() {
    if (interrupted_) {
        solveText();
    }
}

void Document::setPart(int part) {
    part = std::clamp(part, 0, partCount_ - 1);
    if (part != part_) {
        part_ = part;
        finishEdit();
        forgetProblem();
        solveText();
    }
}

void Document::applyText(const QString& text, Author author) {
    keepsNext_ = author == Author::Program;
    text_ = text;
    partCount_ = static_cast<int>(lectureParts(text_.toStdString()).size());
    part_ = std::min(part_, partCount_ - 1);
    requestSolution();
    emit textChanged(); // The editor catches up while the solver works.
    awaitSolution();
}

void Document::solveText() {
    requestSolution();
    awaitSolution();
}

void Document::requestSolution() {
    error_.reset();
    solving_ = true;
    current_ = false;
    interrupted_ = false;
    progress_.reset();
    solver_->request(
        {text_.toStdString(), static_cast<std::size_t>(part_), folder_, isReusable_ ? solution_ : nullptr});
}

void Document::awaitSolution() {
    if (!solver_->awaitQuickAnswer()) {
        emit stateChanged();
    }
}

} // namespace zigzag
