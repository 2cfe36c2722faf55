#include "core/language/writing/equality.h"

#include "core/language/formulas/variables.h"
#include "core/language/writing/expressions.h"
#include "core/language/writing/statements.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/problem/input_limits.h"
#include "core/problem/sparse_system.h"
#include "core/problem/system_source.h"

#include <algorithm>

namespace zigzag {
namespace {

bool areEqual(const Vector& a, const Vector& b) {
    return a.size() == b.size() && a == b;
}

/// The constant ⅓ and the quotient 1/3 are different nodes, but the same text.
bool areWrittenAlike(const Expression& a, const Expression& b) {
    static const std::vector<std::string> names = reading::numberedVariables(limits::variables);
    return a.nodes() == b.nodes() || writing::writeExpression(a, names) == writing::writeExpression(b, names);
}

/// To compare the entries of large systems would take too long.
bool areMadeAlike(const Problem& a, const Problem& b) {
    const auto isEqual = [](const Constant& x, const Constant& y) {
        return x.name == y.name && x.value == y.value;
    };
    return a.source && b.source && a.source->definitions == b.source->definitions &&
           a.unknowns() == b.unknowns() && a.sparse->a.nonZeros() == b.sparse->a.nonZeros() &&
           std::equal(a.constants.begin(), a.constants.end(), b.constants.begin(), b.constants.end(),
                      isEqual);
}

} // namespace

bool isSame(const Constraint& a, const Constraint& b) {
    if (a.curved || b.curved) {
        return a.curved && b.curved && a.relation == b.relation &&
               areWrittenAlike(a.curved->right, b.curved->right) &&
               areWrittenAlike(a.curved->left, b.curved->left);
    }
    return a.relation == b.relation && a.bound == b.bound && areEqual(a.coefficients, b.coefficients);
}

bool haveSameObjective(const Problem& a, const Problem& b) {
    if (a.sparse || b.sparse) {
        return a.sparse == b.sparse || (a.sparse && b.sparse && areMadeAlike(a, b));
    }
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
    // A small start is the same whether it is written "ones" or (1, 1).
    const auto hasNamedStart = [](const Problem& problem) {
        return problem.source && !problem.sparse && !problem.source->starts.empty();
    };
    if (hasNamedStart(a) || hasNamedStart(b)) {
        return !a.sparse && !b.sparse && isSame(writing::asTyped(a), writing::asTyped(b));
    }
    const auto agreeOn = [&](const Setting* setting) {
        return writeSettingValue(a, a.settings, *setting) == writeSettingValue(b, b.settings, *setting);
    };
    return a.goal == b.goal && a.form == b.form && haveSameObjective(a, b) &&
           isSame(a.constraints, b.constraints) && a.nonNegative == b.nonNegative &&
           std::all_of(allSettings().begin(), allSettings().end(), agreeOn);
}

} // namespace zigzag
