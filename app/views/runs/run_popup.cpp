#include "app/views/runs/run_popup.h"

#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "app/views/runs/form_rows.h"
#include "app/words/input_words.h"
#include "app/words/phrase_words.h"
#include "app/words/run_words.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/suitability.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace zigzag {

RunPopup::RunPopup(Workspace& workspace, QWidget* parent)
    : QFrame(parent, Qt::Popup), workspace_(workspace), form_(new FormRows(this)), method_(new QComboBox),

      complaint_(messageLabel(workspace.appearance.theme().error, tr("Why the run cannot be added"))) {
    setAccessibleName(tr("New run"));
    setFrameShape(StyledPanel);
    setAttribute(Qt::WA_NoMouseReplay);
    addRow(tr("Method"), method_);
    for (const Setting* setting : settingsInForms()) {
        QWidget* control =
            setting->choices.empty() ? static_cast<QWidget*>(settingField(*setting)) : choiceBox(*setting);
        addRow(phraseText(setting->label), control);
        controls_.emplace_back(setting, control);
        if (const auto* box = qobject_cast<QComboBox*>(control)) {
            connect(box, &QComboBox::activated, this, &RunPopup::showRows);
        }
    }
    auto* add = new QPushButton(tr("Add"));
    add->setAccessibleName(add->text());
    form_->addRow(complaint_);
    form_->addRow(QString(), add);
    connect(method_, &QComboBox::activated, this, &RunPopup::showRows);
    connect(add, &QPushButton::clicked, this, &RunPopup::submit);
}

void RunPopup::addRow(const QString& label, QWidget* control) {
    control->setAccessibleName(label);
    setTextColour(form_->addRow(label, control), workspace_.appearance.theme().mutedInk);
}

void RunPopup::openAt(const QWidget& button, std::size_t run) {
    const Problem& problem = workspace_.document.solution()->problem;
    const MethodChoice& model = problem.methods[run];
    method_->clear();
    for (const Method* method : allMethods()) {
        if (suits(*method, problem)) {
            method_->addItem(methodName(*method, Naming::Brief), QString::fromUtf8(method->keyword));
        }
    }
    method_->setCurrentIndex(method_->findData(QString::fromUtf8(model.method->keyword)));
    for (const auto& [setting, control] : controls_) {
        if (auto* box = qobject_cast<QComboBox*>(control)) {
            box->setCurrentIndex(model.settings.choiceIndex(*setting));
        } else {
            static_cast<QLineEdit*>(control)->setText(settingFieldText(problem, model.settings, *setting));
        }
    }
    setFixedWidth(emSize(button, 23));
    showRows();

    // It stays within the window, with room to grow by a complaint.
    const QRect room = button.window()->geometry().adjusted(0, 0, -emSize(button, 0.5), -emSize(button, 6));
    const QPoint below = button.mapToGlobal(button.rect().bottomLeft());
    move(std::min(below.x(), room.right() - width()), std::min(below.y(), room.bottom() - height()));
    show();
    method_->setFocus();
}

void RunPopup::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        submit();
    } else {
        QFrame::keyPressEvent(event);
    }
}

const Method& RunPopup::method() const {
    return *findMethod(method_->currentData().toString().toStdString());
}

void RunPopup::showRows() {
    const Problem& problem = workspace_.document.solution()->problem;
    Settings chosen = problem.settings;
    for (const auto& [setting, control] : controls_) {
        if (const auto* box = qobject_cast<QComboBox*>(control)) {
            chosen.choose(*setting, box->currentIndex());
        }
    }
    for (const auto& [setting, control] : controls_) {
        form_->setRowVisible(control, hasField(*setting, method(), problem, chosen));
    }
    complain({});
}

void RunPopup::complain(const QString& message) {
    showMessage(*complaint_, message);
    form_->setRowVisible(complaint_, !message.isEmpty());
    form_->activate();
    resize(width(), form_->hasHeightForWidth() ? form_->totalHeightForWidth(width()) : sizeHint().height());
    if (isVisible()) { // More rows must not push the button out of the window.
        move(x(), std::min(y(), parentWidget()->window()->geometry().bottom() - height()));
    }
}

void RunPopup::submit() {
    QString complaint;
    workspace_.document.changeProblem([&](Problem& problem) { complaint = addTo(problem); });
    complain(complaint);
    if (complaint.isEmpty()) {
        close();
        workspace_.cursor.setFocusedRun(static_cast<int>(workspace_.document.solution()->runs.size()) - 1);
    }
}

QString RunPopup::addTo(Problem& problem) const {
    Settings settings = problem.settings;
    if (QString complaint = readFields(problem, settings); !complaint.isEmpty()) {
        return complaint;
    }
    if (const auto unsuitable = whyUnsuitable(problem, method(), settings)) {
        return inputMessage({.fault = InputFault::Unsuitable,
                             .arguments = unsuitable->arguments,
                             .excerpt = writeSettingValue(problem, settings, *unsuitable->setting),
                             .reason = unsuitable->reason});
    }
    if (hasRun(problem, method(), settings)) {
        return tr("That run is there already. Change the method or a setting.");
    }
    addRun(problem, method(), settings);
    return {};
}

QString RunPopup::readFields(const Problem& problem, Settings& settings) const {
    for (const auto& [setting, control] : controls_) {
        if (control->isHidden()) {
            continue;
        }
        if (const auto* box = qobject_cast<QComboBox*>(control)) {
            settings.choose(*setting, box->currentIndex());
        } else if (QString complaint = readSettingField(static_cast<QLineEdit*>(control)->text(), problem,
                                                        *setting, settings);
                   !complaint.isEmpty()) {
            return complaint;
        }
    }
    return {};
}

} // namespace zigzag
