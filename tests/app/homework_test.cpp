#include "app/words/iterate_columns.h"
#include "app/words/sheet.h"
#include "tests/app/window_fixture.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QTemporaryDir>
#include <QTimer>
#include <QToolButton>
#include <QUndoStack>

namespace zigzag {
namespace {

const QString valley =
    "minimize x^2 + a*y^2 - 2y  # a valley\na = 10 in [1, 50]\nstart: (3, 1)\nmethods: SD\n";

class Homework : public WindowFixture {
protected:
    void type(const QString& text) {
        for (const QChar character : text) {
            QTest::keyClick(window.windowHandle(), character.toLatin1());
        }
        settle();
    }

    void typeAtEndOf(const QString& text) {
        load(text);
        press(Qt::Key_L, Qt::ControlModifier);
        press(Qt::Key_End, Qt::ControlModifier);
    }

    Number constant() { return solution().problem.constants.front().value; }

    QString working(int k) {
        return plainText(SheetWriter(solution(), solution().runs.front(), {}, {}).step(k));
    }
};

TEST_F(Homework, ADragOfASliderEditsTheTextAndIsOneUndo) {
    EXPECT_THROW(control("Constants"), std::invalid_argument);
    load(valley);
    press(Qt::Key_End);
    auto& slider = control<QSlider>("Constant a");
    const int handle =
        slider.height() / 2 + (slider.width() - slider.height()) * slider.value() / slider.maximum();
    drag(slider, {handle, slider.height() / 2}, {slider.width() + 20, slider.height() / 2});
    EXPECT_EQ(document().text(), QString(valley).replace("a = 10", "a = 50"));
    EXPECT_EQ(solution().target->x[1], Number(1) / 50);
    EXPECT_EQ(cursor().step(), cursor().lastStep());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().text(), valley);
    EXPECT_EQ(slider.accessibleDescription(), "a = 10");
}

TEST_F(Homework, ASliderPlaysWhilePresentingUntilItIsStopped) {
    load(valley);
    press(Qt::Key_Right, {}, 2);
    press(Qt::Key_F5);
    press(Qt::Key_Shift); // The hint goes, and the slider comes to its place.
    auto& play = control<QToolButton>("Play a");
    click(play);
    ASSERT_TRUE(QTest::qWaitFor([&] { return constant() > 12; }, 20'000));
    click(play);
    const QString stopped = document().text();
    QTest::qWait(120);
    EXPECT_EQ(document().text(), stopped);
    EXPECT_EQ(cursor().step(), 2);
    EXPECT_EQ(document().undoStack().count(), 1);
}

TEST_F(Homework, ASliderComesBackFromAValueThatIsRefused) {
    load("minimize x^2/a - x\na = 1");
    auto& slider = control<QSlider>("Constant a");
    slider.triggerAction(QSlider::SliderToMinimum);
    settle();
    EXPECT_TRUE(document().error());
    QTest::keyClick(&slider, Qt::Key_Up);
    settle();
    EXPECT_FALSE(document().error());
    EXPECT_EQ(slider.accessibleDescription(), "a = 0.04");
}

TEST_F(Homework, OneClickTakesTheLikelyReading) {
    const QString pasted = "minimize x21 + 3x22 − x1";
    document().load(pasted);
    settle();
    auto& fix = control<QPushButton>("Take the likely reading");
    EXPECT_EQ(fix.text(), "Change to x1^2");
    click(fix);
    EXPECT_EQ(document().text(), "minimize x1^2 + 3x2^2 − x1");
    EXPECT_FALSE(document().error() || fix.isVisible());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().text(), pasted);
}

TEST_F(Homework, TheEditorCompletesAKeywordAndThenItsValue) {
    typeAtEndOf("min x^2\n");
    type("no");
    EXPECT_EQ(control<QAbstractItemView>("Completions").model()->rowCount(), 1);
    press(Qt::Key_Tab);
    press(Qt::Key_Down, {}, 2);
    press(Qt::Key_Return);
    EXPECT_EQ(document().text(), "min x^2\nnorm: max");
    EXPECT_THROW(control("Completions"), std::invalid_argument);
}

TEST_F(Homework, ACompletionThatIsNotAskedForChangesNoKey) {
    typeAtEndOf("x^2 + y^2\n");
    type("max");
    press(Qt::Key_Return);
    type("st");
    press(Qt::Key_Escape);
    EXPECT_EQ(document().text(), "x^2 + y^2\nmax\nst");
    EXPECT_TRUE(control<QPlainTextEdit>("Problem text").hasFocus());
    EXPECT_THROW(control("Completions"), std::invalid_argument);
}

TEST_F(Homework, TheWorkingAndTheTableHaveTheNumbersOfTheSlides) {
    load("A = [4 1; 1 3]\nb = [5; 4]\nmethods: SD\nstop: relative-step < 0.1\nnorm: max\nround: 2");
    EXPECT_TRUE(working(1).contains("Rounded, x⁽¹⁾ = (1.09, 0.87)."));
    EXPECT_TRUE(working(2).contains("‖x⁽²⁾ − x⁽¹⁾‖_∞/‖x⁽²⁾‖_∞ = 0.12/0.99 ≈ 0.1212 ≥ 0.1"));
    EXPECT_TRUE(working(3).contains("= 0.01 < 0.1"));
    const zigzag::Run& run = solution().runs.front();
    const std::vector<IterateColumn> columns = iterateColumns(solution(), run);
    EXPECT_EQ(cellText(solution(), run, 1, columns[1], {}), "1.09");
    EXPECT_EQ(cellText(solution(), run, 2, columns.back(), {}), "0.1212");
    EXPECT_EQ(cellText(solution(), run, 3, columns.back(), {}), "0.01");
}

TEST_F(Homework, ASavedTableTellsASpreadsheetThatItIsUtf8) {
    const QTemporaryDir folder;
    QFile table(folder.filePath("steps.csv"));
    QTimer typist;
    QObject::connect(&typist, &QTimer::timeout, [&] {
        if (const auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
            field->setText(table.fileName());
            QTest::keyClick(field, Qt::Key_Return);
        }
    });
    typist.start(5);
    choose("Save Table as CSV…");
    ASSERT_TRUE(table.open(QIODevice::ReadOnly));
    EXPECT_EQ(table.read(9), "\xEF\xBB\xBFmethod");
}

TEST_F(Homework, TheWorkingBeginsWithTheDerivativesAsFormulas) {
    for (const auto& [f, line] : {std::pair{"100(y - x^2)^2 + (1 - x)^2", "f_xx = 1200x² − 400y + 2"},
                                  {"x^4 + y^4 - 4xy", "∇f = [4x³ − 4y; 4y³ − 4x]"},
                                  {"ln(1 + x^2 + y^2)", "f_xx = (−2x² + 2y² + 2)/(1 + x² + y²)²"},
                                  {"|x|^3", "∇²f = 6|x|"},
                                  {"x e^(-x^2)", "f = x exp(−x²)"},
                                  {"x e^(-x^2)", "∇²f = (4x³ − 6x)exp(−x²)"}}) {
        load(QString("minimize ") + f);
        const QString text = working(0);
        EXPECT_TRUE(text.contains(line) && text.indexOf(line) < text.indexOf("At the start"))
            << text.toStdString();
    }
}

} // namespace
} // namespace zigzag
