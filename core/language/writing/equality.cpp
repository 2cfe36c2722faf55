#include "core/language/writing/equality.h"

#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"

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
    const auto agreeOn = [&](const Setting* setting) {
        return writeSettingValue(a, a.settings, *setting) == writeSettingValue(b, b.settings, *setting);
    };
    return a.goal == b.goal && a.form == b.form && haveSameObjective(a, b) &&
           isSame(a.constraints, b.constraints) && a.nonNegative == b.nonNegative &&
           std::all_of(allSettings().begin(), allSettings().end(), agreeOn);
}

} // namespace zigzag
