#pragma once

#include "core/formula/symbol_tag.h"
#include "core/math/vector.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace zigzag {

/// A piece of typeset mathematics, as a tree. It says what stands where; fonts, digits and line breaks are
/// left to whoever draws or writes it. Texts are UTF-8.
struct Formula {
    enum class Kind {
        Row,      ///< The children side by side.
        Symbol,   ///< `text` in italics: x, α, A.
        Upright,  ///< `text` upright in the maths font: max, log, ∇, ∞, an index.
        Words,    ///< `text` in the font of the interface.
        Operator, ///< `text` spaced as what it is: + − · = ≈ ≤ , …
        Value,    ///< `value`, as a stacked fraction or a decimal.
        Fraction, ///< Children: numerator, denominator.
        Scripts,  ///< Children: base, subscript, superscript. An empty row stands for none.
        Fenced,   ///< One child between brackets that grow with it.
        Root,     ///< One child under a square root.
        Table,    ///< The children row by row, `columns` to a row.
    };
    enum class Fence { Round, Square, Bars, DoubleBars };

    Kind kind = Kind::Row;
    std::string text;
    Number value;
    Fence fence = Fence::Round;
    int columns = 0;
    std::vector<Formula> children;
    std::optional<SymbolTag> symbolTag; ///< What the picture lights when this is pointed at.

    /// Whether both read the same, which a fraction and its decimal do not.
    bool operator==(const Formula& other) const;
    bool isEmpty() const { return kind == Kind::Row && children.empty(); }
};

namespace formula {

Formula row(std::vector<Formula> parts);
Formula symbol(std::string_view text);
Formula upright(std::string_view text);
Formula words(std::string_view text);
Formula op(std::string_view text);
Formula value(const Number& number);
/// A whole number that counts something, such as an index.
Formula numeral(Index number);
Formula tagged(Formula formula, SymbolTag symbolTag);
Formula fraction(Formula numerator, Formula denominator);
Formula sub(Formula base, Formula subscript);
Formula sup(Formula base, Formula superscript);
Formula fenced(Formula inside, Formula::Fence fence = Formula::Fence::Round);
/// A variable by its plain name: "x3" becomes x₃.
Formula variable(std::string_view name);
Formula root(Formula inside);
Formula table(std::vector<Formula> cells, int columns);
/// A wide space between two statements on one line, and the first place to break it.
Formula gap();
/// The items with commas between them.
Formula list(std::vector<Formula> items);

/// The indices of `count` things to show in at most `limit` places. `omitted` stands where some are left out.
std::vector<Index> elidedIndices(Index count, Index limit);
inline constexpr Index omitted = -1;

// Each of these shows at most `limit` entries each way, with dots for the rest.
Formula list(const Vector& v, Index limit);
Formula columnVector(const Vector& v, Index limit);
/// With `Fence::Bars`, its determinant.
Formula matrix(const Matrix& a, Index limit, Formula::Fence fence = Formula::Fence::Square);

} // namespace formula
} // namespace zigzag
