#include "app/views/runs/run_button.h"

#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "core/language/writing/changes.h"

#include <QKeyEvent>
#include <QToolButton>

namespace zigzag {

RunButton::RunButton(Workspace& workspace, int run)
    : theme_(workspace.appearance.theme()), remove_(flatButton("×", {})) {
    setCheckable(true);
    setAttribute(Qt::WA_Hover);
    shareKeysWithWindow(this);
    remove_->setParent(this);
    setTextColour(*remove_, theme_.mutedInk);
    connect(this, &RunButton::clicked, this, [&workspace, run] { workspace.cursor.setFocusedRun(run); });
    connect(remove_, &QToolButton::clicked, this, [&workspace, run] {
        workspace.document.changeProblem([run](Problem& problem) { removeRun(problem, run); });
    });
}

void RunButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Delete) {
        remove_->click();
    } else {
        QAbstractButton::keyPressEvent(event);
    }
}

} // namespace zigzag
