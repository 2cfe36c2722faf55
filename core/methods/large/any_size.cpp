#include "core/methods/large/any_size.h"

namespace zigzag {
namespace {

class RecordingStepper final : public Stepper {
public:
    RecordingStepper(std::unique_ptr<LargeStepper> stepper, const Task& task)
        : stepper_(std::move(stepper)), history_(task) {}

    std::optional<Outcome> obstacle() const override { return stepper_->obstacle(); }
    Iterate iterate() const override { return stepper_->iterate(); }
    bool residualVanishes(bool atRest) const override { return stepper_->residualVanishes(atRest); }

    Attempt step() override {
        history_.beforeStep(*stepper_);
        return stepper_->step();
    }

    bool refreshResidual() override {
        history_.noteRefresh(stepper_->k());
        return stepper_->refreshResidual();
    }

    void annotate(Run& run) const override {
        stepper_->annotate(run);
        History history = history_;
        history.endAt(*stepper_);
        run.details.add(std::move(history));
    }

private:
    std::unique_ptr<LargeStepper> stepper_;
    History history_;
};

} // namespace

std::unique_ptr<Stepper> withHistory(std::unique_ptr<LargeStepper> stepper, const Task& task) {
    return std::make_unique<RecordingStepper>(std::move(stepper), task);
}

} // namespace zigzag
