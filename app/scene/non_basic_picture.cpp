#include "app/scene/non_basic_picture.h"

#include "app/scene/basis_in_force.h"
#include "app/scene/plane_picture.h"
#include "core/methods/solution.h"
#include "core/studies/non_basic_plane.h"

namespace zigzag {
namespace {

class NonBasicPicture : public PlanePicture {
public:
    NonBasicPicture(const Moment& moment, const BasisInForce& basis)
        : PlanePicture(moment.solution,
                       nonBasicPlane(*moment.solution->standardForm, basis.run->iterates[basis.step]),
                       {nameOf(moment, basis, 0), nameOf(moment, basis, 1)}, PictureRole::Companion),
          variables_(basis.now().nonBasic) {}

    const std::vector<Index>& variables() const { return variables_; }

private:
    static Formula nameOf(const Moment& moment, const BasisInForce& basis, std::size_t axis) {
        return formula::variable(moment.solution->standardForm->names[basis.now().nonBasic[axis]]);
    }

    std::vector<Index> variables_;
};

} // namespace

bool hasNonBasicPicture(const Moment& moment) {
    const auto basis = basisInForce(moment);
    return basis && basis->now().nonBasic.size() == 2;
}

std::shared_ptr<FlatPicture> nonBasicPicture(const Moment& moment, std::shared_ptr<FlatPicture> shown) {
    const BasisInForce basis = *basisInForce(moment);
    const auto* picture = dynamic_cast<const NonBasicPicture*>(shown.get());
    if (picture && picture->variables() == basis.now().nonBasic) {
        return shown;
    }
    return std::make_shared<NonBasicPicture>(moment, basis);
}

} // namespace zigzag
