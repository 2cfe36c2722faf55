#include "app/views/window/examples_menu.h"

#include "app/files/examples.h"
#include "app/views/common/workspace.h"
#include "app/views/files/file_commands.h"
#include "app/views/gallery/gallery.h"

#include <QCoreApplication>
#include <QMenu>

namespace zigzag {
namespace {

struct ExamplesMenu {
    Q_DECLARE_TR_FUNCTIONS(ExamplesMenu)
};

void addEntries(QMenu& menu, const std::vector<Example>& entries, FileCommands& files) {
    menu.addSeparator();
    for (const Example& example : entries) {
        menu.addAction(QString(example.title).replace('&', QStringLiteral("&&")), &files,
                       [&files, text = example.text] { files.showUntitled(text); });
    }
}

} // namespace

void fillExamplesMenu(QMenu& menu, QWidget& window, Workspace& workspace, FileCommands& files) {
    menu.addAction(ExamplesMenu::tr("&Gallery…"), Qt::CTRL | Qt::Key_G, &files, [&] {
        auto* gallery = new Gallery(workspace.appearance, &window);
        gallery->setAttribute(Qt::WA_DeleteOnClose);
        QObject::connect(gallery, &Gallery::chosen, &files, &FileCommands::showUntitled);
        gallery->open();
    });
    menu.addSeparator();
    for (const ExampleFamily& family : examplesByFamily()) {
        QMenu& entries = *menu.addMenu(family.name);
        addEntries(entries, family.lectures, files);
        addEntries(entries, family.examples, files);
    }
}

} // namespace zigzag
