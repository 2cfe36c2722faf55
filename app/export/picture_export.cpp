#include "app/export/picture_export.h"

#include "app/export/picture_file.h"
#include "app/views/picture/picture_view.h"
#include "app/views/picture/view_kinds.h"
#include "core/methods/solution.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

ViewKind kindOf(RequestedView view, Index variableCount) {
    if (view == RequestedView::Levels) {
        return variableCount == 3 ? ViewKind::LevelSurfaces : ViewKind::LevelSets;
    }
    return view == RequestedView::Surface ? ViewKind::Surface : ViewKind::Slice;
}

QString refusal(RequestedView view) {
    switch (view) {
    case RequestedView::Levels:
        return QCoreApplication::translate(
            "PictureExport", "Level sets are drawn only for a problem in two or three variables.");
    case RequestedView::Surface:
        return QCoreApplication::translate("PictureExport",
                                           "A surface is drawn only for a problem in two variables.");
    case RequestedView::Slice:
        break;
    }
    return QCoreApplication::translate("PictureExport",
                                       "A slice is drawn only for a problem in three or more variables.");
}

} // namespace

std::optional<QString> exportPicture(std::shared_ptr<const Solution> solution,
                                     const PictureRequest& request) {
    const std::vector<ViewKind> offered = viewsFor(solution->problem.size());
    const ViewKind kind = request.view ? kindOf(*request.view, solution->problem.size()) : offered.front();
    if (std::find(offered.begin(), offered.end(), kind) == offered.end()) {
        return refusal(*request.view);
    }
    const int step = std::min(request.step.value_or(solution->stepCount()), solution->stepCount());
    const Moment moment{std::move(solution), static_cast<double>(step)};
    const auto view = makeView(kind);
    view->setMoment(moment);
    return writePicture(
        {*view, QString::fromStdString(moment.solution->problem.title), moment.theme, request.size},
        request.path);
}

} // namespace zigzag
