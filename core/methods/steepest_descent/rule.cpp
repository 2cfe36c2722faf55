#include "core/methods/large/any_size.h"
#include "core/methods/steepest_descent/parts.h"

namespace zigzag::steepest_descent {
namespace {

/// Cauchy (1847); Nocedal and Wright, section 3.3.
template <typename Base>
class Rule : public Base {
    using Base::preconditioned, Base::stepLength, Base::moveAlong;

public:
    using Base::Base;

    Attempt step() override {
        const auto& d = preconditioned();   // d = r, or M⁻¹r
        const Number alpha = stepLength(d); // On a quadratic, rᵀd / dᵀAd
        return moveAlong(d, alpha);
    }
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return startAtAnySize<Rule>(task);
}

} // namespace zigzag::steepest_descent
