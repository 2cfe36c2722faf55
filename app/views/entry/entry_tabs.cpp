#include "app/views/entry/entry_tabs.h"

#include "app/views/common/workspace.h"
#include "app/views/entry/matrix_grid.h"
#include "app/views/entry/part_chooser.h"
#include "app/views/entry/problem_editor.h"
#include "app/words/input_words.h"
#include "core/language/writing/changes.h"
#include "core/run/solution.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>

namespace zigzag {
namespace {

enum Tab { TextTab, GridTab };

constexpr QKeyCombination fixKey = Qt::ALT | Qt::Key_Return;

} // namespace

EntryTabs::EntryTabs(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tabs_(new QTabBar), formButton_(makeFormButton()),
      editor_(new ProblemEditor(workspace)), grid_(new MatrixGrid(workspace)),
      error_(messageLabel(workspace.appearance.theme().error, tr("Error in the text"))),
      fix_(makeFixButton()) {
    tabs_->setAccessibleName(tr("Way of entry"));
    tabs_->addTab(tr("Formula"));
    tabs_->addTab(tr("Matrix"));
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    shareKeysWithWindow(tabs_);

    auto* header = new QHBoxLayout;
    header->addWidget(tabs_, 1);
    header->addWidget(formButton_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(emSize(*this, 0.45));
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->addLayout(header);
    column->addWidget(new PartChooser(workspace, this));
    column->addWidget(editor_, 1);
    column->addWidget(grid_, 1);
    column->addWidget(error_);
    column->addWidget(fix_, 0, Qt::AlignLeft);

    connect(tabs_, &QTabBar::currentChanged, this, &EntryTabs::showTab);
    connect(&workspace.document, &Document::stateChanged, this, &EntryTabs::refresh);
    editor_->matchFontSize(*this);
    showTab(TextTab);
    refresh();
}

void EntryTabs::focusEditor() {
    tabs_->setCurrentIndex(TextTab);
    editor_->setFocus(Qt::ShortcutFocusReason);
}

void EntryTabs::offerToTypeOver() {
    focusEditor();
    editor_->selectAll();
}

int EntryTabs::heightToShowAll(int width) const {
    return hasHeightForWidth() ? heightForWidth(width) : sizeHint().height();
}

bool EntryTabs::canGrow() const {
    return tabs_->currentIndex() == TextTab;
}

void EntryTabs::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        editor_->matchFontSize(*this);
    }
    QWidget::changeEvent(event);
}

QToolButton* EntryTabs::makeFormButton() {
    QToolButton* button = flatButton(tr("Write as") + " ▾", tr("Write the problem in another form"));
    setTextColour(*button, workspace_.appearance.theme().mutedInk);
    auto* menu = new QMenu(this);
    auto* group = new QActionGroup(menu);
    for (const auto& entry :
         {std::pair(EntryForm::Formula, tr("Formula")), std::pair(EntryForm::Equations, tr("Equations")),
          std::pair(EntryForm::Matrices, tr("Matrices"))}) {
        const EntryForm form = entry.first;
        QAction* action = group->addAction(menu->addAction(entry.second));
        action->setCheckable(true);
        connect(menu, &QMenu::aboutToShow, action, [this, action, form] {
            const Problem& problem = workspace_.document.solution()->problem;
            action->setChecked(problem.form == form);
            action->setEnabled(canUseForm(problem, form));
        });
        connect(action, &QAction::triggered, this, [this, form] {
            workspace_.document.changeProblem([form](Problem& problem) {
                if (canUseForm(problem, form)) {
                    setEntryForm(problem, form);
                }
            });
            tabs_->setCurrentIndex(TextTab);
        });
    }
    connect(button, &QToolButton::clicked, menu,
            [button, menu] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    return button;
}

QPushButton* EntryTabs::makeFixButton() {
    auto* button = new QPushButton;
    button->setAccessibleName(tr("Take the likely reading"));
    button->setToolTip(button->accessibleName() + " (" +
                       QKeySequence(fixKey).toString(QKeySequence::NativeText) + u')');
    shareKeysWithWindow(button);
    connect(button, &QPushButton::clicked, &workspace_.document, &Document::fixError);
    return button;
}

void EntryTabs::showTab(int tab) {
    // A widget that is hidden with the focus would pass it on to its neighbour.
    if (QWidget* focused = focusWidget(); focused != nullptr && focused != tabs_) {
        focused->clearFocus();
    }
    editor_->setVisible(tab == TextTab);
    grid_->setVisible(tab == GridTab);
}

void EntryTabs::refresh() {
    const Document& document = workspace_.document;
    const std::optional<InputError>& error = document.error();
    formButton_->setEnabled(document.solution() && !error);
    showMessage(
        *error_,
        error ? tr("Line %1, column %2: %3").arg(error->line).arg(error->column).arg(inputMessage(*error))
              : QString());
    fix_->setVisible(error && !error->fix.empty());
    if (error) {
        QString reading = fontMetrics().elidedText(QString::fromStdString(error->likelyReading).simplified(),
                                                   Qt::ElideRight, emSize(*this, 9));
        fix_->setText(tr("Change to %1").arg(reading.replace(u'&', "&&")));
        fix_->setShortcut(fixKey); // A button's text sets its shortcut anew.
    }
}

} // namespace zigzag
