#include "core/problem/constraint_variables.h"

#include <set>

namespace zigzag {

std::vector<Index> variablesIn(const Expression& formula) {
    std::set<Index> variables;
    for (const Expression::Node& node : formula.nodes()) {
        if (node.operation == Operation::Variable) {
            variables.insert(node.variable);
        }
    }
    return {variables.begin(), variables.end()};
}

std::vector<Index> variablesIn(const Constraint& constraint) {
    if (constraint.curved) {
        return variablesIn(constraint.curved->difference);
    }
    std::vector<Index> variables;
    for (Index j = 0; j < constraint.coefficients.size(); ++j) {
        if (!constraint.coefficients[j].isZero()) {
            variables.push_back(j);
        }
    }
    return variables;
}

} // namespace zigzag
