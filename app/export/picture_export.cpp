#include "app/export/picture_export.h"

#include "app/export/picture_file.h"
#include "app/views/picture/picture_view.h"
#include "app/views/picture/view_kinds.h"
#include "core/methods/solution.h"

namespace zigzag {

std::optional<QString> exportPicture(std::shared_ptr<const Solution> solution,
                                     const PictureRequest& request) {
    const int step = std::min(request.step.value_or(solution->stepCount()), solution->stepCount());
    const Moment moment{std::move(solution), static_cast<double>(step)};
    const auto view = makeView(viewsFor(moment.solution->problem.size()).front());
    view->setMoment(moment);
    return writePicture(
        {*view, QString::fromStdString(moment.solution->problem.title), moment.theme, request.size},
        request.path);
}

} // namespace zigzag
