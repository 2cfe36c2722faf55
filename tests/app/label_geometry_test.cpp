#include "app/picture/picture_view.h"
#include "app/picture/prepared_picture.h"
#include "app/words/plain_text.h"
#include "core/methods/engine/method.h"
#include "tests/core/problems.h"

#include <QLineF>
#include <QPolygonF>
#include <QWidget>

namespace zigzag {
namespace {

// The geometry here is Qt's, and not that of the placer under test.

std::string randomProblemText(Dice& dice) {
    const int n = dice.between(2, 3);
    const auto whole = [&](int low, int high) { return std::to_string(dice.between(low, high)); };
    const auto name = [](int i) { return "x" + std::to_string(i + 1); };
    std::string text = "minimize x1*x2";
    std::string start;
    for (int i = 0; i < n; ++i) {
        text += " + " + whole(1, 9);
        text += "(" + name(i) + " - " + whole(1, 6) + ")^2";
        start += (i == 0 ? "" : ", ") + whole(0, 4) + "/4";
    }
    const int kind = dice.between(0, 3);
    text += kind == 0 ? " + 3sin(x1)\n" : "\n";
    if (kind >= 2) {
        text += "subject to\n";
        for (int row = dice.between(1, 3); row > 0; --row) {
            for (int i = 0; i < n; ++i) {
                text += (i == 0 ? "" : " + ") + whole(1, 4) + name(i);
            }
            text += " <= " + whole(8, 14) + "\n";
        }
        text += n == 2 ? "x1, x2 >= 0\n" : "x1, x2, x3 >= 0\n";
    }
    const std::array shows{"values", "values, gradient", "values, ratio-test, residuals", "axes, path-ahead"};
    return text + "start: (" + start + ")\nshow: " + shows.at(dice.between(0, 3));
}

QPolygonF outlineOf(const Footprint& footprint) {
    const Point2 along = footprint.axis * footprint.halfSize.x();
    const Point2 up = Point2(-footprint.axis.y(), footprint.axis.x()) * footprint.halfSize.y();
    const Point2& middle = footprint.centre;
    return QList{toQt(middle - along - up), toQt(middle + along - up), toQt(middle + along + up),
                 toQt(middle - along + up), toQt(middle - along - up)};
}

bool strikes(const QLineF& line, const QPolygonF& outline) {
    for (qsizetype i = 1; i < outline.size(); ++i) {
        if (line.intersects({outline[i - 1], outline[i]}) == QLineF::BoundedIntersection) {
            return true;
        }
    }
    return outline.containsPoint(line.p1(), Qt::OddEvenFill);
}

/// What must keep out of the labels, and the points that a label could be taken to name.
struct Marks {
    std::vector<QLineF> lines;
    Polyline points;

    void add(const Shape& shape, const Projection& projection) {
        const auto addCurve = [&](const Curve& curve) {
            for (std::size_t i = 1; i < curve.size(); ++i) {
                lines.emplace_back(toQt(projection.pixelOf(curve[i - 1])),
                                   toQt(projection.pixelOf(curve[i])));
            }
        };
        const std::set bold{Role::Wall, Role::BlockingWall, Role::Path, Role::Ray, Role::Figure};
        const std::set named{Role::Start, Role::Iterate, Role::CurrentPoint, Role::Target, Role::Figure};
        if (const auto* arrow = std::get_if<Arrow>(&shape.form)) {
            addCurve({arrow->from, arrow->to});
        } else if (const auto* line = std::get_if<Line>(&shape.form); line && bold.contains(shape.role)) {
            addCurve(line->points);
        } else if (const auto* trail = std::get_if<Trail>(&shape.form); trail && bold.contains(shape.role)) {
            addCurve(trail->points);
        } else if (const auto* marker = std::get_if<Marker>(&shape.form);
                   marker && named.contains(shape.role)) {
            if (const Point2 at = projection.pixelOf(marker->at); projection.pixelBox().contains(at)) {
                points.push_back(at);
            }
        }
    }
};

void expectOwnPointNearest(const PlacedLabel& placed, const Marks& marks, const Projection& projection) {
    const auto* beside = std::get_if<BesidePoint>(&placed.label.place);
    if (beside == nullptr || placed.label.role == Role::Frame) {
        return;
    }
    const Point2 own = projection.pixelOf(beside->at);
    if (placed.leader) {
        EXPECT_LE((placed.leader->from - own).norm(), 9 * projection.unit);
        EXPECT_LE(placed.footprint.distanceTo(placed.leader->to), 1);
        return;
    }
    for (const Point2& other : marks.points) {
        if ((other - own).norm() > 3 * projection.unit) { // Nearer points are one blot.
            EXPECT_LE(placed.footprint.distanceTo(own), placed.footprint.distanceTo(other));
        }
    }
}

/// Returns the number of labels that it has looked at.
std::size_t expectClearLabels(const PictureView& view) {
    Marks marks;
    std::vector<PlacedLabel> labels;
    for (const Drawing* drawing : view.drawings()) {
        labels.insert(labels.end(), drawing->labels().begin(), drawing->labels().end());
        for (const Shape& shape : drawing->scene().shapes) {
            marks.add(shape, drawing->projection());
        }
    }
    for (auto placed = labels.begin(); placed != labels.end(); ++placed) {
        SCOPED_TRACE(plainText(placed->label.text, {}).toStdString());
        const QPolygonF outline = outlineOf(placed->footprint);
        EXPECT_TRUE(std::none_of(marks.lines.begin(), marks.lines.end(),
                                 [&](const QLineF& line) { return strikes(line, outline); }));
        EXPECT_TRUE(std::none_of(labels.begin(), placed, [&](const PlacedLabel& other) {
            return outline.intersects(outlineOf(other.footprint));
        }));
        expectOwnPointNearest(*placed, marks, view.drawings().back()->projection());
    }
    return labels.size();
}

bool namesCurrentPoint(const PictureView& view) {
    const std::vector<PlacedLabel>& labels = view.drawings().back()->labels();
    return std::any_of(labels.begin(), labels.end(), [](const PlacedLabel& placed) {
        return placed.label.role == Role::CurrentPoint || placed.label.role == Role::Target;
    });
}

TEST(LabelGeometry, NothingCrossesALabelAndEachStandsByItsOwnPoint) {
    constexpr unsigned problems = 40;
    std::size_t checked = 0;
    for (unsigned seed = 1; seed <= problems; ++seed) {
        Dice dice(seed);
        const std::string text = randomProblemText(dice);
        const auto solution = std::make_shared<const Solution>(solved(text));
        for (const ViewKind kind : viewsFor(*solution)) {
            auto [view, state, shown] = preparePicture({.solution = solution}, kind);
            const int width = dice.between(500, 1900);
            view->widget().resize(width, dice.between(420, 1000));
            view->widget().show();
            for (const int k : {0, dice.between(1, 4), solution->stepCount()}) {
                SCOPED_TRACE(text + "\n" + viewName(shown).toStdString() + ", step " + std::to_string(k));
                state.position = std::min(k, solution->stepCount());
                view->setState(state);
                view->widget().repaint();
                checked += expectClearLabels(*view);
                EXPECT_TRUE(k == 0 || kind > ViewKind::Convergence || namesCurrentPoint(*view));
            }
        }
    }
    EXPECT_GT(checked, 50 * problems); // Leaving the labels out is no way to pass.
}

} // namespace
} // namespace zigzag
