#include "core/methods/reduced_gradient/partition.h"

namespace zigzag::reduced_gradient {

using namespace formula;

Formula basicPart(Formula whole) {
    return sub(std::move(whole), symbol("B"));
}

Formula nonBasicPart(Formula whole) {
    return sub(std::move(whole), symbol("N"));
}

Formula tableauSymbol() {
    return inverse(basicPart(symbol("A"))) * nonBasicPart(symbol("A"));
}

Formula changeSymbol() {
    return upright("Δ") * symbol("x");
}

Formula ofStep(Formula symbol, std::optional<int> k) {
    return k ? sup(std::move(symbol), row({upright("("), numeral(*k), upright(")")})) : symbol;
}

Vector allVariables(const Iterate& iterate) {
    Vector all(iterate.x.size() + iterate.basis->slack.size());
    all.head(iterate.x.size()) = iterate.x;
    all.tail(iterate.basis->slack.size()) = iterate.basis->slack;
    return all;
}

Vector entriesAt(const Vector& v, const std::vector<Index>& indices) {
    Vector entries(std::ssize(indices));
    for (Index i = 0; i < entries.size(); ++i) {
        entries[i] = v[indices[i]];
    }
    return entries;
}

Matrix columnsAt(const Matrix& a, const std::vector<Index>& indices) {
    Matrix columns(a.rows(), std::ssize(indices));
    for (Index j = 0; j < columns.cols(); ++j) {
        columns.col(j) = a.col(indices[j]);
    }
    return columns;
}

Formula partitionLine(const WorkingContext& context, const BasisState& state) {
    Formula basic = equation({basicPart(symbol("x")), context.variables(state.basic)});
    Formula nonBasic = equation({nonBasicPart(symbol("x")), context.variables(state.nonBasic)});
    if (state.basic.empty() || state.nonBasic.empty()) {
        return state.basic.empty() ? nonBasic : basic;
    }
    return beside(std::move(basic), std::move(nonBasic));
}

} // namespace zigzag::reduced_gradient
