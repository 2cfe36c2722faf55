#pragma once

#include "core/problem/problem.h"

#include <cstdint>

namespace zigzag {

/// All that decides an exercise. The same recipe gives the same problem on every platform.
struct ExerciseRecipe {
    static constexpr int fewestVariables = 2;
    static constexpr int mostVariables = 4;

    Method method = Method::SteepestDescent;
    int variables = fewestVariables;
    std::uint32_t seed = 1;
};

/// A strictly convex problem in small whole numbers, without a title. Its first two steps both move, and
/// their points, lengths and β are fractions with at most 12 below the line and 60 above it. One of those
/// steps of the reduced gradient changes the basis.
Problem makeExercise(const ExerciseRecipe& recipe);

} // namespace zigzag
