#include "app/views/window/language_menu.h"

#include "app/files/examples.h"
#include "app/views/common/workspace.h"
#include "app/views/files/file_commands.h"
#include "app/words/language.h"

#include <QCoreApplication>
#include <QMenu>

namespace zigzag {
namespace {

struct LanguageMenu {
    Q_DECLARE_TR_FUNCTIONS(LanguageMenu)
};

QStringList builtInTexts() {
    QStringList texts{openingExample()};
    for (const std::vector<Example>& group : {examples(), readyLectures()}) {
        for (const Example& example : group) {
            texts << example.text;
        }
    }
    return texts;
}

/// Nothing leaves the choice to the system.
void choose(std::optional<Language> language, Workspace& workspace, FileCommands& files) {
    const qsizetype example = files.hasFile() ? -1 : builtInTexts().indexOf(workspace.document.text());
    storeLanguage(language);
    useLanguage(language.value_or(systemLanguage()));
    if (example >= 0) {
        const int part = workspace.document.part();
        const int step = workspace.cursor.step();
        files.showUntitled(builtInTexts()[example]);
        workspace.document.setPart(part);
        workspace.cursor.goTo(step);
    }
}

} // namespace

void addLanguageMenu(QMenu& parent, Workspace& workspace, FileCommands& files) {
    QMenu* menu = parent.addMenu(LanguageMenu::tr("&Language"));
    const auto add = [&](const QString& name, std::optional<Language> language) {
        return menu->addAction(name, menu,
                               [language, &workspace, &files] { choose(language, workspace, files); });
    };
    for (const Language language : languages) {
        QAction* action = add(languageName(language), language);
        action->setCheckable(true);
        action->setChecked(language == currentLanguage());
    }
    menu->addSeparator();
    add(LanguageMenu::tr("As the &System"), std::nullopt);
}

} // namespace zigzag
