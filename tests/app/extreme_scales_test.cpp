#include "tests/app/window_fixture.h"

namespace zigzag {
namespace {

class ExtremeScales : public WindowFixture {
protected:
    /// Steps and zooms, and expects a picture in which a pixel still has a size.
    void expectDrawable(const QString& text) {
        SCOPED_TRACE(text.toStdString());
        load(text);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Plus, Qt::Key_Minus}) {
            QTest::keyClick(window.windowHandle(), key);
            view().widget().grab();
            ASSERT_TRUE(projection().toScreen.allFinite() && projection().centre.allFinite());
            const Point3 aside = projection().centre + projection().directionOf({100, 0, 0});
            ASSERT_NEAR(projection().pixelOf(aside).x() - projection().frame.center().x(), 100, 2);
        }
    }
};

TEST_F(ExtremeScales, AnyFrameIsBroughtWithinWhatDoublesCanShow) {
    for (const auto& [low, high] : {std::pair{"-1e308", "1e308"},
                                    {"0", "1e-320"},
                                    {"1e150", "2e150"},
                                    {"1", "1+1e-60"},
                                    {"1e300", "1e308"}}) {
        for (const char* problem : {"min x^2 + 4y^2 - xy s.t. x + y >= 1", "min exp(x) + x^4 + y^2",
                                    "min x^4 - x", "min x^2 + 4y^2 - x\nview: surface"}) {
            expectDrawable(QString("%1\nframe: (%2, %2), (%3, %3)").arg(problem, low, high));
        }
        expectDrawable(QString("min x^2 + 4y^2 + 2z^2 s.t. x + y + z >= 1\nframe: (%1, %1, %1), (%2, %2, %2)")
                           .arg(low, high));
    }
    expectDrawable("min x^2 + 4y^2 + 2z^2 - x\nturn: (1e308, -1e308)");
}

TEST_F(ExtremeScales, HugeAndTinyProblemsAreDrawn) {
    for (const char* scale : {"1e150", "1e-150", "1e300", "1e-300"}) {
        for (const char* problem :
             {"A = %1*[3 2; 2 6]\nb = [2; -8]", "A = [3 2; 2 6]\nb = %1*[2; -8]",
              "A = diag([%1, 1, 2])\nb = [1; 1; 1]", "min (x - 1)^2 + y^2 s.t. x + y <= %1, x, y >= 0",
              "min (x - 1)^2 + y^2 + z^2 s.t. x + y + z <= %1, x, y, z >= 0",
              "min x^2 + y^2 + %1\nstart: (1, 2)\nview: surface"}) {
            expectDrawable(
                QString(problem).arg(scale) +
                "\nmax-iterations: 20\nshow: path-ahead, axes, gradient, subspace, residuals, conjugacy");
        }
    }
}

} // namespace
} // namespace zigzag
