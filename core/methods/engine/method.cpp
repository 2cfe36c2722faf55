#include "core/methods/engine/method.h"

#include "core/formula/algebra.h"
#include "core/methods/engine/step_rule.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

double RateTheorem::rate(double conditionNumber) const {
    const double s = takesRoot ? std::sqrt(conditionNumber) : conditionNumber;
    return (s - 1) / (s + 1);
}

bool Method::has(const Setting& setting) const {
    return setting.scope == Setting::Scope::All ||
           (setting.scope == Setting::Scope::ThoseIgnoringConstraints && !heedsConstraints) ||
           std::find(settings.begin(), settings.end(), &setting) != settings.end();
}

bool Method::has(const Setting& setting, const Problem& problem) const {
    return has(setting) && (takes == nullptr || takes(setting, problem));
}

bool Method::uses(const Setting& setting, const Problem& problem, const Settings& others) const {
    const auto& parent = setting.refines;
    return has(setting, problem) &&
           (!parent || !has(*parent->first) || others.choiceIndex(*parent->first) == parent->second);
}

const Setting* Method::settingOfKind(Setting::Kind kind) const {
    const auto found = std::find_if(settings.begin(), settings.end(),
                                    [&](const Setting* setting) { return setting->kind == kind; });
    return found == settings.end() ? nullptr : *found;
}

MethodChoice inForce(MethodChoice choice, const Problem& problem) {
    const auto isForOthers = [&](const Setting* setting) {
        return !choice.method->uses(*setting, problem, choice.settings);
    };
    std::erase_if(choice.settings.values, [&](const auto& entry) { return isForOthers(entry.first); });
    std::erase_if(choice.ownSettings, isForOthers);
    keepOneStepRule(choice);
    if (StopRule& stop = choice.settings.stop;
        choice.method->usualStop && !stop.isKindTyped && stop.kind == StopRule().kind) {
        stop.kind = *choice.method->usualStop;
    }
    choice.settings.values.insert(choice.method->defaults.begin(), choice.method->defaults.end());
    return choice;
}

const OwnResidual* ownResidualOf(const Problem& problem, const Method& method) {
    static const OwnResidual ofEquations{
        [](std::optional<int> k) {
            using namespace formula;
            return normOf(k ? sup(symbol("F"), fenced(numeral(*k))) : symbol("F"));
        },
        "‖F‖", "‖F⁽⁰⁾‖", PHRASE("Quantities", "The length of F, the vector of left − right")};
    if (problem.isNonlinearSystem()) {
        return &ofEquations;
    }
    return method.ownResidual ? &*method.ownResidual : nullptr;
}

bool ignoresConstraints(const Solution& solution, const Run& run) {
    return !run.method().heedsConstraints && solution.problem.isConstrained();
}

} // namespace zigzag
