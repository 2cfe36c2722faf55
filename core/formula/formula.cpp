#include "core/formula/formula.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

bool zigzag::Formula::operator==(const Formula& other) const {
    return kind == other.kind && text == other.text && fence == other.fence && columns == other.columns &&
           symbolTag == other.symbolTag && children == other.children &&
           (kind != Kind::Value || (value.isExact() == other.value.isExact() && value == other.value));
}

namespace zigzag::formula {
namespace {

using Kind = Formula::Kind;

Formula leaf(Kind kind, std::string_view text) {
    return {.kind = kind, .text = std::string(text)};
}

/// Moves the children in, which an initialiser list would copy.
template <typename... Children>
Formula branch(Kind kind, Children... children) {
    Formula result{.kind = kind};
    result.children.reserve(sizeof...(children));
    (result.children.push_back(std::move(children)), ...);
    return result;
}

/// A base that has only the other script takes this one beside it, so that x₁² stacks them.
Formula withScript(Formula base, std::size_t place, Formula script) {
    if (base.kind != Kind::Scripts || !base.children[place].isEmpty()) {
        base = branch(Kind::Scripts, std::move(base), Formula(), Formula());
    }
    base.children[place] = std::move(script);
    return base;
}

std::string_view letterFor(std::string_view name) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 10> greek{{
        {"alpha", "α"},
        {"beta", "β"},
        {"gamma", "γ"},
        {"delta", "δ"},
        {"theta", "θ"},
        {"lambda", "λ"},
        {"mu", "μ"},
        {"rho", "ρ"},
        {"sigma", "σ"},
        {"phi", "φ"},
    }};
    const auto* found =
        std::find_if(greek.begin(), greek.end(), [&](auto entry) { return entry.first == name; });
    return found == greek.end() ? name : found->second;
}

} // namespace

Formula row(std::vector<Formula> parts) {
    return {.kind = Kind::Row, .children = std::move(parts)};
}

Formula symbol(std::string_view text) {
    return leaf(Kind::Symbol, text);
}

Formula upright(std::string_view text) {
    return leaf(Kind::Upright, text);
}

Formula words(std::string_view text) {
    return leaf(Kind::Words, text);
}

Formula op(std::string_view text) {
    return leaf(Kind::Operator, text == "-" ? "−" : text);
}

Formula value(const Number& number) {
    return {.kind = Kind::Value, .value = number};
}

Formula numeral(Index number) {
    return upright(std::to_string(number));
}

Formula tagged(Formula formula, SymbolTag symbolTag) {
    formula.symbolTag = symbolTag;
    return formula;
}

Formula fraction(Formula numerator, Formula denominator) {
    return branch(Kind::Fraction, std::move(numerator), std::move(denominator));
}

Formula sub(Formula base, Formula subscript) {
    return withScript(std::move(base), 1, std::move(subscript));
}

Formula sup(Formula base, Formula superscript) {
    return withScript(std::move(base), 2, std::move(superscript));
}

Formula fenced(Formula inside, Formula::Fence fence) {
    Formula result = branch(Kind::Fenced, std::move(inside));
    result.fence = fence;
    return result;
}

Formula variable(std::string_view name) {
    const std::size_t lastLetter = name.find_last_not_of("0123456789");
    if (lastLetter == std::string_view::npos || lastLetter + 1 == name.size()) {
        return symbol(letterFor(name));
    }
    const std::string_view stem = name.substr(0, name[lastLetter] == '_' ? lastLetter : lastLetter + 1);
    return sub(symbol(letterFor(stem)), upright(name.substr(lastLetter + 1)));
}

Formula root(Formula inside) {
    return branch(Kind::Root, std::move(inside));
}

Formula table(std::vector<Formula> cells, int columns) {
    return {.kind = Kind::Table, .columns = columns, .children = std::move(cells)};
}

Formula gap() {
    return op(" ");
}

Formula list(std::vector<Formula> items) {
    Formula result;
    for (Formula& item : items) {
        if (!result.isEmpty()) {
            result.children.push_back(op(","));
        }
        result.children.push_back(std::move(item));
    }
    return result;
}

std::vector<Index> elidedIndices(Index count, Index limit) {
    std::vector<Index> shown(std::min(count, std::max<Index>(limit, 3)));
    std::iota(shown.begin(), shown.end(), 0);
    if (std::ssize(shown) < count) {
        shown[shown.size() - 2] = omitted;
        shown.back() = count - 1;
    }
    return shown;
}

Formula list(const Vector& v, Index limit) {
    std::vector<Formula> items;
    for (const Index i : elidedIndices(v.size(), limit)) {
        items.push_back(i == omitted ? op("…") : value(v[i]));
    }
    return list(std::move(items));
}

Formula columnVector(const Vector& v, Index limit) {
    return matrix(v, limit);
}

Formula matrix(const Matrix& a, Index limit, Formula::Fence fence) {
    const std::vector<Index> columns = elidedIndices(a.cols(), limit);
    std::vector<Formula> cells;
    for (const Index i : elidedIndices(a.rows(), limit)) {
        for (const Index j : columns) {
            if (i == omitted) {
                cells.push_back(upright(j == omitted ? "⋱" : "⋮"));
            } else {
                cells.push_back(j == omitted ? upright("⋯") : value(a(i, j)));
            }
        }
    }
    return fenced(table(std::move(cells), static_cast<int>(columns.size())), fence);
}

} // namespace zigzag::formula
