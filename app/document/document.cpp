#include "app/document/document.h"

#include "app/document/background_solver.h"
#include "core/language/reading/reader.h"
#include "core/language/writing/writer.h"
#include "core/run/solution.h"

#include <QUndoStack>

#include <chrono>

namespace zigzag {

/// An undo entry: the text before and after.
class Document::TextEdit : public QUndoCommand {
public:
    TextEdit(Document& document, QString after, EditKind kind)
        : document_(document), before_(document.text_), after_(std::move(after)), kind_(kind),
          series_(document.editSeries_) {}

    void undo() override { document_.applyText(before_); }
    void redo() override { document_.applyText(after_); }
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
    int series_;
    std::chrono::steady_clock::time_point time_ = std::chrono::steady_clock::now();
};

Document::Document(QObject* parent)
    : QObject(parent), undoStack_(new QUndoStack(this)), solver_(new BackgroundSolver(this)) {
    connect(solver_, &BackgroundSolver::answered, this, [this](const BackgroundSolver::Answer& answer) {
        solving_ = false;
        if (const auto* error = std::get_if<InputError>(&answer)) {
            error_ = *error;
        } else {
            solver_->discard(std::exchange(solution_, std::get<std::shared_ptr<const Solution>>(answer)));
            emit solutionChanged();
        }
        emit stateChanged();
    });
}

Document::~Document() = default;

void Document::load(const QString& text) {
    undoStack_->clear();
    part_ = 0;
    emit problemReplaced();
    applyText(text);
}

void Document::replace(const QString& text, int part) {
    part_ = part;
    emit problemReplaced();
    if (text == text_) {
        applyText(text);
    } else {
        setText(text);
    }
}

void Document::setText(const QString& text, EditKind kind) {
    if (text != text_) {
        dragging_ = kind == EditKind::Drag;
        undoStack_->push(new TextEdit(*this, text, kind));
    }
}

void Document::changeProblem(const std::function<void(Problem&)>& change, EditKind kind) {
    if (error_) {
        return;
    }
    std::string text = text_.toStdString();
    Reading reading = solution_ && !solving_ ? Reading(solution_->problem) : readProblem(text, part_);
    if (auto* problem = std::get_if<Problem>(&reading)) {
        change(*problem);
        const TextSpan span = lectureParts(text).at(part_);
        const std::size_t length = span.end - span.begin;
        text.replace(span.begin, length, rewriteProblem(text.substr(span.begin, length), *problem));
        setText(QString::fromStdString(text), kind);
    }
}

void Document::finishEdit() {
    ++editSeries_;
    if (std::exchange(dragging_, false)) {
        emit dragFinished();
    }
}

void Document::setPart(int part) {
    part = std::clamp(part, 0, partCount_ - 1);
    if (part != part_) {
        part_ = part;
        finishEdit();
        emit problemReplaced();
        solveText();
    }
}

void Document::applyText(const QString& text) {
    text_ = text;
    error_.reset();
    partCount_ = static_cast<int>(lectureParts(text_.toStdString()).size());
    part_ = std::min(part_, partCount_ - 1);
    solving_ = true;
    emit textChanged();
    solveText();
}

void Document::solveText() {
    error_.reset();
    solving_ = true;
    if (!solver_->request(text_.toStdString(), part_)) {
        emit stateChanged();
    }
}

} // namespace zigzag
