// Times the real window at 1920×1080, from an input event until every widget has repainted, against the
// obvious way to draw such a picture.

#include "app/views/picture/picture_panel.h"
#include "app/views/window/main_window.h"

#include <QElapsedTimer>
#include <QTest>
#include <benchmark/benchmark.h>
#include <qcustomplot.h>

#include <numbers>

namespace zigzag {
namespace {

constexpr auto lectureExample = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n";

double secondsUntilPainted(const std::function<void()>& input) {
    QElapsedTimer clock;
    clock.start();
    input();
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents();
    return static_cast<double>(clock.nsecsElapsed()) * 1e-9;
}

class Bench {
public:
    explicit Bench(const QString& text) {
        window.resize(1920, 1080);
        window.files().showUntitled(text);
        window.show();
        window.activateWindow();
        QTest::qWait(100);
        waitForSolution();
    }

    Cursor& cursor() { return window.workspace().cursor; }
    PictureView& view() const { return window.findChild<PicturePanel*>()->view(); }

    void waitForSolution() {
        while (window.workspace().document.isSolving()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    /// The slowest frame of one step and its glide.
    double step() {
        double slowest = secondsUntilPainted([&] { QTest::keyClick(window.windowHandle(), Qt::Key_Right); });
        while (cursor().position() != cursor().step()) {
            QTest::qSleep(4);
            slowest = std::max(slowest, secondsUntilPainted([] {}));
        }
        return slowest;
    }

    /// Presses at a point of the picture, and moves the mouse round a circle, one frame to an iteration.
    void dragAround(benchmark::State& state, QPoint from) {
        from = view().widget().mapTo(&window, from);
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, from);
        double angle = 0;
        for ([[maybe_unused]] const auto iteration : state) {
            angle += 0.15;
            const QPoint to = from + (80 * QPointF(std::sin(angle), 1 - std::cos(angle))).toPoint();
            state.SetIterationTime(secondsUntilPainted([&] {
                QTest::mouseMove(window.windowHandle(), to);
                waitForSolution();
            }));
        }
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, from);
    }

    MainWindow window;
};

void baseline(benchmark::State& state) {
    QCustomPlot plot;
    const auto addCurve = [&](int points, int width, const std::function<QPointF(int)>& at) {
        auto* curve = new QCPCurve(plot.xAxis, plot.yAxis);
        curve->setPen(QPen(Qt::blue, width));
        for (int i = 0; i < points; ++i) {
            curve->addData(i, at(i).x(), at(i).y());
        }
    };
    for (int level = 1; level <= 20; ++level) {
        addCurve(200, 2, [level](int i) {
            const double angle = 2 * std::numbers::pi * i / 199;
            return QPointF(level * std::cos(angle), 0.6 * level * std::sin(angle));
        });
    }
    addCurve(60, 4, [](int k) { return std::pow(0.9, k) * QPointF(18, k % 2 == 0 ? 4 : -4); });
    plot.rescaleAxes();
    plot.resize(1500, 1000);
    plot.show();
    for ([[maybe_unused]] const auto iteration : state) {
        state.SetIterationTime(secondsUntilPainted([&] { plot.replot(); }));
    }
}

void step(benchmark::State& state) {
    Bench bench(lectureExample);
    int from = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        secondsUntilPainted([&] { bench.cursor().goTo(from++ % 3); });
        state.SetIterationTime(bench.step());
    }
}

void longRunStep(benchmark::State& state) {
    Bench bench("A = [1 0; 0 2000]\nb = [0; 0]\nstart: (2000, 1)\nmax-iterations: 100000\n");
    secondsUntilPainted([&] { bench.cursor().goTo(10'000); });
    for ([[maybe_unused]] const auto iteration : state) {
        state.SetIterationTime(bench.step());
    }
}

void drag(benchmark::State& state) {
    Bench bench("A = [1 0; 0 100]\nb = [0; 0]\nstart: (20, 1)\n");
    bench.dragAround(state,
                     toQt(bench.view().drawings().front()->projection().pixelOf({20, 1, 0})).toPoint());
}

void race(benchmark::State& state) {
    Bench bench("minimize 100(y - x^2)^2 + (1 - x)^2\nstart: (-1.2, 1)\n"
                "methods: steepest-descent, conjugate-gradient, newton, bfgs, trust-region, nelder-mead\n");
    bench.dragAround(state,
                     toQt(bench.view().drawings().front()->projection().pixelOf({-1.2, 1, 0})).toPoint());
}

void orbit(benchmark::State& state) {
    Bench bench("A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]\n");
    bench.cursor().goTo(3);
    bench.dragAround(state, {200, 200});
}

void edit(benchmark::State& state) {
    Bench bench(lectureExample);
    QWindow* window = bench.window.windowHandle();
    QTest::keyClick(window, Qt::Key_L, Qt::ControlModifier);
    QTest::keyClick(window, Qt::Key_Home, Qt::ControlModifier);
    for (int column = 0; column < 6; ++column) {
        QTest::keyClick(window, Qt::Key_Right);
    }
    int digit = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        secondsUntilPainted([&] { QTest::keyClick(window, Qt::Key_Left, Qt::ShiftModifier); });
        state.SetIterationTime(secondsUntilPainted([&] {
            QTest::keyClick(window, static_cast<char>('4' + digit++ % 5));
            bench.waitForSolution();
        }));
    }
}

BENCHMARK(baseline)->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(40);
BENCHMARK(step)->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(15);
BENCHMARK(drag)->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(84);
BENCHMARK(race)->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(84);
BENCHMARK(orbit)->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(84);
BENCHMARK(edit)->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(60);
BENCHMARK(longRunStep)->Name("long-run-step")->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(15);

} // namespace
} // namespace zigzag
