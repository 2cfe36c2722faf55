#pragma once

#include "core/problem/phrase.h"

namespace zigzag {

// The words that methods in several folders share.

namespace family {

inline constexpr Phrase curvature = PHRASE("Families", "With curvature");
inline constexpr Phrase momentum = PHRASE("Families", "With momentum or scaling");
inline constexpr Phrase oneVariable = PHRASE("Families", "One variable at a time");
inline constexpr Phrase withinConstraints = PHRASE("Families", "Within the constraints");
inline constexpr Phrase throughWalls = PHRASE("Families", "With penalties or barriers");
inline constexpr Phrase noDerivatives = PHRASE("Families", "Without derivatives");

} // namespace family

inline constexpr Phrase withFlatWalls = PHRASE("Methods", "any smooth function with linear constraints");
inline constexpr Phrase withAnyWalls = PHRASE("Methods", "any smooth function, with or without constraints");
inline constexpr Phrase anySmoothFunction =
    PHRASE("Methods", "any smooth function or linear system; it ignores constraints");

} // namespace zigzag
