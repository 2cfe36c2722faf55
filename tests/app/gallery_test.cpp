#include "app/views/gallery/gallery.h"
#include "app/views/gallery/thumbnail.h"
#include "core/methods/engine/method.h"
#include "tests/app/window_fixture.h"

#include <QListWidget>

namespace zigzag {
namespace {

int pixelsOf(const QImage& image, const QColor& colour) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += image.pixel(x, y) == colour.rgb() ? 1 : 0;
        }
    }
    return count;
}

class GalleryTest : public WindowFixture {
protected:
    void open() {
        press(Qt::Key_G, Qt::ControlModifier);
        gallery = window.findChild<Gallery*>();
        ASSERT_TRUE(gallery && QTest::qWaitForWindowActive(gallery));
        list = gallery->findChild<QListWidget*>();
    }

    void escape() {
        QTest::keyClick(gallery->windowHandle(), Qt::Key_Escape);
        EXPECT_TRUE(QTest::qWaitFor([&] { return !window.findChild<Gallery*>(); }));
        window.activateWindow();
        EXPECT_TRUE(QTest::qWaitFor([&] { return QApplication::activeWindow() == &window; }));
    }

    const QImage& image(int card) const { return gallery->cards()[card].thumbnail->image(); }

    void waitForImage(int card) const {
        ASSERT_TRUE(QTest::qWaitFor([&] { return !image(card).isNull(); }, 60'000));
    }

    void expectToPlay(int card) const {
        waitForImage(card);
        for (int frame = 0; frame < 3; ++frame) {
            const QImage before = image(card);
            EXPECT_TRUE(QTest::qWaitFor([&] { return image(card) != before; }, 60'000));
        }
    }

    Gallery* gallery = nullptr;
    QListWidget* list = nullptr;
};

TEST_F(GalleryTest, DrawsThePathOfEveryCardInBothThemes) {
    for (const Scheme scheme : {Scheme::Dark, Scheme::Light}) {
        window.workspace().appearance.setScheme(scheme);
        settle();
        ASSERT_NO_FATAL_FAILURE(open());
        const Theme& theme = window.workspace().appearance.theme();
        EXPECT_TRUE(gallery->width() <= 1280 && gallery->height() <= 720);
        ASSERT_EQ(list->count(), 26);
        for (int card = 1; card < list->count(); ++card) {
            waitForImage(card);
            int onPaths = 0;
            for (const RunLook look :
                 {RunLook::OrangeCircle, RunLook::BlueSquare, RunLook::PinkTriangle, RunLook::GreenDiamond}) {
                onPaths += pixelsOf(image(card), theme.styleOf(look).colour);
            }
            EXPECT_GT(onPaths, 30) << list->item(card)->text().toStdString();
            EXPECT_EQ(image(card).pixelColor(0, image(card).height() - 1), theme.paper);
        }
        escape();
    }
}

TEST_F(GalleryTest, TheKeyboardPlaysAndOpensACard) {
    ASSERT_NO_FATAL_FAILURE(open());
    QTest::keyClick(gallery->windowHandle(), Qt::Key_Down);
    QTest::keyClick(gallery->windowHandle(), Qt::Key_Right);
    EXPECT_EQ(list->currentItem()->text(), "A round bowl");
    expectToPlay(list->currentRow());
    QTest::keyClick(gallery->windowHandle(), Qt::Key_Return);
    settle();
    EXPECT_EQ(solution().problem.title, "A round bowl");
    EXPECT_EQ(cursor().step(), 0);
}

TEST_F(GalleryTest, ThePointerPlaysACardAndAClickOpensALecture) {
    ASSERT_NO_FATAL_FAILURE(open());
    list->scrollToBottom();
    const QPoint at = list->viewport()->mapTo(gallery, list->visualItemRect(list->item(25)).center());
    QTest::mouseMove(gallery->windowHandle(), at);
    expectToPlay(25);
    QTest::mouseClick(gallery->windowHandle(), Qt::LeftButton, {}, at);
    settle();
    EXPECT_EQ(document().partCount(), 7);
    EXPECT_EQ(solution().problem.title, "One equation");
}

TEST_F(GalleryTest, EscapeLeavesTheProblemAlone) {
    ASSERT_NO_FATAL_FAILURE(open());
    escape();
    EXPECT_EQ(document().text(), openingExample());
}

} // namespace
} // namespace zigzag
