#pragma once

#include "app/scene/base/theme.h"
#include "core/formula/formula.h"
#include "core/geometry/plane/box.h"

#include <QString>

#include <optional>
#include <variant>
#include <vector>

namespace zigzag {

// Shapes stand in the picture's own coordinates, with z = 0 in a flat one. Widths, radii and type sizes count
// Projection::unit.

/// What a shape or a label stands for.
enum class Role {
    Ground,
    Graph,
    Level,
    CurrentLevel,
    Region,
    Wall,
    BlockingWall,
    Equation,
    Field, ///< An arrow of the gradient field.
    Frame,
    Guide,
    Surface,
    Shadow,
    Subspace,
    Residual,

    Cone,
    Highlight,
    Trial,
    Guess,
    Probe,
    Path,
    Preview,
    Start,
    Iterate,
    CurrentPoint,
    Direction,
    RightAngle,
    Ray,
    Figure,  ///< A mark of a method's own.
    Callout, ///< A framed label of one.
    Target,
    WayDown,
    Centre,
    Cut, ///< Where the view ends, and the region does not.

    Eigenvalue,
    Polynomial,
    Root,
    ErrorBar,
    NonZero,
};

struct Stroke {
    QColor colour;
    double width = 1;
    Qt::PenStyle style = Qt::SolidLine;

    bool operator==(const Stroke&) const = default;
};

struct Line {
    Curve points;
    Stroke stroke;

    bool operator==(const Line&) const = default;
};

/// A line of any length, which the painter thins where its steps are short and merges where they coincide.
struct Trail {
    Curve points;
    Stroke stroke;

    bool operator==(const Trail&) const = default;
};

/// Its edges are not smoothed, for a line or a neighbour covers them.
struct Area {
    std::vector<Curve> rings;
    QColor fill;
    Qt::FillRule rule = Qt::OddEvenFill;
    std::vector<Curve> covered; ///< The rings of a later area within this one, whose pixels need no filling.

    bool operator==(const Area&) const = default;
};

/// A ring filled like a ball, whose outline is centre + across · cos t + up · sin t.
struct Ball {
    Curve ring;
    Point3 centre;
    Point3 across;
    Point3 up;
    QColor highlight;
    QColor rim;

    bool operator==(const Ball&) const = default;
};

struct Marker {
    Point3 at;
    MarkerShape shape = MarkerShape::Circle;
    double radius = 5;
    QColor fill;
    Stroke outline{Qt::transparent, 0};

    bool operator==(const Marker&) const = default;
};

struct Arrow {
    Point3 from;
    Point3 to;
    Stroke stroke;

    bool operator==(const Arrow&) const = default;
};

struct Shape {
    Role role = Role::Guide;
    std::variant<Line, Trail, Area, Ball, Marker, Arrow> form;
    std::optional<std::size_t> run;

    bool operator==(const Shape&) const = default;
};

/// Beside a point, on the side `away` if that is free.
struct BesidePoint {
    Point3 at;
    Point3 away = Point3::Zero();
    double clearance = 9;
    std::optional<QColor> frame; ///< Makes it a callout: framed, and tied to its point by a leader.
    bool pinned = false;         ///< It stands on the side `away` or nowhere, as a tick's number must.

    bool operator==(const BesidePoint&) const = default;
};

/// Along the first of these curves that has room: on it, or next to it on the side `away`.
struct AlongCurves {
    enum class Hand { Left, Right };

    std::vector<Curve> curves;
    std::optional<Point3> away; ///< Zero for the outside of a bend.
    std::optional<Hand> hand;   ///< The side as one walks along, seen from above. It overrules `away`.

    bool operator==(const AlongCurves&) const = default;
};

struct Label {
    Role role = Role::Guide;
    Formula text;
    QColor colour;
    double size = 20;
    std::variant<BesidePoint, AlongCurves> place;
    bool essential = false; ///< If there is no room beside its point, it stands further off, on a leader.

    bool operator==(const Label&) const = default;
};

/// An entry of the legend that is this wide shows the colour of an area, and has no marker.
inline constexpr double swatchWidth = 14;

struct LegendEntry {
    QString name;
    RunStyle style;
    double width = 3;

    bool operator==(const LegendEntry&) const = default;
};

struct Legend {
    std::vector<LegendEntry> entries;
    Curve keepClear; ///< It takes the corner that hides the fewest of these points.
};

/// One layer of a picture.
struct Scene {
    std::vector<Shape> shapes; ///< From back to front.
    std::vector<Label> labels; ///< The most important first; those that find no room are left out.
    Curve keepClear;           ///< Points that a later layer will draw, for the labels to stay away from.
    Legend legend;
};

Curve lifted(const Polyline& line);
std::vector<Curve> lifted(const std::vector<Polyline>& lines);

} // namespace zigzag
