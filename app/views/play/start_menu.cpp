#include "app/views/play/start_menu.h"

#include "app/picture/picture_view.h"
#include "app/views/common/workspace.h"
#include "core/language/writing/changes.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace zigzag {

StartMenu::StartMenu(Workspace& workspace, PictureView& view) : workspace_(workspace), view_(view) {
    view.widget().installEventFilter(this);
}

void StartMenu::addCommand(QMenu& menu, Workspace& workspace, const PictureView& view, const QPoint& pixel) {
    Document& document = workspace.document;
    const std::optional<Vector> point = view.pointAt(pixel);
    // A point of a stretched picture is not where it seems to be.
    if (!point || workspace.quiz.isOn() || document.error() ||
        workspace.comparison.pictured() != document.solution()) {
        return;
    }
    menu.addAction(tr("&Start Here"), &document, [&document, point] {
        document.changeProblem([&](Problem& problem) {
            Settings settings = problem.settings;
            settings.start = point->size() == problem.size() ? *point : settings.start;
            setSettings(problem, settings);
        });
    });
}

bool StartMenu::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ContextMenu) {
        return false;
    }
    const auto& request = *static_cast<QContextMenuEvent*>(event);
    auto* menu = new QMenu(&view_.widget());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addCommand(*menu, workspace_, view_, request.pos());
    if (menu->isEmpty()) {
        delete menu;
    } else {
        menu->popup(request.globalPos());
    }
    return true;
}

} // namespace zigzag
