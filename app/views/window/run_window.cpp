#include "app/views/window/run_window.h"

#include "app/files/examples.h"
#include "app/views/style/window_style.h"
#include "app/views/window/main_window.h"

#include <QApplication>
#include <QIcon>
#include <QScreen>
#include <QStandardPaths>

namespace zigzag {

int runWindow(const std::optional<QString>& path, int part) {
    QGuiApplication::setWindowIcon(QIcon(QStringLiteral(":/desktop/zigzag.svg")));
    QGuiApplication::setDesktopFileName(QStringLiteral("zigzag"));
    const QRect screen = QGuiApplication::primaryScreen()->availableGeometry();
    fitFontToWindow(screen.size(), Appearance());
    MainWindow window;
    window.setGeometry(screen);
    if (path) {
        window.files().open(*path);
        window.workspace().document.setPart(part);
    }
    if (window.workspace().document.text().isEmpty() && !window.files().hasFile()) {
        window.files().showUntitled(openingExample());
    }
    window.files().keepDraftsIn(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                                "/drafts");
    window.showMaximized();
    window.activateWindow();
    return QApplication::exec();
}

} // namespace zigzag
