#include "app/views/basis/basis_chooser.h"

#include "app/views/common/workspace.h"
#include "app/words/run_words.h"
#include "core/language/writing/bases.h"
#include "core/methods/engine/method.h"
#include "core/run/solution.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace zigzag {
namespace {

constexpr Index mostVariables = 30;
constexpr int buttonsInARow = 5;
constexpr std::size_t mostRaced = 12;

Index positionIn(const std::vector<Index>& sorted, Index variable) {
    return std::lower_bound(sorted.begin(), sorted.end(), variable) - sorted.begin();
}

} // namespace

BasisChooser::BasisChooser(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), grid_(new QGridLayout), hint_(new QLabel),
      automatic_(new QPushButton(tr("Automatic"))), every_(new QPushButton(tr("Try every basis"))) {
    hint_->setAccessibleName(tr("About the choice of basis"));
    hint_->setWordWrap(true);
    hint_->setTextFormat(Qt::PlainText);
    hint_->setForegroundRole(QPalette::PlaceholderText);
    auto* commands = new QHBoxLayout;
    for (QPushButton* button : {every_, automatic_}) {
        button->setAccessibleName(button->text());
        commands->addWidget(button);
    }
    grid_->setSpacing(3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(grid_);
    column->addWidget(hint_);
    column->addLayout(commands);

    connect(automatic_, &QPushButton::clicked, this, [this] { runFrom({std::nullopt}); });
    connect(every_, &QPushButton::clicked, this, &BasisChooser::tryEveryBasis);
    connect(&workspace.document, &Document::stateChanged, this, [this] {
        const Document& document = workspace_.document;
        setEnabled(!document.error());
        if (!document.isSolving() && std::exchange(showsEndOfRace_, false)) {
            workspace_.cursor.goTo(workspace_.cursor.lastStep());
        }
    });
    watchBasis(workspace, *this, [this](const ShownBasis& shown) { describe(shown); });
}

void BasisChooser::describe(const ShownBasis& shown) {
    if (shown.basis && shown_.basis && shown.basis->run == shown_.basis->run &&
        shown.state.sharesBackdrop(shown_.state)) {
        return;
    }
    shown_ = shown;
    held_.reset();
    if (shown_.basis) {
        shown_.basis->step = 0;
        makeButtons();
        showChoices();
    }
}

void BasisChooser::makeButtons() {
    const StandardForm& form = *shown_.state.solution->standardForm;
    const Index count = form.columns() <= mostVariables ? form.columns() : 0;
    for (Index variable = std::ssize(buttons_); variable < count; ++variable) {
        auto* button = buttons_.emplace_back(new QPushButton);
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid_->addWidget(button, static_cast<int>(variable / buttonsInARow),
                         static_cast<int>(variable % buttonsInARow));
        connect(button, &QPushButton::clicked, this, [this, variable] { pick(variable); });
    }
    for (Index variable = 0; variable < std::ssize(buttons_); ++variable) {
        buttons_[variable]->setVisible(variable < count);
        if (variable < count) {
            buttons_[variable]->setText(formatVariable(form.names[variable]));
            buttons_[variable]->setAccessibleName(tr("Swap %1").arg(buttons_[variable]->text()));
        }
    }
}

bool BasisChooser::isBasic(Index variable) const {
    const std::vector<Index>& basic = shown_.basis->now().basic;
    return std::binary_search(basic.begin(), basic.end(), variable);
}

std::vector<Index> BasisChooser::swapped(Index one, Index other) const {
    std::vector<Index> basic = shown_.basis->now().basic;
    basic[positionIn(basic, isBasic(one) ? one : other)] = isBasic(one) ? other : one;
    std::sort(basic.begin(), basic.end());
    return basic;
}

bool BasisChooser::canSwap(Index one, Index other) const {
    return shown_.state.solution->standardForm->isBasis(swapped(one, other));
}

void BasisChooser::showChoices() {
    const StandardForm& form = *shown_.state.solution->standardForm;
    const bool choosable = form.columns() <= mostVariables && form.rows() > 0 && form.rows() < form.columns();
    every_->setEnabled(choosable);
    const Run& run = *shown_.basis->run;
    automatic_->setEnabled(
        run.choice.settings.basis(*run.method().settingOfKind(Setting::Kind::Basis)).has_value());
    QStringList singular;
    for (Index variable = 0; variable < form.columns() && form.columns() <= mostVariables; ++variable) {
        QPushButton& button = *buttons_[variable];
        const bool refused = held_ && isBasic(*held_) != isBasic(variable) && !canSwap(*held_, variable);
        const QColor side = sideColour(shown_.state.theme, isBasic(variable));
        QPalette tinted = palette();
        for (const auto group : {QPalette::Active, QPalette::Inactive}) {
            tinted.setColor(group, QPalette::Button, blend(side, shown_.state.theme.paper, 0.78));
        }
        button.setPalette(tinted);
        button.setChecked(held_ == variable);
        button.setEnabled(choosable && !refused);
        button.setToolTip(isBasic(variable) ? tr("Basic") : tr("Non-basic"));
        if (refused) {
            button.setToolTip(tr("The columns of %1 are dependent, so they are no basis.")
                                  .arg(basisText(form, swapped(*held_, variable))));
            singular << button.text();
        }
    }
    if (form.columns() > mostVariables) {
        hint_->setText(tr("With so many variables, type the first basis as “basis: 1, 2, …”."));
    } else if (!choosable) {
        hint_->setText(tr("There is only one basis."));
    } else if (!held_) {
        hint_->setText(tr("It is %1. Click one variable of each colour to swap them.")
                           .arg(basisText(form, shown_.basis->now().basic)));
    } else {
        const QString question =
            isBasic(*held_) ? tr("Which enters in place of %1?") : tr("Which leaves to make room for %1?");
        const QString reason = tr("Not %1: the basic columns would be dependent.").arg(singular.join(u", "));
        hint_->setText(question.arg(buttons_[*held_]->text()) +
                       (singular.isEmpty() ? QString() : ' ' + reason));
    }
}

void BasisChooser::pick(Index variable) {
    const std::optional<Index> first =
        std::exchange(held_, held_ == variable ? std::nullopt : std::optional(variable));
    if (first && isBasic(*first) != isBasic(variable)) {
        held_.reset();
        runFrom({swapped(*first, variable)});
    }
    showChoices();
}

void BasisChooser::runFrom(const std::vector<std::optional<std::vector<Index>>>& bases) {
    const MethodChoice model = shown_.basis->run->choice;
    workspace_.document.changeProblem([&](Problem& problem) { setFirstBases(problem, model, bases); });
}

void BasisChooser::tryEveryBasis() {
    const StandardForm& form = *shown_.state.solution->standardForm;
    auto bases = firstBases(form.linearisedAt(shown_.basis->run->iterates.front().x), mostRaced);
    std::erase_if(bases, [&](const std::vector<Index>& basis) { return !form.isBasis(basis); });
    if (bases.empty()) {
        return;
    }
    runFrom({bases.begin(), bases.end()});
    showsEndOfRace_ = workspace_.document.isSolving();
    workspace_.cursor.goTo(workspace_.cursor.lastStep());
}

} // namespace zigzag
