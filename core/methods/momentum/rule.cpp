#include "core/methods/large/any_size.h"
#include "core/methods/momentum/parts.h"
#include "core/sparse/rows.h"

namespace zigzag::momentum {
namespace {

/// Polyak (1964) and Nesterov (1983).
template <typename Base>
class Rule : public Base {
    using Column = typename Base::Column;
    using Base::k, Base::x, Base::r, Base::stepSize, Base::residualAt, Base::asDirection, Base::moveAlong;

public:
    Rule(const Task& task, Kind kind) : Base(task), tuning(tuned(task, kind)) {}

    Attempt step() override {
        const Number alpha = stepSize(tuning.usualAlpha);
        const Column carried =
            k() == 0 ? Column(Column::Zero(x().size())) : Column((x() - oldX) * scalar(tuning.beta));
        const Column downhill = tuning.kind == Kind::Nesterov ? residualAt(x() + carried) : r();
        if constexpr (Base::recordsVectors) {
            Base::record(Push{carried, downhill});
        }
        oldX = x();
        return moveAlong(asDirection(downhill + carried / scalar(alpha)), alpha); // x ← x + β(x − x_old) − αg
    }

    void annotate(Run& run) const override { run.details.add(tuning); }

private:
    static constexpr auto scalar = scalarOf<typename Column::Scalar>;

    Tuning tuning;
    Column oldX;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task, Kind kind) {
    return startAtAnySize<Rule>(task, kind);
}

} // namespace zigzag::momentum
