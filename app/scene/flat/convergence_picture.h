#pragma once

#include "app/scene/flat/flat_picture.h"

namespace zigzag {

/// The measure that the convergence view shows: the user's choice if it applies, else ‖r‖ under
/// `show: residuals`, else the most telling one.
Measure shownMeasure(const PictureState& state);

/// How each run has converged up to the cursor, against the steps or their cost. The axis is logarithmic,
/// with a line of its own for zero. `shown` is returned if it still fits the state.
std::shared_ptr<FlatPicture> convergencePicture(const PictureState& state,
                                                std::shared_ptr<FlatPicture> shown);

} // namespace zigzag
