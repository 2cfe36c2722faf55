// Measures a fresh process, since this one has its libraries, fonts and caches warm.

#include "tests/bench/launch.h"

#include "app/views/picture/picture_panel.h"
#include "app/views/window/main_window.h"
#include "app/views/window/run_window.h"

#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryFile>
#include <QTest>
#include <QTimer>

#include <algorithm>
#include <ctime>
#include <fstream>
#include <iomanip>
#include <iostream>

namespace zigzag {
namespace {

using namespace std::chrono_literals;

void runEventsFor(std::chrono::milliseconds time) {
    QEventLoop loop;
    QTimer::singleShot(time, &loop, &QEventLoop::quit);
    loop.exec();
}

void reportPeakMemory() {
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;) {
        if (double kibibytes = 0; word == "VmHWM:" && status >> kibibytes) {
            std::cout << "peak-memory " << std::lround(kibibytes * 1024 / 1e6) << " MB\n";
        }
    }
}

/// Steps through a system, three variables and a constrained problem, in two views of each.
void giveLecture(MainWindow& window) {
    for (const char* text :
         {"A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)", "A = [3 -1 1; -1 3 -1; 1 -1 3]\nb = [-1; 7; -7]",
          "minimize x^2 + 4y^2 - 8x - 16y\nsubject to\n3x - 2y >= 6\n3x + 2y <= 15\nx, y >= 0"}) {
        window.workspace().document.load(text);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_V, Qt::Key_End}) {
            runEventsFor(300ms);
            QTest::keyClick(window.windowHandle(), key);
        }
    }
    runEventsFor(1500ms);
}

void reportIdling() {
    int wakeUps = -1; // The first wait follows no wake-up.
    const QObject counter;
    QObject::connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, &counter,
                     [&] { ++wakeUps; });
    const std::clock_t start = std::clock();
    runEventsFor(3s);
    const double milliseconds = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    std::cout << "idle-cpu " << std::fixed << std::setprecision(1) << milliseconds << " ms in 3 s, with "
              << wakeUps << " wake-ups\n";
}

/// Waits for the first painting of a picture that has something in it.
class FirstPicture : public QObject {
protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        auto* panel =
            event->type() == QEvent::Paint ? qobject_cast<PicturePanel*>(watched->parent()) : nullptr;
        if (panel && watched == &panel->view().widget() &&
            !panel->view().drawings().front()->scene().shapes.empty()) {
            qApp->removeEventFilter(this);
            QTimer::singleShot(0, this, [window = qobject_cast<MainWindow*>(panel->window())] {
                std::cout << "painted\n" << std::flush;
                if (QCoreApplication::arguments().size() > 2) {
                    giveLecture(*window);
                    reportIdling();
                    reportPeakMemory();
                }
                QCoreApplication::exit();
            });
        }
        return false;
    }
};

} // namespace

int runLaunchedWindow() {
    FirstPicture watcher;
    qApp->installEventFilter(&watcher);
    return runWindow(std::nullopt, 0);
}

void reportLaunch() {
    QTemporaryFile screens;
    screens.open();
    screens.write(R"({"screens": [{"name": "hall", "width": 1920, "height": 1080, "logicalDpi": 96,
                                   "logicalBaseDpi": 96, "dpr": 1}]})");
    screens.flush();
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screens.fileName().toLocal8Bit());

    constexpr int launches = 5;
    std::vector<qint64> times;
    QByteArray report;
    for (int launch = 1; launch <= launches; ++launch) {
        QProcess copy;
        QElapsedTimer clock;
        clock.start();
        copy.start(QCoreApplication::applicationFilePath(),
                   launch < launches ? QStringList{launchArgument} : QStringList{launchArgument, "lecture"});
        if (!copy.waitForReadyRead() || copy.readLine() != "painted\n") {
            std::cout << "The window did not open.\n";
            return;
        }
        times.push_back(clock.elapsed());
        copy.waitForFinished();
        report = copy.readAll();
    }
    std::sort(times.begin(), times.end());
    std::cout << "first-picture " << times[launches / 2] << " ms\n" << report.toStdString();
}

} // namespace zigzag
