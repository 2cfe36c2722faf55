#include "app/scene/flat/non_basic_picture.h"

#include "app/scene/base/basis_in_force.h"
#include "app/scene/flat/plane_picture.h"
#include "core/run/solution.h"
#include "core/studies/non_basic_plane.h"

namespace zigzag {
namespace {

class NonBasicPicture : public PlanePicture {
public:
    NonBasicPicture(const PictureState& state, const BasisInForce& basis)
        : PlanePicture(state.solution,
                       nonBasicPlane(*state.solution->standardForm, basis.run->iterates[basis.step]),
                       {nameOf(state, basis, 0), nameOf(state, basis, 1)}, PictureRole::Companion),
          variables_(basis.now().nonBasic) {}

    const std::vector<Index>& variables() const { return variables_; }

private:
    static Formula nameOf(const PictureState& state, const BasisInForce& basis, std::size_t axis) {
        return formula::variable(state.solution->standardForm->names[basis.now().nonBasic[axis]]);
    }

    std::vector<Index> variables_;
};

} // namespace

bool hasNonBasicPicture(const PictureState& state) {
    const auto basis = basisInForce(state);
    // Under curved constraints the non-basic variables are coordinates only near one point.
    return basis && !state.solution->problem.hasCurvedConstraints() && basis->now().nonBasic.size() == 2;
}

std::shared_ptr<FlatPicture> nonBasicPicture(const PictureState& state, std::shared_ptr<FlatPicture> shown) {
    const BasisInForce basis = *basisInForce(state);
    const auto* picture = dynamic_cast<const NonBasicPicture*>(shown.get());
    if (picture && picture->variables() == basis.now().nonBasic) {
        return shown;
    }
    return std::make_shared<NonBasicPicture>(state, basis);
}

} // namespace zigzag
