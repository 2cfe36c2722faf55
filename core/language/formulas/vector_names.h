#pragma once

#include "core/language/formulas/scope.h"
#include "core/math/vector.h"

#include <functional>

namespace zigzag::reading {

/// What the letters of a formula such as "||Ax - b||^2" stand for.
struct VectorNames {
    bool areUsed = false;
    std::map<std::string, Matrix> matrices;
    std::string letter;                  ///< The one that stands for the variables. Empty if none does.
    std::vector<std::string> components; ///< Those variables.
};

/// What the rest of a problem knows.
struct VectorClues {
    /// Nothing if no matrix has this name.
    std::function<std::optional<Matrix>(const std::string& name)> matrixNamed;
    std::function<bool(const std::string& name)> isScalar;
    /// How many entries a letter has for certain, or else perhaps. 0 if that is not known.
    std::function<Index(const std::string& letter)> knownSize;
    std::function<Index(const std::string& letter)> likelySize;
};

VectorNames vectorNamesIn(Text formula, const Scope& scope, const VectorClues& clues);

/// The list of plain numbers with which the text starts, such as "[1 2]" or "c(1, 2)".
std::optional<Text> listAt(Text text);

} // namespace zigzag::reading
