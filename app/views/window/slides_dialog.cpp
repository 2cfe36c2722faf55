#include "app/views/window/slides_dialog.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace zigzag {
namespace {

struct SlidesDialog {
    Q_DECLARE_TR_FUNCTIONS(SlidesDialog)
};

constexpr auto blackboardKey = "slides/blackboard";

QSpinBox* addStepBox(QFormLayout& form, const QString& label, int lastStep) {
    auto* box = new QSpinBox;
    box->setRange(0, lastStep);
    box->setKeyboardTracking(false);
    form.addRow(label, box);
    return box;
}

} // namespace

std::optional<SlideChoice> askForSlides(QWidget& window, int lastStep, int problemCount) {
    QDialog dialog(&window);
    dialog.setWindowTitle(SlidesDialog::tr("Save slides"));
    auto* form = new QFormLayout(&dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    QSpinBox* first = addStepBox(*form, SlidesDialog::tr("&First step"), lastStep);
    QSpinBox* last = addStepBox(*form, SlidesDialog::tr("&Last step"), lastStep);
    last->setValue(lastStep);
    QObject::connect(first, &QSpinBox::valueChanged, last, &QSpinBox::setMinimum);
    auto* blackboard = new QCheckBox(SlidesDialog::tr("With the &blackboard beside the picture"));
    blackboard->setChecked(QSettings().value(blackboardKey).toBool());
    form->addRow(blackboard);
    auto* lecture = new QCheckBox(SlidesDialog::tr("The &whole lecture, in one PDF file"), &dialog);
    lecture->setVisible(problemCount > 1);
    if (problemCount > 1) {
        form->addRow(lecture);
    }
    for (QSpinBox* box : {first, last}) {
        QObject::connect(lecture, &QCheckBox::toggled, box, &QWidget::setDisabled);
    }
    lecture->setChecked(problemCount > 1);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(SlidesDialog::tr("Save…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    buttons->addButton(SlidesDialog::tr("Cancel"), QDialogButtonBox::RejectRole);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    QSettings().setValue(blackboardKey, blackboard->isChecked());
    return SlideChoice{{first->value(), last->value()}, blackboard->isChecked(), lecture->isChecked()};
}

} // namespace zigzag
