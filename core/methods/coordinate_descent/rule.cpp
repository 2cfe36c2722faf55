#include "core/methods/coordinate_descent/parts.h"
#include "core/methods/engine/unconstrained_stepper.h"

namespace zigzag::coordinate_descent {
namespace {

/// The cyclic coordinate method; Nocedal and Wright, section 9.3.
class Rule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        const Index i = k() % n;
        const Vector d = asDirection(Vector::Unit(n, i) * r()[i].sign()); // ±e_i downhill, or 0
        record(Axis{i});
        return moveAlong(d, stepLength(d));
    }

    // One axis may have nothing to give while the next has much, so only a whole sweep tells.
    int stepsPerTest() const override { return static_cast<int>(n); }
    Index patience() const override { return n + 1; }

private:
    Index n = x().size();
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::coordinate_descent
