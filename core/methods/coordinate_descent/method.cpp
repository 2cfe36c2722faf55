#include "core/methods/common/exercises.h"
#include "core/methods/common/families.h"
#include "core/methods/coordinate_descent/parts.h"

namespace zigzag {

const Method& coordinateDescent() {
    using namespace coordinate_descent;
    static const Method method{
        .keyword = "coordinate-descent",
        .aliases = {"coordinate search", "cyclic coordinate descent", "descida por coordenadas",
                    "souradnicovy spad", "metoda souradnicoveho spadu", "souradnicoveho spadu",
                    "coordinate ascent", "cyclic coordinate", "univariate"},
        .name = PHRASE("Methods", "Coordinate descent"),
        .briefName = PHRASE("BriefNames", "Coordinate descent"),
        .family = family::oneVariable,
        .summary = PHRASE("Methods", "Searches along each axis in turn, and so makes a staircase."),
        .suits = anySmoothFunction,
        .textbook = "Nocedal & Wright, Numerical Optimization, §9.3",
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = figure,
        .drawExercise = drawSystem,
    };
    return method;
}

} // namespace zigzag
