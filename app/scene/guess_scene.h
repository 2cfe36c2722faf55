#pragma once

#include "app/scene/stage.h"

namespace zigzag {

/// The point that the class has guessed and, once the step is taken, the gap between it and the answer.
void addGuess(Scene& scene, const Stage& stage);

} // namespace zigzag
