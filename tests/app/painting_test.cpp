// The quick ways of painting, against the plain ones.

#include "app/paint/changed_region.h"
#include "app/paint/shape_painter.h"
#include "tests/app/window_fixture.h"

#include <qcustomplot.h>

namespace zigzag {
namespace {

/// Those that differ by more than a shift of a quarter of a pixel can explain. Such a shift may round text to
/// the next row, which `rowsOff` allows for.
int differingPixels(const QImage& one, const QImage& other, int rowsOff = 0) {
    int count = 0;
    for (int y = rowsOff; y + rowsOff < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            bool differs = true;
            for (int row = y - rowsOff; differs && row <= y + rowsOff; ++row) {
                differs = std::abs(qGray(one.pixel(x, y)) - qGray(other.pixel(x, row))) > 110;
            }
            count += differs ? 1 : 0;
        }
    }
    return count;
}

QImage whitePage(QSize size) {
    QImage page(size, QImage::Format_RGB32);
    page.fill(Qt::white);
    return page;
}

class Painting : public WindowFixture {
protected:
    void expectAsPaintedAnew(const char* after) {
        QWidget& picture = view().widget();
        for (int repaint = 0; repaint < 2; ++repaint) {
            picture.repaint();
        }
        const QImage shown = picture.grab().toImage();
        QImage fresh = whitePage(picture.size());
        QCPPainter painter(&fresh);
        view().paintTo(painter, picture.size());
        painter.end();
        EXPECT_LT(differingPixels(shown, fresh, 1), 150) << after;
        picture.repaint();
        picture.repaint(); // Now the backdrop is kept, for the next change to outdate.
    }
};

TEST_F(Painting, KeptPixelsFollowEveryChange) {
    const QString valley =
        "minimize 10(y - x^2)^2 + (1 - x)^2\nmethods: SD, newton, bfgs\nstart: (-1.2, 1)\n";
    load(valley);
    press(Qt::Key_End);
    expectAsPaintedAnew("loading");
    const auto levels = drawn<Line>(Role::Level);

    document().setText(QString(valley).replace("(-1.2, 1)", "(-1.1, 0.9)"), EditKind::Drag);
    settle();
    EXPECT_EQ(drawn<Line>(Role::Level), levels);
    expectAsPaintedAnew("moving the start");

    document().setText(QString(valley).replace("10(y", "2(y"), EditKind::Drag);
    settle();
    EXPECT_NE(drawn<Line>(Role::Level), levels);
    expectAsPaintedAnew("changing f");

    document().setText(valley + "subject to\nx + y <= 1\n");
    settle();
    expectAsPaintedAnew("adding a wall");
    turnWheel({200, 200}, 2);
    expectAsPaintedAnew("zooming");
    window.resize(1400, 800);
    settle();
    expectAsPaintedAnew("resizing");
}

/// The screen holds what was repainted piece by piece, while a grab paints all anew.
class Repainting : public WindowFixture {
protected:
    void expectNothingStale(const std::string& after) {
        QCoreApplication::processEvents();
        const QImage onScreen = window.screen()->grabWindow(window.winId()).toImage();
        const QImage anew = window.grab().toImage();
        ASSERT_EQ(onScreen.size(), anew.size());
        EXPECT_LT(differingPixels(onScreen, anew, 1), 3) << after;
    }
};

TEST_F(Repainting, AStepLeavesNothingStaleOnTheScreen) {
    for (const char* text :
         {"A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n",
          "minimize 10(y - x^2)^2 + (1 - x)^2\nmethods: trust-region, nelder-mead, bfgs\nstart: (-1.2, 1)\n",
          "minimize (x - 2)^2 + (y - 1)^2\nsubject to\ny >= x^2\nx + y <= 2\nstart: (-1, 2)\n",
          "minimize x^2/10 - 2sin(x)\nmethods: golden-section(interval: (-2, 2))\n"}) {
        load(text);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_End, Qt::Key_Left, Qt::Key_Home}) {
            press(key);
            expectNothingStale(text + QKeySequence(key).toString().toStdString());
        }
    }
}

TEST_F(Repainting, ADragLeavesNothingStaleOnTheScreen) {
    load("A = [1 0; 0 10]\nb = [0; 0]\nstart: (10, 1)\n");
    QWindow* handle = window.windowHandle();
    const QPoint start = view().widget().mapTo(&window, toQt(projection().pixelOf({10, 1, 0})).toPoint());
    QTest::mouseMove(handle, start);
    expectNothingStale("pointing");
    QTest::mousePress(handle, Qt::LeftButton, {}, start);
    for (int move = 1; move <= 6; ++move) {
        QTest::mouseMove(handle, start + move * QPoint(-45, 17));
        settle();
        expectNothingStale("move " + std::to_string(move));
        if (move == 3) {
            press(Qt::Key_Right);
        }
    }
    EXPECT_FALSE(document().text().contains("(10, 1)"));
    QTest::mouseRelease(handle, Qt::LeftButton);
    QTest::mouseMove(handle, {5, 5});
    expectNothingStale("leaving");
}

TEST(ChangedRegion, HoldsWhatMovedAndNotWhatStayed) {
    const Projection projection = Projection::flat({{0, 0}, {800, 800}}, {0, 0, 800, 800}, 1);
    const auto withMarkerAt = [&](double x) {
        return Drawing({{{Role::Start, Marker{{100, 100, 0}}}, {Role::CurrentPoint, Marker{{x, 400, 0}}}}},
                       projection, Theme());
    };
    EXPECT_TRUE(changedRegion(withMarkerAt(300), withMarkerAt(300)).isEmpty());
    const QRegion moved = changedRegion(withMarkerAt(300), withMarkerAt(700));
    EXPECT_TRUE(moved.contains(QPoint(300, 400)));
    EXPECT_TRUE(moved.contains(QPoint(700, 400)));
    EXPECT_FALSE(moved.contains(QPoint(500, 400)));
    EXPECT_FALSE(moved.contains(QPoint(100, 700)));
}

TEST(Balls, AreShadedAsQtsGradientWouldShadeThem) {
    const Projection projection = Projection::flat({{0, 0}, {600, 600}}, {0, 0, 600, 600}, 1);
    Ball ball{{}, {300, 300, 0}, {250, 0, 0}, {0, 250, 0}, {0, 0, 0, 20}, {0, 0, 0, 70}};
    for (int i = 0; i <= 360; ++i) {
        const double angle = qDegreesToRadians(static_cast<double>(i));
        ball.ring.emplace_back(ball.centre + ball.across * std::cos(angle) + ball.up * std::sin(angle));
    }
    QImage own = whitePage({600, 600});
    QImage plain = own.copy();
    QPainter painter(&own);
    ShapePainter(painter, projection).paint({Role::Surface, ball});
    painter.end();
    const QPointF centre(300, 300);
    QRadialGradient gradient(centre, 250, centre - 0.45 * 250 * QPointF(1, 1.3) / std::hypot(1, 1.3));
    for (int stop = 0; stop <= 20; ++stop) {
        gradient.setColorAt(stop / 20.0, blend(ball.highlight, ball.rim, std::pow(stop / 20.0, 2.2)));
    }
    QPainter(&plain).fillRect(plain.rect(), gradient);
    for (int y = 0; y < 600; y += 7) {
        for (int x = 0; x < 600; x += 7) {
            if (const double radius = std::hypot(x - 300, y - 300); std::abs(radius - 250) > 2) {
                ASSERT_NEAR(qGray(own.pixel(x, y)), radius < 250 ? qGray(plain.pixel(x, y)) : 255, 5)
                    << x << ' ' << y;
            }
        }
    }
}

TEST(Dashes, FallWhereQtPutsThem) {
    const Projection projection = Projection::flat({{0, 0}, {300, 300}}, {0, 0, 300, 300}, 1);
    Polyline arc;
    QPolygonF same;
    for (int i = 0; i <= 60; ++i) {
        arc.emplace_back(150 + 120 * std::cos(i * 0.08), 150 + 90 * std::sin(i * 0.08));
        same << toQt(arc.back());
    }
    for (const Qt::PenStyle style : {Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine}) {
        QImage own = whitePage({300, 300});
        QImage plain = own.copy();
        QPainter painter(&own);
        ShapePainter(painter, projection).stroke(arc, {Qt::black, 3, style});
        painter.end();
        painter.begin(&plain);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Qt::black, 3, style, Qt::FlatCap, Qt::RoundJoin));
        painter.drawPolyline(same);
        painter.end();
        EXPECT_GT(differingPixels(plain, whitePage({300, 300})), 400) << style;
        EXPECT_LT(differingPixels(own, plain), 10) << style;
    }
}

} // namespace
} // namespace zigzag
