#include "app/views/window/help_menu.h"

#include <QApplication>
#include <QDir>
#include <QMenu>
#include <QMessageBox>
#include <QTextBrowser>

namespace zigzag {
namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

constexpr auto firstPage = "window.md";

QString headingOf(const QString& page) {
    QFile file(":/docs/" + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).remove('#').trimmed() : page;
}

void showPage(QWidget& window, const QString& page) {
    const QString name = QStringLiteral("manual");
    auto* browser = window.findChild<QTextBrowser*>(name);
    if (!browser) {
        browser = new QTextBrowser(&window);
        browser->setObjectName(name);
        browser->setWindowFlag(Qt::Dialog);
        browser->setWindowTitle(Help::tr("Zigzag manual"));
        browser->setAccessibleName(Help::tr("Manual"));
        browser->document()->setDocumentMargin(24);
        browser->addAction(Help::tr("Close"), Qt::Key_Escape, browser, &QWidget::close);
        browser->resize(window.size() * 0.8);
    }
    browser->setSource(QUrl("qrc:/docs/" + page));
    browser->show();
    browser->raise();
    browser->activateWindow();
}

} // namespace

void fillHelpMenu(QMenu& menu, QWidget& window) {
    QStringList pages = QDir(":/docs").entryList({"*.md"});
    pages.removeAll(firstPage);
    pages.prepend(firstPage);
    for (const QString& page : pages) {
        menu.addAction(headingOf(page), &window, [&window, page] { showPage(window, page); });
    }
    menu.actions().constFirst()->setShortcut(Qt::Key_F1);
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
