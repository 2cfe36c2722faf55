#include "app/views/style/look_menu.h"

#include "app/views/common/appearance.h"

#include <QCoreApplication>
#include <QMenu>

namespace zigzag {
namespace {

struct LookMenu {
    Q_DECLARE_TR_FUNCTIONS(LookMenu)
};

void addTextSizes(QMenu& menu, Appearance& appearance) {
    const auto change = [&appearance](int steps) { appearance.setTextSize(appearance.textSize() + steps); };
    menu.addAction(LookMenu::tr("&Larger"), &appearance, [change] { change(1); })
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu.addAction(LookMenu::tr("&Smaller"), Qt::CTRL | Qt::Key_Minus, &appearance, [change] { change(-1); });
    menu.addAction(LookMenu::tr("&Usual"), Qt::CTRL | Qt::Key_0, &appearance,
                   [&appearance] { appearance.setTextSize(0); });
}

} // namespace

void fillLookMenu(QMenu& menu, Appearance& appearance) {
    QAction* dark =
        menu.addAction(LookMenu::tr("&Dark Theme"), Qt::Key_D, &appearance,
                       [&appearance](bool on) { appearance.setScheme(on ? Scheme::Dark : Scheme::Light); });
    dark->setCheckable(true);
    dark->setChecked(appearance.scheme() == Scheme::Dark);
    dark->setAutoRepeat(false);
    addTextSizes(*menu.addMenu(LookMenu::tr("Te&xt Size")), appearance);
}

} // namespace zigzag
