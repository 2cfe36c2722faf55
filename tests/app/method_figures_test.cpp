#include "app/views/board/line_plot.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/method.h"
#include "core/studies/start_map.h"
#include "tests/app/window_fixture.h"

#include <QAbstractButton>
#include <QSlider>

#include <numeric>

namespace zigzag {
namespace {

class MethodFigures : public WindowFixture {
protected:
    void stepThrough(const QString& text, int steps) {
        load(text);
        view().widget().setFocus();
        press(Qt::Key_Right, {}, steps);
    }

    Point3 iterate(int k) {
        const Vector& x = solution().runs[0].iterates[k].x;
        return {x[0].toDouble(), x[1].toDouble(), 0};
    }

    /// The mean of the corners of the tinted shape.
    Point3 middleOfTint() const {
        const Curve ring = drawn<Area>(Role::Figure).at(0).rings.at(0);
        return std::accumulate(ring.begin() + 1, ring.end(), Point3(Point3::Zero())) /
               static_cast<double>(ring.size() - 1);
    }
};

TEST_F(MethodFigures, TrialsStandOnTheirRayAndThePlotGoesThroughThem) {
    stepThrough("minimize x^2 + xy + 2y^2\nstart: (-3, 2)\nmethods: steepest-descent(line-search: armijo; "
                "first-step: 2)",
                1);
    ASSERT_EQ(crossings().size(), 2U);
    EXPECT_TRUE(isAt(crossings()[0].at, {1, -3, 0}));
    EXPECT_TRUE(labels(Role::Figure).contains("α=1"));
    openPage("Line search");
    for (const double alpha : {2.0, 1.0, 0.5}) {
        click(control<QAbstractButton>("Next trial"));
        EXPECT_EQ(window.workspace().pointer.trialAlpha(), alpha);
        EXPECT_TRUE(control("Along the line")
                        .accessibleDescription()
                        .contains(alpha > 0.5 ? "Armijo’s test fails" : "is acceptable"));
    }
    auto& plot = *window.findChild<LinePlot*>();
    const QImage image = plot.grab().toImage();
    const auto groundAt = [&](double alpha) {
        return image.pixelColor(qRound(plot.pixelOf(alpha).x()), image.height() / 2);
    };
    EXPECT_NE(groundAt(0.35), groundAt(2.2));
}

TEST_F(MethodFigures, NewtonsModelIsCentredOnTheNextPoint) {
    stepThrough("minimize exp(x) + x^2 + xy + y^2\nstart: (2.5, 0.5)\nmethods: newton", 0);
    EXPECT_TRUE(drawn<Area>(Role::Figure).empty());
    press(Qt::Key_Right);
    EXPECT_TRUE(isAt(middleOfTint(), iterate(1)));
    EXPECT_TRUE(isAt(drawn<Area>(Role::Figure)[0].rings[0].front(), iterate(0)));
    stepThrough("minimize exp(x) - 2x\nstart: 0\nmethods: newton", 1);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::Figure).at(0).at, {1, 0.5, 0}));
}

TEST_F(MethodFigures, TheEstimatedEllipseBecomesTheTrueOne) {
    stepThrough("A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\nmethods: bfgs", 0);
    const auto gap = [&] {
        return (drawn<Line>(Role::Figure).at(0).points[0] - drawn<Line>(Role::Figure).at(1).points[0]).norm();
    };
    EXPECT_GT(gap(), 0.1);
    press(Qt::Key_End);
    EXPECT_LT(gap(), 1e-9);
}

TEST_F(MethodFigures, EquationsAreCurvesWhoseTangentsMeetInTheNextPoint) {
    stepThrough("x^2 + y^2 = 5\nx^2 - y = 3\nstart: (3.5, 4)", 1);
    const Curve circle = drawn<Line>(Role::Equation).at(0).points;
    for (const Point3& point : circle) {
        EXPECT_NEAR(point.squaredNorm(), 5, 0.01);
    }
    EXPECT_EQ(labels(Role::Equation).size(), 2);
    ASSERT_EQ(drawn<Line>(Role::Figure).size(), 4U);
    for (const Line& ray : drawn<Line>(Role::Figure)) {
        EXPECT_TRUE(isAt(ray.points.front(), iterate(1)));
    }
}

TEST_F(MethodFigures, ARejectedStepIsCrossedOutWithinItsCircle) {
    stepThrough("minimize (1 - x)^2 + 10(y - x^2)^2\nstart: (0, 1)\nmethods: trust-region", 2);
    EXPECT_EQ(labels(Role::Callout), QStringList{"rejected"});
    ASSERT_TRUE(labels(Role::Figure).contains("Δ₁=2"));
    std::vector<PlacedLabel> names = placedLabels();
    std::erase_if(names, [](const PlacedLabel& placed) { return placed.label.role != Role::Figure; });
    const Point2 name = names.at(labels(Role::Figure).indexOf("Δ₁=2")).footprint.centre;
    EXPECT_NEAR((projection().planePointAt(toQt(name)) - iterate(2).head<2>()).norm(), 2, 0.25);
    EXPECT_LT((crossings().at(0).at - iterate(2)).norm(), 2);
}

TEST_F(MethodFigures, AStepWithMomentumIsTwoArrowsAlsoWhenStretched) {
    for (const QString show : {"", "\nshow: stretch"}) {
        stepThrough("minimize x^2 + 9y^2\nstart: (-6, 2)\nmethods: heavy-ball" + show, 2);
        const std::vector<Arrow> arrows = drawn<Arrow>(Role::Figure);
        ASSERT_EQ(arrows.size(), 2U);
        EXPECT_TRUE(isAt(arrows[0].to, arrows[1].from));
        EXPECT_TRUE(isAt(arrows[1].to, drawn<Marker>(Role::CurrentPoint).at(0).at));
    }
}

TEST_F(MethodFigures, EachAxisShowsItsScaling) {
    stepThrough("minimize x^2 + 25y^2\nstart: (-4, 2)\nmethods: adagrad(step-size: 1)", 1);
    EXPECT_TRUE(labels(Role::Figure).contains("×0.125") && labels(Role::Figure).contains("×0.01"));
}

TEST_F(MethodFigures, TheStaircaseGoesFromLineToLine) {
    stepThrough("3x + 2y = 7\n2x + 3y = 8\nstart: (-2, 0.5)\nmethods: gauss-seidel", 1);
    EXPECT_EQ(drawn<Trail>(Role::Path).at(0).points, (Curve{{-2, 0.5, 0}, {2, 0.5, 0}, iterate(1)}));
    EXPECT_EQ(labels(Role::Equation), (QStringList{"3x+2y=7", "2x+3y=8"}));
    stepThrough("4x + y - z = 3\n2x + 5y + z = 15\nx - 2y + 4z = 9\nmethods: jacobi", 1);
    EXPECT_EQ(drawn<Area>(Role::Equation).size(), 3U);
}

TEST_F(MethodFigures, TheSliderOfOmegaRewritesTheText) {
    load("5x + 4y = 13\n4x + 5y = 14\nmethods: gauss-seidel, sor");
    openPage("Compare");
    auto& slider = control<QSlider>("The method’s own setting");
    EXPECT_EQ(slider.value(), 124);
    QTest::keyClick(&slider, Qt::Key_Up);
    settle();
    EXPECT_TRUE(document().text().endsWith("omega: 1.29")) << document().text().toStdString();
}

TEST_F(MethodFigures, TheIntervalAndTheSimplexAreDrawnWithTheirMove) {
    stepThrough("minimize x^4 - 3x\nmethods: golden-section(interval: (0, 2))", 1);
    EXPECT_NEAR(middleOfTint().x(), 0.618034, 1e-6);
    stepThrough("minimize x^2 + xy + 2y^2\nstart: (-4, 2)\nmethods: nelder-mead", 1);
    EXPECT_EQ(labels(Role::Callout), QStringList{"Expansion"});
    EXPECT_TRUE(isAt(middleOfTint(), Point3(-9.5, 4, 0) / 3));
}

TEST_F(MethodFigures, TheOverlaysWaitUntilTheyAreAskedFor) {
    EXPECT_TRUE(drawn<Arrow>(Role::Field).empty() && drawn<Line>(Role::Equation).empty());
    choose("Gradient Field");
    choose("Equations as Lines");
    EXPECT_EQ(drawn<Line>(Role::Equation).size(), 2U);
    EXPECT_GT(drawn<Arrow>(Role::Field).size(), 80U);
    for (const Arrow& arrow : drawn<Arrow>(Role::Field)) {
        const Point2 downhill = -solution().problem.objective.gradient(Eigen::VectorXd(arrow.from.head<2>()));
        EXPECT_TRUE(isAt((arrow.to - arrow.from).normalized(), lifted(downhill.normalized())));
    }
}

TEST_F(MethodFigures, TheMapShowsTheBasins) {
    stepThrough("x^3 - 3xy^2 = 1\n3x^2y - y^3 = 0\nstart: (-0.5, 1.4)\nframe: (-1.6, -1.6), (1.6, 1.6)", 0);
    press(Qt::Key_M, Qt::ShiftModifier);
    const Comparison& comparison = window.workspace().comparison;
    ASSERT_TRUE(QTest::qWaitFor(
        [&] { return comparison.startMap() && comparison.startMap()->steps.rows() >= 24; }, 60'000));
    ASSERT_EQ(comparison.startMap()->ends.size(), 3U);
    EXPECT_NE(colourAt({0.9, -0.25, 0}), colourAt({-0.7, -1, 0}));
    EXPECT_EQ(view().drawings().front()->scene().legend.entries.at(3).name, "to (1, 0)");
}

TEST_F(MethodFigures, TheConvergenceViewTellsOrderAndRate) {
    load("minimize exp(x) - 2x\nstart: 1\nmethods: newton, steepest-descent(step-size: 1/4)\nview: "
         "convergence");
    const auto& entries = view().drawings().front()->scene().legend.entries;
    EXPECT_EQ(entries.at(0).name.section(" · ", 1).toStdString(), "order 2");
    EXPECT_EQ(entries.at(1).name.section(" · ", 1).toStdString(), "order 1, rate 0.5 of ‖e‖");
}

TEST_F(MethodFigures, UnderAskFirstNoMarkStandsOnTheNextPoint) {
    window.workspace().quiz.setOn(true);
    for (const Method* method : allMethods()) {
        document().load("minimize (x + y - 1)^2 + 3(y - 2)^2\nstart: (3, -1)\nmethods: " +
                        QString::fromUtf8(method->keyword));
        settle();
        for (const Marker& marker :
             document().error() ? std::vector<Marker>() : drawn<Marker>(Role::Figure)) {
            EXPECT_FALSE(isAt(marker.at, iterate(1), 1e-6)) << method->keyword;
        }
    }
}

TEST_F(MethodFigures, SixRunsHaveSixLooksAndTheLegendHidesNoPath) {
    stepThrough("minimize (1 - x)^2 + 10(y - x^2)^2\nstart: (-1, 1)\nmethods: newton, bfgs, dfp, "
                "trust-region, nelder-mead, adam",
                6);
    std::set<QRgb> colours;
    for (const Trail& path : drawn<Trail>(Role::Path)) {
        colours.insert(path.stroke.colour.rgb());
    }
    EXPECT_EQ(colours.size(), 6U);
    expectLabelsApart();
    EXPECT_NE(colourAt(iterate(0)), window.workspace().appearance.theme().paper);
}

} // namespace
} // namespace zigzag
