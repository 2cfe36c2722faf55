#include "app/typeset/formula_list.h"
#include "app/views/basis/non_basic_panel.h"
#include "app/views/basis/standard_form_view.h"
#include "tests/app/window_fixture.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace zigzag {
namespace {

class BasisViews : public WindowFixture {
protected:
    BasisViews() {
        choose("Reduced gradient");
        openPage("Basis");
    }

    QString story() { return control<FormulaList>("Bases and active constraints").accessibleDescription(); }
};

TEST_F(BasisViews, TheColumnsSwapColoursAtABasisChange) {
    auto& form = control<StandardFormView>("Standard form");
    const auto tintOf = [&](Index variable) {
        const QRect column = form.columnRect(variable);
        return form.grab().toImage().pixelColor(column.left() + 4, column.top() + 8);
    };
    const QColor basic = tintOf(2);
    const QColor nonBasic = tintOf(0);
    EXPECT_NE(basic, nonBasic);
    EXPECT_EQ(tintOf(3), basic);
    press(Qt::Key_Right);
    EXPECT_EQ(tintOf(0), basic);
    EXPECT_EQ(tintOf(2), nonBasic);
}

TEST_F(BasisViews, TheRatioTestMarksEachWallOnTheRay) {
    click(control("Ratio test in the picture"), {10, 10});
    const std::vector<Marker> crossings = WindowFixture::crossings();
    ASSERT_EQ(crossings.size(), 2U);
    EXPECT_TRUE(isAt(crossings[0].at, {42.0 / 13, 24.0 / 13, 0}));
    EXPECT_TRUE(isAt(crossings[1].at, Point3(3, 0, 0) + Point3(2, 16, 0) * 6 / 38));
    EXPECT_GT(crossings[0].radius, crossings[1].radius);
    EXPECT_TRUE(labels(Role::Callout).value(0).endsWith("=3/26"));
    expectLabelsApart();
}

TEST_F(BasisViews, TheNonBasicViewRedrawsAtEachBasisChange) {
    press(Qt::Key_N);
    const auto& panel = *window.findChild<NonBasicPanel*>();
    ASSERT_TRUE(panel.isVisible());
    const auto currentPoint = [&] {
        const auto& shapes = panel.view().drawings().back()->scene().shapes;
        const auto marker = std::find_if(shapes.begin(), shapes.end(),
                                         [](const Shape& shape) { return shape.role == Role::CurrentPoint; });
        return std::get<Marker>(marker->form).at;
    };
    EXPECT_TRUE(isAt(currentPoint(), {3, 0, 0}));
    press(Qt::Key_Right);
    EXPECT_EQ(panel.findChild<QLabel*>()->text(), "Seen from x₂ and x₃");
    EXPECT_TRUE(isAt(currentPoint(), {24.0 / 13, 0, 0}));
    press(Qt::Key_End);
    EXPECT_TRUE(isAt(currentPoint(), {1.2, 0, 0}));
    choose("Conjugate gradients, 2×2");
    EXPECT_FALSE(panel.isVisible());
}

TEST_F(BasisViews, TwoClicksChangeTheFirstBasis) {
    click(control("Swap x₄"));
    click(control("Swap x₁"));
    EXPECT_TRUE(document().text().contains("basis: x1, x3"));
    EXPECT_EQ(cursor().lastStep(), 4);
    click(control("Automatic"));
    EXPECT_FALSE(document().text().contains("basis:"));
}

TEST_F(BasisViews, ASingularChoiceIsDisabledWithTheReason) {
    load("minimize x1^2 + x2^2\nsubject to\nx1 + x2 <= 4\n2x1 + 2x2 >= 1\nstart: (1, 1)\nbasis: x1, x3");
    click(control("Swap x₂"));
    EXPECT_FALSE(control("Swap x₃").isEnabled());
    EXPECT_TRUE(control("Swap x₁").isEnabled());
    EXPECT_TRUE(control<QLabel>("About the choice of basis")
                    .text()
                    .endsWith("Not x₃: the basic columns would be dependent."));
}

TEST_F(BasisViews, EveryBasisIsTriedAtOnce) {
    click(control("Try every basis"));
    EXPECT_EQ(drawn<Trail>(Role::Path).size(), 6U);
    const auto& legend = view().drawings().front()->scene().legend.entries;
    ASSERT_EQ(legend.size(), 6U);
    EXPECT_EQ(legend[0].name, "basis {x₁, x₂}: 7 steps");
    EXPECT_EQ(legend[1].name, "basis {x₁, x₃}: 4 steps");
    EXPECT_EQ(legend[5].name, "basis {x₃, x₄}: 5 steps");
}

TEST_F(BasisViews, TheEndShowsTheMultipliersAndTheCone) {
    load("minimize (x - 3)^2 + (y - 2)^2\nsubject to\nx <= 1\ny <= 1\nx, y >= 0");
    press(Qt::Key_End);
    EXPECT_TRUE(story().contains("At the minimum"));
    EXPECT_TRUE(story().contains("x ≤ 1 is active, μ₁ = 4")) << story().toStdString();
    EXPECT_TRUE(story().contains("y ≤ 1 is active, μ₂ = 2"));
    EXPECT_EQ(drawn<Area>(Role::Cone).size(), 1U);
    const Arrow downhill = drawn<Arrow>(Role::Residual).back();
    EXPECT_TRUE(isAt((downhill.to - downhill.from).normalized(), Point3(2, 1, 0).normalized(), 1e-6));
    EXPECT_EQ(labels(Role::Cone), QStringList{"−∇f"});

    load("maximize xy\nsubject to\nx + y <= 10\nx, y >= 0\nstart: (1, 2)");
    press(Qt::Key_End);
    EXPECT_TRUE(story().contains("At a KKT point"));
}

TEST_F(BasisViews, TroubleIsDrawn) {
    load("minimize x^2 + y^2\nsubject to\nx + y >= 4");
    EXPECT_TRUE(isAt(drawn<Arrow>(Role::Start).at(0).from, {0, 0, 0}));
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint).at(0).at, {2, 2, 0}));

    load("minimize x^2 + y^2\nsubject to\nx + y <= 1\nx + y >= 2\nx, y >= 0");
    EXPECT_EQ(drawn<Line>(Role::BlockingWall).size(), 2U);

    load("minimize -x1 - x2\nsubject to\nx1 - x2 <= 1\nx1, x2 >= 0");
    press(Qt::Key_End);
    EXPECT_EQ(labels(Role::Ray), QStringList{"f→−∞"});
}

TEST_F(BasisViews, ALineAtATimeThePictureDoesJustWhatTheLineSays) {
    cursor().setAdvancesByLine(true);
    EXPECT_TRUE(drawn<Arrow>(Role::Direction).empty());
    press(Qt::Key_Right);
    EXPECT_EQ(drawn<Arrow>(Role::Direction).size(), 1U);
    EXPECT_TRUE(crossings().empty());
    press(Qt::Key_Right);
    EXPECT_EQ(crossings().size(), 2U);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint).at(0).at, {3, 0, 0}));
    press(Qt::Key_Right);
    EXPECT_TRUE(isAt(drawn<Marker>(Role::CurrentPoint).at(0).at, {42.0 / 13, 24.0 / 13, 0}));
    EXPECT_TRUE(labels(Role::Callout).isEmpty());
    EXPECT_EQ(control("Basis").accessibleDescription(), "{x₃, x₄}");
    press(Qt::Key_Right);
    EXPECT_EQ(labels(Role::Callout).size(), 1);
    EXPECT_EQ(control("Basis").accessibleDescription(), "{x₃, x₄} → {x₁, x₄}");
}

TEST_F(BasisViews, ARunThatStopsShortIsNotAtTheMinimum) {
    load("minimize (x-100)^2 + 400(y-100)^2\nsubject to\nx + y <= 500\nx, y >= 0\n"
         "start: (60, 99.9)\nmethod: reduced-gradient\nstop: relative-step 0.01");
    press(Qt::Key_End);
    ASSERT_EQ(solution().runs[0].outcome.reason, StopReason::RuleMetFarAway);
    EXPECT_TRUE(story().contains("Bases so far"));
    for (const char* claim : {"At the minimum", "the gradient itself is zero", "lies in the cone"}) {
        EXPECT_FALSE(story().contains(claim)) << claim;
    }
}

TEST_F(BasisViews, AClickOnACheckBoxLeavesTheKeysWithThePicture) {
    const auto expectNoFocus = [this](const char* name) {
        click(control(name), {10, 10});
        EXPECT_TRUE(control<QCheckBox>(name).isChecked()) << name;
        EXPECT_FALSE(control(name).hasFocus()) << name;
    };
    expectNoFocus("Ratio test in the picture");
    expectNoFocus("View from the non-basic pair");
}

} // namespace
} // namespace zigzag
