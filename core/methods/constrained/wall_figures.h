#pragma once

#include "core/formula/formula.h"
#include "core/working/figure.h"

namespace zigzag {

/// An arrow with its name at the tip, if there is room.
void addNamedArrow(Figure& figure, const FigureRequest& request, const Figure::Arrow& arrow, Formula name);

/// Unit vectors that are perpendicular to the normal and to each other.
std::vector<Figure::Position> directionsAcross(const Figure::Position& normal);

} // namespace zigzag
