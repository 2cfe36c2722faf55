#include "app/views/help/help_menu.h"

#include "app/views/help/manual_window.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>

namespace zigzag {
namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

void showPage(QWidget& window, const QString& page) {
    const QString name = QStringLiteral("manual");
    auto* manual = dynamic_cast<ManualWindow*>(window.findChild<QDialog*>(name));
    if (!manual) {
        manual = new ManualWindow(window);
        manual->setObjectName(name);
    }
    manual->showPage(page);
    manual->show();
    manual->raise();
    manual->activateWindow();
}

} // namespace

void fillHelpMenu(QMenu& menu, QWidget& window) {
    const auto add = [&](const QString& text, const QString& page) {
        return menu.addAction(text, &window, [&window, page] { showPage(window, page); });
    };
    add(Help::tr("&Manual"), "first-lecture.md")->setShortcut(Qt::Key_F1);
    add(Help::tr("&Keys"), "window.md");
    add(Help::tr("Problem &Language"), "language.md");
    menu.addSeparator();
    menu.addAction(Help::tr("&About Zigzag"), &window, [&window] {
        QMessageBox::about(
            &window, Help::tr("About Zigzag"),
            Help::tr("Zigzag %1 shows gradient methods step by step.\n\nIt is built on Qt, Eigen, GMP and "
                     "QCustomPlot, which puts this program under the GNU GPL, version 3 or later.")
                .arg(QCoreApplication::applicationVersion()));
    });
}

} // namespace zigzag
