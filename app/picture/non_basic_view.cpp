#include "app/picture/non_basic_view.h"

#include "app/picture/flat_view.h"
#include "app/scene/base/basis_in_force.h"
#include "app/scene/flat/non_basic_picture.h"
#include "core/run/solution.h"

namespace zigzag {

NonBasicView::NonBasicView() : view_(flatView(nonBasicPicture)) {}

NonBasicView::~NonBasicView() = default;

void NonBasicView::setState(PictureState state) {
    const std::vector<Index>& pair = basisInForce(state)->now().nonBasic;
    const auto& names = state.solution->standardForm->names;
    const QString heading =
        tr("Seen from %1 and %2").arg(formatVariable(names[pair[0]]), formatVariable(names[pair[1]]));
    state.overlays &= ~(Overlays(Overlay::PrincipalAxes) | Overlay::Values);
    view_->setState(state);
    if (std::exchange(heading_, heading) != heading) {
        view_->fit();
    }
}

} // namespace zigzag
