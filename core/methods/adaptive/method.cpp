#include "core/methods/adaptive/parts.h"
#include "core/methods/common/families.h"
#include "core/methods/common/momentum_setting.h"
#include "core/methods/engine/step_rule.h"

namespace zigzag::adaptive {
namespace {

std::optional<Message> advice(const Solution& /*solution*/, const Run& run) {
    if (run.outcome.reason != StopReason::StepLimit) {
        return std::nullopt;
    }
    return Message{
        kindOf(run) == Kind::AdaGrad
            ? PHRASE("Methods", "The steps only shrink. Try a larger step size.")
            : PHRASE("Methods", "The steps do not shrink with the gradient. Try “step-size: 1/(k+1)”.")};
}

/// Adds what the three have in common.
template <Kind kind>
Method completed(Method method) {
    method.briefName = method.name;
    method.family = family::momentum;
    method.suits = anySmoothFunction;
    method.settings.insert(method.settings.begin(), &setting::stepSize);
    method.defaults.emplace_back(&setting::stepSize, Number(1) / 10);
    method.start = [](const Task& task) { return start(task, kind); };
    method.working = working;
    method.pseudocode = pseudocode;
    method.facts = facts;
    method.figure = figure;
    method.advice = advice;
    return method;
}

} // namespace

const Setting decay{
    .keyword = "decay",
    .kind = Setting::Kind::Number,
    .aliases = {"decay rate", "decaimento", "utlum"},
    .label = PHRASE("Settings", "Decay γ"),
    .inRunName = verbatim("γ = %1"),
    .hint = PHRASE("Settings", "Type a number between 0 and 1."),
    .range = {.includesLow = true, .high = 1},
    .unset = {"automatic", PHRASE("Settings", "automatic, or a number"), PHRASE("Settings", "usual γ")},
};

} // namespace zigzag::adaptive

namespace zigzag {

const Method& adagrad() {
    using namespace adaptive;
    static const Method method = completed<Kind::AdaGrad>({
        .keyword = "adagrad",
        .aliases = {"adaptive gradient"},
        .name = verbatim("AdaGrad"),
        .summary = PHRASE("Methods", "Slows each variable by all the slopes that it has had."),
        .textbook = "Duchi, Hazan & Singer (2011); Goodfellow, Bengio & Courville, Deep Learning, §8.5.1",
    });
    return method;
}

const Method& rmsprop() {
    using namespace adaptive;
    static const Method method = completed<Kind::RmsProp>({
        .keyword = "rmsprop",
        .aliases = {"rms-prop"},
        .name = verbatim("RMSProp"),
        .summary = PHRASE("Methods", "Slows each variable by its recent slopes."),
        .textbook = "Tieleman & Hinton (2012); Goodfellow, Bengio & Courville, Deep Learning, §8.5.2",
        .settings = {&decay},
        .defaults = {{&decay, Number(9) / 10}},
    });
    return method;
}

const Method& adam() {
    using namespace adaptive;
    static const Method method = completed<Kind::Adam>({
        .keyword = "adam",
        .name = verbatim("Adam"),
        .summary = PHRASE("Methods", "RMSProp with momentum."),
        .textbook = "Kingma & Ba (2015); Goodfellow, Bengio & Courville, Deep Learning, §8.5.3",
        .settings = {&momentumSetting, &decay},
        .defaults = {{&momentumSetting, Number(9) / 10}, {&decay, Number(999) / 1000}},
    });
    return method;
}

} // namespace zigzag
