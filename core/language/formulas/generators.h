#pragma once

#include "core/language/formulas/scope.h"
#include "core/language/formulas/surroundings.h"
#include "core/problem/system_source.h"

namespace zigzag::reading {

// Matrices and vectors that are loaded or generated, and so may be larger than typed ones.

constexpr Phrase onlySystemsAreLarge =
    PHRASE("Refusals", "Above %2 unknowns, a problem must be the system Ax = b, or “minimize 1/2 x'Ax - b'x” "
                       "without constraints.");

/// What one reading draws on, and what it has drawn.
struct MatrixSupply {
    const Surroundings& surroundings;
    SystemSource source;
};

/// What the place of a value asks for.
struct WantedMatrix {
    enum class Shape { Any, Square, Vector };

    Shape shape = Shape::Any;
    Index size = 0; ///< Of a vector, if it is known.
    bool mayBeLarge = false;
};

struct GeneratedMatrix {
    AnyMatrix matrix; ///< A vector is a column.
    std::optional<PoissonGrid> grid;
    bool isKnownSymmetric = false;
    bool isKnownDefinite = false;
};

/// Whether the text is more than entries and the small matrices of MATLAB and NumPy.
bool isGenerated(Text text, const Scope& scope);
/// Refuses a value of another shape or size, and one past the limits before it takes memory.
GeneratedMatrix generate(Text text, const Scope& scope, const WantedMatrix& wanted);
/// A vector of a large system, generated or typed.
Eigen::VectorXd readLongVector(Text text, const Scope& scope, Index size);

} // namespace zigzag::reading
