#include "core/formula/row_parts.h"

namespace zigzag {
namespace {

void addRowParts(const Formula& formula, std::vector<const Formula*>& parts) {
    if (formula.kind != Formula::Kind::Row) {
        parts.push_back(&formula);
        return;
    }
    for (const Formula& child : formula.children) {
        addRowParts(child, parts);
    }
}

} // namespace

std::vector<const Formula*> partsOf(const Formula& formula) {
    std::vector<const Formula*> parts;
    addRowParts(formula, parts);
    return parts;
}

bool isOperator(const Formula& formula, std::string_view signs) {
    return formula.kind == Formula::Kind::Operator && !formula.text.empty() &&
           signs.find(formula.text) != std::string_view::npos;
}

bool isRelation(const Formula& formula) {
    return isOperator(formula, "=≈≠<>≤≥≪≫←→⇒⇔⟂⊥∈≡");
}

} // namespace zigzag
