#pragma once

namespace zigzag {

/// How the wall to leave, or the variable to move, is chosen.
enum class PivotRule {
    Usual, ///< By the method's own measure, such as the steepest slope.
    Bland, ///< The first that will do, which cannot cycle at a degenerate point.
};

} // namespace zigzag
