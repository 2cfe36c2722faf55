#include "app/views/files/save_dialog.h"
#include "tests/app/window_fixture.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QSlider>
#include <QTemporaryDir>
#include <QTimer>

namespace zigzag {
namespace {

class PreparedWork : public WindowFixture {
protected:
    PreparedWork() {
        QObject::connect(&user, &QTimer::timeout, [this] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                ++questions;
                QTest::keyClick(box, Qt::Key_Escape);
            }
        });
        user.start(5);
    }

    /// Key by key, as the picture follows each of them.
    void type(const QString& text) {
        for (const QChar letter : text) {
            if (letter == u'\n') {
                press(Qt::Key_Return);
            } else {
                QTest::keyClick(window.windowHandle(), letter.toLatin1());
                settle();
            }
        }
    }

    /// What the dialog makes of a name that is typed into it once, and then cancelled if it comes back.
    std::optional<QString> savedAs(const QString& name, const QStringList& filters) {
        QTimer typist;
        bool typed = false;
        QObject::connect(&typist, &QTimer::timeout, [&] {
            if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
                field->setText(name);
                QTest::keyClick(field, std::exchange(typed, true) ? Qt::Key_Escape : Qt::Key_Return);
            }
        });
        typist.start(5);
        const auto path = askWhereToSave(window, "Save", folder.path(), filters);
        return path ? std::optional(QFileInfo(*path).fileName()) : std::nullopt;
    }

    QTemporaryDir folder;
    QTimer user; ///< Cancels each question.
    int questions = 0;
};

TEST_F(PreparedWork, NoClickChangesTheText) {
    const QString text = document().text();
    for (const Qt::Key key : {Qt::Key_Home, Qt::Key_F5, Qt::Key_V}) {
        press(key);
        QWidget& picture = view().widget();
        click(picture, view().drawings().back()->legendArea().center().toPoint());
        click(picture, {picture.width() / 2, 2 * picture.height() / 3});
        EXPECT_EQ(document().text(), text);
    }
}

TEST_F(PreparedWork, AShakyClickOnTheStartIsNoDrag) {
    const QString text = document().text();
    const QPoint start = pixelOf({-2, -2, 0});
    QTest::mouseMove(window.windowHandle(), view().widget().mapTo(&window, start));
    drag(view().widget(), start, start + QPoint(4, 3));
    EXPECT_EQ(document().text(), text);
    drag(view().widget(), start, pixelOf({-1, -3, 0}));
    EXPECT_NE(document().text(), text);
}

TEST_F(PreparedWork, AnExampleAsksBeforeItReplacesTypedText) {
    press(Qt::Key_N, Qt::ControlModifier);
    type("min x^2 + 3y^2");
    EXPECT_EQ(questions, 0);
    choose("Reduced gradient");
    EXPECT_EQ(questions, 1);
    EXPECT_EQ(document().text(), "min x^2 + 3y^2");
}

TEST_F(PreparedWork, AnotherProblemStartsAfreshAndFitted) {
    load("A = [3 2; 2 6]\nb = [20; -80]\nstart: (-20, -20)");
    press(Qt::Key_End);
    press(Qt::Key_L, Qt::ControlModifier);
    press(Qt::Key_A, Qt::ControlModifier);
    type("max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18\nx, y >= 0");
    EXPECT_EQ(cursor().step(), 0);
    const Box3 typed = view().frame();
    load(document().text());
    EXPECT_TRUE(isAt(typed.low, view().frame().low, 1e-6));
    EXPECT_TRUE(isAt(typed.high, view().frame().high, 1e-6));
}

TEST_F(PreparedWork, ASmallEditKeepsTheStepAndTheFrame) {
    load("start: (4, 1)\nminimize x^2 + 4y^2 + 0.5x");
    press(Qt::Key_Right, {}, 3);
    press(Qt::Key_Minus);
    const Box3 frame = view().frame();
    press(Qt::Key_L, Qt::ControlModifier);
    press(Qt::Key_End, Qt::ControlModifier);
    press(Qt::Key_Backspace, {}, 4);
    type("0.4y");
    EXPECT_EQ(cursor().step(), 3);
    EXPECT_TRUE(isAt(view().frame().low, frame.low));
}

TEST_F(PreparedWork, ANameGetsItsSuffixAndNoFileIsReplacedUnasked) {
    const QStringList pictures{"SVG (*.svg)", "PNG (*.png)"};
    EXPECT_EQ(savedAs("Exercise 2.3", {"Problems (*.zigzag)"}), "Exercise 2.3.zigzag");
    EXPECT_EQ(savedAs("Figure 2.3", pictures), "Figure 2.3.svg");
    EXPECT_EQ(savedAs("other.PNG", pictures), "other.PNG");
    EXPECT_EQ(questions, 0);
    ASSERT_TRUE(QFile(folder.filePath("old.svg")).open(QIODevice::WriteOnly));
    EXPECT_EQ(savedAs("old", pictures), std::nullopt);
    EXPECT_EQ(questions, 1);
}

TEST_F(PreparedWork, ACaptionAndATickDoNotOutliveTheirTruth) {
    load("caption: Here κ = 4.\nA = [1 0; 0 4]\nb = [0; 0]\nstart: (4, 1)");
    openPage("Compare");
    const QCheckBox& worst = control<QCheckBox>("Move to the worst start with κ");
    EXPECT_TRUE(worst.isChecked());
    QTest::keyClick(&control<QSlider>("Condition number"), Qt::Key_Up);
    QTest::keyClick(&control<QSlider>("Condition number"), Qt::Key_Up);
    settle();
    EXPECT_FALSE(control<QLabel>("Caption").text().contains("κ = 4"));
    EXPECT_TRUE(worst.isChecked());
    document().setText("caption: Here κ = 4.\nA = [1 0; 0 4]\nb = [0; 0]\nstart: (4, 1)");
    settle();
    EXPECT_EQ(control<QLabel>("Caption").text(), "Here κ = 4.");
    drag(view().widget(), pixelOf({4, 1, 0}), pixelOf({1.5, 1.5, 0}));
    EXPECT_FALSE(worst.isChecked());
}

} // namespace
} // namespace zigzag
