#include "app/picture/prepared_picture.h"
#include "tests/app/window_fixture.h"

#include <algorithm>

namespace zigzag {
namespace {

class Probing : public WindowFixture {
protected:
    const QString disc = "minimize x + y\nsubject to x^2 + y^2 <= 2\nframe: (-3, -3), (3, 3)\nshow: probe\n";

    Point3 probe() const { return drawn<Marker>(Role::Probe).at(0).at; }
    void dragProbeTo(const Point3& point) { drag(view().widget(), pixelOf(probe()), pixelOf(point)); }
    QString said() const { return labels(Role::Probe).join(' '); }

    Point3 arrowIn(const QColor& colour) const {
        Point3 sum = Point3::Zero();
        for (const Arrow& arrow : drawn<Arrow>(Role::Probe)) {
            sum += arrow.stroke.colour == colour ? Point3(arrow.to - arrow.from) : Point3::Zero();
        }
        return sum;
    }

    bool isOffered() {
        const QList<QAction*> actions = window.findChildren<QAction*>();
        const QAction* action = *std::find_if(
            actions.begin(), actions.end(), [](const QAction* each) { return each->text() == "&KKT Probe"; });
        auto* menu = qobject_cast<QMenu*>(action->parent());
        menu->popup({});
        menu->close();
        return action->isEnabled();
    }
};

TEST_F(Probing, IsOffUntilAskedForAndNeedsWallsInThePlane) {
    EXPECT_FALSE(isOffered());
    load("minimize x + y + z\nsubject to x^2 + y^2 + z^2 <= 3");
    EXPECT_FALSE(isOffered());
    load("minimize x + y\nsubject to x^2 + y^2 <= 2");
    EXPECT_TRUE(isOffered());
    EXPECT_TRUE(drawn<Marker>(Role::Probe).empty());
    choose("KKT Probe");
    EXPECT_NEAR(probe().squaredNorm(), 2, 1e-9);
}

TEST_F(Probing, ThePartsAddUpToTheGradient) {
    load(disc);
    dragProbeTo({0, -2, 0});
    const Theme& theme = window.workspace().appearance.theme();
    EXPECT_TRUE(isAt(probe(), {0, -std::sqrt(2), 0}, 0.03));
    EXPECT_TRUE(isAt(arrowIn(theme.blockingWall) + arrowIn(theme.error), arrowIn(theme.ink)));
    EXPECT_NEAR(arrowIn(theme.error).dot(probe()), 0, 1e-9);
    EXPECT_FALSE(said().contains("KKT"));
    expectLabelsApart();
    EXPECT_EQ(document().text(), disc);
}

TEST_F(Probing, SnapsToAKktPointButNotToTheWorstPoint) {
    load(disc);
    dragProbeTo({-0.8, -0.76, 0});
    EXPECT_TRUE(isAt(probe(), {-1, -1, 0}));
    EXPECT_TRUE(said().contains("KKTpoint") && said().contains("₁=0.5")) << said().toStdString();
    dragProbeTo({1.2, 1.2, 0});
    EXPECT_TRUE(!said().contains("KKT") && said().contains("₁=0")) << said().toStdString();
}

TEST_F(Probing, OnAnEqualityTheMultiplierMayBeNegative) {
    load(QString(disc).replace("<=", "="));
    dragProbeTo({1.2, 1.23, 0});
    EXPECT_TRUE(said().contains("KKTpoint") && said().contains("₁=−0.5")) << said().toStdString();
}

TEST_F(Probing, SticksToACorner) {
    load("minimize (x - 3)^2 + (y - 3)^2\nsubject to y >= x^2, x + y <= 2\nframe: (-3, -1), (3, 5)\nshow: "
         "probe");
    dragProbeTo({0.97, 1.03, 0});
    EXPECT_TRUE(isAt(probe(), {1, 1, 0}));
    EXPECT_TRUE(said().contains("KKTpoint") && said().contains("₂=4")) << said().toStdString();
}

TEST_F(Probing, FindsNoMultipliersAtACusp) {
    for (const char* walls : {"y <= (1 - x)^3, y >= 0", "(x - 1)^2 + (y - 1)^2 >= 1, y >= 0, x <= 3"}) {
        load(QString("minimize -x\nsubject to %1\nframe: (-1, -1), (2, 1)\nshow: probe").arg(walls));
        for (const double x : {0.98, 0.999, 1.01}) {
            dragProbeTo({0, 0, 0});
            dragProbeTo({x, 0, 0});
            EXPECT_FALSE(said().contains("KKT")) << walls << x;
        }
    }
}

TEST_F(Probing, TheKeysWalkItThroughTheKktPoint) {
    load(disc);
    dragProbeTo({0, -2, 0});
    view().widget().setFocus();
    int hits = 0;
    for (int i = 0; i < 12; ++i) {
        press(Qt::Key_Left, Qt::ControlModifier);
        hits += said().contains("KKT") ? 1 : 0;
    }
    EXPECT_EQ(hits, 1);
    EXPECT_LT(probe().x(), -1.1);
    EXPECT_EQ(document().text(), disc);
}

TEST_F(Probing, AnExportHasItWhereItWasLeft) {
    load(disc);
    dragProbeTo({-1, -1, 0});
    const PreparedPicture copy = window.findChild<PicturePanel*>()->copyPicture();
    EXPECT_TRUE(isAt(lifted(copy.state.probe.value()), {-1, -1, 0}));
}

} // namespace
} // namespace zigzag
