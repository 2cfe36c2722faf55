#include "core/language/writing/equality.h"

#include "core/language/scanning/setting_table.h"
#include "core/language/writing/writer.h"

#include <algorithm>

namespace zigzag {
namespace {

bool areEqual(const Vector& a, const Vector& b) {
    return a.size() == b.size() && a == b;
}

} // namespace

bool isSame(const Constraint& a, const Constraint& b) {
    return a.relation == b.relation && a.bound == b.bound && areEqual(a.coefficients, b.coefficients);
}

bool haveSameObjective(const Problem& a, const Problem& b) {
    const auto& f = a.objective.quadratic();
    const auto& g = b.objective.quadratic();
    if (a.variables != b.variables || f.has_value() != g.has_value()) {
        return false;
    }
    return f ? isSame(f->a(), g->a()) && areEqual(f->b(), g->b()) && f->c() == g->c()
             : a.objective.expression()->nodes() == b.objective.expression()->nodes();
}

bool isSame(const std::vector<Constraint>& a, const std::vector<Constraint>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const Constraint& x, const Constraint& y) { return isSame(x, y); });
}

bool isSame(const Problem& a, const Problem& b) {
    const auto agreeOn = [&](const SettingTraits& traits) {
        return writeSettingValue(a, a.settings, traits.setting) ==
               writeSettingValue(b, b.settings, traits.setting);
    };
    return a.goal == b.goal && a.form == b.form && haveSameObjective(a, b) &&
           isSame(a.constraints, b.constraints) && a.nonNegative == b.nonNegative &&
           std::all_of(settingTable().begin(), settingTable().end(), agreeOn);
}

} // namespace zigzag
