#pragma once

#include "core/sparse/poisson.h"

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace zigzag {

struct MarketMatrix;

/// A start such as "random", with the value that the settings hold for it.
struct GeneratedStart {
    std::string text;
    Vector start;
    std::shared_ptr<const Eigen::VectorXd> longStart;
};

/// Where a loaded or generated system comes from.
struct SystemSource {
    std::optional<PoissonGrid> grid; ///< If A is exactly the matrix of this grid.
    /// The generated matrix is positive definite by a theorem, where doubles could not tell, as Hilbert's is.
    bool isKnownDefinite = false;
    bool isBAssumed = false;              ///< None was given, so b = A·ones.
    std::optional<Vector> solution;       ///< The v of b = A*v, in a small system.
    std::vector<std::string> matrixLines; ///< The `definitions` without the goal and the formula.

    // With these, the text can be written and read again without opening a file or building anything large.
    std::string definitions; ///< If A is loaded or generated: the lines "A = …" and "b = …".
    std::vector<GeneratedStart> starts;
    std::map<std::string, std::shared_ptr<const MarketMatrix>> smallFiles; ///< By their typed names.
};

} // namespace zigzag
