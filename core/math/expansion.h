#pragma once

#include "core/math/expression.h"

#include <optional>
#include <vector>

namespace zigzag {

/// The value of an operation on constants.
Number applyOperation(Operation operation, const Number& left, const Number& right);

/// Limits the terms that multiplying out a formula may touch, so that no formula takes long.
class ExpansionBudget {
public:
    /// False once the budget is used up.
    bool spend(std::size_t terms) {
        spent_ += terms;
        return spent_ <= limit;
    }

private:
    static constexpr std::size_t limit = 2'000'000;
    std::size_t spent_ = 0;
};

/// Works out a Value for each node that the result depends on, by `combine(node, left, right)`, and returns
/// the last. An operand is moved into its last use. If `combine` returns nothing, so does the whole.
template <typename Value, typename Combine>
std::optional<Value> foldExpression(const Expression& expression, Combine combine) {
    const auto& nodes = expression.nodes();
    if (nodes.empty()) {
        return Value();
    }
    std::vector<int> uses(nodes.size());
    uses.back() = 1;
    for (std::size_t i = nodes.size(); i-- > 0;) {
        for (const auto operand : {nodes[i].left, nodes[i].right}) {
            if (uses[i] > 0 && operand >= 0) {
                ++uses[operand];
            }
        }
    }
    std::vector<Value> values(nodes.size());
    const auto take = [&](Expression::NodeId id) {
        if (id < 0) {
            return Value();
        }
        return --uses[id] == 0 ? std::move(values[id]) : Value(values[id]);
    };
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (uses[i] > 0) {
            std::optional<Value> value = combine(nodes[i], take(nodes[i].left), take(nodes[i].right));
            if (!value) {
                return std::nullopt;
            }
            values[i] = std::move(*value);
        }
    }
    return std::move(values.back());
}

bool isLinear(const Expression& expression);

class Polynomial;

/// One node multiplied out, if it has degree two at most and the budget lasts. The operands are used up only
/// on success.
std::optional<Polynomial> expandNode(const Expression::Node& node, Polynomial& left, Polynomial& right,
                                     ExpansionBudget& budget);

} // namespace zigzag
