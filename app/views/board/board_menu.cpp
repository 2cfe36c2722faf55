#include "app/views/board/board_menu.h"

#include "app/views/common/appearance.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>

namespace zigzag {
namespace {

struct BoardMenu {
    Q_DECLARE_TR_FUNCTIONS(BoardMenu)
};

/// Fills a menu with groups of choices, each for one member of the number format or of the notation.
template <typename Options>
struct Chooser {
    QMenu& menu;
    Appearance& appearance;
    const Options& (Appearance::*read)() const;
    void (Appearance::*write)(const Options&);

    template <typename Value>
    void addGroup(Value Options::* member, const std::vector<std::pair<QString, Value>>& choices) const {
        auto* group = new QActionGroup(&menu);
        menu.addSeparator();
        for (const auto& [text, each] : choices) {
            QAction* action = group->addAction(menu.addAction(text));
            action->setCheckable(true);
            const auto mark = [*this, action, member, value = each] {
                action->setChecked((appearance.*read)().*member == value);
            };
            mark();
            QObject::connect(&appearance, &Appearance::changed, action, mark);
            QObject::connect(action, &QAction::triggered, &appearance, [*this, member, value = each] {
                Options options = (appearance.*read)();
                options.*member = value;
                (appearance.*write)(options);
            });
        }
    }
};

} // namespace

void addNotationMenus(QMenu& menu, Appearance& appearance) {
    const Chooser<NumberFormat> numbers{*menu.addMenu(BoardMenu::tr("N&umbers")), appearance,
                                        &Appearance::numberFormat, &Appearance::setNumberFormat};
    numbers.addGroup(&NumberFormat::fractions,
                     {{BoardMenu::tr("&Fractions"), true}, {BoardMenu::tr("&Decimals"), false}});
    std::vector<std::pair<QString, int>> digits;
    for (const int count : {Appearance::fewestDigits, 3, 4, 5, 6, 8, Appearance::mostDigits}) {
        digits.emplace_back(BoardMenu::tr("%n Digits", nullptr, count), count);
    }
    numbers.addGroup(&NumberFormat::digits, digits);

    const Chooser<Notation> letters{*menu.addMenu(BoardMenu::tr("&Notation")), appearance,
                                    &Appearance::notation, &Appearance::setNotation};
    letters.addGroup(&Notation::stepLetter, {{BoardMenu::tr("Step Length α"), Notation::StepLetter::Alpha},
                                             {BoardMenu::tr("Step Length λ"), Notation::StepLetter::Lambda}});
    letters.addGroup(&Notation::iterateIndex,
                     {{BoardMenu::tr("Points x⁽ᵏ⁾"), Notation::IterateIndex::Superscript},
                      {BoardMenu::tr("Points xₖ"), Notation::IterateIndex::Subscript}});
    letters.addGroup(&Notation::objectiveLetter,
                     {{BoardMenu::tr("Function f"), Notation::ObjectiveLetter::F},
                      {BoardMenu::tr("Function J"), Notation::ObjectiveLetter::J}});
}

} // namespace zigzag
