#include "core/methods/engine/method.h"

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

const Setting* Method::settingOfKind(Setting::Kind kind) const {
    const auto found = std::find_if(settings.begin(), settings.end(),
                                    [&](const Setting* setting) { return setting->kind == kind; });
    return found == settings.end() ? nullptr : *found;
}

MethodChoice withoutOthersSettings(MethodChoice choice) {
    std::erase_if(choice.settings.values,
                  [&](const auto& entry) { return !choice.method->has(*entry.first); });
    return choice;
}

bool ignoresConstraints(const Solution& solution, const Run& run) {
    return !run.method().heedsConstraints && solution.problem.isConstrained();
}

} // namespace zigzag
