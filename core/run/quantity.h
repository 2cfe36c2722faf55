#pragma once

#include "core/math/vector.h"
#include "core/problem/phrase.h"

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace zigzag {

struct Run;

/// A matrix may be a list of points, one to a row. The indices, from 0, are shown from 1.
using QuantityValue = std::variant<Number, Vector, Matrix, std::vector<Index>>;

/// Something that a method reports beside x, d and α: a weight, a radius, a simplex, a working set.
struct Quantity {
    enum class Of { Point, Step, Run };

    std::string_view key;    ///< In JSON and CSV.
    std::string_view symbol; ///< Heads its column. Without one it is left out of the table and CSV.
    Phrase meaning;
    Of of = Of::Step;
    /// At x_k, for the step from there, or for the run whatever k is. Nothing where it has no value.
    std::optional<QuantityValue> (*valueAt)(const Run& run, int k) = nullptr;
};

} // namespace zigzag
