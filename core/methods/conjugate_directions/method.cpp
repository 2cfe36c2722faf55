#include "core/methods/common/chord_figure.h"
#include "core/methods/common/exercises.h"
#include "core/methods/conjugate_directions/parts.h"
#include "core/methods/engine/suitability.h"

namespace zigzag::conjugate_directions {

const Setting givenDirections{
    .keyword = "directions",
    .kind = Setting::Kind::Directions,
    .aliases = {"direcoes", "smery"},
    .label = PHRASE("Settings", "Directions"),
    .inRunName = PHRASE("Settings", "first along %1"),
    .hint =
        PHRASE("Settings",
               "Type one direction for each variable, independent of each other, such as (1, 0), (1, 1)."),
    .unset = {"axes", PHRASE("Settings", "the axes"), PHRASE("Settings", "from the axes")},
};

} // namespace zigzag::conjugate_directions

namespace zigzag {

const Method& conjugateDirections() {
    using namespace conjugate_directions;
    static const Method method{
        .keyword = "conjugate-directions",
        .aliases = {"conjugate-direction", "cd", "direcoes conjugadas", "metoda sdruzenych smeru",
                    "sdruzene smery", "sdruzenych smeru"},
        .name = PHRASE("Methods", "Conjugate directions"),
        .briefName = PHRASE("BriefNames", "Conjugate directions"),
        .family = PHRASE("Families", "Along conjugate directions"),
        .summary = PHRASE("Methods", "Makes the directions that you give conjugate, and takes each once."),
        .suits = PHRASE("Methods", "a quadratic or a linear system; it ignores constraints"),
        .textbook = "Fox, Huskey & Wilkinson (1948); Nocedal & Wright, Numerical Optimization, §5.1",
        .usualLook = RunLook::PinkTriangle,
        .settings = {&givenDirections},
        .whyUnsuitable = unlessQuadratic,
        .hasConjugateDirections = true,
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = chordFigure,
        .drawExercise = drawSystem,
    };
    return method;
}

} // namespace zigzag
