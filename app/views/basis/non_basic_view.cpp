#include "app/views/basis/non_basic_view.h"

#include "app/scene/basis_in_force.h"
#include "app/scene/non_basic_picture.h"
#include "app/views/picture/flat_view.h"
#include "core/methods/solution.h"

namespace zigzag {

NonBasicView::NonBasicView() : view_(flatView(nonBasicPicture)) {}

NonBasicView::~NonBasicView() = default;

void NonBasicView::setMoment(Moment moment) {
    const std::vector<Index>& pair = basisInForce(moment)->now().nonBasic;
    const auto& names = moment.solution->standardForm->names;
    const QString heading =
        tr("Seen from %1 and %2").arg(formatVariable(names[pair[0]]), formatVariable(names[pair[1]]));
    moment.overlays &= ~(Overlays(Overlay::PrincipalAxes) | Overlay::LevelLabels);
    view_->setMoment(moment);
    if (std::exchange(heading_, heading) != heading) {
        view_->fit();
    }
}

} // namespace zigzag
