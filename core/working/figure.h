#pragma once

#include "core/working/working.h"

#include <functional>
#include <set>

namespace zigzag {

/// What a method draws to show its idea, in the problem's coordinates. The scene puts it into every view.
/// Widths, radii, type sizes and distances count the picture's units: about a pixel in a small window.
struct Figure {
    /// In one variable a point stands on the graph, unless a second entry gives it a height of its own.
    using Position = Eigen::VectorXd;

    enum class Ink { Run, Plain, Muted, Faint, Wall, BlockingWall };
    enum class Dash { Solid, Dashed, Dotted };
    struct Pen {
        Ink ink = Ink::Run;
        double width = 2;
        Dash dash = Dash::Solid;
    };

    struct Point {
        enum class Shape { Dot, Ring, Cross };
        Position at;
        Shape shape = Shape::Dot;
        Ink ink = Ink::Run;
        double radius = 4.5;
    };
    struct Arrow {
        Position from;
        Position to;
        Pen pen;
    };
    /// A segment, or several in a row.
    struct Segments {
        std::vector<Position> points;
        Pen pen;
    };
    /// A line whose length is set on the screen. By default it leaves the picture.
    struct Ray {
        Position from;
        Position direction;
        Pen pen;
        double length = 4000;
    };
    /// Tinted inside.
    struct Polygon {
        std::vector<Position> corners;
        Pen pen;
    };
    /// centre + u cos t + v sin t. Other conics are level curves.
    struct Ellipse {
        Position centre;
        Position u;
        Position v;
        Pen pen;
        bool isTinted = false;
        /// A third semi-diameter makes it an ellipsoid, of which the picture draws the outline.
        std::optional<Position> w;
    };
    /// Where `function` equals `level`, within centre ± u ± v.
    struct LevelCurve {
        std::function<double(const Position&)> function;
        double level = 0;
        Position centre;
        Position u;
        Position v;
        Pen pen;
    };
    /// In one variable: an interval, tinted over the whole height of the picture.
    struct Band {
        double low = 0;
        double high = 0;
        Pen pen;
    };

    using Mark = std::variant<Point, Arrow, Segments, Ray, Polygon, Ellipse, LevelCurve, Band>;

    struct Label {
        /// As seen from `seenFrom`.
        enum class Side { Beyond, Left, Right };
        /// A lesser label is placed after the others. An essential one takes a leader if it has no room.
        enum class Rank { Lesser, Usual, Essential };

        std::variant<Formula, Message> text;
        std::optional<Number> value; ///< Follows the text, after = or ≈.
        Position at;
        std::optional<Position> seenFrom;
        Side side = Side::Beyond;
        Ink ink = Ink::Run;
        std::optional<Ink> frame; ///< Makes it a callout, tied to its point by a leader.
        Rank rank = Rank::Usual;
        double size = 20;
        double distance = 9;
        std::optional<std::size_t> alongMark; ///< It stands beside the line of this mark, and not at a point.
    };

    /// A wall of the region that the step is about.
    struct LitWall {
        ConstraintId wall;
        Pen pen;
    };

    std::vector<Mark> marks; ///< From back to front.
    std::vector<Label> labels;
    std::vector<LitWall> walls; ///< Behind the marks.

    void addBehind(Mark mark) {
        marks.insert(marks.begin(), std::move(mark));
        for (Label& label : labels) {
            if (label.alongMark) {
                ++*label.alongMark;
            }
        }
    }

    /// Adds a mark that is a line, with a label beside it.
    void addNamed(Mark mark, Label label) {
        label.alongMark = marks.size();
        marks.push_back(std::move(mark));
        labels.push_back(std::move(label));
    }
};

/// How much of a run the room has seen, and how much space its figure has.
struct FigureRequest {
    const Solution& solution;
    const Run& run;
    const Notation& notation;
    int k = 0;                  ///< The last point reached.
    bool atRest = true;         ///< False while the run glides on from there.
    double progress = 0;        ///< How much of that glide is done, from 0 to 1.
    bool byLine = false;        ///< Whether the steps are revealed a line at a time.
    std::optional<Phase> phase; ///< The last line revealed. The first two are those of the step from x_k.
    bool hidesNextStep = false; ///< The class is still to guess it.
    bool focused = true;        ///< Whether this is the run on the blackboard.
    bool spacious = true;       ///< Whether there is room for marks on earlier steps.
    std::set<Overlay> overlays;
    double unit = 1; ///< The length, in the problem, of one of the picture's units.

    /// The step that the blackboard works on: the one under way, or else the one that led to x_k.
    std::optional<int> workedStep() const {
        const bool setsOut = !atRest || (byLine && (phase == Phase::Direction || phase == Phase::StepLength));
        const int step = setsOut && k < run.stepCount() ? k : k - 1;
        return step < 0 ? std::nullopt : std::optional(step);
    }
    /// Whether no more than the first line of that step has been revealed.
    bool atFirstLine() const { return atRest && byLine && phase == Phase::Direction && k < run.stepCount(); }
    /// Whether something of this length is large enough on the screen to carry a label.
    bool isLegible(double length) const { return length > 24 * unit; }
    Index size() const { return solution.problem.size(); }

    Figure::Position x(int step) const { return toDoubles(run.iterates[step].x); }
    Figure::Position d(int step) const { return toDoubles(run.steps[step].direction); }
};

} // namespace zigzag
