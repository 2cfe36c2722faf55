#pragma once

#include "app/scene/overlay.h"
#include "app/scene/theme.h"
#include "app/words/number_format.h"

#include <cmath>
#include <memory>

namespace zigzag {

struct Solution;

/// Everything that a picture shows: a solution at one position of the cursor.
struct Moment {
    std::shared_ptr<const Solution> solution;
    double position = 0; ///< k, or between two steps during a glide.
    std::size_t focusedRun = 0;
    Overlays overlays = defaultOverlays;
    Theme theme;
    NumberFormat numbers;
    /// The two variables of a slice along a coordinate plane.
    std::optional<std::pair<Index, Index>> sliceVariables;

    /// The last step that has been reached.
    int step() const { return static_cast<int>(std::floor(position)); }
    /// Whether the two differ in no more than the cursor, so that they can share a backdrop.
    bool sharesBackdrop(const Moment& other) const {
        return solution == other.solution && overlays == other.overlays && theme.paper == other.theme.paper &&
               numbers == other.numbers;
    }
};

} // namespace zigzag
