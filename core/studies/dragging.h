#pragma once

#include "core/geometry/plane/box.h"
#include "core/problem/diagnosis.h"

namespace zigzag {

// What a drag in the plane makes of a problem's numbers. Each result is as tidy as `tolerance`, a length,
// allows.

Vector tidyPoint(const Point2& point, double tolerance);
/// The smallest whole numbers that point within `angle` radians of the direction, if there are any up to
/// `largest`.
std::optional<Vector> wholeDirection(const Point2& direction, double angle, int largest);

/// A line through the minimiser from which steepest descent is at its quickest or its slowest.
struct StartLine {
    enum class Kind { OneStep, WorstCase };
    Kind kind = Kind::OneStep;
    Point2 direction; ///< Of length 1.
};

/// The two eigenvector lines and the two worst-case lines of an SPD matrix; none for any other, or for
/// circles.
std::vector<StartLine> startLines(const Diagnosis& diagnosis);
/// The point, moved onto such a line if one is within `reach`.
Vector snappedStart(const Diagnosis& diagnosis, const Point2& point, double reach, double tolerance);

/// The point, moved onto the problem's equality if it has just one. More would leave it nowhere to go.
Vector slidStart(const Problem& problem, const Point2& point, double tolerance);

/// The same A and c, with the level sets about another centre.
Quadratic centredOn(const Quadratic& f, const Vector& centre);
/// A tidy symmetric matrix with the eigenvalue `along` in the direction given, and `across` across it.
Matrix matrixWithAxis(const Point2& direction, double along, double across);

/// The parallel wall through the point.
Constraint shiftedThrough(Constraint wall, const Point2& point, double tolerance);
/// The wall of the given relation through the point, whose coefficients point along `normal`.
Constraint wallThrough(const Point2& point, const Point2& normal, Relation relation, double tolerance);

} // namespace zigzag
