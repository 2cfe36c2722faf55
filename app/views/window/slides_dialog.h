#pragma once

#include "app/export/handout.h"

class QWidget;

namespace zigzag {

struct SlideChoice {
    StepRange steps;
    bool blackboard = false;
    bool wholeLecture = false; ///< Every step of every problem, in place of `steps`.
};

/// Asks which steps to make slides of, and whether with their working. Nothing if the user backs out.
std::optional<SlideChoice> askForSlides(QWidget& window, int lastStep, int problemCount);

} // namespace zigzag
