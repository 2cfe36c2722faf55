#include "app/views/ask/exercise_dialog.h"

#include "app/views/common/workspace.h"
#include "app/views/files/file_commands.h"
#include "app/words/run_words.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/solving/exercise.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace zigzag {

QString exerciseText(const ExerciseRecipe& recipe) {
    Problem problem = makeExercise(recipe);
    //: %1 is a method and %2 is the seed.
    problem.title =
        ExerciseDialog::tr("%1, exercise %2").arg(methodName(*recipe.method)).arg(recipe.seed).toStdString();
    problem.caption = ExerciseDialog::tr("Work out the first two steps by hand.").toStdString();
    return QString::fromStdString(writeProblem(problem));
}

ExerciseDialog::ExerciseDialog(Workspace& workspace, FileCommands& files, QWidget* parent)
    : QDialog(parent), method_(new QComboBox), variables_(new QSpinBox), seed_(new QSpinBox),
      askFirst_(new QCheckBox(tr("&Ask first, and hide the answers"))) {
    setWindowTitle(tr("New exercise"));
    for (const Method* method : allMethods()) {
        if (method->drawExercise != nullptr) {
            method_->addItem(methodName(*method), QString::fromUtf8(method->keyword));
        }
    }
    variables_->setRange(ExerciseRecipe::fewestVariables, ExerciseRecipe::mostVariables);
    if (const auto& solution = workspace.document.solution()) {
        const Method& focused = solution->runs[workspace.cursor.focusedRun()].method();
        method_->setCurrentIndex(std::max(0, method_->findData(QString::fromUtf8(focused.keyword))));
        variables_->setValue(static_cast<int>(solution->problem.size()));
    }
    seed_->setRange(0, 999'999'999);
    seed_->setValue(QRandomGenerator::global()->bounded(1000, 10'000));
    askFirst_->setChecked(true);
    method_->setAccessibleName(tr("Method"));
    variables_->setAccessibleName(tr("Variables"));
    seed_->setAccessibleName(tr("Seed"));

    auto* note = new QLabel(tr("The same method, size and seed give the same exercise on every computer."));
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(tr("Create"), QDialogButtonBox::AcceptRole)->setDefault(true);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* form = new QFormLayout(this);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(tr("&Method:"), method_);
    form->addRow(tr("&Variables:"), variables_);
    form->addRow(tr("&Seed:"), seed_);
    form->addRow(note);
    form->addRow(askFirst_);
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this, &workspace, &files] {
        const QString text = exerciseText(recipe());
        const bool asks = askFirst_->isChecked();
        if (files.showUntitled(text)) {
            workspace.quiz.setOn(asks);
        }
    });
}

void ExerciseDialog::addCommand(QMenu& menu, Workspace& workspace, FileCommands& files, QWidget& window) {
    menu.addAction(tr("New &Exercise…"), Qt::CTRL | Qt::Key_R, &files, [&] {
        auto* dialog = new ExerciseDialog(workspace, files, &window);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
}

ExerciseRecipe ExerciseDialog::recipe() const {
    return {findMethod(method_->currentData().toString().toStdString()), variables_->value(),
            static_cast<std::uint32_t>(seed_->value())};
}

} // namespace zigzag
