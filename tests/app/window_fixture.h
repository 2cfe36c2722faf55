#pragma once

#include "app/files/examples.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/window/main_window.h"
#include "app/words/plain_text.h"
#include "core/run/solution.h"

#include <QAction>
#include <QApplication>
#include <QMenu>
#include <QTabBar>
#include <QTest>
#include <QWheelEvent>
#include <gtest/gtest.h>

namespace zigzag {

/// The real window at 1280×720, driven by key and mouse events and examined by what it draws.
class WindowFixture : public testing::Test {
protected:
    WindowFixture() {
        window.resize(1280, 720);
        window.files().showUntitled(openingExample());
        window.show();
        window.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
        settle();
    }

    Document& document() { return window.workspace().document; }
    Cursor& cursor() { return window.workspace().cursor; }
    const Solution& solution() { return *document().solution(); }
    PictureView& view() const { return window.findChild<PicturePanel*>()->view(); }
    const Projection& projection() const { return view().drawings().back()->projection(); }
    QPoint pixelOf(const Point3& point) const { return toQt(projection().pixelOf(point)).toPoint(); }

    /// Waits for the solver and for the glide.
    void settle() {
        EXPECT_TRUE(QTest::qWaitFor(
            [&] { return !document().isSolving() && cursor().position() == cursor().step(); }, 60'000));
        QCoreApplication::processEvents();
    }

    void load(const QString& text) {
        document().load(text);
        settle();
        ASSERT_FALSE(document().error()) << text.toStdString();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}, int times = 1) {
        for (int i = 0; i < times; ++i) {
            QTest::keyClick(window.windowHandle(), key, modifiers);
        }
        settle();
    }

    void click(QWidget& widget, QPoint at = {}) {
        const QPoint inWindow = widget.mapTo(&window, at.isNull() ? widget.rect().center() : at);
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, inWindow);
        settle();
    }

    /// By the picture's context menu.
    void startAt(const Point3& point) {
        QWidget& picture = view().widget();
        const QPoint at = pixelOf(point);
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, picture.mapToGlobal(at));
        QApplication::sendEvent(&picture, &event);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_NE(menu, nullptr);
        QTest::keyClick(menu, Qt::Key_S);
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
        settle();
    }

    void drag(QWidget& widget, QPoint from, QPoint to) {
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, widget.mapTo(&window, from));
        for (int part = 1; part <= 4; ++part) {
            QTest::mouseMove(window.windowHandle(), widget.mapTo(&window, from + (to - from) * part / 4));
        }
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, widget.mapTo(&window, to));
        settle();
    }

    void turnWheel(QPoint at, int notches) {
        QWidget& widget = view().widget();
        QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(&widget, &event);
    }

    /// The control with this accessible name.
    template <typename Widget = QWidget>
    Widget& control(const QString& name) const {
        for (Widget* widget : window.findChildren<Widget*>()) {
            if (widget->accessibleName() == name && widget->isVisible()) {
                return *widget;
            }
        }
        throw std::invalid_argument("no control is called " + name.toStdString());
    }

    void openPage(const QString& name) {
        auto& tabs = control<QTabBar>("Page of the blackboard");
        for (int tab = 0; tab < tabs.count(); ++tab) {
            if (tabs.tabText(tab) == name) {
                click(tabs, tabs.tabRect(tab).center());
            }
        }
        view().widget().setFocus();
    }

    /// Triggers the menu entry with this text.
    void choose(const QString& text) {
        for (QAction* action : window.findChildren<QAction*>()) {
            if (action->text().remove('&') == text) {
                action->trigger();
                settle();
                return;
            }
        }
        FAIL() << "no menu entry is called " << text.toStdString();
    }

    template <typename Form>
    std::vector<Form> drawn(Role role, std::optional<std::size_t> run = {}) const {
        std::vector<Form> forms;
        for (const Drawing* drawing : view().drawings()) {
            for (const Shape& shape : drawing->scene().shapes) {
                if (shape.role == role && (!run || shape.run == run) &&
                    std::holds_alternative<Form>(shape.form)) {
                    forms.push_back(std::get<Form>(shape.form));
                }
            }
        }
        return forms;
    }

    /// The walls that a ratio test marks on its ray.
    std::vector<Marker> crossings() const {
        std::vector<Marker> markers = drawn<Marker>(Role::Figure);
        std::erase_if(markers, [](const Marker& marker) { return marker.shape != MarkerShape::Cross; });
        return markers;
    }

    std::vector<PlacedLabel> placedLabels() const {
        std::vector<PlacedLabel> all;
        for (const Drawing* drawing : view().drawings()) {
            all.insert(all.end(), drawing->labels().begin(), drawing->labels().end());
        }
        return all;
    }

    /// The texts of the labels, without spaces.
    QStringList labels(Role role) const {
        QStringList texts;
        for (const PlacedLabel& placed : placedLabels()) {
            if (placed.label.role == role) {
                texts << plainText(placed.label.text, {}).remove(' ');
            }
        }
        return texts;
    }

    void expectLabelsApart() const {
        const std::vector<PlacedLabel> all = placedLabels();
        for (std::size_t i = 0; i < all.size(); ++i) {
            EXPECT_TRUE(all[i].footprint.liesIn(projection().pixelBox()));
            for (std::size_t j = 0; j < i; ++j) {
                EXPECT_FALSE(all[i].footprint.overlaps(all[j].footprint));
            }
        }
    }

    QColor colourAt(const Point3& point) const {
        const QImage image = view().widget().grab().toImage();
        return image.pixelColor(pixelOf(point) * image.devicePixelRatio());
    }

    MainWindow window;
};

inline testing::AssertionResult isAt(const Point3& point, const Point3& wanted, double tolerance = 1e-9) {
    return testing::AssertionResult((point - wanted).norm() <= tolerance)
           << "the point is " << point.transpose();
}

} // namespace zigzag
