#pragma once

#include "app/document/progress.h"
#include "core/problem/input_error.h"

#include <QObject>
#include <QString>

#include <functional>
#include <memory>
#include <optional>

class QUndoStack;

namespace zigzag {

class BackgroundSolver;
class Number;
struct Constant;
struct Problem;
struct Solution;

/// How an edit goes on the undo stack.
enum class EditKind {
    Single, ///< An entry of its own.
    Typing, ///< Joins the typing just before it.
    Drag,   ///< Joins the drag in progress, until `finishEdit`.
};

/// The text, which is the one source of truth, and the solution that follows from it.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    const QString& text() const { return text_; }
    /// Starts afresh with another text: no undo history, nothing modified.
    void load(const QString& text, const QString& folder = {});
    /// Where the text's `load` looks for files. Empty for the working directory.
    const QString& folder() const { return folder_; }
    void setFolder(const QString& folder);
    /// Puts another problem in place of this one, as an edit that can be undone.
    void replace(const QString& text, int part = 0);
    void setText(const QString& text, EditKind kind = EditKind::Single);
    /// Changes the problem on show and rewrites the text to match, keeping its comments. It does nothing
    /// while the text has an error, so that what is being typed is never overwritten.
    void changeProblem(const std::function<void(Problem&)>& change, EditKind kind = EditKind::Single);
    /// Gives a constant of the problem on show another value, as part of a drag. It works while the text has
    /// an error, since the last value may have caused that.
    void setConstant(const std::string& name, const Number& value);
    /// Whether the constant gives the size of a generated system, so that only whole numbers will do.
    bool isSize(const Constant& constant) const;
    /// Makes the text say what its error offers as the likely reading.
    void fixError();
    /// Ends a run of typing or a drag: the next edit gets an undo entry of its own.
    void finishEdit();
    bool isDragging() const { return dragging_; }
    /// Whether all that has changed since the text was opened or saved came from drags and sliders.
    bool wasOnlyDragged() const;
    /// The user is working with the problem on show. Typing is measured against it, to tell an edit from
    /// another problem; until then, what has been typed over one counts as new at every key.
    void keepProblem();
    /// False if the caption quotes numbers that were written for other mathematics.
    bool captionFits() const;
    QUndoStack& undoStack() const { return *undoStack_; }

    /// Which problem of a lecture is on show, from 0.
    int part() const { return part_; }
    int partCount() const { return partCount_; }
    void setPart(int part);

    /// The last good solution, which stays while the text has an error or is being solved. Null before the
    /// first.
    const std::shared_ptr<const Solution>& solution() const { return solution_; }
    /// What is wrong with the text. Its span counts bytes of `text().toUtf8()`.
    const std::optional<InputError>& error() const { return error_; }
    /// Whether a run that was too long for one frame is still being computed.
    bool isSolving() const { return solving_; }
    /// Whether the solution is of the present text. That of a large system is while its runs still grow.
    bool isCurrent() const { return current_; }
    bool isGrowing() const { return solving_ && current_; }
    /// Whether the solution is the one before it, but for further steps and the ends of its runs.
    bool hasOnlyGrown() const { return grown_; }
    /// Nothing unless the work has gone on for a while.
    const std::optional<Progress>& progress() const { return progress_; }

    /// Work that the user has seen nothing of is not what Escape is meant for.
    bool canInterrupt() const { return progress_ || isGrowing(); }
    /// Stops the work, and keeps the steps that have arrived. If none has, `error` says so.
    void interrupt();
    bool wasInterrupted() const { return interrupted_; }
    /// After an interruption.
    void runAgain();

signals:
    void textChanged();
    /// Another problem is on its way, not an edit of this one: views should frame it anew.
    void problemReplaced();
    void solutionChanged();
    /// The solution that follows is of another problem, which is being typed over the last.
    void problemTypedOver();
    void dragFinished();
    /// `error`, `isSolving` or `isCurrent` changed.
    void stateChanged();
    void progressChanged();

private:
    class TextEdit;

    enum class Author { User, Program };

    void noteCaption(const Problem& problem);
    void rewritePart(const std::function<std::string(std::string_view)>& rewrite, EditKind kind);
    void push(const QString& text, EditKind kind, Author author);
    void applyText(const QString& text, Author author = Author::User);
    void publish(std::shared_ptr<const Solution> solution);
    void endUnfinishedRuns();
    void forgetProblem();
    void solveText();
    void requestSolution();
    void awaitSolution();

    QString text_;
    QString folder_;
    int part_ = 0;
    int partCount_ = 1;
    int editSeries_ = 0; ///< Edits merge only within one series.
    std::shared_ptr<const Solution> solution_;
    std::shared_ptr<const Problem> kept_;
    std::string keptText_;
    bool isKept_ = false;   ///< Whether `kept_` is the problem on show.
    bool keepsNext_ = true; ///< The solution on its way was not typed.
    std::shared_ptr<const Problem>
        captioned_; ///< As it was before the program first changed it under its caption.
    std::optional<InputError> error_;
    std::optional<Progress> progress_;
    bool solving_ = false;
    bool current_ = false;
    bool grown_ = false;
    bool interrupted_ = false;
    bool isReusable_ = false; ///< The solution is finished, and of the problem that is being edited.
    bool dragging_ = false;
    QUndoStack* undoStack_;
    BackgroundSolver* solver_;
};

} // namespace zigzag
