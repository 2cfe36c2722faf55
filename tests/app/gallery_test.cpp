#include "app/views/gallery/gallery.h"
#include "app/views/gallery/thumbnail.h"
#include "core/methods/engine/method.h"
#include "tests/app/window_fixture.h"
#include "tests/core/problems.h"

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
        ASSERT_EQ(gallery->cards().size(), examples().size() + readyLectures().size());
        for (int card = 1; card < std::ssize(gallery->cards()); ++card) {
            waitForImage(card);
            int onPaths = 0;
            for (const RunLook look :
                 {RunLook::OrangeCircle, RunLook::BlueSquare, RunLook::PinkTriangle, RunLook::GreenDiamond}) {
                onPaths += pixelsOf(image(card), theme.styleOf(look).colour);
            }
            const Example& example = gallery->cards()[card].example;
            onPaths += pixelsOf(image(card), theme.runStyle(solved(example.text.toStdString()), 0).colour);
            EXPECT_GT(onPaths, 30) << example.title.toStdString();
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
    expectToPlay(list->currentRow() - 1);
    QTest::keyClick(gallery->windowHandle(), Qt::Key_Return);
    settle();
    EXPECT_EQ(solution().problem.title, "A round bowl");
    EXPECT_EQ(cursor().step(), 0);
}

TEST_F(GalleryTest, ThePointerPlaysACardAndAClickOpensALecture) {
    ASSERT_NO_FATAL_FAILURE(open());
    const auto& cards = gallery->cards();
    const auto lecture = std::find_if(cards.rbegin(), cards.rend(), [](const Gallery::Card& card) {
        return card.example.title.startsWith("Lecture");
    });
    list->scrollToItem(lecture->item);
    const QPoint at = list->viewport()->mapTo(gallery, list->visualItemRect(lecture->item).center());
    QTest::mouseMove(gallery->windowHandle(), at);
    expectToPlay(static_cast<int>(cards.rend() - lecture) - 1);
    QTest::mouseClick(gallery->windowHandle(), Qt::LeftButton, {}, at);
    settle();
    EXPECT_EQ(document().partCount(), 6);
    EXPECT_EQ(solution().problem.title, "A price for trespassing");
}

TEST_F(GalleryTest, EachFamilyBeginsALineUnderItsHeading) {
    ASSERT_NO_FATAL_FAILURE(open());
    QStringList headings;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->flags() == Qt::NoItemFlags) {
            headings << list->item(row)->text();
            const QRect next = list->visualItemRect(list->item(row + 1));
            EXPECT_TRUE(next.left() == 0 && next.top() > list->visualItemRect(list->item(row)).bottom());
        }
    }
    EXPECT_EQ(headings.size(), 8);
    EXPECT_EQ(headings.value(2), "With curvature");
}

TEST_F(GalleryTest, EscapeLeavesTheProblemAlone) {
    ASSERT_NO_FATAL_FAILURE(open());
    escape();
    EXPECT_EQ(document().text(), openingExample());
}

} // namespace
} // namespace zigzag
