#include "app/views/board/board_state.h"

#include "app/views/common/workspace.h"

#include <QCoreApplication>
#include <QEvent>
#include <QWidget>

namespace zigzag {
namespace {

class Follower : public QObject {
public:
    Follower(Workspace& workspace, QWidget& widget, std::function<void(const BoardState&)> refresh)
        : QObject(&widget), workspace_(workspace), widget_(widget), refresh_(std::move(refresh)) {
        widget.installEventFilter(this);
        connect(&workspace.document, &Document::solutionChanged, this, &Follower::request);
        connect(&workspace.appearance, &Appearance::changed, this, &Follower::request);
        connect(&workspace.quiz, &Quiz::changed, this, &Follower::request);
        for (const auto signal : {&Cursor::stepChanged, &Cursor::phaseChanged, &Cursor::focusChanged}) {
            connect(&workspace.cursor, signal, this, &Follower::request);
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::Show || type == QEvent::Resize || type == QEvent::FontChange) {
            request();
        }
        return false;
    }

    void customEvent(QEvent* /*event*/) override {
        pending_ = false;
        if (const auto state = BoardState::of(workspace_); state && widget_.isVisible()) {
            refresh_(*state);
        }
    }

private:
    // A posted event is delivered before the request to repaint, which has a low priority.
    void request() {
        if (widget_.isVisible() && !std::exchange(pending_, true)) {
            QCoreApplication::postEvent(this, new QEvent(QEvent::User), Qt::HighEventPriority);
        }
    }

    const Workspace& workspace_;
    QWidget& widget_;
    std::function<void(const BoardState&)> refresh_;
    bool pending_ = false;
};

} // namespace

std::optional<BoardState> BoardState::of(const Workspace& workspace) {
    const Solution* solution = workspace.document.solution().get();
    if (solution == nullptr) {
        return std::nullopt;
    }
    const Cursor& cursor = workspace.cursor;
    const Run& run = solution->runs[cursor.focusedRun()];
    return BoardState{workspace,
                      *solution,
                      run,
                      std::min(cursor.workedStep(), run.stepCount()),
                      std::min(cursor.step(), run.stepCount()),
                      workspace.appearance.theme().runStyle(*solution, cursor.focusedRun()).colour};
}

SheetWriter BoardState::writer(bool brief) const {
    return {solution,
            run,
            {.notation = workspace.appearance.notation(), .brief = brief},
            workspace.appearance.numberFormat()};
}

void followBoard(Workspace& workspace, QWidget& widget, std::function<void(const BoardState&)> refresh) {
    new Follower(workspace, widget, std::move(refresh));
}

} // namespace zigzag
